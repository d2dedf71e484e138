# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - italy/cases/exposure-limits.yaml
  - common/cases/readings.yaml
  - italy/cases/2024-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Attention value at 173 MHz
    given: {frequency: 173 MHz}
    expect: {values: {E_attention: 15, H_attention: 0.039, S_attention: 0.59}}
  - name: Two sources that each pass exceed together
    given: {distance: 10 m, power: 500 W, transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]}
    expect: {verdict: exceeds, decided_by: italy.sum.attention}
