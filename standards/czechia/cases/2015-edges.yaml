# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: czechia.heating at 100 kHz
    given: {frequency: 100 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 6100, B_limit: 20, a: 170, b: 100}}
  - name: czechia.heating at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {S_limit: 10}}
  - name: czechia.heating at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 134.16, B_limit: 0.44721, S_limit: 50, T_avg: 6}}
  - name: czechia.heating at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 60}}
  - name: czechia.heating at 402 MHz
    given: {frequency: 402 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {S_limit: 10.05}}
  - name: czechia.averaging at 10.05 GHz
    given: {frequency: 10.05 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 137, B_limit: 0.45, S_limit: 50, T_avg: 6.0399}}
  - name: czechia.group.met, for two sources at 55 GHz and 30 MHz
    given:
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 55 GHz, distance: 20.1 cm, power: 200 uW}
        - {frequency: 30 MHz, distance: 10 cm, power: 25 W, measured: {e_field: 3.536 V/m, h_field: 21.21 mA/m, power_density: 50 uW/cm2, at: 5 mm}}
    expect: {verdict: compliant, ratios: {czechia.fields: 0.00020559, czechia.sum.evaluated: 0.25021}, decided_by: czechia.sum.power-density}
  - name: reflection_factor at 10.05 MHz and 20 cm
    given: {frequency: 10.05 MHz, distance: 20 cm, power: 855.6 uW, tune_up: 0.5 dB, gain: 30 dBi}
    expect: {verdict: compliant, ratios: {czechia.fields: 1.9675}, warnings: [near-field]}
  - name: reading-not-scaled at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 50 W, measured_sar: 9 W/kg, measured: {b_field: 50 nT, at: 19.8 cm}}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled], ratios: {czechia.fields: 0.12167}}
  - name: czechia.sum.pulses, for two sources at 55 GHz and 6 GHz
    given:
      distance: 20 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 55 GHz, power: 280 uW}
        - {frequency: 6 GHz, power: 1.4 mW, measured: {e_field: 418.3 mV/m, b_field: 2.51 nT, at: 5 mm}}
    expect: {verdict: compliant, ratios: {czechia.sum.power-density: 0.00025787, czechia.sum.pulses: 3.0081e-8}}
  - name: readings_suffice at 13.56 MHz and 1.2 cm
    given: {frequency: 13.56 MHz, distance: 1.2 cm, power: 1 W, gain: -5 dBi, measured: {b_field: 3 nT, at: 5 mm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {czechia.b-field: 0.001125, czechia.sar-bound: "-"}, decided_by: czechia.near-field}
  - name: reading-not-scaled at 30 MHz and 10 cm
    given: {frequency: 30 MHz, distance: 10 cm, power: 1 W, tune_up: 0.5 dB, gain: -30 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, power_density: 3 mW/cm2, at: 5 mm}, ground_reflection: false}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], decided_by: czechia.power-density}
  - name: Readings at 9.95 MHz and 1 m
    given: {frequency: 9.95 MHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {czechia.sar-bound: "-", czechia.stimulation: 77.86, czechia.b-field: 0.004125}}
  - name: czechia.stimulation at 127 kHz and 1 m
    given: {frequency: 127 kHz, distance: 1 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: czechia.near-field, warnings: [near-field], no_warnings: [field-strength-in-near-field, reading-not-scaled, sar-mass-assumed], ratios: {czechia.stimulation: 1.3124, czechia.e-field: 0.0003251, czechia.b-field: 0.00033601, czechia.sar-bound: "-"}}
  - name: readings_suffice at 6 GHz and 30 cm
    given: {frequency: 6 GHz, distance: 30 cm, power: 100 kW, gain: 0 dBi, measured: {e_field: 5 V/m, at: 7.912 mm}}
    expect: {verdict: evaluation-required, decided_by: czechia.near-field}
  - name: czechia.sar-bound, for two sources at 17 MHz and 350 MHz
    given:
      transmitters:
        - {frequency: 17 MHz, distance: 1.2 cm, power: 10 mW}
        - {frequency: 350 MHz, distance: 20.1 cm, power: 4 W, gain: -30 dBi}
    expect: {verdict: compliant, ratios: {czechia.sum.power-density: 0.0039394, czechia.sum.evaluated: 0.50812, czechia.sum.pulses: 7.8788e-7, czechia.sum.fields: 0.0081165}, decided_by: czechia.sum.evaluated}
  - name: near-field at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, eirp: 10 mW}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {czechia.fields: "-", czechia.e-field: "-", czechia.b-field: "-", czechia.power-density: "-", czechia.peak-power-density: "-"}, decided_by: czechia.near-body}
  - name: czechia.sar-bound at 95 MHz and 1 km, for workers
    given: {frequency: 95 MHz, distance: 1 km, power: 100 mW, exposure: occupational}
    expect: {verdict: compliant, no_warnings: [near-field], ratios: {czechia.sar-bound: 1}}
  - name: czechia.measured-sar at 100 kHz and 30 cm
    given: {frequency: 100 kHz, distance: 30 cm, power: 400 uW, measured_sar: {10 g: 30 W/kg}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: field-strength-in-near-field at 3.5 GHz and 3 cm
    given: {frequency: 3.5 GHz, distance: 3 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field]}
  - name: czechia.peak-power-density at 3 kHz and 15.98 km
    given: {frequency: 3 kHz, distance: 15.98 km, power: 1 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled], ratios: {czechia.stimulation: 1.0278e-10}}
  - name: measured_close_in at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 7.952 mm}, ground_reflection: true}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled]}
  - name: reading-not-scaled at 29.85 MHz and 19.9 cm
    given: {frequency: 29.85 MHz, distance: 19.9 cm, gain: 30 dBi, schedule: {transmit: 0.5 min, receive: 60 min}, measured_sar: {1 g: 3 W/kg, 10 g: 1.2 W/kg}, measured: {b_field: 3 nT, at: 5 mm}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled]}
  - name: fails-with-reflection at 6 GHz and 20.1 cm
    given: {frequency: 6 GHz, distance: 20.1 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], ratios: {czechia.peak-power-density: 3.9394e-5}}
  - name: fails-with-reflection at 2.45 GHz and 1 m
    given: {frequency: 2.45 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
  - name: fails-with-reflection, for two sources at 100 kHz and 2.45 GHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 479.5 m, power: 10 mW, schedule: {transmit: 0.01667 min, receive: 1 min}}
        - {frequency: 2.45 GHz, distance: 90.51 cm, power: 50 W}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: fails-with-reflection at 10 MHz and 19.9 cm
    given: {frequency: 10 MHz, distance: 19.9 cm, power: 8 W, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [fails-with-reflection], ratios: {czechia.sar-bound: "-"}}
  - name: SAR_limit at 1.99 GHz and 1 km
    given: {frequency: 1.99 GHz, distance: 1 km, power: 100 mW, measured_sar: 3 W/kg, body_part: limb}
    expect: {verdict: evaluation-required, warnings: [sar-mass-assumed], ratios: {czechia.measured-sar: 0.75, czechia.sar-bound: "-"}}
  - name: czechia.sar-met at 10 MHz and 10 cm
    given: {frequency: 10 MHz, distance: 10 cm, power: 50 W, gain: 0 dBi, measured_sar: {1 g: 2 W/kg}}
    expect: {verdict: evaluation-required, decided_by: czechia.near-body, ratios: {czechia.stimulation: "-"}}
  - name: czechia.sum.pulses, for two sources at 146 MHz and 300 MHz
    given:
      transmitters:
        - {frequency: 146 MHz, distance: 20 cm, power: 70 mW, gain: 0 dBi, duty_cycle: 0.01 %}
        - {frequency: 300 MHz, distance: 30 cm, power: 700 uW, gain: -30 dBi}
    expect: {verdict: evaluation-required, ratios: {czechia.fields: 1.4346e-5, czechia.power-density: 6.963e-6, czechia.sum.pulses: 6.1894e-11, czechia.sar-bound: 0.00035}, decided_by: czechia.group.needs-evaluation}
  - name: measured_close_in at 300 GHz and 1 m
    given: {frequency: 300 GHz, distance: 1 m, power: 400 uW, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: czechia.group.evaluated, for two sources at 146 MHz and 900 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 32.68 cm, power: 280 uW}
        - {frequency: 900 MHz, distance: 1.934 cm, power: 70 uW}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, ratios: {czechia.fields: 0.0020386}}
  - name: measured_close_in at 30.15 MHz and 10 cm
    given: {frequency: 30.15 MHz, distance: 10 cm, erp: 100 W, gain: 0 dBi, measured: {h_field: 30 mA/m, b_field: 40 uT, at: 9.95 cm}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, measured: {e_field: 5 V/m, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: czechia.near-body}
  - name: czechia.peak-power-density at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 10 m}}
    expect: {verdict: compliant, ratios: {czechia.peak-power-density: "-", czechia.fields: 0.00023509}}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: czechia.readings-too-far, ratios: {czechia.sar-bound: "-"}}
  - name: far_reading_stands_alone at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 100 kW, gain: 0 dBi, measured: {h_field: 500 mA/m, at: 1.59 m}}
    expect: {verdict: evaluation-required, decided_by: czechia.readings-too-far}
  - name: far_reading_stands_alone at 95 MHz and 20.1 cm
    given: {frequency: 95 MHz, distance: 20.1 cm, power: 10 mW, measured: {power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: czechia.readings-too-far}
  - name: far_reading_stands_alone, for two sources at 17 MHz and 6 GHz
    given:
      body_part: limb
      transmitters:
        - {frequency: 17 MHz, distance: 20 cm, power: 19.9 mW, gain: 0 dBi, antenna: {model: full-size}}
        - {frequency: 6 GHz, distance: 10 cm, power: 50 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 6 dBi, measured_sar: {1 g: 1.99 W/kg}, measured: {power_density: 5 mW/m2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: czechia.group.needs-evaluation}
  - name: minimum_separation at 28 GHz and 20.1 cm
    given: {frequency: 28 GHz, distance: 20.1 cm, power: 2.49 W, gain: 0 dBi}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: czechia.met at 890 MHz and 30 cm, for workers
    given: {frequency: 890 MHz, distance: 30 cm, power: 50 W, gain: 0 dBi, duty_cycle: 0.01 %, exposure: occupational}
    expect: {verdict: compliant, ratios: {czechia.peak-power-density: 0.001987}, decided_by: czechia.peak-power-density}
  - name: SAR_limit at 6 GHz and 20 cm, for workers
    given: {frequency: 6 GHz, distance: 20 cm, power: 1 W, gain: -5 dBi, measured_sar: {1 g: 20 W/kg}, measured: {e_field: 300 V/m, power_density: 1 W/m2, at: 5 mm}, exposure: occupational, body_part: limb}
    expect: {verdict: exceeds, ratios: {czechia.measured-sar: 1}}
  - name: czechia.power-density at 300 GHz and 10 m
    given: {frequency: 300 GHz, distance: 10 m, gain: 30 dBi, measured: {e_field: 5 V/m, b_field: 50 nT, power_density: 1 mW/cm2, at: 5 mm}, ground_reflection: false}
    expect: {verdict: compliant}
  - name: czechia.group.met, for two sources at 298.5 MHz
    given:
      distance: 1 km
      gain: 0 dBi
      transmitters:
        - {frequency: 298.5 MHz, power: 20 uW}
        - {frequency: 298.5 MHz, power: 200 nW}
    expect: {verdict: compliant, ratios: {czechia.peak-power-density: "-", czechia.sum.power-density: 8.0373e-13}, decided_by: czechia.sum.fields}
  - name: czechia.measured-sar at 99.5 kHz and 10 m
    given: {frequency: 99.5 kHz, distance: 10 m, power: 100 mW, measured_sar: {1 g: 9 W/kg, 10 g: 9 W/kg}}
    expect: {verdict: evaluation-required}
  - name: czechia.measured-sar at 6.03 GHz and 20 cm
    given: {frequency: 6.03 GHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: evaluation-required, ratios: {czechia.measured-sar: "-"}}
  - name: czechia.group.exceeded, for two sources at 100 kHz and 55 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, power: 25 W}
        - {frequency: 55 GHz, distance: 30 cm, power: 5.625 W}
    expect: {verdict: exceeds, ratios: {czechia.sum.stimulation: 0.00081005, czechia.sum.power-density: 0.49736, czechia.sum.evaluated: "-"}, decided_by: czechia.sum.fields}
  - name: czechia.sum.stimulation, for two sources at 3.015 kHz and 3 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.015 kHz, distance: 1 m, power: 50 mW}
        - {frequency: 3 kHz, distance: 5 mm, power: 50 kW}
    expect: {verdict: evaluation-required, ratios: {czechia.sum.stimulation: 0.036226}}
  - name: czechia.group.exceeded, for two sources at 2 GHz and 17 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2 GHz, distance: 1 m, power: 280 uW}
        - {frequency: 17 kHz, distance: 30 cm, power: 5.6 W}
    expect: {verdict: evaluation-required, ratios: {czechia.sum.fields: 4.6667e-6}, decided_by: czechia.group.needs-evaluation}
  - name: czechia.sum.power-density, for two sources at 300 GHz and 3.5 GHz
    given:
      ground_reflection: false
      transmitters:
        - {frequency: 300 GHz, distance: 10 m, gain: 30 dBi, measured: {e_field: 5 V/m, b_field: 50 nT, power_density: 1 mW/cm2, at: 5 mm}}
        - {frequency: 3.5 GHz, distance: 5 mm, power: 400 uW, gain: 0 dBi, schedule: {transmit: 5 min, receive: 1 min}}
    expect: {verdict: evaluation-required}
  - name: czechia.sum.pulses, for two sources at 900 MHz
    given:
      distance: 1 m
      power: 10 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz}
        - {frequency: 900 MHz}
    expect: {verdict: compliant, ratios: {czechia.sum.pulses: 7.0736e-8}}
  - name: czechia.sum.pulses, for two sources at 5.97 GHz and 350 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 30 cm, power: 1.4 mW, measured_sar: 210 mW/kg}
        - {frequency: 350 MHz, distance: 19.9 cm, power: 70 uW}
    expect: {verdict: compliant, ratios: {czechia.sum.pulses: 2.4757e-8, czechia.sum.evaluated: 0.1085}, decided_by: czechia.sum.evaluated}
  - name: czechia.sum.pulses, for two sources at 6.03 GHz and 30 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 20 cm, power: 4 uW}
        - {frequency: 30 MHz, distance: 10 m, power: 80 mW}
    expect: {verdict: compliant}
  - name: czechia.sum.evaluated, for two sources at 13.56 MHz and 10.05 MHz
    given:
      transmitters:
        - {frequency: 13.56 MHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 3 nT, power_density: 1 W/m2, at: 5 mm}}
        - {frequency: 10.05 MHz, distance: 1.2 cm, power: 10 mW, cable_loss: 1 dB, gain: -30 dBi}
    expect: {verdict: compliant}
  - name: czechia.sum.evaluated, for two sources at 400 MHz and 2.45 GHz
    given:
      ground_reflection: true
      antenna_separation: 1 cm
      transmitters:
        - {frequency: 400 MHz, distance: 20.1 cm, power: 500 W, gain: 0 dBi, duty_cycle: 0.01 %, schedule: {transmit: 0.5 min, receive: 1 min}}
        - {frequency: 2.45 GHz, distance: 1.938 cm, power: 200 uW, gain: 30 dBi, measured: {h_field: 353.6 mA/m, b_field: 2.121 nT, power_density: 1.5 mW/cm2, at: 15 cm}}
    expect: {verdict: compliant, ratios: {czechia.sum.evaluated: 0.26212}}
  - name: czechia.out-of-range at 1.7 kHz and 20.1 cm
    given: {frequency: 1.7 kHz, distance: 20.1 cm, power: 100 mW}
    expect: {verdict: not-covered}
  - name: czechia.out-of-range at 550 GHz and 5 mm
    given: {frequency: 550 GHz, distance: 5 mm, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 9 W/kg}, measured: {e_field: 500 mV/m, h_field: 30 A/m, power_density: 1 uW/cm2, at: 1 m}, fixed: false, ground_reflection: true}
    expect: {verdict: not-covered}
  - name: czechia.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: czechia.out-of-range at 2.985 kHz and 3 cm
    given: {frequency: 2.985 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: czechia.sar-exceeded at 17 MHz and 30 cm
    given: {frequency: 17 MHz, distance: 30 cm, power: 100 kW, gain: 6 dBi, measured_sar: {10 g: 30 W/kg}, measured: {b_field: 1 uT, at: 2.807 m}}
    expect: {verdict: exceeds}
  - name: czechia.sar-met at 10.05 MHz and 3 cm
    given: {frequency: 10.05 MHz, distance: 3 cm, power: 50 W, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 300 mW/kg}}
    expect: {verdict: compliant}
  - name: czechia.group.exceeded, for two sources at 146 MHz and 890 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 19.9 cm, power: 1 mW}
        - {frequency: 890 MHz, distance: 9.95 m, power: 200 uW, measured_sar: {1 g: 15 W/kg}, measured: {h_field: 21.21 A/m, power_density: 1.5 mW/cm2, at: 10 m}}
    expect: {verdict: exceeds}
  - name: czechia.group.exceeded, for two sources at 17 kHz and 127 kHz
    given:
      transmitters:
        - {frequency: 17 kHz, distance: 2.807 km, power: 70 kW, gain: 30 dBi}
        - {frequency: 127 kHz, distance: 1 km, power: 83930 kW, gain: -5 dBi, schedule: {transmit: 0.5 min, receive: 5 min}, antenna: {model: full-size}}
    expect: {verdict: exceeds}
  - name: czechia.group.exceeded, for two sources at 890 MHz and 17 MHz
    given:
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 890 MHz, distance: 20 cm, eirp: 200 uW, gain: 0 dBi}
        - {frequency: 17 MHz, distance: 1 km, power: 5 mW, gain: 6 dBi, measured: {e_field: 3.536 V/m, b_field: 35.36 nT, power_density: 1.5 mW/cm2, at: 995 m}}
    expect: {verdict: exceeds, decided_by: czechia.sum.power-density}
  - name: czechia.group.met, for two sources at 900 MHz
    given:
      ground_reflection: true
      distance: 1 km
      power: 100 kW
      gain: 0 dBi
      duty_cycle: 0.01 %
      schedule: {transmit: 0.01667 min, receive: 60 min}
      transmitters:
        - {frequency: 900 MHz}
        - {frequency: 900 MHz}
    expect: {verdict: compliant, decided_by: czechia.sum.pulses}
  - name: Readings at 10.05 GHz and 30 cm
    given: {frequency: 10.05 GHz, distance: 30 cm, power: 1 W, tune_up: 0.5 dB, measured: {e_field: 40 V/m, h_field: 2 mA/m, b_field: 50 nT, at: 4.724 mm}}
    expect: {verdict: compliant, ratios: {czechia.fields: 0.48796, czechia.power-density: 0.4244}}
  - name: Readings at 13.56 MHz and 20 cm
    given: {frequency: 13.56 MHz, distance: 20 cm, power: 50 W, gain: -5 dBi, measured: {e_field: 40 V/m, h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {czechia.power-density: 1.6965e5}}
  - name: near-field, for two sources at 301.5 GHz and 146 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 301.5 GHz, distance: 1 km, power: 7 mW}
        - {frequency: 146 MHz, distance: 20.1 cm, power: 1.4 mW, schedule: {transmit: 20 min, receive: 1 min}}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: minimum_separation at 350 MHz and 20 cm
    given: {frequency: 350 MHz, distance: 20 cm, power: 485.5 mW, gain: 0 dBi}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: czechia.stimulation at 17 kHz and 19.9 cm
    given: {frequency: 17 kHz, distance: 19.9 cm, power: 8 W, gain: 0 dBi, duty_cycle: 1 %, measured: {e_field: 32.3 V/m, b_field: 1 uT, at: 5 mm}}
    expect: {verdict: compliant}
  - name: czechia.e-field at 17 MHz and 1 m, for workers
    given: {frequency: 17 MHz, distance: 1 m, cable_loss: 1 dB, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 61 V/m, at: 15 cm}, antenna: {model: full-size}, exposure: occupational, ground_reflection: false, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required}
  - name: czechia.b-field at 30 MHz and 20.1 cm, for workers
    given: {frequency: 30 MHz, distance: 20.1 cm, duty_cycle: 1 %, measured_sar: {1 g: 9 W/kg}, measured: {b_field: 2 mG, power_density: 3 mW/cm2, at: 15 cm}, exposure: occupational}
    expect: {verdict: evaluation-required}
  - name: czechia.sum.stimulation, for two sources at 17 kHz and 6 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 17 kHz, distance: 19.9 cm, power: 8 W, duty_cycle: 1 %, measured: {e_field: 32.3 V/m, b_field: 1 uT, at: 5 mm}}
        - {frequency: 6 GHz, distance: 1 km, power: 50 W, measured_sar: {10 g: 2 W/kg}, antenna: {model: small}}
    expect: {verdict: compliant}
  - name: f at 9.95-11.94 MHz and 20.1 cm
    given: {frequency: 9.95-11.94 MHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {czechia.fields: 0.20291, czechia.stimulation: 0.064967}}
