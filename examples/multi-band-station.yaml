# An invented amateur station, for rfverdict distance. Only one band is used at a time.
name: Multi-band station
distance: 25 ft  # to the neighbours; only check needs it
fixed: true
ground_reflection: true
simultaneous: []
transmitters:
  - {name: 80 m dipole, band: 80 m, emission: SSB, power: 100 W, gain: 2.15 dBi}
  - name: 20 m beam, CW
    band: 20 m
    emission: CW
    power: 1500 W
    gain: 7 dBi
    cable: {type: RG-213, length: 100 ft}
    schedule: {transmit: 2 min, receive: 3 min}
  - {name: 10 m FT8, band: 10 m, emission: FT8, power: 100 W, gain: 8 dBi, schedule: {transmit: 15 s, receive: 15 s}}
  - {name: 2 m FM, band: 2 m, emission: FM, power: 50 W, gain: 6 dBi, cable: {type: LMR-400, length: 60 ft}}
