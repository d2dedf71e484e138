# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: icnirp-1998.pulses.occupational at 10 MHz, for workers
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {S_limit: 10, k_field: 32.063}}
  - name: icnirp-1998.levels.occupational at 400 MHz, for workers
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 60}}
  - name: icnirp-1998.levels.occupational at 2 GHz, for workers
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 134.16}}
  - name: icnirp-1998.levels.general at 150 kHz
    given: {frequency: 150 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 4.8667}}
  - name: icnirp-1998.pulses.general at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.512, S_limit: 2, k_field: 32.063}}
  - name: icnirp-1998.levels.general at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5}}
  - name: icnirp-1998.levels.general at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61}}
  - name: reflection_factor at 10.05 MHz and 20.1 cm
    given: {frequency: 10.05 MHz, distance: 20.1 cm, power: 2 mW, tune_up: 0.5 dB, gain: 30 dBi}
    expect: {verdict: compliant, ratios: {icnirp-1998.power-density: 2.21}, warnings: [near-field]}
  - name: near-field at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed], decided_by: icnirp-1998.power-density, ratios: {icnirp-1998.peak-e-field: 19.489, icnirp-1998.peak-h-field: 19.93, icnirp-1998.sar-bound: "-"}}
  - name: reading-not-scaled at 890 MHz and 10 m
    given: {frequency: 890 MHz, distance: 10 m, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.h-field, no_warnings: [reading-not-scaled], ratios: {icnirp-1998.power-density: 85838, icnirp-1998.e-field: 85583}}
  - name: readings_suffice at 10.05 MHz and 19.9 cm
    given: {frequency: 10.05 MHz, distance: 19.9 cm, measured: {e_field: 5 V/m, power_density: 1 W/m2, at: 19.9 cm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {icnirp-1998.e-field: 0.031888}, decided_by: icnirp-1998.near-field}
  - name: Readings at 100 kHz and 1 km
    given: {frequency: 100 kHz, distance: 1 km, power: 10 mW, tune_up: 0.5 dB, measured_sar: 300 mW/kg, measured: {e_field: 500 mV/m, at: 479.5 m}}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {icnirp-1998.measured-sar: 0.15, icnirp-1998.h-field: 7.0359e-8}, decided_by: icnirp-1998.e-field}
  - name: far_reading_stands_alone at 30 MHz and 30 cm
    given: {frequency: 30 MHz, distance: 30 cm, erp: 100 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 8200, icnirp-1998.power-density: 72.504, icnirp-1998.e-field: 69.73, icnirp-1998.h-field: 72.178}}
  - name: icnirp-1998.group.met, for two sources at 17 MHz and 55 GHz
    given:
      transmitters:
        - {frequency: 17 MHz, distance: 1.2 cm, measured: {e_field: 3.536 V/m, h_field: 21.21 mA/m, b_field: 35.36 nT, power_density: 5 mW/m2, at: 5 mm}}
        - {frequency: 55 GHz, distance: 30 cm, power: 200 uW, gain: 6 dBi}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.power-density: 0.14932, icnirp-1998.sum.heating-e: 0.016018, icnirp-1998.sum.pulses: 0.00014932, icnirp-1998.sum.evaluated: 0.14932, icnirp-1998.power-density: 0.14925}, decided_by: icnirp-1998.sum.power-density}
  - name: readings_suffice at 17 MHz and 10 m
    given: {frequency: 17 MHz, distance: 10 m, power: 100 mW, gain: 0 dBi, measured: {b_field: 3 nT, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.near-field}
  - name: icnirp-1998.sar-bound at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 50 W, duty_cycle: 0.01 %}
    expect: {verdict: compliant, no_warnings: [near-field]}
  - name: near-field at 3.2 MHz and 30 cm
    given: {frequency: 3.2 MHz, distance: 30 cm, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}, measured: {b_field: 40 uT, at: 14.99 m}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: field-strength-in-near-field at 900 MHz and 10 cm, for workers
    given: {frequency: 900 MHz, distance: 10 cm, field_strength: 22.13 mV/m, measured_at: 3 m, exposure: occupational}
    expect: {verdict: evaluation-required, no_warnings: [field-strength-in-near-field]}
  - name: icnirp-1998.readings-exceeded at 390 kHz and 20.1 cm
    given: {frequency: 390 kHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled], ratios: {icnirp-1998.e-field: 0.98107, icnirp-1998.h-field: 0.014912, icnirp-1998.peak-e-field: 7.1381, icnirp-1998.peak-h-field: 0.1085}}
  - name: reading-not-scaled at 398 MHz and 20.1 cm, for workers
    given: {frequency: 398 MHz, distance: 20.1 cm, power: 50 W, schedule: {transmit: 20 min, receive: 5 min}, measured: {e_field: 40 V/m, h_field: 2 mA/m, power_density: 1 W/m2, at: 5 mm}, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {icnirp-1998.power-density: 0.4244}}
  - name: fails-with-reflection at 55 GHz and 1 m
    given: {frequency: 55 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, measured_sar: 30 W/kg}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], warnings: [sar-mass-assumed]}
  - name: fails-with-reflection at 2.45 GHz and 1 m
    given: {frequency: 2.45 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
  - name: fails-with-reflection, for two sources at 28 GHz and 995 kHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 10 m, field_strength: 15.65 mV/m, measured_at: 1.704 mm, tune_up: 0.5 dB, duty_cycle: 10 %, measured_sar: {1 g: 600 mW/kg}}
        - {frequency: 995 kHz, distance: 1 km, erp: 76900 kW}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: fails-with-reflection at 146 MHz and 32.84 cm
    given: {frequency: 146 MHz, distance: 32.84 cm, power: 8 W, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [fails-with-reflection], decided_by: icnirp-1998.fields-unknown, ratios: {icnirp-1998.sar-bound: 400}}
  - name: other_mass_is_above at 120 kHz and 1.2 cm
    given: {frequency: 120 kHz, distance: 1.2 cm, power: 10 mW, gain: 0 dBi, measured_sar: {1 g: 2 W/kg}, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.near-body}
  - name: icnirp-1998.sum.pulses, for two sources at 100.5 kHz and 398 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 1 km, power: 175700 kW}
        - {frequency: 398 MHz, distance: 19.9 cm, power: 70 mW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.e-field: 0.69641, icnirp-1998.sum.pulses: 0.3076, icnirp-1998.sum.evaluated: 4.1964, icnirp-1998.sum.heating-h: 0.00070292}, decided_by: icnirp-1998.group.needs-evaluation}
  - name: icnirp-1998.sar-met at 1.99 GHz and 1 km
    given: {frequency: 1.99 GHz, distance: 1 km, power: 100 mW, measured_sar: 3 W/kg, body_part: limb}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 300 GHz and 1 m
    given: {frequency: 300 GHz, distance: 1 m, power: 400 uW, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.group.exceeded, for two sources at 10.05 GHz and 146 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05 GHz, distance: 3 cm, power: 100 kW}
        - {frequency: 146 MHz, distance: 32.68 cm, power: 1 kW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: icnirp-1998.out-of-range at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 100 kW}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.near-body, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: icnirp-1998.group.evaluated, for two sources at 7.7 GHz and 17 MHz
    given:
      power: 20 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 7.7 GHz, distance: 10 cm, measured: {h_field: 3 mA/m, at: 6.197 mm}}
        - {frequency: 17 MHz, distance: 1 m}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.power-density: 0.0003393, icnirp-1998.sum.pulses: 3.4412e-7, icnirp-1998.sar-bound: "-"}}
  - name: measured_close_in at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 1 kW, gain: 30 dBi, measured: {h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 50000}}
  - name: measured_close_in at 30 MHz and 19.9 cm
    given: {frequency: 30 MHz, distance: 19.9 cm, power: 8 W, gain: 30 dBi, measured_sar: {1 g: 1.2 W/kg}, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 15 cm}, ground_reflection: false}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 1962 V/m, h_field: 30 A/m, b_field: 40 uT, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.power-density: 38198}}
  - name: measured_close_in at 5.97 GHz and 3 cm
    given: {frequency: 5.97 GHz, distance: 3 cm, power: 400 uW, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 40 uT, at: 2.985 cm}, antenna: {model: small}}
    expect: {verdict: compliant}
  - name: measured_close_in, for two sources at 900 MHz and 6 GHz
    given:
      fixed: true
      transmitters:
        - {frequency: 900 MHz, distance: 30 cm, power: 8.005 W, gain: -5 dBi}
        - {frequency: 6 GHz, distance: 5 mm, power: 1 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 20 min, receive: 5 min}, measured_sar: {1 g: 15 W/kg, 10 g: 4.5 W/kg}, measured: {e_field: 3.536 V/m, h_field: 21.21 mA/m, b_field: 2.121 nT, power_density: 5 mW/m2, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.power-density: 0.49739}}
  - name: far_reading_stands_alone at 10 GHz and 5 mm
    given: {frequency: 10 GHz, distance: 5 mm, power: 50 W, measured: {h_field: 30 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.readings-too-far, ratios: {icnirp-1998.sar-bound: 2500}}
  - name: far_reading_stands_alone at 6 GHz and 14.93 cm
    given: {frequency: 6 GHz, distance: 14.93 cm, power: 400 uW, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.readings-too-far}
  - name: far_reading_stands_alone at 402 MHz and 20 cm
    given: {frequency: 402 MHz, distance: 20 cm, measured: {b_field: 40 uT, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.fields-unknown}
  - name: far_reading_stands_alone at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 20 cm}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.readings-too-far}
  - name: far_reading_stands_alone at 110 MHz and 43.16 cm
    given: {frequency: 110 MHz, distance: 43.16 cm, gain: 0 dBi, measured: {b_field: 40 uT, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: icnirp-1998.readings-too-far}
  - name: minimum_separation at 398 MHz and 30 cm
    given: {frequency: 398 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: minimum_separation at 9.95 GHz and 20.1 cm
    given: {frequency: 9.95 GHz, distance: 20.1 cm, power: 5.077 W, gain: 0 dBi}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: icnirp-1998.out-of-range at 10 kHz and 15.07 cm
    given: {frequency: 10 kHz, distance: 15.07 cm, power: 100 mW, gain: 0 dBi, duty_cycle: 50 %, measured_sar: {1 g: 9 W/kg}, measured: {power_density: 1 uW/cm2, at: 15 cm}, ground_reflection: false}
    expect: {verdict: not-covered}
  - name: icnirp-1998.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: icnirp-1998.out-of-range at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: icnirp-1998.met at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-e-field}
  - name: icnirp-1998.met at 1 MHz and 1 km, for workers
    given: {frequency: 1 MHz, distance: 1 km, power: 50 W, gain: 0 dBi, duty_cycle: 1 %, antenna: {model: full-size}, exposure: occupational, antenna_separation: 5 cm}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-h-field}
  - name: icnirp-1998.group.evaluated, for two sources at 10.05 MHz and 120 kHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 10.05 MHz, distance: 10 cm, power: 2 mW, tune_up: 0.5 dB, gain: 30 dBi, measured_sar: {1 g: 9.95 W/kg}}
        - {frequency: 120 kHz, distance: 1 km, eirp: 1 W, cable_loss: 1 dB, gain: 0 dBi, antenna: {model: small}}
    expect: {verdict: compliant}
  - name: icnirp-1998.peak-e-field at 890 MHz and 30 cm, for workers
    given: {frequency: 890 MHz, distance: 30 cm, power: 50 W, gain: 0 dBi, duty_cycle: 0.01 %, exposure: occupational}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-power-density}
  - name: icnirp-1998.group.exceeded, for two sources at 6.03 GHz and 10 MHz
    given:
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 1.88 mm, power: 400 uW, tune_up: 0.5 dB}
        - {frequency: 10 MHz, distance: 1 km, power: 2501000 kW, duty_cycle: 1 %}
    expect: {verdict: exceeds}
  - name: icnirp-1998.group.exceeded, for two sources at 3.5 GHz
    given:
      distance: 30 cm
      power: 50 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 3.5 GHz}
        - {frequency: 3.5 GHz}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.power-density}
  - name: icnirp-1998.group.exceeded, for two sources at 3.2 MHz and 7.7 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.2 MHz, distance: 14.99 m, power: 4 W, antenna: {model: small}}
        - {frequency: 7.7 GHz, distance: 20 cm, power: 50 kW}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-e}
  - name: icnirp-1998.group.exceeded, for two sources at 5.97 GHz and 2.45 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 1 m, power: 1.207 W}
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 1 kW, measured: {e_field: 50 mV/m, h_field: 50 mA/m, b_field: 0.3 nT, at: 1 m}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-h}
  - name: icnirp-1998.group.exceeded, for two sources at 127 kHz
    given:
      distance: 10 m
      power: 500 W
      cable_loss: 1 dB
      gain: 0 dBi
      schedule: {transmit: 0.5 min, receive: 1 min}
      measured: {e_field: 28.28 V/m, b_field: 4.443 uT, at: 1 m}
      transmitters:
        - {frequency: 127 kHz}
        - {frequency: 127 kHz}
    expect: {verdict: exceeds}
  - name: icnirp-1998.group.met, for two sources at 1.005 MHz and 5.97 GHz
    given:
      transmitters:
        - {frequency: 1.005 MHz, distance: 1 km, power: 2 mW, gain: 30 dBi}
        - {frequency: 5.97 GHz, distance: 20 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.heating-e}
  - name: icnirp-1998.group.met, for two sources at 298.5 GHz and 900 MHz, for workers
    given:
      exposure: occupational
      duty_cycle: 0.01 %
      transmitters:
        - {frequency: 298.5 GHz, distance: 20.1 cm, power: 1 W, gain: 0 dBi}
        - {frequency: 900 MHz, distance: 1 m, power: 20 uW, gain: -5 dBi, measured: {b_field: 30.01 nT, power_density: 0.1 mW/m2, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.heating-h, ratios: {icnirp-1998.sum.pulses: 4.9166e-5}}
  - name: icnirp-1998.group.met, for two sources at 10 MHz
    given:
      distance: 1 km
      power: 100 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz}
        - {frequency: 10 MHz}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.stimulation-e, ratios: {icnirp-1998.sum.power-density: 0.0079577, icnirp-1998.sum.evaluated: "-"}}
  - name: icnirp-1998.group.met, for two sources at 6 GHz and 149.2 kHz
    given:
      transmitters:
        - {frequency: 6 GHz, distance: 1 km, power: 8 W, gain: 0 dBi}
        - {frequency: 149.2 kHz, distance: 19.9 cm, power: 500 mW, gain: 6 dBi, measured: {e_field: 50 mV/m, h_field: 3 mA/m, power_density: 0.1 mW/m2, at: 15 cm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.stimulation-h, ratios: {icnirp-1998.sum.evaluated: 4.2366e-7}}
  - name: icnirp-1998.power-density at 3.5 GHz and 20 cm, for workers
    given: {frequency: 3.5 GHz, distance: 20 cm, power: 10 mW, tune_up: 0.5 dB, gain: 6 dBi, duty_cycle: 0.01 %, measured: {power_density: 5 mW/cm2, at: 15 cm}, exposure: occupational, ground_reflection: true, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: icnirp-1998.power-density at 146 MHz and 1 m
    given: {frequency: 146 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, decided_by: icnirp-1998.e-field}
  - name: icnirp-1998.e-field, for two sources at 10.05 GHz and 995 kHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      transmitters:
        - {frequency: 10.05 GHz, distance: 20.1 cm, power: 8 W, gain: 0 dBi, measured: {e_field: 137 V/m, h_field: 2 mA/m, at: 5 mm}}
        - {frequency: 995 kHz, distance: 19.9 cm, power: 2 mW, gain: -5 dBi, schedule: {transmit: 20 min, receive: 60 min}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: "-"}}
  - name: icnirp-1998.h-field at 3.2 MHz and 20.1 cm, for workers
    given: {frequency: 3.2 MHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi, duty_cycle: 10 %, measured: {e_field: 40 V/m, h_field: 500 mA/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 5 mm}, exposure: occupational}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.heating-h, for two sources at 127 kHz and 3.5 GHz, for workers
    given:
      exposure: occupational
      fixed: false
      ground_reflection: true
      antenna_separation: 1 cm
      tune_up: 0.5 dB
      gain: 6 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 3 cm, power: 8 W, cable_loss: 1 dB, schedule: {transmit: 5 min, receive: 60 min}, measured: {e_field: 40 V/m, h_field: 30 A/m, b_field: 50 nT, power_density: 1 W/m2, at: 1 m}, antenna: {model: small}}
        - {frequency: 3.5 GHz, distance: 20 cm, power: 10 mW, duty_cycle: 0.01 %, measured: {power_density: 5 mW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 890 MHz and 120 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 890 MHz, distance: 5 mm, power: 400 uW}
        - {frequency: 120 kHz, distance: 1 km, field_strength: 29000 V/m, measured_at: 3 m, schedule: {transmit: 2 min, receive: 1 min}, antenna: {model: full-size}}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 100.5 kHz and 995 kHz
    given:
      transmitters:
        - {frequency: 100.5 kHz, distance: 19.9 cm, power: 25 W, gain: 0 dBi}
        - {frequency: 995 kHz, distance: 20 cm, power: 1.621 W, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.stimulation-e: 0.22538, icnirp-1998.sum.stimulation-h: 0.010402}}
  - name: icnirp-1998.sum.pulses, for two sources at 301.5 GHz and 3.5 GHz
    given:
      ground_reflection: true
      distance: 20 cm
      transmitters:
        - {frequency: 301.5 GHz, power: 50 mW, tune_up: 0.5 dB, duty_cycle: 50 %, measured: {power_density: 50 uW/cm2, at: 0.159 mm}}
        - {frequency: 3.5 GHz, power: 40 mW, gain: 0 dBi, duty_cycle: 10 %, measured_sar: {10 g: 6 mW/kg}, measured: {e_field: 2.828 V/m, h_field: 2.121 A/m, b_field: 70.71 nT, power_density: 15 uW/cm2, at: 15 cm}, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.pulses: 0.17161}}
  - name: icnirp-1998.sum.evaluated, for two sources at 120 kHz and 995 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 120 kHz, distance: 15.42 cm, power: 25 W}
        - {frequency: 995 kHz, distance: 20 cm, power: 2.369 kW, duty_cycle: 0.01 %}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 4.9147}}
  - name: icnirp-1998.sum.evaluated, for two sources at 1 MHz and 10.05 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      body_part: limb
      ground_reflection: true
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 1 MHz, distance: 20 cm, erp: 100 W, cable_loss: 1 dB, gain: -30 dBi, duty_cycle: 10 %, schedule: {transmit: 0.5 min, receive: 5 min}, measured: {e_field: 5 V/m, at: 10 m}}
        - {frequency: 10.05 MHz, distance: 5 mm, eirp: 50 W, gain: -5 dBi, measured_sar: {1 g: 3 W/kg}, measured: {e_field: 40 V/m, b_field: 50 nT, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 0.17019}}
  - name: near-field, for two sources at 146 MHz and 10 kHz, for workers
    given:
      exposure: occupational
      body_part: limb
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 30 cm, power: 1 mW}
        - {frequency: 10 kHz, distance: 20 cm, power: 10 W, tune_up: 0.5 dB, cable_loss: 1 dB, schedule: {transmit: 20 min, receive: 5 min}, measured: {e_field: 50 mV/m, b_field: 1 mG, at: 10 m}, antenna: {model: small}}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, power: 19.9 mW, gain: 30 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: compliant}
  - name: icnirp-1998.sar-met at 10 MHz and 19.9 cm
    given: {frequency: 10 MHz, distance: 19.9 cm, power: 8 W, gain: -5 dBi, measured_sar: {10 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.stimulation-h, for two sources at 120 kHz and 110 MHz
    given:
      transmitters:
        - {frequency: 120 kHz, distance: 1 km, power: 50 W, gain: -5 dBi, measured: {e_field: 500 mV/m, h_field: 5 A/m, at: 1 m}}
        - {frequency: 110 MHz, distance: 4.009 mm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: f at 995-1194 kHz and 1 km
    given: {frequency: 995-1194 kHz, distance: 1 km, power: 100 kW, gain: -5 dBi}
    expect: {verdict: compliant, ratios: {icnirp-1998.e-field: 0.00014966, icnirp-1998.peak-e-field: 2.6241e-6}}
