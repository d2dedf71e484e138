# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: italy.attention-h-field at 300 MHz and 20.1 cm
    given: {frequency: 300 MHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, ratios: {italy.power-density: 0.00078788, italy.attention-e-field: 0.0013201, italy.attention-h-field: 0.001374, italy.e-field: 0.00074257, italy.h-field: 0.00083594}, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection], decided_by: italy.attention-power-density, averaged_over: {italy.power-density: 6, italy.e-field: 6, italy.h-field: 6, italy.attention-power-density: 1440, italy.attention-e-field: 1440, italy.attention-h-field: 1440}}
  - name: italy.attention-e-field at 2.985 GHz and 10 m
    given: {frequency: 2.985 GHz, distance: 10 m, power: 1.448 kW, gain: 0 dBi, duty_cycle: 50 %, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection], no_warnings: [reading-not-scaled], ratios: {italy.e-field: 0.54301, italy.h-field: 0.61129, italy.attention-power-density: 0.97651, italy.attention-e-field: 0.96536, italy.attention-h-field: 1.0048, italy.power-density: 0.57614}}
  - name: reading-not-scaled at 3 MHz and 19.9 cm
    given: {frequency: 3 MHz, distance: 19.9 cm, power: 100 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, decided_by: italy.attention-e-field, no_warnings: [reading-not-scaled, near-field], ratios: {italy.attention-power-density: 7.1933}}
  - name: reading-not-scaled at 300 GHz and 3 cm
    given: {frequency: 300 GHz, distance: 3 cm, power: 8 W, tune_up: 0.5 dB, gain: -5 dBi, measured: {power_density: 1 uW/cm2, at: 5 mm}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, warnings: [reading-not-scaled], decided_by: italy.attention-power-density, ratios: {italy.power-density: 0.0025, italy.e-field: 0.0023563, italy.h-field: 0.0026525}}
  - name: Readings at 9.5 MHz and 20.1 cm
    given: {frequency: 9.5 MHz, distance: 20.1 cm, power: 2 mW, gain: -5 dBi, measured: {b_field: 1 uT, at: 5.022 m}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {italy.power-density: 238.74, italy.e-field: 0.0011741, italy.h-field: 253.3}}
  - name: italy.attention-h-field at 900 MHz and 1 km
    given: {frequency: 900 MHz, distance: 1 km, power: 1 kW, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 40 uT, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, decided_by: italy.attention-h-field, ratios: {italy.power-density: 3.8198e5}}
  - name: readings_suffice at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {italy.h-field: 0.0016}}
  - name: readings_suffice at 2.45 GHz and 20 cm
    given: {frequency: 2.45 GHz, distance: 20 cm, gain: 0 dBi, duty_cycle: 1 %, measured: {e_field: 5 V/m, at: 5 mm}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: italy.near-field}
  - name: italy.e-field at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {italy.e-field: "-", italy.h-field: "-", italy.attention-power-density: "-", italy.attention-e-field: "-", italy.attention-h-field: "-"}}
  - name: field-strength-in-near-field at 28 GHz and 10 m
    given: {frequency: 28 GHz, distance: 10 m, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field]}
  - name: reading-not-scaled at 2.985 GHz and 1 km
    given: {frequency: 2.985 GHz, distance: 1 km, power: 2 mW, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured: {h_field: 39 mA/m, power_density: 1 uW/cm2, at: 5 mm}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled]}
  - name: fails-with-reflection at 6 GHz and 2.597 m
    given: {frequency: 6 GHz, distance: 2.597 m, power: 50 W, gain: 0 dBi, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: near_body at 3.015 MHz and 10 m
    given: {frequency: 3.015 MHz, distance: 10 m, power: 100 mW, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: italy.e-field, for two sources at 4.2 GHz and 3 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 4.2 GHz, distance: 20.1 cm, power: 146.3 mW, gain: 0 dBi}
        - {frequency: 3 MHz, distance: 15.9 m, power: 500 mW, gain: 30 dBi}
    expect: {verdict: evaluation-required, ratios: {italy.sum.limits: 0.088523}}
  - name: far_field at 13.56 MHz and 3.536 m
    given: {frequency: 13.56 MHz, distance: 3.536 m, power: 100 mW, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.fields-unknown}
  - name: measured_close_in at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 7.952 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 19.9 cm}, fixed: true}
    expect: {verdict: exceeds}
  - name: measured_close_in at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 1 kW, measured: {b_field: 48.76 nT, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: compliant}
  - name: measured_close_in, for two sources at 550 GHz and 2.985 MHz
    given:
      fixed: true
      body_part: implant
      transmitters:
        - {frequency: 550 GHz, distance: 1.2 cm, power: 100 mW, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {h_field: 30 A/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 0.08719 mm}}
        - {frequency: 2.985 MHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 15 cm}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required}
  - name: measured_close_in, for two sources at 6 GHz and 300 MHz
    given:
      fixed: true
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 6 GHz, distance: 5 mm, power: 500 W, duty_cycle: 1 %, schedule: {transmit: 0.5 min, receive: 5 min}, measured: {h_field: 353.6 mA/m, b_field: 7.071 mG, power_density: 1.5 mW/cm2, at: 5 mm}}
        - {frequency: 300 MHz, distance: 10 m, power: 2.034 kW, tune_up: 0.5 dB, cable_loss: 1 dB, schedule: {transmit: 5 min, receive: 60 min}}
    expect: {verdict: exceeds, ratios: {italy.h-field: "-"}}
  - name: far_reading_stands_alone at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: far_reading_stands_alone at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.readings-too-far}
  - name: far_reading_stands_alone at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 1.59 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.readings-too-far}
  - name: italy.h-field, for two sources at 28 GHz and 100.5 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 28 GHz, distance: 1 m, power: 500 mW, gain: 6 dBi, duty_cycle: 10 %, measured: {e_field: 30 V/m, h_field: 3 mA/m, b_field: 4 uT, at: 10 m}}
        - {frequency: 100.5 kHz, distance: 20.1 cm, power: 10 W, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 1015.3, italy.sum.attention: 6694.9, italy.power-density: 954.95}}
  - name: far_reading_stands_alone at 146 MHz and 20 cm
    given: {frequency: 146 MHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, measured: {power_density: 3 mW/cm2, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 1 kW, gain: -5 dBi, measured: {b_field: 3 nT, at: 1.583 m}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: far_reading_stands_alone at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 3 nT, at: 20 cm}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: minimum_separation at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 299.5 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: minimum_separation at 5.97 GHz and 20 cm
    given: {frequency: 5.97 GHz, distance: 20 cm, power: 295.1 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: italy.power-density, for two sources at 300 MHz and 900 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 300 MHz, distance: 1 m, power: 500 W, gain: -5 dBi, measured: {e_field: 10.45 V/m, at: 1 m}}
        - {frequency: 900 MHz, distance: 5.328 cm, power: 25 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {italy.sum.limits: 0.27301, italy.sum.attention: 0.48534, italy.power-density: 0.28966}}
  - name: italy.h-field, for two sources at 3.015 MHz and 100 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 3.015 MHz, distance: 19.9 cm, power: 1 kW, gain: -30 dBi}
        - {frequency: 100 kHz, distance: 1 m, power: 1 mW, gain: 0 dBi, measured: {e_field: 5.97 V/m, power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {italy.sum.limits: "-"}}
  - name: italy.attention-power-density at 42 GHz and 20.1 cm
    given: {frequency: 42 GHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, measured: {b_field: 3 nT, power_density: 59 uW/cm2, at: 15 cm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant}
  - name: italy.attention-e-field, for two sources at 28 GHz and 127 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 3 cm, power: 10 mW}
        - {frequency: 127 kHz, distance: 10 m, power: 2 mW, measured: {e_field: 15 V/m, h_field: 30 mA/m, b_field: 3 nT, at: 5 mm}}
    expect: {verdict: exceeds, decided_by: italy.sum.attention}
  - name: italy.sum.limits, for two sources at 300 MHz and 550 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 300 MHz, distance: 1 km, power: 50 W, gain: 0 dBi, measured: {e_field: 500 mV/m, power_density: 1 W/m2, at: 1.005 km}}
        - {frequency: 550 kHz, distance: 86.75 m, power: 8 W, measured: {h_field: 500 mA/m, b_field: 3 nT, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 1}}
  - name: italy.sum.limits, for two sources at 2.45 GHz and 6.03 GHz
    given:
      fixed: true
      transmitters:
        - {frequency: 2.45 GHz, distance: 20 cm, cable_loss: 1 dB, gain: -30 dBi, measured: {e_field: 212.1 V/m, b_field: 35.36 nT, power_density: 1.5 mW/cm2, at: 1.947 cm}}
        - {frequency: 6.03 GHz, distance: 1 km, power: 251.4 kW, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 119.33, italy.sum.attention: 202.28}}
  - name: italy.not-fixed at 298.5 GHz and 1.2 cm, for workers
    given: {frequency: 298.5 GHz, distance: 1.2 cm, power: 100 kW, exposure: occupational}
    expect: {verdict: not-covered, decided_by: italy.not-fixed}
  - name: italy.not-public at 10 kHz and 20.1 cm, for workers
    given: {frequency: 10 kHz, distance: 20.1 cm, power: 8 W, gain: 30 dBi, exposure: occupational, fixed: true}
    expect: {verdict: not-covered, decided_by: italy.not-public}
  - name: italy.out-of-range at 10 kHz and 5 mm
    given: {frequency: 10 kHz, distance: 5 mm, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 50 %, measured: {e_field: 40 V/m, at: 1 m}, fixed: true}
    expect: {verdict: not-covered}
  - name: italy.out-of-range at 301.5 GHz and 20 cm
    given: {frequency: 301.5 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: not-covered}
  - name: italy.out-of-range at 99.5 kHz and 20.1 cm
    given: {frequency: 99.5 kHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: not-covered}
  - name: italy.group.exceeded, for two sources at 2.985 MHz and 10 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 2.985 MHz, distance: 1 km, erp: 4573 kW}
        - {frequency: 10 kHz, distance: 3 cm, power: 8 W}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 0.062499}}
  - name: italy.group.exceeded, for two sources at 300 MHz
    given:
      fixed: true
      distance: 20.1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 300 MHz, power: 2 mW}
        - {frequency: 300 MHz, power: 2.881 W, tune_up: 0.5 dB, schedule: {transmit: 0.5 min, receive: 5 min}, antenna: {model: small}}
    expect: {verdict: exceeds, decided_by: italy.sum.limits}
  - name: italy.group.met, for two sources at 5.97 GHz and 28 GHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 20 cm, power: 400 uW}
        - {frequency: 28 GHz, distance: 30 cm, power: 663.9 mW}
    expect: {verdict: compliant, decided_by: italy.sum.attention}
  - name: italy.group.met, for two sources at 100.5 kHz and 13.56 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 100.5 kHz, distance: 20 cm, power: 500 mW}
        - {frequency: 13.56 MHz, distance: 30 cm, power: 40.24 W, gain: 0 dBi, schedule: {transmit: 0.5 min, receive: 60 min}}
    expect: {verdict: evaluation-required, decided_by: italy.group.needs-evaluation}
  - name: measured_close_in at 30.15 MHz and 15 cm
    given: {frequency: 30.15 MHz, distance: 15 cm, power: 10 mW, gain: 0 dBi, measured: {b_field: 50 nT, at: 15 cm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: f at 2.985-8.955 MHz and 20 cm
    given: {frequency: 2.985-8.955 MHz, distance: 20 cm, power: 10 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, ratios: {italy.power-density: 0.019894}}
  - name: f at 300-900 GHz and 10 cm
    given: {frequency: 300-900 GHz, distance: 10 cm, power: 1 W, gain: 30 dBi, fixed: true}
    expect: {verdict: evaluation-required}
