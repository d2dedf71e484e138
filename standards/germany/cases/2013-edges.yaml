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
  - name: near-field at 402 MHz and 20.1 cm
    given: {frequency: 402 MHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: exceeds, ratios: {germany.e-field: 977.03, germany.pulse-e-field: 0.95413, germany.pulse-h-field: 0.9271, germany.h-field: 949.35}, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection], averaged_over: {germany.e-field: 6, germany.h-field: 6}, decided_by: germany.e-field}
  - name: reading-not-scaled at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 228500 kW, gain: 0 dBi, duty_cycle: 1 %, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection], no_warnings: [reading-not-scaled], ratios: {germany.e-field: 0.0090569, germany.h-field: 1.4598e-5, germany.peak-e-field: 0.99509, germany.pulse-h-field: 0.00047095, germany.peak-b-field: 0.00010448}, decided_by: germany.peak-e-field}
  - name: reading-not-scaled at 9.045 kHz and 19.9 cm
    given: {frequency: 9.045 kHz, distance: 19.9 cm, power: 100 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, near-field], decided_by: germany.peak-e-field}
  - name: readings_suffice at 890 MHz and 20 cm
    given: {frequency: 890 MHz, distance: 20 cm, power: 400 uW, tune_up: 0.5 dB, measured: {h_field: 2 mA/m, at: 5 mm}, fixed: true, body_part: limb, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: germany.near-field, ratios: {germany.h-field: 0.0003283}}
  - name: Readings at 146 MHz and 30 cm
    given: {frequency: 146 MHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 32.84 cm}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {germany.e-field: 2.0408, germany.h-field: 0.00088022}}
  - name: Readings at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 1 kW, measured: {b_field: 50 nT, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: compliant, ratios: {germany.e-field: 0.06047}}
  - name: magnetic_is_read at 99.5 kHz and 20.1 cm
    given: {frequency: 99.5 kHz, distance: 20.1 cm, power: 1 kW, gain: 30 dBi, measured: {e_field: 5 V/m, b_field: 27 uT, at: 15 cm}, fixed: true, body_part: limb, ground_reflection: true, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: readings_suffice at 1 MHz and 1 km
    given: {frequency: 1 MHz, distance: 1 km, eirp: 1 kW, duty_cycle: 50 %, measured: {e_field: 83 V/m, power_density: 1 uW/cm2, at: 15 cm}, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-field}
  - name: near-field at 100.5 kHz and 10 m
    given: {frequency: 100.5 kHz, distance: 10 m, power: 100 mW, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: germany.near-body}
  - name: field-strength-in-near-field at 320 kHz and 30 cm
    given: {frequency: 320 kHz, distance: 30 cm, field_strength: 22.13 mV/m, measured_at: 149.9 m, gain: 0 dBi, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exempt, no_warnings: [near-field, field-strength-in-near-field]}
  - name: reading-not-scaled at 30 kHz and 19.9 cm
    given: {frequency: 30 kHz, distance: 19.9 cm, power: 10 mW, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {h_field: 500 mA/m, b_field: 40 uT, at: 15 cm}, fixed: true, body_part: limb, antenna_separation: 1 cm}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], ratios: {germany.peak-b-field: 2.1948}}
  - name: fails-with-reflection at 29.85 MHz and 1.606 m
    given: {frequency: 29.85 MHz, distance: 1.606 m, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, fixed: true, ground_reflection: false, antenna_separation: 5 cm}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], ratios: {germany.e-field: 0.83233}}
  - name: germany.readings-exceeded at 13.56 MHz and 3.501 m
    given: {frequency: 13.56 MHz, distance: 3.501 m, power: 1 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required}
  - name: germany.sum.pulses, for two sources at 127 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 127 kHz, distance: 0.454 mm, power: 70 mW, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 30 cm, power: 280 uW, gain: -30 dBi}
    expect: {verdict: evaluation-required, ratios: {germany.peak-e-field: "-", germany.peak-b-field: "-", germany.sum.heating-e: 1.2331e-8, germany.sum.heating-h: 1.9876e-11, germany.sum.stimulation-e: 0.0001164, germany.sum.stimulation-b: 1.1927e-6, germany.sum.pulses: 3.9782e-9}}
  - name: Readings at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 8 W, tune_up: 0.5 dB, gain: -5 dBi, measured: {power_density: 1 uW/cm2, at: 7.952 mm}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, ratios: {germany.e-field: 0.0010132, germany.h-field: 0.0010361}}
  - name: measured_close_in at 5.97 GHz and 19.9 cm
    given: {frequency: 5.97 GHz, distance: 19.9 cm, tune_up: 0.5 dB, measured_sar: {1 g: 300 mW/kg}, measured: {h_field: 2 mA/m, power_density: 3 mW/cm2, at: 7.992 mm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.h-field: "-"}}
  - name: measured_close_in at 13.56 MHz and 1 m
    given: {frequency: 13.56 MHz, distance: 1 m, power: 100 mW, measured: {e_field: 300 V/m, b_field: 3 nT, at: 5 mm}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 100 kW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 5 mm}, antenna: {model: full-size}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 29.85 MHz and 5 mm
    given: {frequency: 29.85 MHz, distance: 5 mm, power: 1 kW, gain: 30 dBi, measured: {b_field: 40 uT, at: 5 mm}, fixed: true, ground_reflection: true, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: far_reading_stands_alone at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-body}
  - name: far_reading_stands_alone at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 100 mW, gain: 6 dBi, measured: {e_field: 300 V/m, at: 1 m}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: germany.readings-too-far}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 8 W, gain: 30 dBi, duty_cycle: 0.01 %, measured: {h_field: 500 mA/m, at: 15 cm}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: germany.readings-too-far}
  - name: far_reading_stands_alone at 5.97 GHz and 20.1 cm
    given: {frequency: 5.97 GHz, distance: 20.1 cm, power: 1 kW, measured: {power_density: 1 uW/cm2, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.fields-unknown}
  - name: far_reading_stands_alone at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 100 kW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}, antenna: {model: full-size}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: germany.near-body}
  - name: minimum_separation at 890 MHz and 20 cm
    given: {frequency: 890 MHz, distance: 20 cm, power: 2.297 W, gain: 30 dBi, duty_cycle: 10 %, schedule: {transmit: 0.01667 min, receive: 5 min}, fixed: true}
    expect: {verdict: compliant, distance_notes: [minimum_separation], decided_by: germany.pulse-e-field}
  - name: minimum_separation at 42 GHz and 20 cm
    given: {frequency: 42 GHz, distance: 20 cm, power: 5.055 kW, gain: 0 dBi, duty_cycle: 0.01 %, measured_sar: {1 g: 300 mW/kg, 10 g: 300 mW/kg}, fixed: true}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: germany.e-field at 298.5 GHz and 30 cm
    given: {frequency: 298.5 GHz, distance: 30 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 61 V/m, b_field: 3 nT, at: 5 mm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant}
  - name: germany.out-of-range at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.e-field: "-", germany.h-field: "-", germany.pulse-e-field: "-", germany.pulse-h-field: "-"}}
  - name: germany.h-field at 42 GHz and 10 m
    given: {frequency: 42 GHz, distance: 10 m, field_strength: 22.13 mV/m, measured_at: 3 m, gain: -5 dBi, measured: {e_field: 60.32 V/m, power_density: 1 W/m2, at: 10 m}, fixed: true, ground_reflection: false}
    expect: {verdict: exempt}
  - name: germany.group.met, for two sources at 13.56 MHz
    given:
      fixed: true
      distance: 3.501 m
      power: 10 W
      gain: 0 dBi
      transmitters:
        - {frequency: 13.56 MHz}
        - {frequency: 13.56 MHz}
    expect: {verdict: evaluation-required, ratios: {germany.sum.heating-e: 0.06244, germany.sum.heating-h: 0.064632, germany.sum.pulses: 6.3117e-5}, decided_by: germany.group.needs-evaluation}
  - name: germany.sum.heating-e, for two sources at 900 MHz and 300 GHz
    given:
      fixed: true
      body_part: limb
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 900 MHz, distance: 1 m, power: 100 kW, gain: 6 dBi, schedule: {transmit: 20 min, receive: 5 min}, measured: {e_field: 41.25 V/m, h_field: 30 mA/m, b_field: 50 nT, at: 5 mm}}
        - {frequency: 300 GHz, distance: 1 km, power: 400 uW, gain: -30 dBi, duty_cycle: 50 %, schedule: {transmit: 0.01667 min, receive: 5 min}}
    expect: {verdict: compliant}
  - name: germany.group.exceeded, for two sources at 9 kHz and 127 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 9 kHz, distance: 20.76 m, power: 100 kW, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}}
        - {frequency: 127 kHz, distance: 377.6 m, power: 100 uW, gain: 30 dBi}
    expect: {verdict: evaluation-required, ratios: {germany.sum.heating-e: 2.7799e-9, germany.sum.heating-h: 4.4807e-12, germany.sum.pulses: 8.9683e-10}, decided_by: germany.near-field}
  - name: germany.sum.heating-h, for two sources at 900 MHz and 42 GHz
    given:
      fixed: true
      ground_reflection: true
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 900 MHz, distance: 5 mm, power: 100 kW, gain: 30 dBi, measured: {e_field: 500 mV/m, power_density: 3 mW/cm2, at: 10 m}}
        - {frequency: 42 GHz, distance: 1 m, power: 8 W, gain: 0 dBi, measured: {h_field: 160 mA/m, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required}
  - name: germany.sum.stimulation-e, for two sources at 110 MHz and 1 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 110 MHz, distance: 30 cm, power: 10 mW, cable_loss: 1 dB, gain: -5 dBi}
        - {frequency: 1 MHz, distance: 20 cm, power: 2 mW, gain: 0 dBi, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 83 V/m, h_field: 2 mA/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: germany.readings-too-far}
  - name: germany.sum.stimulation-b, for two sources at 30 kHz and 146 MHz
    given:
      fixed: true
      body_part: limb
      transmitters:
        - {frequency: 30 kHz, distance: 1 m, cable_loss: 1 dB, measured_sar: {10 g: 1.2 W/kg}, measured: {e_field: 5 V/m, h_field: 30 mA/m, b_field: 27 uT, power_density: 3 mW/cm2, at: 1 m}, antenna: {model: full-size}}
        - {frequency: 146 MHz, distance: 1 km, power: 2 mW, tune_up: 0.5 dB, gain: 0 dBi, measured_sar: {10 g: 9 W/kg}}
    expect: {verdict: compliant}
  - name: germany.not-fixed at 300 GHz and 1.2 cm, for workers
    given: {frequency: 300 GHz, distance: 1.2 cm, power: 100 kW, exposure: occupational}
    expect: {verdict: not-covered, decided_by: germany.not-fixed}
  - name: germany.not-public at 1.7 kHz and 20.1 cm, for workers
    given: {frequency: 1.7 kHz, distance: 20.1 cm, power: 8 W, gain: 30 dBi, exposure: occupational, fixed: true}
    expect: {verdict: not-covered, decided_by: germany.not-public}
  - name: germany.out-of-range at 301.5 GHz and 3 cm
    given: {frequency: 301.5 GHz, distance: 3 cm, power: 400 uW, duty_cycle: 50 %, schedule: {transmit: 2 min, receive: 1 min}, measured: {h_field: 500 mA/m, b_field: 3 nT, at: 1 m}, fixed: true, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: germany.out-of-range at 8.955 kHz and 19.9 cm
    given: {frequency: 8.955 kHz, distance: 19.9 cm, power: 100 mW, fixed: true}
    expect: {verdict: not-covered}
  - name: germany.group.exempt, for two sources at 5.97 GHz and 2.45 GHz
    given:
      fixed: true
      distance: 20 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, power: 2.468 W}
        - {frequency: 2.45 GHz, power: 4 W}
    expect: {verdict: exempt}
  - name: germany.group.met, for two sources at 298.5 GHz and 110 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 298.5 GHz, distance: 1 km, power: 7 mW, gain: 0 dBi}
        - {frequency: 110 MHz, distance: 1 m, power: 22.02 W, gain: -5 dBi, measured: {e_field: 418.3 mV/m, at: 1 m}}
    expect: {verdict: compliant, decided_by: germany.sum.heating-h}
  - name: germany.group.exceeded, for two sources at 2.45 GHz and 10 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 15.73 W, gain: -5 dBi}
        - {frequency: 10 MHz, distance: 0.1251 mm, power: 2 uW, gain: 0 dBi}
    expect: {verdict: exceeds}
  - name: germany.group.exceeded, for two sources at 3.5 GHz and 320 kHz
    given:
      fixed: true
      gain: 6 dBi
      transmitters:
        - {frequency: 3.5 GHz, distance: 51.24 cm, power: 8 W}
        - {frequency: 320 kHz, distance: 149.9 m, power: 100 kW}
    expect: {verdict: exceeds, decided_by: germany.sum.heating-e}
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
      ground_reflection: false
      distance: 1 m
      power: 35 W
      gain: 0 dBi
      measured: {e_field: 33.47 V/m, b_field: 22.47 uT, power_density: 2.1 mW/cm2, at: 1 m}
      transmitters:
        - {frequency: 30 kHz}
        - {frequency: 30 kHz}
    expect: {verdict: exceeds}
  - name: germany.group.met, for two sources at 300 GHz and 28 GHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 300 GHz, distance: 1 km, power: 700 W}
        - {frequency: 28 GHz, distance: 5 mm, eirp: 7 mW, duty_cycle: 1 %}
    expect: {verdict: evaluation-required, decided_by: germany.group.needs-evaluation}
  - name: germany.group.met, for two sources at 402 MHz
    given:
      fixed: true
      distance: 6.283 m
      power: 500 W
      gain: 0 dBi
      transmitters:
        - {frequency: 402 MHz}
        - {frequency: 402 MHz}
    expect: {verdict: compliant, decided_by: germany.sum.heating-e}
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
  - name: germany.group.met, for two sources at 298.5 GHz and 127 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 298.5 GHz, distance: 20.1 cm, power: 100.5 mW, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}}
        - {frequency: 127 kHz, distance: 19.9 cm, power: 1 uW, measured: {e_field: 5 mV/m, h_field: 5 mA/m, power_density: 0.001 mW/m2, at: 5 mm}}
    expect: {verdict: compliant, decided_by: germany.sum.stimulation-b}
  - name: measured_close_in at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 100 mW, gain: 0 dBi, measured: {e_field: 500 mV/m, at: 2.985 cm}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.e-field: 0.00031888}}
  - name: measured_close_in, for two sources at 6 GHz and 890 MHz
    given:
      fixed: true
      ground_reflection: false
      transmitters:
        - {frequency: 6 GHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, measured_sar: {1 g: 9 W/kg, 10 g: 1.2 W/kg}, measured: {e_field: 500 mV/m, power_density: 1 W/m2, at: 5 mm}}
        - {frequency: 890 MHz, distance: 20.83 cm, power: 8 W, gain: -5 dBi, antenna: {model: small}}
    expect: {verdict: exceeds}
  - name: germany.sum.pulses, for two sources at 3.2 MHz and 298.5 GHz
    given:
      fixed: true
      ground_reflection: true
      power: 1 kW
      transmitters:
        - {frequency: 3.2 MHz, distance: 20.1 cm, duty_cycle: 0.01 %, schedule: {transmit: 0.01667 min, receive: 60 min}, measured: {h_field: 30 A/m, power_density: 1 W/m2, at: 15 cm}, antenna: {model: full-size}}
        - {frequency: 298.5 GHz, distance: 1 km, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 1952 V/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 10 m}}
    expect: {verdict: exceeds, ratios: {germany.sum.pulses: "-"}}
  - name: f at 995-1194 kHz and 30 cm
    given: {frequency: 995-1194 kHz, distance: 30 cm, power: 1 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, ratios: {germany.e-field: 52.584, germany.pulse-e-field: 0.92316}}
