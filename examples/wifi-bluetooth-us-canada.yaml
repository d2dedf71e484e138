# The inputs of a public FCC and ISED exhibit, and under "claimed" the figures it printed.
name: Wi-Fi and Bluetooth gateway
rules: [fcc, ised]
distance: 20 cm
transmitters:
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    power: 14 dBm
    tune_up: 0.5 dB
    gain: 2.88 dBi
    duty_cycle: 100 %
    claimed:
      power_density: 0.0108881 mW/cm2
      eirp: [54.702 mW, 0.00345 W]  # the table, and one sentence of the text
      threshold: 2.684 W
  - name: BT
    frequency: 2402-2480 MHz
    power: 0 dBm
    tune_up: 1 dB
    gain: 2.88 dBi
    claimed: {power_density: 0.0004864 mW/cm2, eirp: 2.443 mW, threshold: 2.676 W}
claimed: {sum: 0.01138}
