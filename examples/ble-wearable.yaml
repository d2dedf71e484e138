# An invented wristband: exempt in the US, and it shows what worn devices are compared with.
name: BLE wristband
distance: 0 mm
body_part: limb
transmitters:
  - name: BLE
    frequency: 2402-2480 MHz
    power: 3 dBm ± 1 dB
    gain: -1.5 dBi
