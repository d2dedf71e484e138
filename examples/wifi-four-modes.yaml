# The inputs of a public FCC exhibit, and under "claimed" the figures it printed.
name: Wi-Fi module with four modes
distance: 20 cm
transmitters:
  - name: b
    radio: wifi
    frequency: 2412-2462 MHz
    power: 21.63 dBm
    gain: 2 dBi
    claimed: {power_density: 0.045904 mW/cm2}
  - name: g
    radio: wifi
    frequency: 2412-2462 MHz
    power: 22.22 dBm
    gain: 2 dBi
    claimed: {power_density: 0.052584 mW/cm2}
  - name: HT20
    radio: wifi
    frequency: 2412-2462 MHz
    power: 21.67 dBm
    gain: 2 dBi
    claimed: {power_density: 0.046329 mW/cm2}
  - name: HT40
    radio: wifi
    frequency: 2422-2452 MHz
    power: 139 mW
    gain: 1.585 linear
    claimed: {power_density: 0.043838 mW/cm2}
