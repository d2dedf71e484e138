# The inputs of a public FCC exhibit, and under "claimed" the figures it printed.
# It rounds the gains to 1.58 and 3.16.
name: MIMO Wi-Fi platform
distance: 20 cm
transmitters:
  - name: b
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 18.86 dBm
    gain: 2 dBi
    claimed: {power_density: 0.024179 mW/cm2}
  - name: g
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 22.77 dBm
    gain: 2 dBi
    claimed: {power_density: 0.059488 mW/cm2}
  - name: mimo-HT20
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 22.18 dBm
    gain: {antennas: [2 dBi, 2 dBi], combining: correlated}
    claimed: {power_density: 0.103884 mW/cm2}
  - name: mimo-HT40
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 23.67 dBm
    gain: {antennas: [2 dBi, 2 dBi], combining: correlated}
    claimed: {power_density: 0.146268 mW/cm2}
  - name: single-HT20
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 22.02 dBm
    gain: 5.01 dBi
    claimed: {power_density: 0.10012 mW/cm2}
  - name: single-HT40
    radio: wifi
    frequency: 2.412-2.462 GHz
    power: 21.72 dBm
    gain: 5.01 dBi
    claimed: {power_density: 0.093439 mW/cm2}
