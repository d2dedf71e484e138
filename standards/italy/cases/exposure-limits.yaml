# What both editions share. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Exposure limits at 0.548 MHz
    given: {frequency: 0.548 MHz}
    expect: {values: {E_limit: 60, H_limit: 0.2, S_limit: "-"}}
  - name: Exposure limits at 94.9 MHz
    given: {frequency: 94.9 MHz}
    expect: {values: {E_limit: 20, H_limit: 0.05, S_limit: 1}}
  - name: Exposure limits at 30000 MHz
    given: {frequency: 30000 MHz}
    expect: {values: {E_limit: 40, H_limit: 0.1, S_limit: 4}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: italy.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: italy.near-field, warnings: [near-field]}
  - name: 1 kW at 900 MHz exceeds at 1 m
    given: {distance: 1 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: exceeds}
  - name: 1 kW at 900 MHz complies at 100 m
    given: {distance: 100 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: compliant}
  - name: Two distant sources comply together
    given: {power: 400 W, transmitters: [{frequency: 0.5 MHz}, {frequency: 5 MHz}]}
    expect: {verdict: compliant}
  - name: Two distant microwave sources comply together
    given: {power: 400 W, transmitters: [{frequency: 900 MHz}, {frequency: 28 GHz}]}
    expect: {verdict: compliant}
  - name: A source in the near field leaves its group open
    given:
      distance: 5 m
      power: 400 W
      transmitters: [{frequency: 7 MHz}, {frequency: 900 MHz, power: 1 W}]
    expect: {verdict: evaluation-required}
  - name: Only fixed installations are covered
    given: {fixed: false, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: italy.not-fixed}
  - name: Workers are not covered
    given: {exposure: occupational, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: italy.not-public}
  - name: The attention value is averaged over 24 hours
    given: {frequency: 900 MHz, schedule: {transmit: 1 h, receive: 23 h}}
    expect: {values: {share_24_h: 0.041667, usage: 1}}
  - name: In a band across 3 MHz, the electric field counts where no density is stated
    given: {frequency: 2-9 MHz, distance: 100 m, power: 3 kW}
    expect: {ratios: {italy.e-field: 0.0025, italy.power-density: 0.023873}}
