# An invented module. Each radio passes alone, but LTE band 12 and Wi-Fi together do not.
name: LTE module with Wi-Fi
distance: 20 cm
transmitters:
  - {name: LTE B12, radio: lte, frequency: 699-716 MHz, power: 24 dBm, tune_up: 1 dB, gain: 8 dBi}
  - {name: LTE B2, radio: lte, frequency: 1850-1910 MHz, power: 24 dBm, tune_up: 1 dB, gain: 8 dBi}
  - name: Wi-Fi 2.4 GHz
    radio: wifi
    frequency: 2412-2462 MHz
    power: [20 dBm, 20 dBm]
    tune_up: 1 dB
    gain: {antennas: [3 dBi, 3 dBi], combining: correlated}
simultaneous: [[lte, wifi]]
