# The inputs of a public FCC exhibit, and under "claimed" the figures it printed.
# It rounds the gain to 1.58.
name: Wi-Fi and Zigbee hub
distance: 20 cm
transmitters:
  - name: 802.11b
    radio: wifi
    frequency: 2412~2462 MHz
    power: 13.5 dBm
    gain: 2 dBi
    claimed: {power_density: 0.0070 mW/cm2}
  - name: 802.11g
    radio: wifi
    frequency: 2412~2462 MHz
    power: 17.5 dBm
    gain: 2 dBi
    claimed: {power_density: 0.0177 mW/cm2}
  - name: 802.11n-HT20
    radio: wifi
    frequency: 2412~2462 MHz
    power: 18 dBm
    gain: 2 dBi
    claimed: {power_density: 0.0198 mW/cm2}
  - name: Zigbee
    frequency: 2405~2480 MHz
    power: 11 dBm
    gain: 2 dBi
    claimed: {power_density: 0.0040 mW/cm2}
simultaneous: [[wifi, Zigbee]]
claimed: {sum: 0.0238}
