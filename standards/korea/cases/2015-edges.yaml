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
  - name: korea.met at 1.005 MHz and 47.48 m
    given: {frequency: 1.005 MHz, distance: 47.48 m, power: 400 uW, gain: 0 dBi, duty_cycle: 1 %, ground_reflection: true}
    expect: {verdict: compliant, ratios: {icnirp-1998.e-field: 1.8094e-11}, decided_by: icnirp-1998.peak-e-field}
  - name: near-field at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable], decided_by: icnirp-1998.power-density, ratios: {icnirp-1998.peak-e-field: 19.489, icnirp-1998.peak-h-field: 19.93, icnirp-1998.sar-bound: "-"}}
  - name: reading-not-scaled at 890 MHz and 10 m
    given: {frequency: 890 MHz, distance: 10 m, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.h-field, no_warnings: [reading-not-scaled], ratios: {icnirp-1998.power-density: 85838, icnirp-1998.e-field: 85583}}
  - name: readings_suffice at 13.56 MHz and 1.2 cm
    given: {frequency: 13.56 MHz, distance: 1.2 cm, power: 1 W, gain: 0 dBi, measured: {b_field: 50 nT, at: 5 mm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {icnirp-1998.h-field: 0.29708, icnirp-1998.sar-bound: "-"}, decided_by: korea.near-field}
  - name: reading-not-scaled at 890 MHz and 15.07 cm
    given: {frequency: 890 MHz, distance: 15.07 cm, power: 1 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], ratios: {icnirp-1998.sar-bound: 701.26}}
  - name: Readings at 100 kHz and 20.1 cm
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 30 A/m, at: 10 m}}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {icnirp-1998.e-field: 3.9243e-5, icnirp-1998.h-field: 36}}
  - name: field-strength-in-near-field, for two sources at 17 MHz and 3.5 GHz
    given:
      transmitters:
        - {frequency: 17 MHz, distance: 1.2 cm, measured: {e_field: 500 mV/m, h_field: 3 mA/m, b_field: 5 nT, power_density: 0.1 mW/m2, at: 5 mm}}
        - {frequency: 3.5 GHz, distance: 3 cm, field_strength: 2.213 mV/m, measured_at: 1.37 cm, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.power-density: 0.0029842, icnirp-1998.sum.pulses: 2.9842e-6, icnirp-1998.sum.evaluated: 0.0029842, icnirp-1998.power-density: 0.0029842}, no_warnings: [field-strength-in-near-field], decided_by: icnirp-1998.sum.evaluated}
  - name: readings_suffice at 298.5 GHz and 20 cm
    given: {frequency: 298.5 GHz, distance: 20 cm, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, measured: {e_field: 5 V/m, power_density: 1 W/m2, at: 0.159 mm}}
    expect: {verdict: evaluation-required, decided_by: korea.near-field, warnings: [reading-not-scaled]}
  - name: near_body at 1 MHz and 20.1 cm
    given: {frequency: 1 MHz, distance: 20.1 cm, power: 1 W, body_part: implant}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: korea.near-body}
  - name: icnirp-1998.sar-bound at 17 MHz and 20 cm
    given: {frequency: 17 MHz, distance: 20 cm, power: 10 mW, gain: 30 dBi, duty_cycle: 1 %}
    expect: {verdict: compliant, warnings: [near-field], no_warnings: [reading-not-scaled], ratios: {icnirp-1998.e-field: 0.095666, icnirp-1998.h-field: 0.099025, icnirp-1998.peak-e-field: 0.0093423, icnirp-1998.peak-h-field: 0.0096704}}
  - name: near-field at 9.95 MHz and 20.1 cm
    given: {frequency: 9.95 MHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: exceeds, warnings: [near-field], ratios: {icnirp-1998.peak-h-field: 0.9505}}
  - name: near-field, for two sources at 110 MHz and 10 kHz
    given:
      transmitters:
        - {frequency: 110 MHz, distance: 20.1 cm, power: 10 mW, gain: 30 dBi, duty_cycle: 10 %}
        - {frequency: 10 kHz, distance: 4.975 mm, power: 20 uW, gain: 6 dBi, duty_cycle: 0.01 %, measured: {e_field: 4 V/m, b_field: 1 mG, power_density: 30 uW/cm2, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: fails-with-reflection at 398 MHz and 30 cm
    given: {frequency: 398 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], distance_notes: [minimum_separation]}
  - name: fails-with-reflection at 2.45 GHz and 1 m
    given: {frequency: 2.45 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
  - name: fails-with-reflection, for two sources at 1 MHz and 5.97 GHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 1 MHz, distance: 10 m, power: 100 mW, measured: {e_field: 500 mV/m, b_field: 50 nT, power_density: 1 uW/cm2, at: 10 m}}
        - {frequency: 5.97 GHz, distance: 30 cm, power: 9.999 W, tune_up: 0.5 dB}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], decided_by: icnirp-1998.sum.heating-h}
  - name: Readings at 146 MHz and 1 m
    given: {frequency: 146 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], decided_by: icnirp-1998.e-field, ratios: {icnirp-1998.power-density: 0.00033156, icnirp-1998.h-field: 0.00033007}}
  - name: korea.sar-met at 110 MHz and 20 cm
    given: {frequency: 110 MHz, distance: 20 cm, power: 8 W, gain: 0 dBi, measured_sar: {1 g: 1.6 W/kg}}
    expect: {verdict: evaluation-required, no_warnings: [sar-mass-assumed]}
  - name: SAR_bare at 298.5 GHz and 30 cm
    given: {frequency: 298.5 GHz, distance: 30 cm, power: 2 mW, measured_sar: {1 g: 1.2 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: evaluation-required, no_warnings: [sar-mass-assumed, sar-mass-unusable], ratios: {icnirp-1998.measured-sar: "-"}}
  - name: only_10_g_is_given at 900 MHz and 19.9 cm
    given: {frequency: 900 MHz, distance: 19.9 cm, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 1.6 W/kg}, body_part: implant}
    expect: {verdict: evaluation-required, warnings: [sar-mass-unusable], decided_by: korea.near-body}
  - name: icnirp-1998.sum.pulses, for two sources at 146 MHz and 100 kHz
    given:
      transmitters:
        - {frequency: 146 MHz, distance: 1.2 cm, power: 200 uW, measured_sar: {10 g: 600 mW/kg}}
        - {frequency: 100 kHz, distance: 1 m, power: 4 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: korea.near-field, ratios: {icnirp-1998.sum.pulses: 0.0070494, icnirp-1998.sum.heating-h: 1.5844e-5, icnirp-1998.sum.evaluated: 0.14085}}
  - name: other_mass_is_above at 3.2 MHz and 3 cm, for workers
    given: {frequency: 3.2 MHz, distance: 3 cm, erp: 100 W, measured_sar: {1 g: 19.9 W/kg}, exposure: occupational, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: korea.near-body}
  - name: other_mass_is_above at 3.2 MHz and 20 cm, for workers
    given: {frequency: 3.2 MHz, distance: 20 cm, power: 1 W, gain: 0 dBi, measured_sar: {1 g: 20 W/kg}, exposure: occupational, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: korea.near-field}
  - name: korea.out-of-range at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 100 kW}
    expect: {verdict: evaluation-required, decided_by: korea.near-body, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: far_field at 10 MHz and 4.771 m
    given: {frequency: 10 MHz, distance: 4.771 m, power: 50 W}
    expect: {verdict: evaluation-required, decided_by: korea.near-field}
  - name: measured_close_in, for two sources at 6.03 GHz and 400 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 19.9 cm, power: 500 mW, measured: {power_density: 5 mW/m2, at: 15 cm}}
        - {frequency: 400 MHz, distance: 20 cm, power: 250 mW}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.power-density: 0.24918}, decided_by: icnirp-1998.sum.power-density}
  - name: measured_close_in at 30 MHz and 19.9 cm
    given: {frequency: 30 MHz, distance: 19.9 cm, tune_up: 0.5 dB, gain: 6 dBi, measured_sar: 300 mW/kg, measured: {e_field: 300 V/m, at: 19.9 cm}, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: measured_close_in at 13.56 MHz and 10 cm
    given: {frequency: 13.56 MHz, distance: 10 cm, power: 8 W, measured_sar: {1 g: 1.608 W/kg}, measured: {h_field: 2 mA/m, at: 5 mm}, body_part: implant}
    expect: {verdict: exceeds, ratios: {icnirp-1998.h-field: "-"}}
  - name: measured_close_in at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, power: 400 uW, gain: 30 dBi, measured: {e_field: 40 V/m, b_field: 40 uT, power_density: 1 W/m2, at: 15 cm}}
    expect: {verdict: compliant}
  - name: measured_close_in at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, power: 2 mW, measured_sar: {1 g: 300 mW/kg}, measured: {h_field: 30 mA/m, power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 890 MHz and 5.361 cm
    given: {frequency: 890 MHz, distance: 5.361 cm, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: korea.near-body}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: korea.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: korea.readings-too-far}
  - name: far_reading_stands_alone, for two sources at 3.5 GHz and 13.56 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.5 GHz, distance: 20 cm, power: 50 kW, measured: {e_field: 353.6 mV/m, b_field: 7.071 mG, at: 1 m}}
        - {frequency: 13.56 MHz, distance: 10 cm, power: 796 uW}
    expect: {verdict: exceeds, decided_by: icnirp-1998.h-field, ratios: {icnirp-1998.sum.pulses: 10.065, icnirp-1998.sum.evaluated: 10307}}
  - name: far_reading_stands_alone at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, gain: 30 dBi, measured_sar: {10 g: 3.98 W/kg}, measured: {power_density: 1 W/m2, at: 1 m}, fixed: false, body_part: limb, ground_reflection: true}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 110 MHz and 20 cm
    given: {frequency: 110 MHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, measured: {power_density: 3 mW/cm2, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: minimum_separation at 9.95 GHz and 20 cm
    given: {frequency: 9.95 GHz, distance: 20 cm, power: 5.027 W, gain: 0 dBi}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: in_sar_range at 10 GHz and 20 cm
    given: {frequency: 10 GHz, distance: 20 cm, power: 10 mW, cable_loss: 1 dB}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 6.25}}
  - name: usage_share at 10 MHz and 4.781 m, for workers
    given: {frequency: 10 MHz, distance: 4.781 m, power: 1 W, tune_up: 0.5 dB, gain: 30 dBi, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant}
  - name: icnirp-1998.power-density at 300 GHz and 30 cm
    given: {frequency: 300 GHz, distance: 30 cm, power: 100 mW, gain: 0 dBi, duty_cycle: 0.01 %, measured: {e_field: 5 V/m, power_density: 1 mW/cm2, at: 15 cm}, antenna: {model: small}, body_part: limb}
    expect: {verdict: compliant}
  - name: icnirp-1998.e-field at 100.5 kHz and 10 m
    given: {frequency: 100.5 kHz, distance: 10 m, power: 1 kW, gain: 0 dBi, measured: {e_field: 87 V/m, at: 10 m}, antenna: {model: small}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.h-field at 3.5 GHz and 20.1 cm, for workers
    given: {frequency: 3.5 GHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}, measured: {h_field: 360 mA/m, power_density: 1 W/m2, at: 1 m}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant}
  - name: icnirp-1998.peak-e-field at 890 MHz and 30 cm, for workers
    given: {frequency: 890 MHz, distance: 30 cm, power: 50 W, gain: 0 dBi, duty_cycle: 0.01 %, exposure: occupational}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-power-density}
  - name: icnirp-1998.peak-e-field, for two sources at 298.5 GHz and 400 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 298.5 GHz, distance: 1 m, power: 5 mW, cable_loss: 1 dB, gain: 0 dBi}
        - {frequency: 400 MHz, distance: 20 cm, field_strength: 15.65 mV/m, measured_at: 3 m, gain: 6 dBi, duty_cycle: 10 %, measured: {e_field: 353.6 mV/m, at: 15 cm}}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.pulses: 4.0238e-8}}
  - name: icnirp-1998.sar-bound at 10.05 MHz and 1 km
    given: {frequency: 10.05 MHz, distance: 1 km, power: 10 mW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 6.25}}
  - name: icnirp-1998.sum.power-density, for two sources at 110 MHz
    given:
      distance: 10 m
      power: 100 mW
      gain: 0 dBi
      measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 10 m}
      transmitters:
        - {frequency: 110 MHz}
        - {frequency: 110 MHz}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.heating-e, for two sources at 3.5 GHz and 120 kHz
    given:
      body_part: limb
      ground_reflection: true
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 3.5 GHz, distance: 20.1 cm, power: 2 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 61 V/m, b_field: 50 nT, at: 10 m}, antenna: {model: small}}
        - {frequency: 120 kHz, distance: 3 cm, power: 80 mW, schedule: {transmit: 0.01667 min, receive: 5 min}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.heating-h, for two sources at 3.5 GHz and 2.45 GHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 3.5 GHz, distance: 20.1 cm, power: 100 mW, measured_sar: {10 g: 3 W/kg}, measured: {h_field: 360 mA/m, power_density: 1 W/m2, at: 1 m}}
        - {frequency: 2.45 GHz, distance: 1.2 cm, power: 8 mW, cable_loss: 1 dB}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 149.2 kHz and 120 kHz
    given:
      ground_reflection: true
      antenna_separation: 1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 149.2 kHz, distance: 1.2 cm, power: 2 mW}
        - {frequency: 120 kHz, distance: 20 cm, power: 400 uW, duty_cycle: 10 %, measured: {e_field: 87 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: korea.near-body}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 100.5 kHz and 1 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 474.8 m, power: 50 W}
        - {frequency: 1 MHz, distance: 1.2 cm, power: 20 uW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.stimulation-e: 0.00093761, icnirp-1998.sum.stimulation-h: 4.3274e-5}}
  - name: icnirp-1998.sum.pulses, for two sources at 550 GHz and 300 GHz
    given:
      ground_reflection: false
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 550 GHz, distance: 20 cm, power: 100 kW, measured: {b_field: 50 nT, at: 10 m}}
        - {frequency: 300 GHz, distance: 10 m, power: 15710 kW, cable_loss: 1 dB, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.pulses: 0.99304}}
  - name: icnirp-1998.sum.evaluated, for two sources at 402 MHz
    given:
      distance: 19.9 cm
      power: 800 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 402 MHz}
        - {frequency: 402 MHz}
    expect: {verdict: compliant}
  - name: korea.group.exceeded, for two sources at 146 MHz and 3.2 MHz
    given:
      transmitters:
        - {frequency: 146 MHz, distance: 1 m, power: 4 uW}
        - {frequency: 3.2 MHz, distance: 30 cm, power: 15.95 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: "-"}, decided_by: korea.group.needs-evaluation}
  - name: icnirp-1998.sum.evaluated, for two sources at 100 kHz and 120 kHz
    given:
      power: 700 W
      transmitters:
        - {frequency: 100 kHz, distance: 3 cm, gain: -30 dBi}
        - {frequency: 120 kHz, distance: 20.1 cm, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 23.96}}
  - name: icnirp-1998.sum.evaluated, for two sources at 146 MHz and 400 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      body_part: limb
      ground_reflection: false
      transmitters:
        - {frequency: 146 MHz, distance: 20.1 cm, power: 10 W, tune_up: 0.5 dB, gain: 30 dBi, duty_cycle: 0.01 %, measured: {power_density: 1 uW/cm2, at: 10 m}}
        - {frequency: 400 MHz, distance: 1.2 cm, power: 5 mW, gain: 0 dBi, measured_sar: {10 g: 0.12 mW/kg}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 2.2362}}
  - name: in_sar_range at 10.05 GHz and 1 m
    given: {frequency: 10.05 GHz, distance: 1 m, power: 100 kW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: in_sar_range at 100 kHz and 1 m
    given: {frequency: 100 kHz, distance: 1 m, power: 100 kW, cable_loss: 1 dB, gain: 30 dBi, measured_sar: {1 g: 30 W/kg, 10 g: 3 W/kg}}
    expect: {verdict: exceeds}
  - name: korea.out-of-range at 99.5 kHz and 1 m, for workers
    given: {frequency: 99.5 kHz, distance: 1 m, power: 1 W, tune_up: 0.5 dB, gain: -5 dBi, measured_sar: {10 g: 8.04 W/kg}, measured: {power_density: 1 uW/cm2, at: 10 m}, antenna: {model: small}, exposure: occupational, fixed: true, body_part: implant, ground_reflection: true}
    expect: {verdict: not-covered}
  - name: korea.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: korea.out-of-range at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: korea.sar-exceeded at 149.2 kHz and 30 cm
    given: {frequency: 149.2 kHz, distance: 30 cm, power: 1 W, measured_sar: {1 g: 30 W/kg}, measured: {e_field: 300 V/m, b_field: 3 nT, at: 10 m}}
    expect: {verdict: exceeds}
  - name: korea.met at 1 MHz and 1 km, for workers
    given: {frequency: 1 MHz, distance: 1 km, power: 50 W, gain: 0 dBi, duty_cycle: 1 %, antenna: {model: full-size}, exposure: occupational, antenna_separation: 5 cm}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-h-field}
  - name: korea.sar-met at 10.05 MHz and 1.995 cm
    given: {frequency: 10.05 MHz, distance: 1.995 cm, power: 10 mW, gain: 0 dBi, measured_sar: {1 g: 300 mW/kg}}
    expect: {verdict: compliant}
  - name: korea.group.exceeded, for two sources at 110 MHz and 900 MHz
    given:
      transmitters:
        - {frequency: 110 MHz, distance: 10 cm, power: 400 uW, gain: -30 dBi}
        - {frequency: 900 MHz, distance: 20 cm, power: 100 kW, gain: 0 dBi, measured_sar: {1 g: 3 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.power-density}
  - name: korea.group.exceeded, for two sources at 1.005 MHz
    given:
      distance: 1 km
      power: 251 kW
      gain: 30 dBi
      transmitters:
        - {frequency: 1.005 MHz}
        - {frequency: 1.005 MHz}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-e}
  - name: korea.group.exceeded, for two sources at 890 MHz and 6.03 GHz
    given:
      distance: 20.1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 890 MHz, power: 1 kW}
        - {frequency: 6.03 GHz, power: 400 uW, measured: {h_field: 2 mA/m, at: 10 m}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-h}
  - name: korea.group.exceeded, for two sources at 127 kHz and 3.2 MHz
    given:
      distance: 1 km
      transmitters:
        - {frequency: 127 kHz, power: 251000 kW, gain: 0 dBi}
        - {frequency: 3.2 MHz, power: 8 W, tune_up: 0.5 dB, gain: 30 dBi, antenna: {model: full-size}}
    expect: {verdict: exceeds}
  - name: korea.group.exceeded, for two sources at 150 kHz
    given:
      distance: 10 m
      power: 1 mW
      cable_loss: 1 dB
      gain: 0 dBi
      measured: {e_field: 30 V/m, h_field: 3 A/m, b_field: 1 mG, power_density: 30 uW/cm2, at: 9.95 m}
      transmitters:
        - {frequency: 150 kHz}
        - {frequency: 150 kHz}
    expect: {verdict: exceeds}
  - name: korea.group.evaluated, for two sources at 110 MHz and 3.5 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 110 MHz, distance: 20.1 cm, power: 280 uW}
        - {frequency: 3.5 GHz, distance: 1.2 cm, power: 1.12 mW}
    expect: {verdict: evaluation-required}
  - name: korea.group.met, for two sources at 900 MHz and 13.56 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, distance: 20.1 cm, power: 1.152 W}
        - {frequency: 13.56 MHz, distance: 20 cm, power: 200 uW}
    expect: {verdict: evaluation-required}
  - name: korea.group.met, for two sources at 398 MHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 398 MHz, distance: 1 m, power: 500 mW}
        - {frequency: 127 kHz, distance: 1 km, power: 125500 kW}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.stimulation-e}
  - name: korea.group.met, for two sources at 1.005 MHz and 28 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.005 MHz, distance: 20.1 cm, tune_up: 0.5 dB, measured: {e_field: 500 mV/m, h_field: 50 mA/m, power_density: 1 uW/cm2, at: 15 cm}}
        - {frequency: 28 GHz, distance: 20 cm, power: 4 uW}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.stimulation-h}
  - name: korea.group.evaluated, for two sources at 28 GHz and 10.05 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 10 m, power: 5 mW}
        - {frequency: 10.05 MHz, distance: 10 cm, power: 200 uW}
    expect: {verdict: compliant}
  - name: Readings at 5.97 GHz and 10 m
    given: {frequency: 5.97 GHz, distance: 10 m, erp: 100 W, measured: {e_field: 300 V/m, h_field: 500 mA/m, at: 7.992 mm}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.power-density: 23.873}}
  - name: Readings at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 40 uT, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.power-density: 1.9099e5}}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm
    given: {frequency: 30.15 MHz, distance: 19.9 cm, power: 100 kW, gain: 30 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: korea.near-body}
  - name: korea.sar-met at 10 MHz and 1 m, for workers
    given: {frequency: 10 MHz, distance: 1 m, power: 1 kW, gain: 30 dBi, measured_sar: {1 g: 300 mW/kg}, exposure: occupational, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: f at 298.5-358.2 GHz and 1 km
    given: {frequency: 298.5-358.2 GHz, distance: 1 km, power: 400 uW, gain: 0 dBi}
    expect: {verdict: not-covered, ratios: {icnirp-1998.power-density: 3.1831e-12}}
