# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - italy/cases/exposure-limits.yaml
  - common/cases/readings.yaml
  - italy/cases/2003-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Attention value at 0.548 MHz
    given: {frequency: 0.548 MHz}
    expect: {values: {E_attention: 6, H_attention: 0.016, S_attention: "-"}}
  - name: Attention value at 949 MHz
    given: {frequency: 949 MHz}
    expect: {values: {E_attention: 6, H_attention: 0.016, S_attention: 0.1}}
  - name: Two sources that each pass exceed together
    given: {distance: 10 m, power: 90 W, transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]}
    expect: {verdict: exceeds, decided_by: italy.sum.attention}
