# The columns of the coverage table. A rule set covers a use if one of its devices passes, and the
# cell has the weakest evidence that such a pass rests on.

Products:
  says: a radio that is not fixed, 20 cm or more from people
  devices:
    - {frequency: 2450 MHz, power: 10 mW, gain: 0 dBi, distance: 20 cm}
    - {frequency: 900 MHz, power: 1 W, gain: 0 dBi, distance: 1 m}

Sites:
  says: a fixed station, for the public
  devices:
    - {frequency: 900 MHz, eirp: 1 kW, distance: 100 m, fixed: true}
    - {frequency: 146 MHz, eirp: 200 W, distance: 50 m, fixed: true}

Workers:
  says: the same, for occupational exposure
  devices:
    - {frequency: 900 MHz, eirp: 1 kW, distance: 10 m, fixed: true, exposure: occupational}

Portables:
  says: a worn or held radio, by an exemption, its low power or a measured SAR
  devices:
    - {frequency: 2402-2480 MHz, power: 1.5 mW, gain: 0 dBi, distance: 5 mm}
    - {frequency: 1900 MHz, power: 200 mW, gain: 0 dBi, distance: 5 mm, measured_sar: {1 g: 1 W/kg}}

Measured fields:
  says: a source judged on readings of E and H
  devices:
    - {frequency: 127 kHz, distance: 20 cm, fixed: true, measured: {e_field: 1 V/m, h_field: 5 mA/m, at: 20 cm}}
    - {frequency: 900 MHz, distance: 1 m, fixed: true, measured: {e_field: 1 V/m, h_field: 2 mA/m, at: 1 m}}

Sums:
  says: radios that transmit together
  devices:
    - distance: 100 m
      fixed: true
      transmitters: [{frequency: 900 MHz, eirp: 1 kW}, {frequency: 1800 MHz, eirp: 1 kW}]
