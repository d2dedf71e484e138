# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/readings.yaml
  - common/cases/sar-10-g.yaml
  - japan/cases/2021-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Public limits at 0.548 MHz
    given: {frequency: 0.548 MHz}
    expect: {values: {E_limit: 275, H_limit: 3.9781, S_limit: "-"}}
  - name: Public limits at 9.49 MHz
    given: {frequency: 9.49 MHz}
    expect: {values: {E_limit: 86.828, H_limit: 0.22972, S_limit: "-"}}
  - name: Public limits at 94.9 MHz
    given: {frequency: 94.9 MHz}
    expect: {values: {E_limit: 27.5, H_limit: 0.0728, S_limit: 0.2}}
  - name: Public limits at 671 MHz
    given: {frequency: 671 MHz}
    expect: {values: {E_limit: 41.057, H_limit: 0.10893, S_limit: 0.44733}}
  - name: Public limits at 21200 MHz
    given: {frequency: 21200 MHz}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 1}}
  - name: Controlled values at 0.548 MHz
    given: {frequency: 0.548 MHz, exposure: occupational}
    expect: {values: {E_limit: 614, H_limit: 8.9416, S_limit: "-"}}
  - name: Controlled values at 9.49 MHz
    given: {frequency: 9.49 MHz, exposure: occupational}
    expect: {values: {E_limit: 194.1, H_limit: 0.51633, S_limit: "-"}}
  - name: Controlled values at 94.9 MHz
    given: {frequency: 94.9 MHz, exposure: occupational}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 1}}
  - name: Controlled values at 671 MHz
    given: {frequency: 671 MHz, exposure: occupational}
    expect: {values: {E_limit: 91.699, H_limit: 0.24437, S_limit: 2.2367}}
  - name: Controlled values at 21200 MHz
    given: {frequency: 21200 MHz, exposure: occupational}
    expect: {values: {E_limit: 137, H_limit: 0.365, S_limit: 5}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: Below the tables nothing is covered
    given: {frequency: 10 kHz}
    expect: {verdict: not-covered, decided_by: japan.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: japan.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: japan.near-field, warnings: [near-field]}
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
  - name: Measured SAR values add
    given:
      fixed: false
      distance: 5 mm
      measured_sar: 0.8 W/kg
      transmitters: [{frequency: 900 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: compliant, ratios: {japan.sum.evaluated: 0.8}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2 W/kg}
    expect: {verdict: compliant, decided_by: japan.measured-sar, values: {SAR_limit: 2}}
  - name: A measured SAR equal to the limit for limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 4 W/kg
      body_part: limb
    expect: {verdict: compliant, decided_by: japan.measured-sar, values: {SAR_limit: 4}}
  - name: A measured SAR above the limit exceeds
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2.02 W/kg}
    expect: {verdict: exceeds, decided_by: japan.measured-sar}
  - name: Below 76 MHz ground reflection is a factor of 4
    given: {frequency: 5 MHz, ground_reflection: true}
    expect: {values: {reflection: 4, E_ns: 83, H_ns: 21, B_ns: 27}}
  - name: 20 mW is exempt
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 20 mW}
    expect: {verdict: exempt, decided_by: japan.exemption.20-mw}
  - name: 20 mW against the body at 28 GHz is not
    given: {fixed: false, distance: 5 mm, frequency: 28 GHz, power: 20 mW}
    expect: {verdict: evaluation-required}
  - name: Sources share the 20 mW
    given:
      fixed: false
      distance: 5 mm
      power: 8 mW
      transmitters: [{frequency: 920 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: exempt, decided_by: japan.sum.20-mw}
  - name: A device that is not fixed is not assumed to be a mobile station
    given: {fixed: false, frequency: 2450 MHz}
    expect: {verdict: compliant, warnings: [mobile-station]}
  - name: 30 mW cannot exceed the limb limit
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, body_part: limb, power: 30 mW}
    expect: {verdict: compliant, ratios: {japan.sar-bound: 0.75}}
  - name: An exempt peak above the instantaneous limit warns
    given: {fixed: false, distance: 10 cm, frequency: 5 MHz, power: 10 W, duty_cycle: 0.1 %}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
