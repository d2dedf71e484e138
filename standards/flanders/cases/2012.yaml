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
