# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: australia.local-e-field at 1.99 GHz and 20.1 cm
    given: {frequency: 1.99 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {australia.e-field: 19737, australia.local-h-field: 5026.1, australia.h-field: 19178, australia.local-e-field: 4851.1, icnirp-2020.sar-bound: "-"}, averaged_over: {icnirp-2020.power-density: 30, australia.e-field: 30, australia.h-field: 30, australia.local-e-field: 6, australia.local-h-field: 6, icnirp-2020.local-power-density: 6}, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed]}
  - name: e_is_es at 400 MHz and 20 cm, for workers
    given: {frequency: 400 MHz, distance: 20 cm, power: 4.936 W, gain: 0 dBi, exposure: occupational}
    expect: {verdict: compliant, ratios: {australia.e-field: 0.99492, australia.local-h-field: 0.20098}, decided_by: icnirp-2020.power-density, no_warnings: [fails-with-reflection], distance_notes: [minimum_separation]}
  - name: h_local_is_es at 135 kHz and 10 m, for workers
    given: {frequency: 135 kHz, distance: 10 m, power: 22960 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {australia.e-field: "-", australia.local-h-field: "-"}}
  - name: e_is_es at 6.908 MHz and 10 m, for workers
    given: {frequency: 6.908 MHz, distance: 10 m, power: 96.33 kW, gain: 0 dBi, exposure: occupational, fixed: true}
    expect: {verdict: compliant, ratios: {australia.e-field: "-", australia.local-h-field: 0.083189}, warnings: [fails-with-reflection]}
  - name: e_is_es at 6.27 MHz and 20.1 cm
    given: {frequency: 6.27 MHz, distance: 20.1 cm, power: 2 mW, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}}
    expect: {verdict: exceeds, ratios: {australia.e-field: "-"}, warnings: [near-field]}
  - name: e_is_es, for two sources at 6.301 MHz and 42 GHz
    given:
      distance: 20.1 cm
      transmitters:
        - {frequency: 6.301 MHz, power: 50 kW, gain: 0 dBi}
        - {frequency: 42 GHz, power: 5 mW, gain: -30 dBi}
    expect: {verdict: evaluation-required, ratios: {australia.e-field: 5428, australia.sum.evaluated: "-"}}
  - name: e_is_es at 6.943 MHz and 20.1 cm, for workers
    given: {frequency: 6.943 MHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {australia.e-field: "-"}}
  - name: e_is_es at 6.978 MHz and 1 km, for workers
    given: {frequency: 6.978 MHz, distance: 1 km, power: 400 uW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: compliant, ratios: {australia.e-field: 4.1815e-13}}
  - name: Readings at 100 kHz and 20.1 cm
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 30 A/m, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {australia.local-h-field: "-", icnirp-2020.peak-e-field: 4.3116e-5, icnirp-2020.peak-h-field: 2.0408}, warnings: [near-field]}
  - name: australia.sum.peak, for two sources at 233 kHz and 890 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 233 kHz, distance: 205.8 m, power: 50 kW}
        - {frequency: 890 MHz, distance: 10 cm, power: 200 uW}
    expect: {verdict: compliant, ratios: {australia.local-h-field: "-", australia.sum.peak: 0.071701, australia.sum.evaluated: 0.010054}, decided_by: australia.sum.evaluated}
  - name: australia.e-field at 10 MHz and 10 m
    given: {frequency: 10 MHz, distance: 10 m, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {australia.local-h-field: 8.7914e-6, australia.local-e-field: "-"}, decided_by: australia.e-field}
  - name: h_local_is_es at 135.7 kHz and 20 cm, for workers
    given: {frequency: 135.7 kHz, distance: 20 cm, power: 1 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {australia.local-h-field: 0.00083311}}
  - name: h_local_is_es at 234.2 kHz and 20 cm
    given: {frequency: 234.2 kHz, distance: 20 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {australia.local-h-field: 1.2055e-5}}
  - name: icnirp-2020.power-density at 1.99 GHz and 1 m, for workers
    given: {frequency: 1.99 GHz, distance: 1 m, power: 1 W, tune_up: 0.5 dB, gain: -30 dBi, schedule: {transmit: 2 min, receive: 60 min}, measured: {e_field: 5 V/m, power_density: 4.975 mW/cm2, at: 1 m}, antenna: {model: full-size}, exposure: occupational, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: compliant}
  - name: australia.h-field at 402 MHz and 20.1 cm
    given: {frequency: 402 MHz, distance: 20.1 cm, power: 8 W, tune_up: 0.5 dB, measured: {h_field: 500 mA/m, at: 20 cm}, fixed: true}
    expect: {verdict: exceeds, decided_by: australia.h-field, warnings: [reading-not-scaled], no_warnings: [fails-with-reflection], ratios: {australia.e-field: 46.751}}
  - name: icnirp-2020.power-density at 110 MHz and 1 m
    given: {frequency: 110 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, decided_by: australia.e-field, ratios: {australia.h-field: 0.00033007}}
  - name: australia.h-field at 10 MHz and 20 cm, for workers
    given: {frequency: 10 MHz, distance: 20 cm, power: 50 W, cable_loss: 1 dB, gain: 6 dBi, measured: {e_field: 40 V/m, h_field: 490 mA/m, b_field: 50 nT, at: 15 cm}, exposure: occupational}
    expect: {verdict: compliant}
  - name: Readings at 300 GHz and 10 m
    given: {frequency: 300 GHz, distance: 10 m, power: 100 mW, gain: -5 dBi, measured: {e_field: 5 V/m, at: 10 m}}
    expect: {verdict: compliant, ratios: {icnirp-2020.local-power-density: 0.0033156}}
  - name: australia.h-field at 30 MHz and 1 km
    given: {frequency: 30 MHz, distance: 1 km, power: 100 kW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: australia.h-field}
  - name: australia.local-e-field at 10.05 MHz and 30 cm
    given: {frequency: 10.05 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {australia.local-e-field: 0.018727, icnirp-2020.sar-bound: 50}}
  - name: icnirp-2020.sar-bound at 13.56 MHz and 20.1 cm
    given: {frequency: 13.56 MHz, distance: 20.1 cm, power: 19.38 mW, gain: 30 dBi, duty_cycle: 10 %}
    expect: {verdict: compliant, ratios: {australia.local-e-field: 0.12297, australia.local-h-field: 0.077542, australia.e-field: 0.6152, australia.h-field: 0.38467, icnirp-2020.sar-bound: 0.0969}, warnings: [near-field], no_warnings: [reading-not-scaled]}
  - name: australia.local-h-field at 900 MHz and 10 m
    given: {frequency: 900 MHz, distance: 10 m, power: 8 W, gain: 0 dBi, schedule: {transmit: 6 min, receive: 60 min}}
    expect: {verdict: compliant, decided_by: icnirp-2020.local-power-density, ratios: {icnirp-2020.local-power-density: 0.00031608, icnirp-2020.brief-exposure: "-"}}
  - name: australia.local-h-field, for two sources at 2 GHz and 1.99 GHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 2 GHz, distance: 3 cm, power: 10 mW, schedule: {transmit: 20 min, receive: 1 min}, measured_sar: {1 g: 3 W/kg}}
        - {frequency: 1.99 GHz, distance: 20.1 cm, power: 50 W, tune_up: 0.5 dB, measured_sar: {1 g: 10 W/kg}, measured: {e_field: 500 mV/m, h_field: 500 mA/m, power_density: 3 mW/cm2, at: 10 m}}
    expect: {verdict: exceeds, ratios: {australia.sum.local: 0.56821, australia.sum.whole-body: 2.326, australia.sum.evaluated: 2.626}}
  - name: australia.sum.whole-body, for two sources at 400 MHz
    given:
      fixed: true
      ground_reflection: true
      distance: 20 cm
      field_strength: 22.13 mV/m
      measured_at: 3 m
      gain: 6 dBi
      measured: {e_field: 5 V/m, power_density: 1 W/m2, at: 15 cm}
      antenna: {model: small}
      transmitters:
        - {frequency: 400 MHz}
        - {frequency: 400 MHz}
    expect: {verdict: compliant}
  - name: australia.sum.whole-body, for two sources at 5.97 GHz and 30.15 MHz
    given:
      transmitters:
        - {frequency: 5.97 GHz, distance: 20 cm, power: 1.4 mW, cable_loss: 1 dB, measured: {e_field: 51.11 V/m, h_field: 25.1 mA/m, at: 5 mm}}
        - {frequency: 30.15 MHz, distance: 1.59 m, power: 7 W, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {australia.sum.whole-body: 0.80307, icnirp-2020.local-power-density: 0.17322}}
  - name: australia.sum.whole-body, for two sources at 6 GHz and 398 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: true
      transmitters:
        - {frequency: 6 GHz, distance: 3 cm, field_strength: 22.13 mV/m, measured_at: 7.992 mm, gain: 30 dBi, schedule: {transmit: 2 min, receive: 1 min}, measured: {h_field: 2 mA/m, b_field: 1 uT, at: 5 mm}}
        - {frequency: 398 MHz, distance: 1 m, power: 1 W, tune_up: 0.5 dB, measured: {e_field: 61.3 V/m, h_field: 30 A/m, b_field: 50 nT, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: exceeds, ratios: {australia.sum.whole-body: 35156, australia.sum.evaluated: 35156}}
  - name: australia.group.evaluated, for two sources at 17 MHz and 900 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 17 MHz, distance: 2.793 m, power: 2 mW}
        - {frequency: 900 MHz, distance: 3 cm, power: 10 mW}
    expect: {verdict: evaluation-required, ratios: {australia.sum.local: 9.0199e-7}}
  - name: icnirp-2020.term.both-fields, for two sources at 30 MHz
    given:
      distance: 20.1 cm
      power: 1 mW
      gain: 6 dBi
      transmitters:
        - {frequency: 30 MHz}
        - {frequency: 30 MHz}
    expect: {verdict: evaluation-required, ratios: {australia.sum.local: 0.0015593, australia.sum.whole-body: 0.015418}}
  - name: australia.sum.peak, for two sources at 2.45 GHz and 100.5 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 30 cm, power: 10 mW}
        - {frequency: 100.5 kHz, distance: 20.1 cm, power: 2 mW, measured: {e_field: 40 V/m, h_field: 21 A/m, at: 15 cm}}
    expect: {verdict: compliant, ratios: {australia.sum.peak: 1}, decided_by: icnirp-2020.peak-h-field}
  - name: icnirp-2020.term.both-fields, for two sources at 100 kHz and 234.2 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, power: 1 mW}
        - {frequency: 234.2 kHz, distance: 19.9 cm, power: 500 mW}
    expect: {verdict: evaluation-required, ratios: {australia.sum.peak: 2.0868e-6, australia.sum.evaluated: "-", australia.sum.whole-body: 1.3707e-14}}
  - name: australia.sum.evaluated, for two sources at 13.56 MHz
    given:
      distance: 3 cm
      power: 10 mW
      transmitters:
        - {frequency: 13.56 MHz}
        - {frequency: 13.56 MHz}
    expect: {verdict: compliant}
  - name: australia.sum.evaluated, for two sources at 233 kHz and 42 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 233 kHz, distance: 1 km, field_strength: 2.213 mV/m, measured_at: 3 m}
        - {frequency: 42 GHz, distance: 10 cm, power: 1 kW, measured: {e_field: 500 mV/m, b_field: 5 nT, at: 10 cm}}
    expect: {verdict: compliant, ratios: {australia.sum.evaluated: 0.00059685}, decided_by: australia.sum.whole-body}
  - name: australia.sum.evaluated, for two sources at 890 MHz and 300 GHz
    given:
      transmitters:
        - {frequency: 890 MHz, distance: 19.9 cm, power: 14 mW, gain: -5 dBi}
        - {frequency: 300 GHz, distance: 1 m, power: 6.337 kW, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 5 min}}
    expect: {verdict: evaluation-required}
  - name: australia.out-of-range at 301.5 GHz and 0.1583 mm
    given: {frequency: 301.5 GHz, distance: 0.1583 mm, power: 50 W, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: australia.out-of-range at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: australia.sar-exceeded at 180 kHz and 20 cm
    given: {frequency: 180 kHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, measured_sar: 9 W/kg, measured: {e_field: 500 mV/m, at: 10 m}, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: measured_close_in at 30 MHz and 5 mm, for workers
    given: {frequency: 30 MHz, distance: 5 mm, power: 100 kW, schedule: {transmit: 5.97 min, receive: 60 min}, measured_sar: {10 g: 9 W/kg}, measured: {e_field: 300 V/m, at: 5 mm}, antenna: {model: small}, exposure: occupational, fixed: true}
    expect: {verdict: exceeds, warnings: [reading-not-scaled]}
  - name: australia.met at 29.85 MHz and 10 m
    given: {frequency: 29.85 MHz, distance: 10 m, power: 100 mW, gain: 30 dBi, duty_cycle: 50 %, schedule: {transmit: 6.03 min, receive: 60 min}, fixed: false}
    expect: {verdict: compliant, decided_by: australia.local-h-field}
  - name: australia.sar-met at 10 MHz and 1.2 cm
    given: {frequency: 10 MHz, distance: 1.2 cm, power: 100 kW, gain: 0 dBi, measured_sar: 1.2 W/kg}
    expect: {verdict: evaluation-required, warnings: [sar-mass-assumed], ratios: {icnirp-2020.peak-e-field: "-", icnirp-2020.peak-h-field: "-", icnirp-2020.measured-sar: 0.6}}
  - name: australia.sar-met at 5.97 GHz and 20 cm
    given: {frequency: 5.97 GHz, distance: 20 cm, power: 100 kW, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 2 W/kg}, ground_reflection: true}
    expect: {verdict: exceeds, ratios: {icnirp-2020.measured-sar: 1}}
  - name: australia.sar-met at 10.05 MHz and 2.917 mm
    given: {frequency: 10.05 MHz, distance: 2.917 mm, power: 50 W, gain: 0 dBi, duty_cycle: 0.01 %, measured_sar: {1 g: 3 W/kg, 10 g: 1.2 W/kg}, antenna: {model: small}}
    expect: {verdict: compliant}
  - name: australia.group.exceeded, for two sources at 10 MHz and 8.3 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 8.904 mm, erp: 70 W}
        - {frequency: 8.3 MHz, distance: 10 m, power: 23.18 kW}
    expect: {verdict: exceeds, decided_by: australia.sum.whole-body}
  - name: australia.group.exceeded, for two sources at 6.27 MHz
    given:
      distance: 10 m
      power: 8.195 kW
      gain: 0 dBi
      measured_sar: {10 g: 600 mW/kg}
      transmitters:
        - {frequency: 6.27 MHz}
        - {frequency: 6.27 MHz}
    expect: {verdict: exceeds}
  - name: australia.group.exceeded, for two sources at 1.99 GHz
    given:
      distance: 30.27 cm
      power: 50 W
      gain: 0 dBi
      schedule: {transmit: 5 min, receive: 60 min}
      measured: {e_field: 500 mV/m, b_field: 50 nT, at: 10 m}
      transmitters:
        - {frequency: 1.99 GHz}
        - {frequency: 1.99 GHz}
    expect: {verdict: exceeds, decided_by: australia.sum.local}
  - name: icnirp-2020.brief-exposure, for two sources at 400 MHz and 28 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 400 MHz, distance: 20 cm, power: 100 mW, schedule: {transmit: 5.97 min, receive: 5 min}}
        - {frequency: 28 GHz, distance: 30 cm, power: 2 mW}
    expect: {verdict: compliant, decided_by: australia.sum.whole-body, ratios: {icnirp-2020.brief-exposure: "-"}}
  - name: icnirp-2020.sum.brief, for two sources at 1.99 GHz and 402 MHz
    given:
      fixed: false
      distance: 20.1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 1.99 GHz, power: 500 mW, schedule: {transmit: 6.03 min, receive: 60 min}, antenna: {model: full-size}}
        - {frequency: 402 MHz, power: 5 mW}
    expect: {verdict: compliant, decided_by: australia.sum.local}
  - name: australia.group.met, for two sources at 233 kHz and 2.45 GHz
    given:
      distance: 1 km
      gain: 0 dBi
      transmitters:
        - {frequency: 233 kHz, field_strength: 22.13 mV/m, measured_at: 3 m}
        - {frequency: 2.45 GHz, power: 10 mW, schedule: {transmit: 5.97 min, receive: 1 min}}
    expect: {verdict: compliant, decided_by: australia.sum.peak, ratios: {icnirp-2020.sum.brief: 1.9842e-11}}
  - name: australia.group.evaluated, for two sources at 900 MHz and 10.05 MHz
    given:
      transmitters:
        - {frequency: 900 MHz, distance: 10 cm, power: 280 uW}
        - {frequency: 10.05 MHz, distance: 2.965 mm, power: 70 uW, gain: 0 dBi}
    expect: {verdict: compliant}
  - name: readings_suffice at 13.56 MHz and 19.9 cm
    given: {frequency: 13.56 MHz, distance: 19.9 cm, gain: 30 dBi, measured: {h_field: 30 mA/m, at: 19.8 cm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {australia.h-field: 0.034191}, decided_by: australia.near-field}
  - name: Readings at 30.15 MHz and 20 cm
    given: {frequency: 30.15 MHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, measured: {e_field: 500 mV/m, b_field: 50 nT, at: 15 cm}}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field], ratios: {icnirp-2020.sar-bound: "-", icnirp-2020.local-power-density: 0.059685}}
  - name: readings_suffice at 127 kHz and 10 m
    given: {frequency: 127 kHz, distance: 10 m, power: 400 uW, gain: 0 dBi, duty_cycle: 50 %, measured: {e_field: 83 V/m, power_density: 3 mW/cm2, at: 10 m}, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, decided_by: australia.near-field}
  - name: only_fields_are_read at 110 MHz and 43.16 cm
    given: {frequency: 110 MHz, distance: 43.16 cm, power: 1 kW, gain: -30 dBi, measured: {e_field: 5 V/m, h_field: 30 A/m, power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: icnirp-2020.power-density, ratios: {icnirp-2020.local-power-density: 33930}}
  - name: icnirp-2020.sar-bound at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 2 mW}
    expect: {verdict: compliant, no_warnings: [near-field]}
  - name: near-field, for two sources at 30.15 MHz and 550 GHz
    given:
      antenna_separation: 5 cm
      distance: 20 cm
      transmitters:
        - {frequency: 30.15 MHz, power: 13.93 mW, gain: 6 dBi}
        - {frequency: 550 GHz, power: 700 W, measured: {b_field: 4.183 nT, at: 10 m}}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: field-strength-in-near-field at 6 GHz and 20.1 cm
    given: {frequency: 6 GHz, distance: 20.1 cm, field_strength: 4.114 V/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: exceeds, no_warnings: [field-strength-in-near-field], no_distance_notes: [minimum_separation]}
  - name: icnirp-2020.brief-exposure at 6.03 GHz and 30 cm
    given: {frequency: 6.03 GHz, distance: 30 cm, power: 498.1 kW, gain: 0 dBi, duty_cycle: 0.01 %, schedule: {transmit: 5 min, receive: 60 min}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: far_reading_stands_alone at 28 GHz and 19.9 cm
    given: {frequency: 28 GHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: australia.readings-too-far, ratios: {icnirp-2020.sar-bound: "-"}}
  - name: near_body at 10.05 MHz and 1 m
    given: {frequency: 10.05 MHz, distance: 1 m, measured: {b_field: 40 uT, power_density: 1 uW/cm2, at: 5 mm}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 1 kW, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: 50000}}
  - name: measured_close_in at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, gain: 0 dBi, measured: {h_field: 500 mA/m, power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: evaluation-required, decided_by: australia.near-field}
  - name: measured_close_in at 6 GHz and 1.2 cm
    given: {frequency: 6 GHz, distance: 1.2 cm, gain: 0 dBi, measured: {h_field: 30 mA/m, power_density: 1 uW/cm2, at: 1.194 cm}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 2.01 GHz and 5 mm
    given: {frequency: 2.01 GHz, distance: 5 mm, power: 50 W, measured: {h_field: 30 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: australia.near-body}
  - name: far_reading_stands_alone at 30 MHz and 19.9 cm
    given: {frequency: 30 MHz, distance: 19.9 cm, power: 10 mW, gain: 0 dBi, measured: {power_density: 3 mW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 6 GHz and 1.2 cm
    given: {frequency: 6 GHz, distance: 1.2 cm, gain: 0 dBi, measured: {h_field: 30 mA/m, power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: australia.near-body}
  - name: far_reading_stands_alone at 6.301 MHz and 9.95 m
    given: {frequency: 6.301 MHz, distance: 9.95 m, power: 8 W, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 500 mA/m, b_field: 1 uT, at: 10 m}}
    expect: {verdict: exceeds, ratios: {icnirp-2020.peak-h-field: 0.001436}}
  - name: far_reading_stands_alone at 110 MHz and 20 cm
    given: {frequency: 110 MHz, distance: 20 cm, power: 1 kW, measured: {power_density: 1 uW/cm2, at: 1 m}, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: australia.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, power: 8 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: australia.readings-too-far}
  - name: S_brief at 42 GHz and 30 cm
    given: {frequency: 42 GHz, distance: 30 cm, power: 100 kW, gain: 0 dBi, schedule: {transmit: 5.97 min, receive: 60 min}, measured_sar: {1 g: 9 W/kg}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.brief-exposure: 3107.1, icnirp-2020.measured-sar: "-"}}
  - name: icnirp-2020.brief-exposure, for two sources at 402 MHz and 2.01 GHz
    given:
      power: 5 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 402 MHz, distance: 20 cm, schedule: {transmit: 2 min, receive: 5 min}}
        - {frequency: 2.01 GHz, distance: 19.9 cm}
    expect: {verdict: compliant, ratios: {icnirp-2020.brief-exposure: 0.00055013, icnirp-2020.sum.brief: 0.00055013}}
  - name: icnirp-2020.brief-exposure at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 100 mW, gain: 0 dBi, schedule: {transmit: 5.97 min, receive: 1 min}}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.brief-exposure: "-"}}
  - name: icnirp-2020.measured-sar at 100 kHz and 5 mm
    given: {frequency: 100 kHz, distance: 5 mm, power: 1 kW, duty_cycle: 1 %, measured_sar: {10 g: 9 W/kg}}
    expect: {verdict: exceeds}
  - name: icnirp-2020.measured-sar at 6 GHz and 1 km
    given: {frequency: 6 GHz, distance: 1 km, power: 8 W, gain: 30 dBi, measured_sar: {10 g: 9 W/kg}}
    expect: {verdict: exceeds}
  - name: icnirp-2020.measured-sar at 6.03 GHz and 1 m
    given: {frequency: 6.03 GHz, distance: 1 m, power: 2 mW, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}}
    expect: {verdict: compliant, ratios: {icnirp-2020.measured-sar: "-"}}
  - name: icnirp-2020.sar-bound at 398 MHz and 20 cm
    given: {frequency: 398 MHz, distance: 20 cm, power: 10 mW}
    expect: {verdict: compliant}
  - name: icnirp-2020.sar-bound at 6.03 GHz and 1 m
    given: {frequency: 6.03 GHz, distance: 1 m, power: 100 kW}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: "-"}}
  - name: icnirp-2020.sum.brief, for two sources at 28 GHz
    given:
      fixed: true
      distance: 20 cm
      power: 1 W
      tune_up: 0.5 dB
      gain: 0 dBi
      schedule: {transmit: 6 min, receive: 60 min}
      transmitters:
        - {frequency: 28 GHz}
        - {frequency: 28 GHz}
    expect: {verdict: compliant}
  - name: australia.e-field at 30.15 MHz and 20.1 cm
    given: {frequency: 30.15 MHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 27.7 V/m, at: 5 mm}, fixed: false}
    expect: {verdict: evaluation-required}
  - name: australia.sum.evaluated, for two sources at 8.3 MHz and 2.45 GHz
    given:
      transmitters:
        - {frequency: 8.3 MHz, distance: 19.9 cm, eirp: 400 uW, cable_loss: 1 dB, gain: 0 dBi}
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 6.345 W, gain: 6 dBi, schedule: {transmit: 6.03 min, receive: 60 min}, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: exceeds, ratios: {australia.sum.evaluated: 1.2439}}
  - name: australia.sum.evaluated, for two sources at 890 MHz
    given:
      ground_reflection: true
      transmitters:
        - {frequency: 890 MHz, distance: 20.1 cm, power: 20 uW, gain: 30 dBi, schedule: {transmit: 5.97 min, receive: 60 min}, measured: {power_density: 0.1 mW/m2, at: 10 m}}
        - {frequency: 890 MHz, distance: 19.9 cm, power: 200 uW, gain: 6 dBi, measured: {h_field: 200 uA/m, at: 10 m}, antenna: {model: small}}
    expect: {verdict: compliant, ratios: {australia.sum.evaluated: 0.015115}}
  - name: australia.out-of-range at 10 kHz and 1.2 cm
    given: {frequency: 10 kHz, distance: 1.2 cm, power: 1 kW, schedule: {transmit: 5 min, receive: 5 min}, measured_sar: {1 g: 2.01 W/kg}, fixed: true, ground_reflection: false}
    expect: {verdict: not-covered}
  - name: far_reading_stands_alone at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 400 uW, gain: -5 dBi, measured: {h_field: 30 A/m, at: 1 m}}
    expect: {verdict: compliant}
  - name: icnirp-2020.sum.brief, for two sources at 3.5 GHz and 5.97 GHz
    given:
      fixed: false
      transmitters:
        - {frequency: 3.5 GHz, distance: 3 cm, tune_up: 0.5 dB, gain: 6 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured_sar: {1 g: 2 W/kg, 10 g: 1.2 W/kg}, measured: {e_field: 300 V/m, h_field: 2 mA/m, at: 1 m}, antenna: {model: full-size}}
        - {frequency: 5.97 GHz, distance: 20.1 cm, power: 100 mW, gain: -5 dBi, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {verdict: compliant, ratios: {icnirp-2020.sum.brief: 0.0014148}}
  - name: f at 9.95-29.85 MHz and 20 cm
    given: {frequency: 9.95-29.85 MHz, distance: 20 cm, power: 2 mW}
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sar-bound: 0.1}}
  - name: f_G at 42-50.4 GHz and 20.1 cm
    given: {frequency: 42-50.4 GHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {icnirp-2020.local-power-density: 3.5837}}
