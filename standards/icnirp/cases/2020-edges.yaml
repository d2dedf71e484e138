# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: icnirp-2020.local-h-field at 900 MHz and 30 cm
    given: {frequency: 900 MHz, distance: 30 cm, power: 8.877 W, gain: 0 dBi, schedule: {transmit: 5.97 min, receive: 60 min}, ground_reflection: true}
    expect: {verdict: compliant, ratios: {icnirp-2020.local-power-density: 0.99266, icnirp-2020.brief-exposure: 0.99503}, decided_by: icnirp-2020.brief-exposure}
  - name: near-field at 890 MHz and 20.1 cm
    given: {frequency: 890 MHz, distance: 20.1 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection, sar-mass-assumed], averaged_over: {icnirp-2020.power-density: 30, icnirp-2020.e-field: 30, icnirp-2020.h-field: 30, icnirp-2020.local-e-field: 6, icnirp-2020.local-h-field: 6, icnirp-2020.local-power-density: 6}, ratios: {icnirp-2020.e-field: 0.44131, icnirp-2020.h-field: 0.42881, icnirp-2020.local-e-field: 0.096913, icnirp-2020.sar-bound: "-"}}
  - name: reading-not-scaled at 890 MHz and 10 m
    given: {frequency: 890 MHz, distance: 10 m, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: icnirp-2020.h-field, no_warnings: [reading-not-scaled], ratios: {icnirp-2020.local-power-density: 19149, icnirp-2020.e-field: 85583}}
  - name: H_read at 400 MHz and 20 cm, for workers
    given: {frequency: 400 MHz, distance: 20 cm, power: 5.001 W, gain: 0 dBi, exposure: occupational}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: measured_close_in at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {icnirp-2020.local-power-density: 7.54e-5}}
  - name: far_reading_stands_alone at 30.15 MHz and 30 cm
    given: {frequency: 30.15 MHz, distance: 30 cm, erp: 100 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: 8200, icnirp-2020.local-power-density: 14.501, icnirp-2020.e-field: 71.248, icnirp-2020.h-field: 72.178}}
  - name: readings_suffice at 17 MHz and 1.2 cm
    given: {frequency: 17 MHz, distance: 1.2 cm, power: 1 W, gain: -5 dBi, measured: {b_field: 3 nT, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: "-"}, decided_by: icnirp-2020.near-field, no_warnings: [near-field]}
  - name: Readings at 30.15 MHz and 1 m
    given: {frequency: 30.15 MHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: exceeds, decided_by: icnirp-2020.h-field, ratios: {icnirp-2020.local-power-density: 33930}}
  - name: readings_suffice at 100 kHz and 1 km
    given: {frequency: 100 kHz, distance: 1 km, power: 10 mW, tune_up: 0.5 dB, measured_sar: 300 mW/kg, measured: {e_field: 500 mV/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.near-field, ratios: {icnirp-2020.measured-sar: 0.15}}
  - name: only_fields_are_read at 146 MHz and 32.52 cm
    given: {frequency: 146 MHz, distance: 32.52 cm, power: 10 mW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 5 mm}, antenna_separation: 5 cm}
    expect: {verdict: exceeds, decided_by: icnirp-2020.power-density, ratios: {icnirp-2020.local-power-density: 23.873}}
  - name: icnirp-2020.sar-met at 100.5 kHz and 19.9 cm
    given: {frequency: 100.5 kHz, distance: 19.9 cm, power: 50 W, gain: 6 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: evaluation-required, no_warnings: [near-field], warnings: [sar-mass-assumed], ratios: {icnirp-2020.peak-e-field: "-", icnirp-2020.peak-h-field: "-", icnirp-2020.measured-sar: 0.15}}
  - name: icnirp-2020.sar-bound at 146 MHz and 20.1 cm
    given: {frequency: 146 MHz, distance: 20.1 cm, power: 10 mW, gain: 30 dBi, duty_cycle: 10 %}
    expect: {verdict: compliant, warnings: [near-field], no_warnings: [reading-not-scaled], ratios: {icnirp-2020.e-field: 0.96779, icnirp-2020.h-field: 0.98042, icnirp-2020.local-e-field: 0.19318, icnirp-2020.local-h-field: 0.19664, icnirp-2020.local-power-density: 0.19697, icnirp-2020.power-density: 0.98485, icnirp-2020.sar-bound: 0.05}}
  - name: near-field at 13.56 MHz and 30 cm
    given: {frequency: 13.56 MHz, distance: 30 cm, power: 6.983 W, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}, measured: {b_field: 40 uT, at: 10 m}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: near-field, for two sources at 10 kHz and 17 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 10 kHz, distance: 3 cm, power: 4 W, gain: 0 dBi}
        - {frequency: 17 MHz, distance: 20 cm, power: 50 uW}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: field-strength-in-near-field at 30 MHz and 1 km
    given: {frequency: 30 MHz, distance: 1 km, field_strength: 22.13 mV/m, measured_at: 3 m}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field], decided_by: icnirp-2020.h-field}
  - name: reading-not-scaled, for two sources at 42 GHz and 146 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 42 GHz, distance: 3 cm, power: 500 W, schedule: {transmit: 5.97 min, receive: 1 min}, measured: {e_field: 28.28 V/m, h_field: 21.21 mA/m, b_field: 2.442 mG, at: 5 mm}}
        - {frequency: 146 MHz, distance: 20.1 cm, power: 2 uW}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], ratios: {icnirp-2020.sum.whole-body: 1.4237, icnirp-2020.sum.local: 0.4991, icnirp-2020.sum.evaluated: 1.4238, icnirp-2020.sum.brief: 0.50029, icnirp-2020.local-power-density: 0.4991}}
  - name: fails-with-reflection at 29.85 MHz and 10 m
    given: {frequency: 29.85 MHz, distance: 10 m, eirp: 773.5 kW, duty_cycle: 10 %, schedule: {transmit: 0.5 min, receive: 60 min}, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: compliant, warnings: [fails-with-reflection], decided_by: icnirp-2020.local-h-field}
  - name: fails-with-reflection at 17 MHz and 10 m
    given: {frequency: 17 MHz, distance: 10 m, field_strength: 99.18 V/m, measured_at: 3 m, tune_up: 0.5 dB, gain: 30 dBi, fixed: true, body_part: limb, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: Readings at 890 MHz and 1 m
    given: {frequency: 890 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], decided_by: icnirp-2020.e-field, ratios: {icnirp-2020.local-power-density: 3.3243e-5, icnirp-2020.h-field: 0.00014437}}
  - name: other_mass_is_above at 402 MHz and 3 cm
    given: {frequency: 402 MHz, distance: 3 cm, power: 1 kW, gain: -5 dBi, schedule: {transmit: 5 min, receive: 5 min}, measured_sar: {1 g: 2 W/kg}, ground_reflection: false}
    expect: {verdict: compliant, ratios: {icnirp-2020.brief-exposure: "-"}}
  - name: icnirp-2020.brief-exposure at 42 GHz and 20.1 cm
    given: {frequency: 42 GHz, distance: 20.1 cm, power: 1 kW, gain: 30 dBi, schedule: {transmit: 6 min, receive: 60 min}, measured_sar: 9 W/kg, body_part: limb, ground_reflection: true}
    expect: {verdict: exceeds, ratios: {icnirp-2020.brief-exposure: "-", icnirp-2020.measured-sar: "-"}}
  - name: measured_close_in at 298.5 GHz and 1 m
    given: {frequency: 298.5 GHz, distance: 1 m, power: 400 uW, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.group.evaluated, for two sources at 146 MHz and 29.85 MHz
    given:
      transmitters:
        - {frequency: 146 MHz, distance: 32.52 cm, power: 200 uW, gain: -5 dBi}
        - {frequency: 29.85 MHz, distance: 3 cm, power: 10 mW}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.evaluated: 0.51}}
  - name: icnirp-2020.e-field at 17 MHz and 2.821 m
    given: {frequency: 17 MHz, distance: 2.821 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: icnirp-2020.e-field}
  - name: measured_close_in at 5.97 GHz and 19.9 cm
    given: {frequency: 5.97 GHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 7.952 mm}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: 50}}
  - name: measured_close_in at 30 MHz and 19.9 cm
    given: {frequency: 30 MHz, distance: 19.9 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: compliant}
  - name: measured_close_in at 6.03 GHz and 1.2 cm
    given: {frequency: 6.03 GHz, distance: 1.2 cm, power: 10 mW, gain: 30 dBi, measured: {b_field: 3 nT, at: 1.2 cm}}
    expect: {verdict: compliant}
  - name: measured_close_in at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 10 mW, gain: 0 dBi, duty_cycle: 0.01 %, measured: {h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: compliant}
  - name: measured_close_in at 6 GHz and 1.2 cm
    given: {frequency: 6 GHz, distance: 1.2 cm, power: 400 uW, measured_sar: {1 g: 300 mW/kg}, measured: {h_field: 500 mA/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 7.992 mm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, power: 50 W, measured: {h_field: 30 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.readings-too-far, ratios: {icnirp-2020.sar-bound: "-"}}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, measured: {e_field: 5 V/m, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.near-body}
  - name: far_reading_stands_alone at 30 MHz and 1.2 cm
    given: {frequency: 30 MHz, distance: 1.2 cm, gain: 6 dBi, measured: {b_field: 50 nT, at: 1.206 cm}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.readings-too-far}
  - name: far_reading_stands_alone at 42 GHz and 20 cm
    given: {frequency: 42 GHz, distance: 20 cm, power: 400 uW, gain: -30 dBi, measured: {power_density: 1 mW/cm2, at: 1 m}, fixed: false, ground_reflection: false}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 28 GHz and 19.9 cm
    given: {frequency: 28 GHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-2020.readings-too-far}
  - name: far_reading_stands_alone, for two sources at 127 kHz and 6 GHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 20.1 cm, power: 1 kW, schedule: {transmit: 0.5 min, receive: 60 min}, measured: {e_field: 170 V/m, b_field: 40 uT, power_density: 1 uW/cm2, at: 5 mm}}
        - {frequency: 6 GHz, distance: 19.9 cm, power: 2 mW, duty_cycle: 1 %, schedule: {transmit: 6 min, receive: 60 min}, measured: {e_field: 40 V/m, h_field: 30 mA/m, power_density: 3 mW/cm2, at: 1 m}}
    expect: {verdict: compliant}
  - name: icnirp-2020.brief-exposure at 402 MHz and 20 cm
    given: {frequency: 402 MHz, distance: 20 cm, power: 8 W, tune_up: 0.5 dB, gain: 30 dBi, duty_cycle: 10 %, schedule: {transmit: 0.002325 min, receive: 5 min}}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation], ratios: {icnirp-2020.brief-exposure: 1.0002}}
  - name: icnirp-2020.e-field at 110 MHz and 1 m, for workers
    given: {frequency: 110 MHz, distance: 1 m, power: 400 uW, tune_up: 0.5 dB, gain: 0 dBi, duty_cycle: 1 %, measured: {e_field: 61 V/m, h_field: 30 mA/m, at: 15 cm}, exposure: occupational, fixed: false, body_part: limb, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: icnirp-2020.h-field at 30.15 MHz and 1 km
    given: {frequency: 30.15 MHz, distance: 1 km, power: 8 W, cable_loss: 1 dB, duty_cycle: 1 %, measured_sar: {1 g: 30 W/kg, 10 g: 300 mW/kg}, measured: {e_field: 5 V/m, h_field: 73 mA/m, at: 10 m}, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: compliant}
  - name: icnirp-2020.h-field at 110 MHz and 1 m, for workers
    given: {frequency: 110 MHz, distance: 1 m, power: 10 mW, gain: 30 dBi, measured: {e_field: 40 V/m, at: 43.59 cm}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant, decided_by: icnirp-2020.e-field}
  - name: icnirp-2020.local-h-field, for two sources at 146 MHz and 400 MHz, for workers
    given:
      exposure: occupational
      distance: 1 m
      transmitters:
        - {frequency: 146 MHz, power: 50 kW, gain: 30 dBi, measured: {e_field: 212.1 V/m, b_field: 7.071 mG, power_density: 1.5 mW/cm2, at: 15 cm}}
        - {frequency: 400 MHz, power: 200 uW, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {icnirp-2020.sum.local: 2.4431, icnirp-2020.sum.whole-body: 12.368}}
  - name: icnirp-2020.sum.whole-body, for two sources at 146 MHz
    given:
      fixed: true
      ground_reflection: false
      distance: 1 km
      power: 8 W
      cable_loss: 1 dB
      gain: 0 dBi
      schedule: {transmit: 2 min, receive: 5 min}
      measured: {power_density: 1 W/m2, at: 10 m}
      antenna: {model: small}
      transmitters:
        - {frequency: 146 MHz}
        - {frequency: 146 MHz}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.whole-body, for two sources at 900 MHz and 146 MHz, for workers
    given:
      exposure: occupational
      fixed: false
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, distance: 5 mm, power: 88.68 mW, tune_up: 0.5 dB}
        - {frequency: 146 MHz, distance: 20 cm, power: 10 mW, cable_loss: 1 dB, measured: {e_field: 60.7 V/m, h_field: 30 mA/m, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.whole-body: 0.99019, icnirp-2020.sum.evaluated: 1.9852}}
  - name: icnirp-2020.sum.peak, for two sources at 100 kHz and 10.05 MHz
    given:
      transmitters:
        - {frequency: 100 kHz, distance: 10 m, power: 7498 kW, gain: 0 dBi}
        - {frequency: 10.05 MHz, distance: 20 cm, power: 19.9 mW, gain: 6 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.local: 0.20224, icnirp-2020.sum.peak: 18.07, icnirp-2020.sum.evaluated: "-", icnirp-2020.sum.whole-body: 1.0532}}
  - name: icnirp-2020.group.met, for two sources at 2.01 GHz and 30 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.01 GHz, distance: 10 cm, power: 4 uW}
        - {frequency: 30 MHz, distance: 10 m, power: 25.35 W}
    expect: {verdict: compliant, ratios: {icnirp-2020.sum.local: 0.0020058, icnirp-2020.sum.evaluated: 0.020032, icnirp-2020.sum.whole-body: 0.019832}, decided_by: icnirp-2020.sum.evaluated}
  - name: icnirp-2020.sum.peak, for two sources at 127 kHz and 9.95 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 2.639 cm, power: 500 W}
        - {frequency: 9.95 MHz, distance: 1 km, power: 4 W}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.peak: 0.00013198}}
  - name: icnirp-2020.group.met, for two sources at 13.56 MHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 13.56 MHz, distance: 10 m, power: 8 W}
        - {frequency: 127 kHz, distance: 5 mm, power: 20 uW, schedule: {transmit: 5.97 min, receive: 1 min}, measured: {e_field: 50 mV/m, h_field: 50 mA/m, at: 5 mm}}
    expect: {verdict: compliant, ratios: {icnirp-2020.sum.peak: 0.002381}, decided_by: icnirp-2020.sum.peak}
  - name: icnirp-2020.sum.evaluated, for two sources at 5.97 GHz
    given:
      distance: 19.9 cm
      power: 10 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz}
        - {frequency: 5.97 GHz}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.evaluated, for two sources at 17 MHz and 890 MHz, for workers
    given:
      exposure: occupational
      fixed: false
      ground_reflection: false
      transmitters:
        - {frequency: 17 MHz, distance: 3 cm, power: 5.6 W, gain: 6 dBi}
        - {frequency: 890 MHz, distance: 1 km, power: 70 mW, gain: 0 dBi, measured_sar: {10 g: 840 mW/kg}, measured: {e_field: 251 V/m, h_field: 1.673 mA/m, b_field: 33.47 uT, power_density: 70 uW/cm2, at: 1 m}, antenna: {model: small}}
    expect: {verdict: exceeds, ratios: {icnirp-2020.sum.evaluated: 12510}}
  - name: icnirp-2020.sum.evaluated, for two sources at 2 GHz and 400 MHz
    given:
      fixed: true
      power: 1 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 2 GHz, distance: 1 m, schedule: {transmit: 0.01667 min, receive: 5 min}}
        - {frequency: 400 MHz, distance: 3 cm, measured_sar: 9 W/kg}
    expect: {verdict: exceeds, ratios: {icnirp-2020.sum.evaluated: 4.5552}}
  - name: icnirp-2020.sum.evaluated, for two sources at 10 MHz and 146 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      antenna_separation: 1 cm
      transmitters:
        - {frequency: 10 MHz, distance: 19.9 cm, power: 2 mW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 1 %, measured: {e_field: 40 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 5 mm}, antenna: {model: full-size}}
        - {frequency: 146 MHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured_sar: {10 g: 1.2 W/kg}, measured: {e_field: 5 V/m, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.evaluated: 3359.6}}
  - name: icnirp-2020.out-of-range at 550 GHz and 0.08632 mm
    given: {frequency: 550 GHz, distance: 0.08632 mm, power: 100 kW, gain: 6 dBi, duty_cycle: 10 %, measured_sar: {1 g: 3 W/kg}, antenna: {model: full-size}, fixed: false, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: icnirp-2020.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: icnirp-2020.out-of-range at 99.5 kHz and 1 km
    given: {frequency: 99.5 kHz, distance: 1 km, power: 1 kW, gain: 0 dBi, fixed: false}
    expect: {verdict: not-covered}
  - name: icnirp-2020.readings-exceeded at 13.56 MHz and 3 cm, for workers
    given: {frequency: 13.56 MHz, distance: 3 cm, power: 100 kW, gain: -30 dBi, measured_sar: {1 g: 300 mW/kg, 10 g: 300 mW/kg}, measured: {b_field: 50 nT, at: 5 mm}, exposure: occupational, fixed: true}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.sar-bound at 6 GHz and 30 cm
    given: {frequency: 6 GHz, distance: 30 cm, power: 19.9 mW, antenna: {model: small}}
    expect: {verdict: compliant}
  - name: icnirp-2020.met at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi, schedule: {transmit: 6 min, receive: 1 min}, measured: {e_field: 500 mV/m, h_field: 21 A/m, at: 5 mm}}
    expect: {verdict: compliant, decided_by: icnirp-2020.peak-h-field}
  - name: icnirp-2020.measured-sar at 6 GHz and 30 cm
    given: {frequency: 6 GHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: compliant, decided_by: icnirp-2020.power-density, ratios: {icnirp-2020.measured-sar: 0.15}}
  - name: icnirp-2020.sar-met at 10 MHz and 5 mm
    given: {frequency: 10 MHz, distance: 5 mm, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 1.99 W/kg}}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.sar-met at 10.05 MHz and 3 cm
    given: {frequency: 10.05 MHz, distance: 3 cm, power: 8 W, gain: 0 dBi, measured_sar: {10 g: 1.2 W/kg}}
    expect: {verdict: compliant}
  - name: icnirp-2020.group.exceeded, for two sources at 3.5 GHz and 13.56 MHz
    given:
      transmitters:
        - {frequency: 3.5 GHz, distance: 20 cm, power: 20.11 mW, gain: 30 dBi, measured_sar: {10 g: 3 W/kg}}
        - {frequency: 13.56 MHz, distance: 1.782 mm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: icnirp-2020.sum.whole-body}
  - name: icnirp-2020.group.exceeded, for two sources at 100.5 kHz
    given:
      distance: 1 km
      power: 160700 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz}
        - {frequency: 100.5 kHz}
    expect: {verdict: exceeds}
  - name: icnirp-2020.group.exceeded, for two sources at 42 GHz
    given:
      ground_reflection: true
      antenna_separation: 1 cm
      distance: 20.1 cm
      power: 6.164 kW
      gain: -30 dBi
      schedule: {transmit: 5 min, receive: 60 min}
      transmitters:
        - {frequency: 42 GHz}
        - {frequency: 42 GHz}
    expect: {verdict: exceeds, decided_by: icnirp-2020.sum.local}
  - name: icnirp-2020.group.met, for two sources at 3.5 GHz and 17 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.5 GHz, distance: 10 m, power: 25 W}
        - {frequency: 17 MHz, distance: 20.1 cm, power: 9.95 mW}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.sum.brief, for two sources at 29.85 MHz and 2.45 GHz
    given:
      transmitters:
        - {frequency: 29.85 MHz, distance: 1 km, power: 1 mW, gain: 6 dBi}
        - {frequency: 2.45 GHz, distance: 10 m, power: 4 W, gain: 0 dBi, schedule: {transmit: 6 min, receive: 60 min}}
    expect: {verdict: compliant, decided_by: icnirp-2020.sum.local}
  - name: icnirp-2020.group.met, for two sources at 30.15 MHz and 400 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 30.15 MHz, distance: 1.59 m, power: 10 W}
        - {frequency: 400 MHz, distance: 1 km, power: 20 uW}
    expect: {verdict: compliant, decided_by: icnirp-2020.sum.whole-body, ratios: {icnirp-2020.sum.whole-body: 0.15739}}
  - name: icnirp-2020.group.evaluated, for two sources at 13.56 MHz and 10.05 MHz
    given:
      transmitters:
        - {frequency: 13.56 MHz, distance: 3.536 m, power: 50 W, gain: 0 dBi}
        - {frequency: 10.05 MHz, distance: 10 cm, power: 10 mW, gain: 6 dBi}
    expect: {verdict: compliant}
  - name: icnirp-2020.brief-exposure at 400 MHz and 20.1 cm
    given: {frequency: 400 MHz, distance: 20.1 cm, erp: 100 W, gain: 0 dBi, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {verdict: exceeds, ratios: {icnirp-2020.brief-exposure: "-"}}
  - name: icnirp-2020.measured-sar at 6.03 GHz and 30 cm
    given: {frequency: 6.03 GHz, distance: 30 cm, power: 8 W, measured_sar: {10 g: 3 W/kg}, fixed: false, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.sar-bound at 10.05 MHz and 30 cm
    given: {frequency: 10.05 MHz, distance: 30 cm, power: 400 uW}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.brief, for two sources at 100.5 kHz and 398 MHz
    given:
      antenna_separation: 1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 1 km, power: 50 kW}
        - {frequency: 398 MHz, distance: 20 cm, power: 50 mW, duty_cycle: 1 %, schedule: {transmit: 0.01667 min, receive: 60 min}}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.brief, for two sources at 402 MHz and 400 MHz
    given:
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 402 MHz, distance: 30 cm, power: 70 kW, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, measured_sar: {1 g: 2.1 W/kg, 10 g: 2.1 W/kg}, measured: {h_field: 62.38 mA/m, b_field: 2.51 nT, at: 15 cm}}
        - {frequency: 400 MHz, distance: 1 km, power: 7 mW, gain: -30 dBi}
    expect: {verdict: exceeds, ratios: {icnirp-2020.sum.brief: 0.0040442}}
  - name: icnirp-2020.sum.evaluated, for two sources at 6 GHz and 13.56 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 6 GHz, distance: 20 cm, power: 89.15 W, tune_up: 0.5 dB, schedule: {transmit: 6.03 min, receive: 60 min}, measured: {b_field: 3 nT, power_density: 3 mW/cm2, at: 10 m}}
        - {frequency: 13.56 MHz, distance: 2.906 mm, power: 2 mW}
    expect: {verdict: evaluation-required}
  - name: icnirp-2020.sum.brief, for two sources at 400 MHz and 1 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 400 MHz, distance: 1 m, power: 15.42 W, schedule: {transmit: 0.5 min, receive: 60 min}}
        - {frequency: 1 MHz, distance: 1 km, power: 20 uW}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.brief, for two sources at 890 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 890 MHz, distance: 5.388 cm, power: 2 mW, schedule: {transmit: 5.97 min, receive: 1 min}}
        - {frequency: 890 MHz, distance: 1.013 m, power: 1 kW, schedule: {transmit: 0.5 min, receive: 5 min}}
    expect: {verdict: exceeds, ratios: {icnirp-2020.sum.brief: 0.99912}}
  - name: f at 6-7.2 GHz and 20 cm
    given: {frequency: 6-7.2 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, measured_sar: {10 g: 1.99 W/kg}}
    expect: {verdict: compliant, ratios: {icnirp-2020.local-power-density: 2.052e-5, icnirp-2020.measured-sar: 0.995}}
