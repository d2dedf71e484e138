# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - icnirp/cases/2020-tables.yaml
  - common/cases/readings.yaml
  - common/cases/sar-10-g.yaml
  - icnirp/cases/2020-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: icnirp-2020.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect:
      verdict: evaluation-required
      decided_by: icnirp-2020.near-field
      warnings: [near-field]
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
    expect: {verdict: compliant, ratios: {icnirp-2020.sum.evaluated: 0.8}}
  - name: Up to 30 MHz the E and H ratios both enter the sum
    given: {distance: 100 m, power: 1 kW, transmitters: [{frequency: 14 MHz}, {frequency: 900 MHz}]}
    expect: {ratios: {icnirp-2020.sum.whole-body: 0.0039643}}
  - name: The bound is a term beside a measured SAR
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 1900 MHz, measured_sar: 0.5 W/kg}, {frequency: 2450 MHz, power: 1 mW}]
    expect: {verdict: compliant, ratios: {icnirp-2020.sum.evaluated: 0.3}}
