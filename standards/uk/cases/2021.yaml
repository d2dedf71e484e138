# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - icnirp/cases/1998-public.yaml
  - eu/cases/workers.yaml
  - common/cases/readings.yaml
  - common/cases/sar-10-g.yaml
  - uk/cases/2021-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: uk.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: uk.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: uk.near-field, warnings: [near-field]}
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
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.evaluated: 0.8}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2 W/kg}
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 2}}
  - name: A measured SAR equal to the limit for limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 4 W/kg
      body_part: limb
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 4}}
  - name: A measured SAR equal to the limit for workers passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 10 W/kg
      exposure: occupational
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 10}}
  - name: A measured SAR equal to the limit for workers' limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 20 W/kg
      body_part: limb
      exposure: occupational
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 20}}
  - name: A measured SAR above the limit exceeds
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2.02 W/kg}
    expect: {verdict: exceeds, decided_by: icnirp-1998.measured-sar}
  - name: Exactly 10 W EIRP is outside the condition
    given: {frequency: 146 MHz, power: 10 W}
    expect: {verdict: exempt, decided_by: uk.exemption.10-w}
  - name: 100 W peak may average down to 10 W
    given: {frequency: 146 MHz, power: 100 W, duty_cycle: 10 %}
    expect: {verdict: exempt, decided_by: uk.exemption.averaged}
  - name: Above 100 W peak the average does not exempt
    given: {frequency: 146 MHz, power: 101 W, duty_cycle: 5 %}
    expect: {verdict: compliant}
  - name: A user's own exposure is not covered
    given: {fixed: false, distance: 5 mm, frequency: 446 MHz}
    expect: {verdict: not-covered, decided_by: uk.own-exposure}
  - name: Sources share the 10 W
    given: {power: 4 W, transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]}
    expect: {verdict: exempt, decided_by: uk.sum.10-w}
  - name: They share the 100 W peak too
    given: {power: 90 W, duty_cycle: 5 %, transmitters: [{frequency: 50 MHz}, {frequency: 146 MHz}]}
    expect: {verdict: compliant, ratios: {uk.sum.100-w: 1.8}}
  - name: Reflection applies unless it is ruled out
    given: {fixed: false, distance: 1.5 m, frequency: 156.8 MHz, power: 41 W}
    expect: {verdict: exceeds, ratios: {icnirp-1998.power-density: 1.8561}}
  - name: Free space must be stated
    given: {distance: 1.5 m, frequency: 156.8 MHz, power: 41 W, ground_reflection: false}
    expect: {verdict: compliant, values: {ofcom_reflection: 1}}
  - name: A weak source into a large antenna cannot heat
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 10 mW, gain: 35 dBi}
    expect: {verdict: compliant, ratios: {icnirp-1998.sar-bound: 0.5}}
