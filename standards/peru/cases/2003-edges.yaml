# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: peru.levels.occupational at 402 MHz, for workers
    given: {frequency: 402 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 60.15, H_limit: 0.1604, S_limit: 10.05, T_avg: 6}}
  - name: peru.levels.occupational at 65 kHz, for workers
    given: {frequency: 65 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {H_limit: 24.4}}
  - name: peru.levels.occupational at 9 kHz, for workers
    given: {frequency: 9 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 610}}
  - name: peru.levels.occupational at 65.32 kHz, for workers
    given: {frequency: 65.32 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 610, H_limit: 24.495}}
  - name: peru.levels.occupational at 1.005 MHz, for workers
    given: {frequency: 1.005 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 606.97, H_limit: 1.592}}
  - name: peru.levels.occupational at 10.05 MHz, for workers
    given: {frequency: 10.05 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 61, H_limit: 0.16, S_limit: 10}}
  - name: peru.levels.occupational at 10 MHz, for workers
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {S_limit: 10}}
  - name: peru.levels.occupational at 400 MHz, for workers
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 60}}
  - name: peru.levels.occupational at 2 GHz, for workers
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 134.16}}
  - name: peru.levels.occupational at 2.01 GHz, for workers
    given: {frequency: 2.01 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 137, H_limit: 0.36, S_limit: 50}}
  - name: peru.levels.general at 9 kHz
    given: {frequency: 9 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 87, H_limit: 5}}
  - name: peru.levels.general at 150 kHz
    given: {frequency: 150 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 4.8667}}
  - name: peru.levels.general at 150.7 kHz
    given: {frequency: 150.7 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 87}}
  - name: peru.levels.general at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.512, S_limit: 2}}
  - name: peru.levels.general at 1.005 MHz
    given: {frequency: 1.005 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.72637}}
  - name: peru.levels.general at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5}}
  - name: peru.levels.general at 10.05 MHz
    given: {frequency: 10.05 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 28}}
  - name: peru.levels.general at 402 MHz
    given: {frequency: 402 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.074185}}
  - name: peru.levels.general at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61, H_limit: 0.16}}
  - name: peru.levels.general at 2.01 GHz
    given: {frequency: 2.01 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {S_limit: 10}}
  - name: reflection at 9.95 MHz and 4.819 m, for workers
    given: {frequency: 9.95 MHz, distance: 4.819 m, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, duty_cycle: 1 %, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant, ratios: {peru.e-field: 1.2928e-9}, decided_by: peru.h-field}
  - name: near-field at 5.97 GHz and 20.1 cm
    given: {frequency: 5.97 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled], decided_by: peru.power-density, ratios: {peru.e-field: 19956, peru.h-field: 20409}}
  - name: reading-not-scaled at 13.56 MHz and 19.9 cm
    given: {frequency: 13.56 MHz, distance: 19.9 cm, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 1 uT, at: 19.9 cm}}
    expect: {verdict: exceeds, decided_by: peru.h-field, no_warnings: [reading-not-scaled, near-field], ratios: {peru.h-field: 118.83, peru.power-density: 119.37}}
  - name: reading-not-scaled at 9.95 GHz and 19.9 cm
    given: {frequency: 9.95 GHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {peru.power-density: 0.0001508, peru.e-field: 0.00015279}}
  - name: readings_suffice at 1.005 MHz and 20 cm
    given: {frequency: 1.005 MHz, distance: 20 cm, gain: 0 dBi, measured: {h_field: 30 mA/m, b_field: 50 nT, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: peru.near-field, no_warnings: [reading-not-scaled], ratios: {peru.h-field: 0.0030006}}
  - name: readings_suffice at 3.5 GHz and 20 cm
    given: {frequency: 3.5 GHz, distance: 20 cm, power: 100 mW, cable_loss: 1 dB, measured: {e_field: 61 V/m, power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: evaluation-required, decided_by: peru.near-field}
  - name: only_fields_are_read at 10 MHz and 10 m
    given: {frequency: 10 MHz, distance: 10 m, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 40 uT, power_density: 1 W/m2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: peru.power-density, ratios: {peru.power-density: 1.9099e5}}
  - name: near_body at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {peru.power-density: "-", peru.e-field: "-", peru.h-field: "-"}, decided_by: peru.near-body}
  - name: near-field at 9 kHz and 5.301 km
    given: {frequency: 9 kHz, distance: 5.301 km, power: 400 uW}
    expect: {verdict: evaluation-required, warnings: [near-field], decided_by: peru.near-field}
  - name: peru.group.exceeded, for two sources at 900 MHz and 146 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, distance: 20.1 cm, power: 2.346 W}
        - {frequency: 146 MHz, distance: 1 m, field_strength: 2.213 mV/m, measured_at: 32.84 cm}
    expect: {verdict: exceeds, no_warnings: [field-strength-in-near-field], decided_by: peru.sum.heating}
  - name: usage at 65.32 kHz and 1 km
    given: {frequency: 65.32 kHz, distance: 1 km, power: 100 mW, gain: 0 dBi, schedule: {transmit: 20 min, receive: 5 min}}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled]}
  - name: reading-not-scaled at 10.05 GHz and 20 cm
    given: {frequency: 10.05 GHz, distance: 20 cm, power: 1 W, gain: 0 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured: {e_field: 300 V/m, at: 15 cm}}
    expect: {verdict: exceeds, warnings: [reading-not-scaled]}
  - name: fails-with-reflection at 400 MHz and 20 cm
    given: {frequency: 400 MHz, distance: 20 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], distance_notes: [minimum_separation]}
  - name: fails-with-reflection at 900 MHz and 1 m
    given: {frequency: 900 MHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
  - name: fails-with-reflection, for two sources at 110 MHz and 150.7 kHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 110 MHz, distance: 1 km, power: 11200 kW, tune_up: 0.5 dB}
        - {frequency: 150.7 kHz, distance: 318.2 m, power: 500 W}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: fails-with-reflection at 110 MHz and 1 m
    given: {frequency: 110 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], ratios: {peru.h-field: 0.00033007}, decided_by: peru.e-field}
  - name: Readings at 9.95 GHz and 20.1 cm
    given: {frequency: 9.95 GHz, distance: 20.1 cm, power: 2 mW, gain: -5 dBi, schedule: {transmit: 5 min, receive: 1 min}, measured: {e_field: 61.4 V/m, at: 1 m}}
    expect: {verdict: exceeds, ratios: {peru.h-field: 0.00010756, peru.power-density: 0.99999, peru.e-field: 1.0132}}
  - name: near_body at 29.85 MHz and 1 m
    given: {frequency: 29.85 MHz, distance: 1 m, measured: {b_field: 40 uT, power_density: 1 uW/cm2, at: 5 mm}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30 MHz and 1.2 cm, for workers
    given: {frequency: 30 MHz, distance: 1.2 cm, power: 8 W, gain: 0 dBi, measured: {b_field: 1 uT, power_density: 3 mW/cm2, at: 5 mm}, exposure: occupational}
    expect: {verdict: exceeds}
  - name: measured_close_in at 400 MHz and 5 mm
    given: {frequency: 400 MHz, distance: 5 mm, gain: -30 dBi, measured: {e_field: 40 V/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 8 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {b_field: 40 uT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: exceeds}
  - name: measured_close_in, for two sources at 5.97 GHz and 9.95 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 7.992 mm, power: 500 mW, measured: {e_field: 353.6 mV/m, h_field: 21.21 A/m, b_field: 28.28 uT, power_density: 50 uW/cm2, at: 5 mm}}
        - {frequency: 9.95 GHz, distance: 20.1 cm, power: 50 kW}
    expect: {verdict: exceeds, ratios: {peru.power-density: "-"}}
  - name: measured_close_in, for two sources at 300 GHz and 30.15 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      ground_reflection: false
      transmitters:
        - {frequency: 300 GHz, distance: 20.1 cm, power: 8 W, gain: -30 dBi, duty_cycle: 10 %, measured: {h_field: 358.2 mA/m, power_density: 1 W/m2, at: 1 m}}
        - {frequency: 30.15 MHz, distance: 5 mm, power: 100 kW, schedule: {transmit: 2 min, receive: 60 min}, measured_sar: {10 g: 9 W/kg}, measured: {e_field: 300 V/m, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required}
  - name: minimum_separation at 2.45 GHz and 20.1 cm
    given: {frequency: 2.45 GHz, distance: 20.1 cm, eirp: 5.052 W, gain: 0 dBi}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: S, for two sources at 890 MHz and 7.7 GHz
    given:
      transmitters:
        - {frequency: 890 MHz, distance: 1 km, power: 200 uW, gain: 0 dBi, duty_cycle: 50 %}
        - {frequency: 7.7 GHz, distance: 3 cm, power: 50 kW}
    expect: {verdict: evaluation-required, ratios: {peru.power-density: 1.7883e-12, peru.sum.heating: 1.7883e-12}}
  - name: peru.power-density at 55 GHz and 10 m
    given: {frequency: 55 GHz, distance: 10 m, power: 100 mW, duty_cycle: 0.01 %, measured: {h_field: 30 mA/m, b_field: 3 nT, power_density: 1 mW/cm2, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: compliant}
  - name: peru.sum.stimulation, for two sources at 6.03 GHz and 9.045 kHz
    given:
      transmitters:
        - {frequency: 6.03 GHz, distance: 20.1 cm, power: 500 mW, gain: 0 dBi}
        - {frequency: 9.045 kHz, distance: 20 cm, power: 500 W, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {peru.sum.heating: 15.766, peru.sum.stimulation: 3.9582}, decided_by: peru.group.needs-evaluation}
  - name: peru.power-density at 890 MHz and 30 cm
    given: {frequency: 890 MHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 30 cm}}
    expect: {verdict: compliant, decided_by: peru.h-field}
  - name: peru.sum.stimulation, for two sources at 9 kHz and 120 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 9 kHz, distance: 19.9 cm, power: 400 uW}
        - {frequency: 120 kHz, distance: 20 cm, power: 1 kW, cable_loss: 1 dB, duty_cycle: 1 %, measured: {e_field: 500 mV/m, h_field: 5 A/m, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: peru.near-body, ratios: {peru.sum.stimulation: 1}}
  - name: peru.sum.heating, for two sources at 28 GHz and 100.5 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 20.1 cm, power: 70 mW}
        - {frequency: 100.5 kHz, distance: 1 km, power: 2.8 uW, measured: {e_field: 418.3 mV/m, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {peru.sum.heating: "-"}}
  - name: peru.sum.heating, for two sources at 55 GHz and 110 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 55 GHz, distance: 20.1 cm, power: 2 mW}
        - {frequency: 110 MHz, distance: 20 cm, power: 1 W, measured: {e_field: 500 mV/m, b_field: 40 uT, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {peru.sum.heating: 1.9099e5}}
  - name: peru.group.met, for two sources at 150 kHz and 890 MHz
    given:
      transmitters:
        - {frequency: 150 kHz, distance: 318.1 m, measured: {e_field: 50 mV/m, h_field: 50 mA/m, at: 1 m}}
        - {frequency: 890 MHz, distance: 20 cm, power: 20 uW, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {peru.sum.stimulation: 0.010274}, decided_by: peru.sum.stimulation}
  - name: peru.out-of-range at 3 kHz and 20.1 cm
    given: {frequency: 3 kHz, distance: 20.1 cm, power: 100 mW}
    expect: {verdict: not-covered}
  - name: peru.out-of-range at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 100 kW}
    expect: {verdict: evaluation-required}
  - name: peru.out-of-range at 301.5 GHz and 19.9 cm, for workers
    given: {frequency: 301.5 GHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered}
  - name: peru.out-of-range at 8.955 kHz and 3 cm
    given: {frequency: 8.955 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: peru.group.met, for two sources at 2.45 GHz and 9 kHz
    given:
      transmitters:
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 200 uW, gain: -5 dBi}
        - {frequency: 9 kHz, distance: 5.328 km, eirp: 50 uW, tune_up: 0.5 dB}
    expect: {verdict: compliant, decided_by: peru.sum.heating}
  - name: measured_close_in at 6 GHz and 15.08 cm
    given: {frequency: 6 GHz, distance: 15.08 cm, power: 8 W, measured: {e_field: 300 V/m, at: 15 cm}}
    expect: {verdict: evaluation-required}
  - name: f at 1.005-1.206 MHz and 30 cm
    given: {frequency: 1.005-1.206 MHz, distance: 30 cm, power: 100 mW, gain: -30 dBi}
    expect: {verdict: evaluation-required, ratios: {peru.e-field: 5.3113e-6}}
  - name: f at 298.5-358.2 GHz and 3 cm
    given: {frequency: 298.5-358.2 GHz, distance: 3 cm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
