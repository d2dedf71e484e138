# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: switzerland.immission-limits at 100 kHz
    given: {frequency: 100 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 87, H_limit: 5, B_limit: 6.25, T_avg: 6}}
  - name: switzerland.divisors at 150.7 kHz
    given: {frequency: 150.7 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 87, H_limit: 4.8441, B_limit: 6.1048, T_avg: 6, E_ns: 87, H_ns: 5, B_ns: 6.25, E_divisor: 224.11, H_divisor: 4.8441, B_divisor: 6.1048}}
  - name: switzerland.immission-limits at 150 kHz
    given: {frequency: 150 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 4.8667}}
  - name: switzerland.immission-limits at 3.2 MHz
    given: {frequency: 3.2 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 48.634, H_limit: 0.22812, B_limit: 0.2875, T_avg: 6}}
  - name: switzerland.immission-limits at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.512}}
  - name: switzerland.pulse-limits at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5, H_pulse: 2.3, B_pulse: 2.9, E_pulse: 880}}
  - name: switzerland.immission-limits at 10.05 MHz
    given: {frequency: 10.05 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 28, B_limit: 0.092, T_avg: 6, E_pulse: 900}}
  - name: switzerland.pulse-limits at 402 MHz
    given: {frequency: 402 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.569, H_limit: 0.074185, B_limit: 0.09223, T_avg: 6, E_pulse: 882.2, H_pulse: 2.406, B_pulse: 3.0075}}
  - name: switzerland.immission-limits at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61, H_limit: 0.16, B_limit: 0.2, E_pulse: 1950}}
  - name: switzerland.immission-limits at 10 GHz
    given: {frequency: 10 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {T_avg: 6}}
  - name: switzerland.immission-limits at 10.05 GHz
    given: {frequency: 10.05 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61, H_limit: 0.16, B_limit: 0.2, T_avg: 6.0289, E_pulse: 1950, H_pulse: 5.1, B_pulse: 6.4}}
  - name: reflection at 890 MHz and 20 cm
    given: {frequency: 890 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi, facts: {mobile_network: false}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: exceeds, ratios: {switzerland.e-field: 1141.1, switzerland.sum.pulses: 1.1143}, decided_by: switzerland.e-field}
  - name: E_mobile at 10 GHz and 20.1 cm
    given: {frequency: 10 GHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: true}, fixed: true}
    expect: {verdict: exceeds, no_warnings: [near-field], averaged_over: {switzerland.e-field: 6}, ratios: {switzerland.sum.lowest: "-", switzerland.sum.mobile: 1031.4, switzerland.sum.heating-h: 10.204, switzerland.sum.heating-b: 10.313, switzerland.sum.pulses: 0.010071, switzerland.sum.heating-e: 9.9781, switzerland.sum.other: "-", switzerland.sum.6-w: "-"}, decided_by: switzerland.b-field}
  - name: R_emission at 13.56 MHz and 3 cm
    given: {frequency: 13.56 MHz, distance: 3 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [field-strength-in-near-field], ratios: {switzerland.pulse-e-field: "-", switzerland.pulse-h-field: "-", switzerland.pulse-b-field: "-"}}
  - name: near-field at 127 kHz and 1 m
    given: {frequency: 127 kHz, distance: 1 m, power: 8 W, gain: 0 dBi, facts: {mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {switzerland.sum.stimulation-b: 0.0082623, switzerland.sum.stimulation-h: 0.0082186, switzerland.h-field: 6.7546e-5, switzerland.b-field: 6.8265e-5, switzerland.sum.lowest: 26.667, switzerland.sum.heating-e: 0.004027, switzerland.sum.heating-h: 5.1109e-5, switzerland.sum.heating-b: 5.0815e-5, switzerland.e-field: 0.031709, switzerland.sum.6-w: 0.81301, switzerland.sum.stimulation-e: 0.17807, switzerland.sum.other: "-"}, warnings: [near-field], no_warnings: [field-strength-in-near-field, reading-not-scaled, fails-with-reflection], decided_by: switzerland.group.needs-evaluation}
  - name: reading-not-scaled at 17 kHz and 19.9 cm
    given: {frequency: 17 kHz, distance: 19.9 cm, power: 2 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 500 mA/m, b_field: 1 uT, at: 5 mm}, facts: {sensitive_place: false}, fixed: true}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, near-field], ratios: {switzerland.peak-h-field: 0.02533, switzerland.sum.lowest: "-", switzerland.sum.stimulation-h: 0.15915, switzerland.sum.stimulation-b: 0.16}, decided_by: switzerland.sum.stimulation-e}
  - name: reading-not-scaled at 890 MHz and 1 km
    given: {frequency: 890 MHz, distance: 1 km, tune_up: 0.5 dB, gain: 30 dBi, measured: {e_field: 5 V/m, h_field: 30 mA/m, at: 5.361 cm}, facts: {mobile_network: true}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: switzerland.group.installation-exceeded.missing-fact, ratios: {switzerland.sum.heating-b: 0.073867, switzerland.sum.pulses: 7.0225e-5}}
  - name: reading-not-scaled at 3.5 GHz and 20.1 cm
    given: {frequency: 3.5 GHz, distance: 20.1 cm, duty_cycle: 10 %, measured: {h_field: 7.958 mA/m, b_field: 3 nT, at: 15 cm}, facts: {mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: switzerland.group.installation-exceeded.missing-fact, ratios: {switzerland.e-field: 0.002419, switzerland.sum.heating-h: 0.0024738, switzerland.sum.heating-b: 0.0025002, switzerland.sum.pulses: 2.4416e-6}}
  - name: Readings at 1 MHz and 20 cm
    given: {frequency: 1 MHz, distance: 20 cm, eirp: 10 mW, schedule: {transmit: 2 min, receive: 1 min}, measured: {b_field: 40 uT, power_density: 1 W/m2, at: 1 m}, facts: {sensitive_place: true}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {switzerland.peak-e-field: 0.00099091, switzerland.h-field: 1901.3, switzerland.e-field: 0.0006606, switzerland.sum.heating-h: 1890.4, switzerland.sum.stimulation-h: 6.4}, decided_by: switzerland.group.needs-evaluation}
  - name: switzerland.pulse-h-field at 10.05 MHz and 1.2 cm
    given: {frequency: 10.05 MHz, distance: 1.2 cm, erp: 100 W, gain: 0 dBi, duty_cycle: 50 %, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 1.2 cm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant, ratios: {switzerland.sum.pulses: 1.0702e-6}}
  - name: readings_suffice at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 100 mW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 1.696 mm}, facts: {sensitive_place: false, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field, ratios: {switzerland.e-field: 0.42999}}
  - name: readings_suffice at 400 MHz and 1 km
    given: {frequency: 400 MHz, distance: 1 km, power: 2 mW, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured: {h_field: 73 mA/m, power_density: 1 uW/cm2, at: 5 mm}, facts: {sensitive_place: true, mobile_network: false}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field, warnings: [reading-not-scaled]}
  - name: near-field at 390 kHz and 19.9 cm
    given: {frequency: 390 kHz, distance: 19.9 cm, erp: 100 W, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {switzerland.e-field: "-", switzerland.h-field: "-", switzerland.b-field: "-", switzerland.peak-e-field: "-", switzerland.peak-h-field: "-", switzerland.peak-b-field: "-"}, decided_by: switzerland.near-body}
  - name: field-strength-in-near-field at 7.7 GHz and 10 m
    given: {frequency: 7.7 GHz, distance: 10 m, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: true}, fixed: true}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field]}
  - name: switzerland.pulse-h-field at 110 MHz and 20.1 cm
    given: {frequency: 110 MHz, distance: 20.1 cm, power: 105.1 W, gain: 0 dBi, duty_cycle: 1 %, facts: {sensitive_place: true}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled], ratios: {switzerland.e-field: 0.99547, switzerland.h-field: 1.0304, switzerland.b-field: 1.0245, switzerland.pulse-e-field: 0.096351, switzerland.pulse-h-field: 0.1038, switzerland.pulse-b-field: 0.10311, switzerland.sum.lowest: 8671.6, switzerland.sum.pulses: 0.1038}}
  - name: fails-with-reflection at 7.7 GHz and 20 cm
    given: {frequency: 7.7 GHz, distance: 20 cm, power: 6.013 W, cable_loss: 1 dB, gain: 0 dBi, facts: {sensitive_place: false}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], distance_notes: [minimum_separation], decided_by: switzerland.b-field}
  - name: near_body at 30 MHz and 1.582 m
    given: {frequency: 30 MHz, distance: 1.582 m, power: 8 W, antenna: {model: full-size}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-body}
  - name: switzerland.fields-unknown at 100 kHz and 479.5 m
    given: {frequency: 100 kHz, distance: 479.5 m, power: 1 W, facts: {sensitive_place: false}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.fields-unknown}
  - name: far_field at 99.5 kHz and 479.5 m
    given: {frequency: 99.5 kHz, distance: 479.5 m, power: 100 mW, facts: {sensitive_place: false}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field}
  - name: measured_close_in at 6 GHz and 15 cm
    given: {frequency: 6 GHz, distance: 15 cm, power: 1 kW, gain: 30 dBi, measured: {h_field: 30 mA/m, power_density: 1 W/m2, at: 15 cm}, facts: {sensitive_place: false}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 1 W, gain: 0 dBi, measured: {h_field: 500 mA/m, b_field: 1 uT, at: 5 mm}, facts: {sensitive_place: false, mobile_network: true}, fixed: true, ground_reflection: true}
    expect: {verdict: exceeds}
  - name: measured_close_in at 17 MHz and 5.025 mm
    given: {frequency: 17 MHz, distance: 5.025 mm, power: 100 mW, measured: {e_field: 300 V/m, b_field: 3 nT, at: 5 mm}, facts: {mobile_network: true}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in, for two sources at 6.03 GHz and 3.2 MHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: false
      antenna_separation: 1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 19.9 cm, duty_cycle: 10 %, measured_sar: {10 g: 3 W/kg}, measured: {e_field: 40 V/m, h_field: 2 mA/m, b_field: 40 uT, at: 15 cm}, facts: {sensitive_place: false, mobile_network: false}}
        - {frequency: 3.2 MHz, distance: 14.91 m, erp: 100 W, tune_up: 0.5 dB, duty_cycle: 50 %, measured_sar: {1 g: 30 W/kg, 10 g: 3 W/kg}, measured: {h_field: 2 mA/m, at: 10 m}, antenna: {model: full-size}, facts: {mobile_network: false}}
    expect: {verdict: exceeds}
  - name: usage at 28 GHz and 20.1 cm
    given: {frequency: 28 GHz, distance: 20.1 cm, power: 4.848 W, gain: 0 dBi, schedule: {transmit: 5 min, receive: 1 min}, facts: {mobile_network: false}, fixed: true}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation], ratios: {switzerland.e-field: 0.96748}}
  - name: Readings at 300 GHz and 20.1 cm
    given: {frequency: 300 GHz, distance: 20.1 cm, power: 1 kW, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 500 mV/m, at: 5 mm}, facts: {sensitive_place: true, mobile_network: false}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, ratios: {switzerland.h-field: 6.871e-5}}
  - name: E_mobile, for two sources at 890 MHz and 7.7 GHz
    given:
      fixed: true
      gain: 0 dBi
      facts: {sensitive_place: true, mobile_network: true}
      transmitters:
        - {frequency: 890 MHz, distance: 30 cm, power: 1 mW}
        - {frequency: 7.7 GHz, distance: 1 km, eirp: 149.2 kW}
    expect: {verdict: compliant, ratios: {switzerland.sum.mobile: 0.30059, switzerland.sum.heating-e: 0.001401, switzerland.sum.heating-h: 0.0014227, switzerland.sum.heating-b: 0.00144, switzerland.sum.pulses: 1.4076e-6}}
  - name: can_be_judged, for two sources at 3.5 GHz and 13.56 MHz
    given:
      fixed: true
      power: 1 kW
      gain: 0 dBi
      facts: {mobile_network: false}
      transmitters:
        - {frequency: 3.5 GHz, distance: 1.37 cm, schedule: {transmit: 0.01667 min, receive: 60 min}, antenna: {model: full-size}}
        - {frequency: 13.56 MHz, distance: 66.47 m, tune_up: 0.5 dB}
    expect: {verdict: evaluation-required, decided_by: switzerland.group.installation-exceeded.missing-fact, ratios: {switzerland.sum.pulses: 1.0133e-5, switzerland.sum.lowest: 0.84652}}
  - name: usage at 10.05 GHz and 10 m
    given: {frequency: 10.05 GHz, distance: 10 m, power: 15.96 kW, cable_loss: 1 dB, gain: 30 dBi, duty_cycle: 1 %, schedule: {transmit: 0.01667 min, receive: 5 min}, facts: {sensitive_place: true, mobile_network: false}, fixed: true, ground_reflection: false}
    expect: {verdict: exceeds, ratios: {switzerland.e-field: 0.056796}, decided_by: switzerland.pulse-b-field}
  - name: E_mobile at 890 MHz and 30 cm
    given: {frequency: 890 MHz, distance: 30 cm, power: 5.073 W, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: true}, fixed: true}
    expect: {verdict: exceeds, ratios: {switzerland.sum.mobile: 105.69}, decided_by: switzerland.e-field}
  - name: switzerland.peak-b-field at 3 kHz and 20.1 cm
    given: {frequency: 3 kHz, distance: 20.1 cm, power: 1 W, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 87 V/m, h_field: 30 mA/m, power_density: 1 uW/cm2, at: 5 mm}, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: compliant, ratios: {switzerland.sum.other: 841, switzerland.sum.stimulation-b: 0.006}, decided_by: switzerland.peak-e-field}
  - name: E_other, for two sources at 3.2 MHz and 1 MHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 3.2 MHz, distance: 1.253 mm, power: 200 uW, facts: {sensitive_place: true, mobile_network: true}}
        - {frequency: 1 MHz, distance: 1 km, power: 1 mW, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: evaluation-required, ratios: {switzerland.sum.other: 3.3334e-9, switzerland.sum.stimulation-e: 1.9909e-6, switzerland.sum.stimulation-h: 9.1887e-8, switzerland.sum.stimulation-b: 9.2375e-8, switzerland.sum.heating-e: 3.9636e-12, switzerland.sum.heating-h: 3.961e-13, switzerland.sum.heating-b: 3.9382e-13}}
  - name: E_other at 150 kHz and 10 m
    given: {frequency: 150 kHz, distance: 10 m, power: 400 uW, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {switzerland.sum.other: 1.6609e-6}}
  - name: E_other at 148 kHz and 30 cm
    given: {frequency: 148 kHz, distance: 30 cm, power: 400 uW, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, ratios: {switzerland.sum.other: 0.014815}}
  - name: E_other, for two sources at 127 kHz and 390 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 20.1 cm, tune_up: 0.5 dB, cable_loss: 1 dB, measured: {e_field: 87 V/m, h_field: 30 A/m, power_density: 1 W/m2, at: 5 mm}, facts: {sensitive_place: true, mobile_network: false}}
        - {frequency: 390 kHz, distance: 19.81 m, power: 100 kW, measured_sar: {1 g: 9 W/kg, 10 g: 3 W/kg}, facts: {sensitive_place: true, mobile_network: true}}
    expect: {verdict: exceeds, ratios: {switzerland.sum.other: 1690.4}}
  - name: switzerland.e-field at 6 GHz and 30 cm
    given: {frequency: 6 GHz, distance: 30 cm, field_strength: 22.13 mV/m, measured_at: 3 m, cable_loss: 1 dB, gain: 30 dBi, measured_sar: {10 g: 30 W/kg}, measured: {e_field: 61 V/m, at: 5 mm}, facts: {sensitive_place: false, mobile_network: false}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field}
  - name: switzerland.b-field at 100.5 kHz and 10 m
    given: {frequency: 100.5 kHz, distance: 10 m, eirp: 50 W, gain: -5 dBi, duty_cycle: 10 %, schedule: {transmit: 0.01667 min, receive: 60 min}, measured: {b_field: 6.25 uT, power_density: 3 mW/cm2, at: 15 cm}, antenna: {model: full-size}, facts: {sensitive_place: false, mobile_network: true}, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field}
  - name: switzerland.pulse-h-field at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 1 kW, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 500 mA/m, b_field: 3 nT, at: 3 cm}, facts: {sensitive_place: false, mobile_network: false}, fixed: true}
    expect: {verdict: exceeds, ratios: {switzerland.sum.pulses: 0.047259}}
  - name: switzerland.sum.mobile, for two sources at 17 MHz and 2.45 GHz
    given:
      fixed: true
      facts: {sensitive_place: true, mobile_network: true}
      transmitters:
        - {frequency: 17 MHz, distance: 10 cm, power: 100 kW, gain: 0 dBi, duty_cycle: 50 %, measured: {e_field: 40 V/m, h_field: 500 mA/m, b_field: 1 uT, at: 10 m}}
        - {frequency: 2.45 GHz, distance: 20.1 cm, erp: 100 W, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -5 dBi, duty_cycle: 0.01 %, measured: {e_field: 5 V/m, h_field: 159.2 mA/m, power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-body}
  - name: switzerland.sum.mobile, for two sources at 28 GHz and 100.5 kHz
    given:
      fixed: true
      gain: 0 dBi
      facts: {sensitive_place: true, mobile_network: true}
      transmitters:
        - {frequency: 28 GHz, distance: 9.066 cm, power: 500 W}
        - {frequency: 100.5 kHz, distance: 1.835 m, power: 5 mW}
    expect: {verdict: evaluation-required, ratios: {switzerland.sum.mobile: 0.0027842}}
  - name: switzerland.sum.other, for two sources at 10.05 GHz and 127 kHz
    given:
      fixed: true
      gain: 0 dBi
      facts: {sensitive_place: true, mobile_network: false}
      transmitters:
        - {frequency: 10.05 GHz, distance: 30 cm, power: 1 W, measured: {e_field: 3 V/m, power_density: 1 W/m2, at: 5 mm}}
        - {frequency: 127 kHz, distance: 19.9 cm, power: 400 uW, measured: {e_field: 300 V/m, h_field: 30 A/m, b_field: 1 uT, at: 20 cm}}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-body}
  - name: switzerland.sum.lowest, for two sources at 7.7 GHz
    given:
      fixed: true
      distance: 20.1 cm
      power: 4.848 W
      gain: 0 dBi
      facts: {mobile_network: false}
      transmitters:
        - {frequency: 7.7 GHz}
        - {frequency: 7.7 GHz}
    expect: {verdict: exceeds, ratios: {switzerland.sum.lowest: 800, switzerland.sum.6-w: 0.98537}, decided_by: switzerland.sum.heating-b}
  - name: switzerland.not-fixed at 2.45 GHz and 5 mm, for workers
    given: {frequency: 2.45 GHz, distance: 5 mm, power: 2 mW, facts: {sensitive_place: true}, exposure: occupational}
    expect: {verdict: not-covered, decided_by: switzerland.not-fixed}
  - name: switzerland.not-public at 150.7 kHz and 19.9 cm, for workers
    given: {frequency: 150.7 kHz, distance: 19.9 cm, erp: 100 W, duty_cycle: 1 %, facts: {sensitive_place: true}, exposure: occupational, fixed: true}
    expect: {verdict: not-covered}
  - name: switzerland.out-of-range at 550 GHz and 20 cm
    given: {frequency: 550 GHz, distance: 20 cm, power: 50 W, gain: 0 dBi, facts: {sensitive_place: false}, fixed: true, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: switzerland.out-of-range at 1.7 kHz and 20 cm
    given: {frequency: 1.7 kHz, distance: 20 cm, power: 50 W, gain: 0 dBi, facts: {sensitive_place: true, mobile_network: true}, fixed: true}
    expect: {verdict: not-covered}
  - name: switzerland.out-of-range, for two sources at 2.985 kHz and 28 GHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 2.985 kHz, distance: 20.1 cm, power: 50 mW, measured_sar: {1 g: 4.5 W/kg}, measured: {h_field: 21.21 mA/m, b_field: 2.121 nT, at: 10 m}, facts: {sensitive_place: false, mobile_network: false}}
        - {frequency: 28 GHz, distance: 20 cm, power: 25 W, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: exceeds, ratios: {switzerland.sum.heating-e: "-"}}
  - name: switzerland.out-of-range, for two sources at 3.5 GHz and 301.5 GHz
    given:
      fixed: true
      antenna_separation: 1 cm
      gain: 0 dBi
      facts: {sensitive_place: true, mobile_network: false}
      transmitters:
        - {frequency: 3.5 GHz, distance: 10 m, power: 15 W, schedule: {transmit: 0.01667 min, receive: 1 min}}
        - {frequency: 301.5 GHz, distance: 0.159 mm, power: 1 mW, tune_up: 0.5 dB, duty_cycle: 10 %, measured_sar: {1 g: 600 mW/kg, 10 g: 600 mW/kg}}
    expect: {verdict: not-covered}
  - name: switzerland.met at 900 MHz and 20.1 cm
    given: {frequency: 900 MHz, distance: 20.1 cm, power: 100 kW, gain: 6 dBi, duty_cycle: 0.01 %, schedule: {transmit: 0.01667 min, receive: 60 min}, fixed: true, antenna_separation: 5 cm}
    expect: {verdict: exceeds, decided_by: switzerland.pulse-e-field}
  - name: switzerland.group.exceeded at 127 kHz and 20 cm
    given: {frequency: 127 kHz, distance: 20 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 242.9 V/m, b_field: 50 nT, at: 15 cm}, facts: {sensitive_place: true, mobile_network: true}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: exceeds, decided_by: switzerland.e-field}
  - name: switzerland.group.exceeded, for two sources at 120 kHz
    given:
      fixed: true
      ground_reflection: false
      distance: 1 m
      power: 50 W
      gain: 0 dBi
      measured: {e_field: 40 V/m, b_field: 6.219 uT, power_density: 3 mW/cm2, at: 1 m}
      facts: {sensitive_place: false, mobile_network: true}
      transmitters:
        - {frequency: 120 kHz}
        - {frequency: 120 kHz}
    expect: {verdict: exceeds, decided_by: switzerland.sum.stimulation-h}
  - name: switzerland.group.exceeded, for two sources at 127 kHz
    given:
      fixed: true
      distance: 3 cm
      gain: 0 dBi
      measured: {e_field: 24.29 V/m, h_field: 3 A/m, b_field: 5 nT, power_density: 0.1 mW/m2, at: 5 mm}
      antenna: {model: small}
      facts: {sensitive_place: false, mobile_network: true}
      transmitters:
        - {frequency: 127 kHz}
        - {frequency: 127 kHz}
    expect: {verdict: exceeds, decided_by: switzerland.sum.stimulation-b}
  - name: switzerland.group.exceeded at 398 MHz and 1 m
    given: {frequency: 398 MHz, distance: 1 m, power: 4.566 kW, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 5 min}, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: exceeds, decided_by: switzerland.h-field}
  - name: switzerland.group.met at 100 kHz and 20 cm
    given: {frequency: 100 kHz, distance: 20 cm, power: 10.09 W, gain: 0 dBi, facts: {sensitive_place: false, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.group.needs-evaluation}
  - name: switzerland.group.met at 100.5 kHz and 30 cm
    given: {frequency: 100.5 kHz, distance: 30 cm, power: 8 W, measured: {e_field: 5 V/m, h_field: 500 mA/m, power_density: 3 mW/cm2, at: 5 mm}, facts: {sensitive_place: false, mobile_network: false}, fixed: true}
    expect: {verdict: compliant, decided_by: switzerland.sum.stimulation-h}
  - name: switzerland.group.met at 99.5 kHz and 19.9 cm
    given: {frequency: 99.5 kHz, distance: 19.9 cm, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 500 mA/m, b_field: 3 nT, at: 15 cm}, facts: {sensitive_place: false, mobile_network: false}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: compliant, decided_by: switzerland.sum.stimulation-b}
  - name: switzerland.group.met, for two sources at 146 MHz
    given:
      fixed: true
      distance: 1 km
      gain: 0 dBi
      facts: {sensitive_place: false}
      transmitters:
        - {frequency: 146 MHz, power: 1 W}
        - {frequency: 146 MHz, power: 10 mW}
    expect: {verdict: compliant, decided_by: switzerland.sum.heating-h}
  - name: switzerland.group.met, for two sources at 1.99 GHz
    given:
      fixed: true
      distance: 30 cm
      power: 4.92 W
      gain: 0 dBi
      facts: {sensitive_place: false, mobile_network: true}
      transmitters:
        - {frequency: 1.99 GHz}
        - {frequency: 1.99 GHz}
    expect: {verdict: compliant, decided_by: switzerland.sum.heating-e}
  - name: switzerland.group.met, for two sources at 3.5 GHz and 17 MHz
    given:
      fixed: true
      gain: 0 dBi
      facts: {sensitive_place: false, mobile_network: true}
      transmitters:
        - {frequency: 3.5 GHz, distance: 30 cm, power: 10 mW}
        - {frequency: 17 MHz, distance: 2.807 m, power: 100 mW}
    expect: {verdict: compliant, decided_by: switzerland.sum.heating-b}
  - name: switzerland.group.met, for two sources at 3.5 GHz and 2.45 GHz
    given:
      fixed: true
      distance: 10 m
      gain: 6 dBi
      transmitters:
        - {frequency: 3.5 GHz, power: 400 uW, facts: {sensitive_place: false, mobile_network: true}}
        - {frequency: 2.45 GHz, power: 8 W, tune_up: 0.5 dB, duty_cycle: 0.01 %, facts: {sensitive_place: false}}
    expect: {verdict: compliant, decided_by: switzerland.sum.pulses}
  - name: switzerland.group.within-every-limit at 390 kHz and 123 m
    given: {frequency: 390 kHz, distance: 123 m, power: 400 uW, gain: 30 dBi, facts: {mobile_network: false}, fixed: true}
    expect: {verdict: compliant, decided_by: switzerland.sum.lowest}
  - name: switzerland.group.installation-met at 17 kHz and 99.5 cm
    given: {frequency: 17 kHz, distance: 99.5 cm, power: 400 uW, gain: -30 dBi, measured: {e_field: 500 mV/m, b_field: 40 uT, at: 1 m}, facts: {sensitive_place: true, mobile_network: false}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: switzerland.group.needs-evaluation}
  - name: measured_close_in at 30.15 MHz and 3 cm
    given: {frequency: 30.15 MHz, distance: 3 cm, gain: -30 dBi, measured: {e_field: 500 mV/m, h_field: 500 mA/m, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: evaluation-required}
  - name: switzerland.peak-h-field at 127 kHz and 30 cm
    given: {frequency: 127 kHz, distance: 30 cm, power: 1 kW, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 5 A/m, at: 5 mm}, facts: {sensitive_place: false, mobile_network: true}, fixed: true}
    expect: {verdict: compliant}
  - name: switzerland.sum.lowest at 390 kHz and 1 km
    given: {frequency: 390 kHz, distance: 1 km, field_strength: 1000 V/m, measured_at: 3 m, gain: 0 dBi, duty_cycle: 10 %, facts: {mobile_network: true}, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: switzerland.group.exceeded, for two sources at 2.985 kHz and 890 MHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: true
      gain: 6 dBi
      transmitters:
        - {frequency: 2.985 kHz, distance: 19.9 cm, eirp: 10 mW, tune_up: 0.5 dB, cable_loss: 1 dB, duty_cycle: 0.01 %, measured: {e_field: 300 V/m, h_field: 30 A/m, b_field: 40 uT, power_density: 1 uW/cm2, at: 10 m}, facts: {sensitive_place: true, mobile_network: false}}
        - {frequency: 890 MHz, distance: 20 cm, power: 1 W, duty_cycle: 50 %, antenna: {model: small}, facts: {mobile_network: false}}
    expect: {verdict: exceeds, ratios: {switzerland.sum.heating-e: 2.2714}}
  - name: f at 298.5-358.2 GHz and 1 km
    given: {frequency: 298.5-358.2 GHz, distance: 1 km, power: 300 kW, gain: 0 dBi, antenna: {model: small}, facts: {sensitive_place: true, mobile_network: true}, fixed: true, body_part: limb}
    expect: {verdict: not-covered, ratios: {switzerland.e-field: 0.0024188}}
  - name: f_G at 6.03-18.09 GHz and 30 cm
    given: {frequency: 6.03-18.09 GHz, distance: 30 cm, power: 8 W, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 1 min}, facts: {mobile_network: true}, fixed: true, body_part: limb, ground_reflection: false}
    expect: {verdict: evaluation-required, ratios: {switzerland.e-field: 0.014693}}
