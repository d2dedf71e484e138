# An invented cellular module. Its exhibit gives the highest antenna gain in each band.
name: Cellular module
distance: 20 cm
transmitters:
  - {name: GPRS 850, radio: cellular, band: GSM 850, emission: GSM 2 slots, power: 32 dBm, gain: 3 dBi}
  - {name: LTE B2, radio: cellular, band: LTE B2, power: 23 dBm ± 1 dB, gain: 3 dBi}
  - {name: LTE B13, radio: cellular, band: LTE B13, power: 23 dBm ± 1 dB, gain: 3 dBi}
  - {name: LTE B66, radio: cellular, band: LTE B66, power: 23 dBm ± 1 dB, gain: 3 dBi}
