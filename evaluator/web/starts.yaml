# The workbench's starting points, by the words on their buttons. All are invented.
Router:
  name: Dual-band router
  distance: 20 cm
  transmitters:
    - {name: Wi-Fi 2.4 GHz, radio: 2.4 GHz, frequency: 2412-2462 MHz, power: 23 dBm, tune_up: 1 dB, gain: 3 dBi}
    - {name: Wi-Fi 5.2 GHz, radio: 5 GHz, frequency: 5180-5240 MHz, power: 21 dBm, tune_up: 1 dB, gain: 4.5 dBi}
    - {name: Wi-Fi 5.8 GHz, radio: 5 GHz, frequency: 5745-5825 MHz, power: 22 dBm, tune_up: 1 dB, gain: 4.5 dBi}
    - {name: Bluetooth LE, radio: BLE, frequency: 2402-2480 MHz, power: 8 dBm, tune_up: 1 dB, gain: 2 dBi}
Wearable:
  name: Wristband
  distance: 0 mm
  body_part: limb
  transmitters:
    - {name: Bluetooth LE, band: BLE, power: 2 dBm, tune_up: 1 dB, gain: -1.5 dBi}
Cellular module:
  name: LTE module
  distance: 20 cm
  transmitters:
    - {name: LTE B2, radio: cellular, band: LTE B2, power: 23 dBm, tune_up: 1 dB, gain: 3 dBi}
    - {name: LTE B12, radio: cellular, band: LTE B12, power: 23 dBm, tune_up: 1 dB, gain: 3 dBi}
    - {name: LTE B66, radio: cellular, band: LTE B66, power: 23 dBm, tune_up: 1 dB, gain: 3 dBi}
Charger:
  name: Wireless charger
  distance: 20 cm
  transmitters:
    - {name: Coil, frequency: 111-148 kHz, measured: {e_field: 5 V/m, h_field: 0.3 A/m, at: 15 cm}}
Earth station:
  name: 1.2 m earth station
  distance: 60 m
  fixed: true
  ground_reflection: false
  transmitters:
    - {name: Uplink, frequency: 14250 MHz, power: 8 W, gain: 43.2 dBi, antenna: {model: dish, diameter: 1.2 m}}
Amateur station:
  name: Home station
  distance: 30 ft
  fixed: true
  ground_reflection: true
  simultaneous: []
  transmitters:
    - {name: 20 m beam, band: 20 m, emission: SSB, power: 100 W, gain: 6.5 dBi, cable: {type: RG-213, length: 100 ft}}
    - {name: 2 m vertical, band: 2 m, emission: FM, power: 50 W, gain: 4 dBi, cable: {type: LMR-400, length: 60 ft}}
