# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: germany.annex-3 at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.512, k_field: 31.969}}
  - name: germany.annex-1b at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5}}
  - name: germany.annex-1b at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61}}
  - name: far-field at 99.5 kHz and 1 km
    given: {frequency: 99.5 kHz, distance: 1 km, erp: 100 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, ratios: {germany.peak-e-field: 7.142e-7, germany.peak-b-field: 7.4987e-11}, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection], decided_by: germany.peak-e-field}
  - name: germany.pulse-h-field at 300 GHz and 1 m
    given: {frequency: 300 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection], ratios: {germany.e-field: 0.40313, germany.pulse-e-field: 0.00039368, germany.pulse-h-field: 0.0004026}, averaged_over: {germany.e-field: 6, germany.h-field: 6}}
  - name: measured at 146 MHz and 20.1 cm
    given: {frequency: 146 MHz, distance: 20.1 cm, power: 50 W, measured: {h_field: 2 mA/m, b_field: 50 nT, at: 15 cm}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], decided_by: germany.near-field, ratios: {germany.h-field: 0.29708, germany.e-field: "-"}}
  - name: measured at 2 GHz and 1 m
    given: {frequency: 2 GHz, distance: 1 m, power: 8 W, tune_up: 0.5 dB, measured: {h_field: 500 mA/m, at: 1 m}, fixed: true}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], ratios: {germany.e-field: 9.5491}, no_warnings: [reading-too-far]}
  - name: measured at 320 kHz and 20.1 cm
    given: {frequency: 320 kHz, distance: 20.1 cm, power: 2 mW, gain: -5 dBi, measured: {b_field: 1 uT, at: 149.9 m}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {germany.h-field: 0.12168, germany.e-field: 6.2048e-5}}
  - name: measured at 28 GHz and 19.9 cm
    given: {frequency: 28 GHz, distance: 19.9 cm, measured: {power_density: 1 uW/cm2, at: 15 cm}, fixed: true}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, reading-too-far], decided_by: germany.h-field, ratios: {germany.e-field: 0.0010132, germany.h-field: 0.0010361}}
  - name: magnetic_is_read at 6.03 GHz and 1.2 cm
    given: {frequency: 6.03 GHz, distance: 1.2 cm, power: 2 mW, gain: -5 dBi, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 1 W/m2, at: 5 mm}, fixed: true}
    expect: {verdict: compliant}
  - name: measured at 320 kHz and 1 km
    given: {frequency: 320 kHz, distance: 1 km, power: 10 mW, measured: {e_field: 40 V/m, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-field, ratios: {germany.h-field: "-"}}
  - name: near-field at 3.2 MHz and 1.2 cm
    given: {frequency: 3.2 MHz, distance: 1.2 cm, eirp: 1 W, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {germany.e-field: "-", germany.h-field: "-", germany.peak-e-field: "-", germany.peak-b-field: "-", germany.pulse-e-field: "-", germany.pulse-h-field: "-"}}
  - name: near-field at 127 kHz and 20.1 cm
    given: {frequency: 127 kHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [near-field]}
  - name: field-strength-in-near-field at 890 MHz and 30 cm
    given: {frequency: 890 MHz, distance: 30 cm, field_strength: 5.774 V/m, measured_at: 3 m, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field, fails-with-reflection]}
  - name: reading-not-scaled at 30.15 MHz and 1 km
    given: {frequency: 30.15 MHz, distance: 1 km, eirp: 1 kW, duty_cycle: 0.01 %, fixed: true}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled], ratios: {germany.e-field: 3.8266e-9, germany.h-field: 3.961e-9, germany.pulse-e-field: 3.7369e-8, germany.pulse-h-field: 3.8681e-8}, decided_by: germany.pulse-h-field}
  - name: measured at 28 GHz and 5 mm
    given: {frequency: 28 GHz, distance: 5 mm, power: 50 W, gain: 30 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured: {e_field: 5 V/m, at: 5 mm}, fixed: true}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {germany.h-field: 0.006871}}
  - name: far_reading_stands_alone at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-body}
  - name: far_reading_stands_alone at 6.03 GHz and 1 m
    given: {frequency: 6.03 GHz, distance: 1 m, gain: -30 dBi, duty_cycle: 10 %, measured: {e_field: 300 V/m, power_density: 3 mW/cm2, at: 10 m}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: germany.readings-too-far}
  - name: germany.sum.pulses, for two sources at 3.2 MHz and 1 MHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 3.2 MHz, distance: 0.01359 mm, power: 400 uW}
        - {frequency: 1 MHz, distance: 47.95 m, power: 50 W}
    expect: {verdict: evaluation-required, decided_by: germany.group.needs-evaluation, ratios: {germany.sum.heating-e: 8.6196e-5, germany.sum.heating-h: 8.6138e-6, germany.sum.stimulation-e: 0.0097316, germany.sum.stimulation-b: 9.9716e-5, germany.sum.pulses: 1.7948e-6, germany.sum.10-w: 5}}
  - name: far_field at 13.56 MHz and 3.501 m
    given: {frequency: 13.56 MHz, distance: 3.501 m, power: 1 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 9.045 kHz and 3 cm
    given: {frequency: 9.045 kHz, distance: 3 cm, gain: 0 dBi, measured: {h_field: 30 A/m, b_field: 3 nT, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds}
  - name: measured_close_in at 30.15 MHz and 10 cm
    given: {frequency: 30.15 MHz, distance: 10 cm, power: 8 W, measured: {b_field: 3 nT, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.h-field: "-"}}
  - name: measured_close_in at 13.56 MHz and 1 m
    given: {frequency: 13.56 MHz, distance: 1 m, power: 100 mW, measured: {e_field: 300 V/m, b_field: 3 nT, at: 5 mm}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 1 kW, measured_sar: {10 g: 30 W/kg}, measured: {e_field: 5 V/m, h_field: 30 mA/m, at: 2.985 cm}, antenna: {model: small}, fixed: true}
    expect: {verdict: compliant}
  - name: measured_close_in, for two sources at 6 GHz and 29.85 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 6 GHz, distance: 3 cm, power: 1 mW, gain: 0 dBi, measured: {h_field: 3 A/m, b_field: 5 nT, at: 2.985 cm}}
        - {frequency: 29.85 MHz, distance: 1.606 m, power: 100 uW, gain: -5 dBi}
    expect: {verdict: evaluation-required}
  - name: measured at 146 MHz and 30 cm
    given: {frequency: 146 MHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 32.84 cm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.e-field: 2.0408, germany.h-field: 0.00088022}}
  - name: measured at 2 GHz and 30 cm
    given: {frequency: 2 GHz, distance: 30 cm, power: 1 W, gain: 0 dBi, duty_cycle: 10 %, measured: {e_field: 300 V/m, at: 30.15 cm}, fixed: true, ground_reflection: true}
    expect: {verdict: exceeds, ratios: {germany.h-field: 0.023453}}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 1 kW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 15 cm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.readings-too-far}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, power: 10 mW, gain: 0 dBi, measured: {h_field: 30 A/m, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-body}
  - name: minimum_separation at 890 MHz and 20 cm
    given: {frequency: 890 MHz, distance: 20 cm, power: 2.297 W, gain: 30 dBi, duty_cycle: 10 %, schedule: {transmit: 0.01667 min, receive: 5 min}, fixed: true}
    expect: {verdict: compliant, distance_notes: [minimum_separation], decided_by: germany.pulse-e-field}
  - name: minimum_separation at 5.97 GHz and 20 cm
    given: {frequency: 5.97 GHz, distance: 20 cm, power: 4.936 W, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_distance_notes: [minimum_separation]}
  - name: germany.group.met, for two sources at 13.56 MHz and 9.95 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 13.56 MHz, distance: 3.519 m, power: 50 mW, gain: -5 dBi}
        - {frequency: 9.95 MHz, distance: 4.819 m, power: 25 W, gain: 0 dBi, duty_cycle: 50 %}
    expect: {verdict: compliant, ratios: {germany.sum.stimulation-b: 0.00070159}, decided_by: germany.sum.stimulation-e}
  - name: germany.e-field at 298.5 GHz and 30 cm
    given: {frequency: 298.5 GHz, distance: 30 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 61 V/m, b_field: 3 nT, at: 5 mm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant}
  - name: measured at 42 GHz and 10 m
    given: {frequency: 42 GHz, distance: 10 m, field_strength: 22.13 mV/m, measured_at: 3 m, gain: -5 dBi, measured: {e_field: 60.32 V/m, power_density: 1 W/m2, at: 10 m}, fixed: true, ground_reflection: false}
    expect: {verdict: exempt, ratios: {germany.h-field: 1}}
  - name: germany.peak-e-field at 1.005 MHz and 20.1 cm
    given: {frequency: 1.005 MHz, distance: 20.1 cm, field_strength: 5.561 V/m, measured_at: 3 m, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: germany.peak-b-field at 9 kHz and 20 cm
    given: {frequency: 9 kHz, distance: 20 cm, power: 1 W, gain: 0 dBi, measured: {b_field: 27 uT, at: 15 cm}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: germany.sum.heating-e, for two sources at 2.45 GHz and 110 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 4.986 W, gain: 0 dBi}
        - {frequency: 110 MHz, distance: 30 cm, power: 6.08 W, gain: 6 dBi}
    expect: {verdict: evaluation-required, ratios: {germany.sum.heating-e: 11.286, germany.sum.heating-h: 11.67, germany.sum.pulses: 0.011397}, warnings: [exempt-above-limit]}
  - name: germany.sum.heating-e, for two sources at 6 GHz and 13.56 MHz
    given:
      fixed: true
      ground_reflection: false
      transmitters:
        - {frequency: 6 GHz, distance: 7.912 mm, erp: 100 W, gain: 30 dBi, measured: {b_field: 50 nT, power_density: 1 W/m2, at: 1 m}}
        - {frequency: 13.56 MHz, distance: 30 cm, tune_up: 0.5 dB, schedule: {transmit: 5 min, receive: 1 min}, measured_sar: {1 g: 3 W/kg}, measured: {e_field: 28 V/m, h_field: 30 mA/m, power_density: 1 W/m2, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required}
  - name: germany.group.exempt, for two sources at 2.45 GHz and 9 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 20 cm, power: 5 W, measured: {h_field: 1.414 mA/m, power_density: 5 mW/m2, at: 15 cm}}
        - {frequency: 9 kHz, distance: 1 m, power: 4.975 W}
    expect: {verdict: evaluation-required, ratios: {germany.sum.heating-e: 0.00050658, germany.sum.heating-h: 7.8101e-5, germany.sum.pulses: 4.9471e-7, germany.h-field: 7.8101e-5}}
  - name: germany.sum.heating-h, for two sources at 3.5 GHz and 2.45 GHz
    given:
      fixed: true
      ground_reflection: false
      cable_loss: 1 dB
      transmitters:
        - {frequency: 3.5 GHz, distance: 1 km, gain: -30 dBi, measured: {e_field: 500 mV/m, h_field: 160 mA/m, at: 5 mm}}
        - {frequency: 2.45 GHz, distance: 1.947 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: germany.sum.stimulation-e, for two sources at 1.005 MHz and 146 MHz
    given:
      fixed: true
      measured_at: 3 m
      gain: 0 dBi
      transmitters:
        - {frequency: 1.005 MHz, distance: 20.1 cm, field_strength: 5.561 V/m}
        - {frequency: 146 MHz, distance: 1 km, field_strength: 22.13 mV/m, antenna: {model: small}}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: germany.sum.stimulation-b, for two sources at 42 GHz and 9.045 kHz
    given:
      fixed: true
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 42 GHz, distance: 10 m, power: 9.95 W}
        - {frequency: 9.045 kHz, distance: 20.1 cm, power: 1 kW, duty_cycle: 0.01 %, measured: {e_field: 40 V/m, b_field: 27 uT, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: compliant}
  - name: germany.not-fixed at 300 GHz and 1.2 cm, for workers
    given: {frequency: 300 GHz, distance: 1.2 cm, power: 100 kW, exposure: occupational}
    expect: {verdict: not-covered, decided_by: germany.not-fixed}
  - name: germany.not-public at 1.7 kHz and 20.1 cm, for workers
    given: {frequency: 1.7 kHz, distance: 20.1 cm, power: 8 W, gain: 30 dBi, exposure: occupational, fixed: true}
    expect: {verdict: not-covered, decided_by: germany.not-public}
  - name: germany.out-of-range at 1.7 kHz and 20 cm
    given: {frequency: 1.7 kHz, distance: 20 cm, power: 400 uW, measured: {e_field: 300 V/m, at: 10 m}, fixed: true, ground_reflection: false}
    expect: {verdict: not-covered}
  - name: germany.out-of-range at 301.5 GHz and 20 cm
    given: {frequency: 301.5 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: not-covered}
  - name: germany.out-of-range at 8.955 kHz and 19.9 cm
    given: {frequency: 8.955 kHz, distance: 19.9 cm, power: 100 mW, fixed: true}
    expect: {verdict: not-covered}
  - name: germany.group.exempt, for two sources at 2.45 GHz
    given:
      fixed: true
      distance: 25.52 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, power: 5.6 W}
        - {frequency: 2.45 GHz, power: 56 mW}
    expect: {verdict: exempt, no_warnings: [fails-with-reflection]}
  - name: germany.group.exceeded, for two sources at 2.45 GHz and 10 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 15.73 W, gain: -5 dBi}
        - {frequency: 10 MHz, distance: 0.1251 mm, power: 2 uW, gain: 0 dBi}
    expect: {verdict: exceeds}
  - name: germany.group.exceeded, for two sources at 1.99 GHz and 2.01 GHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 1.99 GHz, distance: 10 m, power: 10.05 W, measured: {h_field: 30 A/m, power_density: 3 mW/cm2, at: 1 m}}
        - {frequency: 2.01 GHz, distance: 20 cm, power: 4.851 W}
    expect: {verdict: exceeds, decided_by: germany.sum.heating-e, ratios: {germany.e-field: 33999}}
  - name: germany.group.exceeded, for two sources at 100 kHz
    given:
      fixed: true
      ground_reflection: true
      distance: 1 km
      power: 44.62 kW
      gain: 30 dBi
      transmitters:
        - {frequency: 100 kHz}
        - {frequency: 100 kHz}
    expect: {verdict: exceeds}
  - name: germany.group.exceeded, for two sources at 30 kHz
    given:
      fixed: true
      distance: 10 cm
      gain: 30 dBi
      measured: {e_field: 40 V/m, b_field: 26.86 uT, power_density: 1 W/m2, at: 5 mm}
      transmitters:
        - {frequency: 30 kHz}
        - {frequency: 30 kHz}
    expect: {verdict: exceeds}
  - name: germany.group.met, for two sources at 28 GHz and 398 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 28 GHz, distance: 5 mm, power: 5 mW, gain: -5 dBi}
        - {frequency: 398 MHz, distance: 20.1 cm, power: 510 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, no_warnings: [fails-with-reflection]}
  - name: germany.group.met, for two sources at 28 GHz and 110 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 28 GHz, distance: 1.696 mm, power: 1 W}
        - {frequency: 110 MHz, distance: 20 cm, power: 1.04 mW, gain: 30 dBi}
    expect: {verdict: evaluation-required, decided_by: germany.group.needs-evaluation}
  - name: germany.group.met, for two sources at 3.2 MHz and 402 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 3.2 MHz, distance: 20 cm, power: 9.139 kW, gain: -30 dBi}
        - {frequency: 402 MHz, distance: 11.81 cm, power: 100 mW}
    expect: {verdict: evaluation-required, decided_by: germany.group.needs-evaluation}
  - name: germany.group.met, for two sources at 13.56 MHz
    given:
      fixed: true
      distance: 20.1 cm
      power: 70 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 13.56 MHz}
        - {frequency: 13.56 MHz}
    expect: {verdict: evaluation-required, decided_by: germany.near-field}
  - name: germany.group.met, for two sources at 17 MHz and 30 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 17 MHz, distance: 1 km, power: 100.5 mW, gain: 0 dBi}
        - {frequency: 30 kHz, distance: 10 cm, gain: 30 dBi, measured: {e_field: 400 mV/m, b_field: 2.686 mG, power_density: 0.1 mW/m2, at: 5 mm}}
    expect: {verdict: compliant, decided_by: germany.sum.stimulation-b}
  - name: f at 300-900 GHz and 20.1 cm
    given: {frequency: 300-900 GHz, distance: 20.1 cm, power: 9.95 W, gain: 0 dBi, fixed: true}
    expect: {verdict: not-covered, ratios: {germany.e-field: 1.9857}}
  - name: measured at 10.05-30.15 MHz and 1 km
    given: {frequency: 10.05-30.15 MHz, distance: 1 km, erp: 100 W, gain: -5 dBi, measured: {power_density: 3 mW/cm2, at: 4.724 m}, fixed: true}
    expect: {verdict: evaluation-required}
