# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/readings.yaml
  - germany/cases/2013-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Annex 1b at 0.316 MHz
    given: {frequency: 0.316 MHz}
    expect: {values: {E_limit: 87, H_limit: 2.3101}}
  - name: Annex 1b at 3.16 MHz
    given: {frequency: 3.16 MHz}
    expect: {values: {E_limit: 48.941, H_limit: 0.23101}}
  - name: Annex 1b at 63.2 MHz
    given: {frequency: 63.2 MHz}
    expect: {values: {E_limit: 28, H_limit: 0.073}}
  - name: Annex 1b at 894 MHz
    given: {frequency: 894 MHz}
    expect: {values: {E_limit: 41.112, H_limit: 0.11063}}
  - name: Annex 1b at 24500 MHz
    given: {frequency: 24500 MHz}
    expect: {values: {E_limit: 61, H_limit: 0.16}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: Below the tables nothing is covered
    given: {frequency: 1 kHz}
    expect: {verdict: not-covered, decided_by: germany.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: germany.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: germany.near-field, warnings: [near-field]}
  - name: 1 kW at 900 MHz exceeds at 1 m
    given: {distance: 1 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: exceeds}
  - name: 1 kW at 900 MHz complies at 100 m
    given: {distance: 100 m, frequency: 900 MHz, power: 1 kW}
    expect: {verdict: compliant}
  - name: Two sources that each pass exceed together
    given:
      distance: 10 m
      power: 1500 W
      transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]
    expect: {verdict: exceeds}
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
  - name: Annex 1a and the pulse factor at 1 MHz
    given: {frequency: 1 MHz}
    expect: {values: {E_ns: 83, B_ns: 27, k_field: 6.93}}
  - name: Under 10 W EIRP is exempt
    given: {frequency: 900 MHz, power: 9.9 W}
    expect: {verdict: exempt, decided_by: germany.exemption.10-w, values: {k_field: 32}}
  - name: Exactly 10 W EIRP is not exempt
    given: {frequency: 900 MHz, power: 10 W}
    expect: {verdict: compliant}
  - name: Weak sources are exempt while the site is under 10 W
    given: {power: 4 W, transmitters: [{frequency: 900 MHz}, {frequency: 1800 MHz}]}
    expect: {verdict: exempt, decided_by: germany.sum.10-w}
  - name: They are caught once it reaches 10 W
    given: {power: 5 W, transmitters: [{frequency: 900 MHz}, {frequency: 1800 MHz}]}
    expect: {verdict: compliant}
  - name: Only fixed installations are covered
    given: {fixed: false, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: germany.not-fixed}
  - name: Workers are not covered
    given: {exposure: occupational, frequency: 900 MHz}
    expect: {verdict: not-covered, decided_by: germany.not-public}
  - name: The exemption is withheld against the body
    given: {distance: 19 cm, frequency: 900 MHz, power: 9 W}
    expect: {verdict: evaluation-required}
  - name: Below 9 kHz there is no 10 W rule
    given: {frequency: 8.9 kHz}
    expect: {verdict: not-covered}
  - name: From 9 kHz there is
    given: {frequency: 9 kHz}
    expect: {verdict: exempt}
