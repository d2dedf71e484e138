# The inputs of a public FCC exhibit, and under "claimed" the figures it printed.
# The band edges are assumed.
name: Dual-chip router
distance: 20 cm
transmitters:
  - name: chip1-2g4
    radio: chip1
    frequency: 2412-2462 MHz
    power: 21.4832 dBm
    gain: 5.71 dBi
    claimed: {power_density: 0.104298 mW/cm2}
  - name: chip2-unii
    radio: chip2
    frequency: 5180-5240 MHz
    power: 16.6034 dBm
    gain: 5.83 dBi
    claimed: {power_density: 0.034857 mW/cm2}
  - name: chip2-ism
    radio: chip2
    frequency: 5745-5825 MHz
    power: 21.2077 dBm
    gain: 5.83 dBi
    claimed: {power_density: 0.100629 mW/cm2}
  - name: chip2-2g4
    radio: chip2
    frequency: 2412-2462 MHz
    power: 19.6007 dBm
    # The exhibit derives 5.83 dBi from these two antennas, and then calculates with 5.65 dBi.
    gain: {antennas: [2.84 dBi, 2.44 dBi], combining: correlated}
    claimed: {power_density: 0.066684 mW/cm2, gain: 5.83 dBi}
claimed: {sum: 0.204927}
