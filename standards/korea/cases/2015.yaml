# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - icnirp/cases/1998-public.yaml
  - icnirp/cases/1998-occupational.yaml
  - common/cases/readings.yaml
  - common/cases/sar-1-g.yaml
  - korea/cases/2015-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: korea.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: korea.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: korea.near-field, warnings: [near-field]}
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
      measured_sar: 0.64 W/kg
      transmitters: [{frequency: 900 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.evaluated: 0.8}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.6 W/kg}
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 1.6}}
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
      measured_sar: 8 W/kg
      exposure: occupational
    expect: {verdict: compliant, decided_by: icnirp-1998.measured-sar, values: {SAR_limit: 8}}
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
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.616 W/kg}
    expect: {verdict: exceeds, decided_by: icnirp-1998.measured-sar}
  - name: 1.6 mW cannot exceed the SAR limit
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 1.6 mW}
    expect: {verdict: compliant, ratios: {icnirp-1998.sar-bound: 1}}
  - name: A little more might
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 1.616 mW}
    expect: {verdict: evaluation-required}
  - name: The bound does not settle stimulation
    given: {fixed: false, distance: 5 mm, frequency: 10 MHz, power: 0.1 mW}
    expect: {verdict: evaluation-required}
  - name: The bound is a term beside a measured SAR
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 1900 MHz, measured_sar: 0.5 W/kg}, {frequency: 2450 MHz, power: 1 mW}]
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.evaluated: 0.9375}}
  - name: A limb has 10 g
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, body_part: limb, power: 40 mW}
    expect: {verdict: compliant, values: {SAR_mass: 10}}
  - name: A source beyond the tables adds nothing to the magnetic sum of another
    use_defaults: false
    given:
      distance: 1 m
      transmitters:
        - {frequency: 550 GHz, eirp: 1 W}
        - {frequency: 300 GHz, measured: {h_field: 0.016 A/m, power_density: 30 W/m2, at: 1 m}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.heating-h: 0.01}}
