# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: flanders.levels at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 13.7}}
  - name: flanders.levels at 2.01 GHz
    given: {frequency: 2.01 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 30.7}}
  - name: R_emission at 10 MHz and 20 cm
    given: {frequency: 10 MHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: -5 dBi, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, ratios: {flanders.e-field: 0.0015029}, warnings: [field-strength-in-near-field]}
  - name: near-field at 10.05 MHz and 4.748 m
    given: {frequency: 10.05 MHz, distance: 4.748 m, power: 100 mW, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection], decided_by: flanders.fields-unknown}
  - name: readings_suffice at 29.85 MHz and 19.9 cm
    given: {frequency: 29.85 MHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 40 uT, at: 15 cm}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], decided_by: flanders.near-field}
  - name: reading-not-scaled at 10 GHz and 3 cm
    given: {frequency: 10 GHz, distance: 3 cm, power: 8 W, tune_up: 0.5 dB, gain: -5 dBi, measured: {power_density: 1 uW/cm2, at: 5 mm}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {flanders.e-field: 0.004}}
  - name: Readings at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 50 W, gain: -30 dBi, duty_cycle: 10 %, measured: {b_field: 3 nT, at: 15 cm}, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {flanders.e-field: 0.00085947}}
  - name: Readings at 146 MHz and 32.52 cm
    given: {frequency: 146 MHz, distance: 32.52 cm, power: 100 mW, gain: 0 dBi, measured: {power_density: 3 mW/cm2, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {flanders.e-field: 0.15114}}
  - name: magnetic_is_read at 17 MHz and 30 cm
    given: {frequency: 17 MHz, distance: 30 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 500 mV/m, b_field: 3 nT, at: 30 cm}, fixed: true}
    expect: {verdict: compliant}
  - name: magnetic_is_read, for two sources at 17 MHz and 890 MHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 17 MHz, distance: 1.005 m, eirp: 700 W, measured: {e_field: 4.183 V/m, h_field: 25.1 mA/m, at: 1 m}}
        - {frequency: 890 MHz, distance: 5.388 cm, power: 700 mW}
    expect: {verdict: evaluation-required, decided_by: flanders.near-body, ratios: {flanders.sum: 0.093225}}
  - name: readings_suffice at 30.15 MHz and 20.1 cm
    given: {frequency: 30.15 MHz, distance: 20.1 cm, power: 10 mW, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: near_body at 10 MHz and 19.9 cm
    given: {frequency: 10 MHz, distance: 19.9 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {flanders.e-field: "-"}, decided_by: flanders.near-body}
  - name: near-field at 146 MHz and 20 cm
    given: {frequency: 146 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {flanders.e-field: 3996}, averaged_over: {flanders.e-field: 6}}
  - name: field-strength-in-near-field at 7.7 GHz and 1 km
    given: {frequency: 7.7 GHz, distance: 1 km, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, duty_cycle: 10 %, fixed: true}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field, reading-not-scaled], ratios: {flanders.e-field: 4.6766e-13}}
  - name: reading-not-scaled at 2 GHz and 20.1 cm
    given: {frequency: 2 GHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured: {b_field: 3 nT, at: 2.374 cm}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled]}
  - name: fails-with-reflection at 3.5 GHz and 20 cm
    given: {frequency: 3.5 GHz, distance: 20 cm, power: 1 W, gain: 0 dBi, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: near_body at 30.15 MHz and 10 m
    given: {frequency: 30.15 MHz, distance: 10 m, power: 100 mW, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: flanders.near-body}
  - name: measured_close_in at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, power: 10 mW, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {flanders.e-field: "-"}}
  - name: measured_close_in at 7.7 GHz and 10 cm
    given: {frequency: 7.7 GHz, distance: 10 cm, power: 1 kW, measured: {b_field: 50 nT, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: flanders.near-field}
  - name: measured_close_in at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, gain: 0 dBi, measured: {h_field: 30 A/m, b_field: 3 nT, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: flanders.near-field}
  - name: measured_close_in at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 7.952 mm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: flanders.near-body}
  - name: measured_close_in, for two sources at 5.97 GHz and 6 GHz
    given:
      fixed: true
      ground_reflection: true
      transmitters:
        - {frequency: 5.97 GHz, distance: 30 cm, power: 2 mW, gain: 6 dBi, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 30.7 V/m, power_density: 1 W/m2, at: 15 cm}}
        - {frequency: 6 GHz, distance: 10 cm, power: 100 mW, measured: {h_field: 30 mA/m, b_field: 3 nT, at: 7.952 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required, ratios: {flanders.sum: 1}}
  - name: measured_close_in, for two sources at 28 GHz and 7.7 GHz
    given:
      fixed: true
      body_part: implant
      field_strength: 22.13 mV/m
      measured_at: 3 m
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 5 mm, tune_up: 0.5 dB}
        - {frequency: 7.7 GHz, distance: 1 km, measured: {e_field: 40 V/m, b_field: 1 uT, at: 995 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required}
  - name: minimum_separation at 400 MHz and 20.1 cm
    given: {frequency: 400 MHz, distance: 20.1 cm, power: 252.8 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: minimum_separation at 900 MHz and 20 cm
    given: {frequency: 900 MHz, distance: 20 cm, power: 561.9 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: usage at 5.97 GHz and 10 m
    given: {frequency: 5.97 GHz, distance: 10 m, power: 100 kW, gain: 0 dBi, schedule: {transmit: 5 min, receive: 5 min}, fixed: true}
    expect: {verdict: exceeds, ratios: {flanders.e-field: 26.526}}
  - name: Readings at 6.03 GHz and 1 m
    given: {frequency: 6.03 GHz, distance: 1 m, power: 10 mW, gain: 0 dBi, measured: {e_field: 30.7 V/m, power_density: 1 uW/cm2, at: 10 m}, fixed: true}
    expect: {verdict: compliant, ratios: {flanders.e-field: 1}}
  - name: flanders.not-fixed at 2.45 GHz and 10 cm
    given: {frequency: 2.45 GHz, distance: 10 cm, power: 400 uW}
    expect: {verdict: not-covered}
  - name: flanders.not-fixed at 9.95 GHz and 1.2 cm, for workers
    given: {frequency: 9.95 GHz, distance: 1.2 cm, power: 100 kW, exposure: occupational}
    expect: {verdict: not-covered, decided_by: flanders.not-fixed}
  - name: flanders.not-public at 100 kHz and 20.1 cm, for workers
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 8 W, gain: 30 dBi, exposure: occupational, fixed: true}
    expect: {verdict: not-covered, decided_by: flanders.not-public}
  - name: flanders.out-of-range at 9.95 MHz and 20.1 cm
    given: {frequency: 9.95 MHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: not-covered}
  - name: flanders.out-of-range at 10.05 GHz and 20 cm
    given: {frequency: 10.05 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: not-covered}
  - name: flanders.readings-exceeded at 110 MHz and 30 cm
    given: {frequency: 110 MHz, distance: 30 cm, power: 400 uW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds}
  - name: flanders.group.exceeded, for two sources at 30 MHz
    given:
      fixed: true
      distance: 20.1 cm
      power: 1 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 30 MHz}
        - {frequency: 30 MHz}
    expect: {verdict: evaluation-required, decided_by: flanders.group.needs-evaluation, ratios: {flanders.sum: 7912.8}}
  - name: flanders.group.exceeded, for two sources at 6 GHz and 100 GHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 6 GHz, distance: 1 m, field_strength: 22.13 mV/m, measured_at: 7.992 mm, tune_up: 0.5 dB, cable_loss: 1 dB, measured_sar: {1 g: 30 W/kg}, measured: {e_field: 300 V/m, at: 15 cm}}
        - {frequency: 100 GHz, distance: 0.4771 mm, power: 100 mW}
    expect: {verdict: exceeds, ratios: {flanders.sum: 95.492}}
  - name: Readings at 5.97 GHz and 1 km
    given: {frequency: 5.97 GHz, distance: 1 km, power: 1 kW, duty_cycle: 50 %, measured: {h_field: 30 mA/m, b_field: 40 uT, at: 15 cm}, fixed: true}
    expect: {verdict: exceeds, ratios: {flanders.e-field: 1.5279e5}}
  - name: flanders.levels at 2 GHz and 20 cm
    given: {frequency: 2 GHz, distance: 20 cm, power: 1.255 W, gain: 0 dBi, fixed: true}
    expect: {verdict: exceeds}
  - name: f at 9.95-29.85 GHz and 20 cm
    given: {frequency: 9.95-29.85 GHz, distance: 20 cm, power: 50 W, gain: -30 dBi, fixed: true}
    expect: {verdict: not-covered, ratios: {flanders.e-field: 0.039789}}
