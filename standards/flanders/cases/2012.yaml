# Expected values are the regulator's table, or separate arithmetic on it. At 100 m, 3000 W EIRP
# gives 3 V/m.
format: 1
include:
  - flanders/cases/2012-edges.yaml
defaults: {fixed: true, frequency: 900 MHz, distance: 100 m, eirp: 3000 W}
cases:
  - name: 3 V/m at 900 MHz is the 2.125 % of the limit that the regulator gives
    given: {}
    expect: {verdict: compliant, values: {E_limit: 20.58}, ratios: {flanders.e-field: 0.02125}}
  - name: Two antennas at 0.6 of the limit each exceed it
    given: {eirp: 84.7 kW, transmitters: [{}, {}]}
    expect: {verdict: exceeds, ratios: {flanders.sum: 1.2}}
  - name: Two antennas at 0.4 of the limit each are within it
    given: {eirp: 56.47 kW, transmitters: [{}, {}]}
    expect: {verdict: compliant, ratios: {flanders.sum: 0.8}}
  - name: A low electric reading does not pass over a magnetic one, which is that of 37.7 V/m
    given: {measured: {e_field: 5 V/m, h_field: 0.1 A/m, at: 100 m}}
    expect: {verdict: evaluation-required, ratios: {flanders.other-readings: 3.3557}}
  - name: With no readings there are no others to weigh
    given: {}
    expect: {ratios: {flanders.other-readings: "-"}}
  - name: Nor are they weighed against the body
    given: {frequency: 5.97 GHz, distance: 10 cm, measured: {b_field: 50 nT, at: 10 m}}
    expect: {ratios: {flanders.other-readings: "-"}}
  - name: A reading from farther away settles nothing against the body
    given: {frequency: 7.7 GHz, distance: 10 cm, eirp: 100 mW, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required}
  - name: A density read farther away, that of 106 V/m, withholds a pass
    given: {measured: {power_density: 30 W/m2, at: 101 m}}
    expect: {verdict: evaluation-required}
  - name: A predicted excess stands, whatever else was read
    given: {distance: 1 m, measured: {b_field: 50 nT, at: 10 m}}
    expect: {verdict: exceeds}
  - name: The other readings are averaged like the field, here 27 V/m for half of the time
    given: {eirp: 243 kW, schedule: {transmit: 1 min, receive: 1 min}, measured: {b_field: 3 nT, at: 200 m}}
    expect: {verdict: compliant, ratios: {flanders.other-readings: 0.86061}}
  - name: At 30 MHz the near field reaches 1.59 m
    given: {frequency: 30 MHz, distance: 1.582 m, eirp: 100 mW}
    expect: {verdict: evaluation-required}
