# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - icnirp/cases/1998-public.yaml
  - eu/cases/workers.yaml
  - common/cases/readings.yaml
  - common/cases/sar-10-g.yaml
  - eu/cases/1999-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Public flux density at 0.122 MHz
    given: {frequency: 0.122 MHz}
    expect: {values: {B_limit: 6.25}}
  - name: Public flux density at 0.387 MHz
    given: {frequency: 0.387 MHz}
    expect: {values: {B_limit: 2.3773}}
  - name: Public flux density at 3.16 MHz
    given: {frequency: 3.16 MHz}
    expect: {values: {B_limit: 0.29114}}
  - name: Public flux density at 63.2 MHz
    given: {frequency: 63.2 MHz}
    expect: {values: {B_limit: 0.092}}
  - name: Public flux density at 894 MHz
    given: {frequency: 894 MHz}
    expect: {values: {B_limit: 0.13754}}
  - name: Public flux density at 24500 MHz
    given: {frequency: 24500 MHz}
    expect: {values: {B_limit: 0.2}}
  - name: Below the tables nothing is covered
    given: {frequency: 50 kHz}
    expect: {verdict: not-covered, decided_by: eu.out-of-range}
  - name: Reference levels never clear a device against the body
    given: {distance: 5 cm, frequency: 900 MHz, power: 11 W}
    expect: {verdict: evaluation-required, decided_by: eu.near-body}
  - name: Inside λ/2π nothing is predicted
    given: {distance: 5 m, frequency: 7 MHz, power: 400 W}
    expect: {verdict: evaluation-required, decided_by: eu.near-field, warnings: [near-field]}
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
  - name: A schedule may bring the average under the level
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      power: 22 mW
      schedule: {transmit: 5 min, receive: 5 min}
    expect: {verdict: exempt, warnings: [unverified-rule], values: {P_test: 18.333}}
  - name: 20 mW meets its low-power level
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 20 mW}
    expect: {verdict: exempt, decided_by: eu.exemption.low-power, values: {P_max: 20}}
  - name: 40 mW meets its low-power level
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 40 mW, body_part: limb}
    expect: {verdict: exempt, decided_by: eu.exemption.low-power, values: {P_max: 40}}
  - name: 100 mW meets its low-power level
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      power: 100 mW
      exposure: occupational
    expect: {verdict: exempt, decided_by: eu.exemption.low-power, values: {P_max: 100}}
  - name: 200 mW meets its low-power level
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      power: 200 mW
      body_part: limb
      exposure: occupational
    expect: {verdict: exempt, decided_by: eu.exemption.low-power, values: {P_max: 200}}
  - name: The larger of power and EIRP is tested
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 15 mW, gain: 3 dBi}
    expect:
      verdict: compliant
      ratios: {eu.exemption.low-power: 1.4964, icnirp-1998.sar-bound: 0.75}
  - name: Low powers add
    given:
      fixed: false
      distance: 5 mm
      power: 8 mW
      transmitters: [{frequency: 868 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: exempt, decided_by: eu.sum.low-power, ratios: {eu.sum.low-power: 0.8}}
  - name: The density decides, not the rounded fields
    given: {distance: 20 cm, frequency: 2450 MHz, power: 4.9 W}
    expect: {verdict: compliant, ratios: {icnirp-1998.power-density: 0.97482}}
  - name: The same holds in the sums
    given:
      distance: 20 cm
      power: 2.5 W
      transmitters: [{frequency: 2450 MHz}, {frequency: 5500 MHz}]
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.heating-h: 0.99472}}
  - name: A measured field is held to its own column
    given: {frequency: 100 MHz, distance: 1 m, measured: {e_field: 27.9 V/m, at: 1 m}}
    expect: {verdict: compliant, ratios: {icnirp-1998.e-field: 0.99287}}
  - name: H is held to H, and not to the rounded B
    given:
      frequency: 127 kHz
      distance: 20 cm
      measured: {e_field: 5 V/m, h_field: 5 A/m, at: 20 cm}
    expect: {verdict: compliant, ratios: {icnirp-1998.h-field: 1}}
  - name: The limb level ends at 10 GHz
    given: {fixed: false, distance: 5 mm, frequency: 24 GHz, body_part: limb, power: 30 mW}
    expect: {verdict: evaluation-required, values: {P_max: 20}}
  - name: An exempt pulse above the peak limit warns
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 100 W, duty_cycle: 0.01 %}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
