# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/readings.yaml
  - china/cases/2014-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Public limits at 0.548 MHz
    given: {frequency: 0.548 MHz}
    expect: {values: {E_limit: 40, H_limit: 0.1, B_limit: 0.12, S_limit: 4}}
  - name: Public limits at 9.49 MHz
    given: {frequency: 9.49 MHz}
    expect: {values: {E_limit: 21.749, H_limit: 0.055184, B_limit: 0.068169, S_limit: 1.2645}}
  - name: Public limits at 300 MHz
    given: {frequency: 300 MHz}
    expect: {values: {E_limit: 12, H_limit: 0.032, B_limit: 0.04, S_limit: 0.4}}
  - name: Public limits at 6710 MHz
    given: {frequency: 6710 MHz}
    expect: {values: {E_limit: 18.021, H_limit: 0.04833, B_limit: 0.060617, S_limit: 0.89467}}
  - name: Public limits at 67100 MHz
    given: {frequency: 67100 MHz}
    expect: {values: {E_limit: 27, H_limit: 0.073, B_limit: 0.092, S_limit: 2}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: china.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: china.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 600 W}
    expect: {verdict: evaluation-required, decided_by: china.near-field, warnings: [near-field]}
  - name: 1 kW at 900 MHz exceeds at 1 m
    given: {distance: 1 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: exceeds}
  - name: 1 kW at 900 MHz complies at 100 m
    given: {distance: 100 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: compliant}
  - name: Two sources that each pass exceed together
    given: {distance: 10 m, power: 300 W, transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]}
    expect: {verdict: exceeds}
  - name: Two distant sources comply together
    given: {power: 600 W, transmitters: [{frequency: 0.5 MHz}, {frequency: 5 MHz}]}
    expect: {verdict: compliant}
  - name: Two distant microwave sources comply together
    given: {power: 600 W, transmitters: [{frequency: 900 MHz}, {frequency: 28 GHz}]}
    expect: {verdict: compliant}
  - name: A source in the near field leaves its group open
    given:
      distance: 5 m
      power: 600 W
      transmitters: [{frequency: 7 MHz}, {frequency: 900 MHz, power: 1 W}]
    expect: {verdict: evaluation-required}
  - name: Under 300 W is exempt up to 3 MHz
    given: {frequency: 1 MHz, power: 400 W}
    expect:
      verdict: exempt
      decided_by: china.exemption
      values: {P_exempt: 300, P_equivalent: 243.9}
  - name: Exactly 100 W is not exempt above 1 GHz
    given: {frequency: 2 GHz, power: 100 W}
    expect: {verdict: compliant, values: {P_exempt: 100}}
  - name: An exempt source above the limit carries a warning
    given: {distance: 1 m, frequency: 2 GHz, power: 50 W}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: Sources share the threshold
    given: {power: 40 W, transmitters: [{frequency: 1800 MHz}, {frequency: 2100 MHz}]}
    expect: {verdict: exempt, decided_by: china.sum.exemption}
  - name: Workers are not covered
    given: {exposure: occupational, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: china.not-public}
  - name: A handset is not covered
    given: {fixed: false, distance: 5 mm, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: china.terminal}
