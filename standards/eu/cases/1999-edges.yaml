# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: icnirp-1998.pulses.general at 150 kHz
    given: {frequency: 150 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {B_limit: 6.1333, E_low: "-", H_limit: 4.8667, k_field: 1.9638}}
  - name: eu.flux-density.general at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {B_limit: 0.2, E_limit: 61}}
  - name: icnirp-1998.levels.general at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 27.512, S_limit: 2}}
  - name: icnirp-1998.levels.general at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5}}
  - name: icnirp-1998.divisors.general at 100 kHz, for workers
    given: {frequency: 100 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {a: "-"}}
  - name: P_test at 10 MHz and 1 km, for workers
    given: {frequency: 10 MHz, distance: 1 km, field_strength: 56380 V/m, measured_at: 3 m, gain: -5 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, exposure: occupational, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection], ratios: {eu.exemption.low-power: 8.3781e7, workers.peak-b-field: 3.1786e-5}, decided_by: workers.peak-e-field}
  - name: measured_close_in at 127 kHz and 19.9 cm
    given: {frequency: 127 kHz, distance: 19.9 cm, power: 2 mW, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 19.9 cm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], decided_by: eu.near-field}
  - name: reading-not-scaled at 100 kHz and 1 km
    given: {frequency: 100 kHz, distance: 1 km, power: 10 mW, tune_up: 0.5 dB, measured_sar: 300 mW/kg, measured: {e_field: 87.43 V/m, at: 10 m}}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], ratios: {icnirp-1998.measured-sar: 0.15}}
  - name: reading-not-scaled at 890 MHz and 10 m
    given: {frequency: 890 MHz, distance: 10 m, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: eu.b-field, no_warnings: [reading-not-scaled], ratios: {icnirp-1998.power-density: 85838, icnirp-1998.e-field: 85583}}
  - name: far_reading_stands_alone at 146 MHz and 20 cm
    given: {frequency: 146 MHz, distance: 20 cm, power: 1.065 W, gain: 30 dBi, duty_cycle: 10 %, measured: {b_field: 3 nT, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 5.325, icnirp-1998.e-field: 101.88, icnirp-1998.h-field: 105.46, eu.b-field: 104.85, icnirp-1998.peak-e-field: 0.99496, icnirp-1998.peak-h-field: 1.0299, icnirp-1998.power-density: 105.94}}
  - name: measured_close_in at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.power-density, ratios: {icnirp-1998.sar-bound: "-", icnirp-1998.power-density: 0.001, icnirp-1998.h-field: 0.0010361}}
  - name: readings_suffice at 6.03 GHz and 20 cm
    given: {frequency: 6.03 GHz, distance: 20 cm, power: 8 W, gain: -5 dBi, measured: {h_field: 30 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: eu.near-field, no_warnings: [fails-with-reflection]}
  - name: readings_suffice at 120 kHz and 3 cm, for workers
    given: {frequency: 120 kHz, distance: 3 cm, power: 400 uW, gain: 0 dBi, duty_cycle: 50 %, measured: {e_field: 170 V/m, power_density: 3 mW/cm2, at: 5 mm}, exposure: occupational, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, decided_by: eu.near-field}
  - name: near-field at 7.7 GHz and 30 cm
    given: {frequency: 7.7 GHz, distance: 30 cm, power: 2 mW}
    expect: {verdict: compliant, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed]}
  - name: eu.sar-met at 150 kHz and 19.9 cm
    given: {frequency: 150 kHz, distance: 19.9 cm, power: 50 W, gain: 6 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: evaluation-required, no_warnings: [near-field], warnings: [sar-mass-assumed], ratios: {icnirp-1998.e-field: "-"}}
  - name: icnirp-1998.sar-bound at 10 MHz and 20.1 cm
    given: {frequency: 10 MHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [near-field, exempt-above-limit], ratios: {workers.peak-power-density: "-", icnirp-1998.peak-e-field: 9.5434e-6, icnirp-1998.peak-h-field: 9.537e-6, icnirp-1998.sar-bound: "-"}}
  - name: near-field at 110 MHz and 43.16 cm, for workers
    given: {frequency: 110 MHz, distance: 43.16 cm, power: 100 mW, antenna: {model: full-size}, exposure: occupational}
    expect: {verdict: compliant, warnings: [near-field]}
  - name: near-field at 3.2 MHz and 9.95 m
    given: {frequency: 3.2 MHz, distance: 9.95 m, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}, measured: {b_field: 40 uT, at: 10 m}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: field-strength-in-near-field at 300 GHz and 20.1 cm
    given: {frequency: 300 GHz, distance: 20.1 cm, field_strength: 4 V/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field], ratios: {eu.exemption.low-power: 239.99}}
  - name: exempt-above-limit at 890 MHz and 1.2 cm
    given: {frequency: 890 MHz, distance: 1.2 cm, power: 8 W, gain: 0 dBi, duty_cycle: 0.01 %, ground_reflection: false}
    expect: {verdict: exempt, no_warnings: [reading-not-scaled, exempt-above-limit]}
  - name: measured_close_in at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, eirp: 20.1 mW, gain: 30 dBi, schedule: {transmit: 20 min, receive: 5 min}, measured_sar: {1 g: 9 W/kg}, measured: {h_field: 30 mA/m, at: 15 cm}, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], ratios: {icnirp-1998.power-density: "-", eu.exemption.low-power: 1.005}}
  - name: fails-with-reflection, for two sources at 5.97 GHz and 29.85 MHz
    given:
      transmitters:
        - {frequency: 5.97 GHz, distance: 5 mm, power: 5 mW}
        - {frequency: 29.85 MHz, distance: 10 m, power: 1250 kW, gain: -30 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], ratios: {eu.sum.low-power: 6.25e7, eu.sum.heating-b: "-", eu.sum.evaluated: "-", icnirp-1998.sum.pulses: 0.00049736, icnirp-1998.sum.evaluated: 0.74736}, decided_by: icnirp-1998.sum.evaluated}
  - name: fails-with-reflection at 10 MHz and 10 m, for workers
    given: {frequency: 10 MHz, distance: 10 m, power: 303.1 kW, gain: -5 dBi, duty_cycle: 1 %, measured_sar: {10 g: 3 W/kg}, exposure: occupational, fixed: true, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: other_mass_is_above at 30 MHz and 10 cm, for workers
    given: {frequency: 30 MHz, distance: 10 cm, power: 10 mW, gain: 0 dBi, measured_sar: {1 g: 10 W/kg}, exposure: occupational}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: near_body at 10 GHz and 20 cm
    given: {frequency: 10 GHz, distance: 20 cm, power: 1 kW, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: eu.near-body, ratios: {icnirp-1998.sar-bound: 50000}, no_warnings: [exempt-above-limit]}
  - name: far_field at 10.05 MHz and 4.748 m
    given: {frequency: 10.05 MHz, distance: 4.748 m, eirp: 10 mW}
    expect: {verdict: compliant}
  - name: far_field at 29.85 MHz and 1.59 m
    given: {frequency: 29.85 MHz, distance: 1.59 m, power: 400 uW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {icnirp-1998.sar-bound: 0.02}}
  - name: measured_close_in at 13.56 MHz and 5 mm
    given: {frequency: 13.56 MHz, distance: 5 mm, power: 10 mW, cable_loss: 1 dB, gain: 6 dBi, measured: {h_field: 2 mA/m, at: 5 mm}, fixed: true, body_part: implant}
    expect: {verdict: compliant, ratios: {eu.exemption.low-power: "-", icnirp-1998.sar-bound: 0.5}}
  - name: measured_close_in at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 10 mW, gain: 0 dBi, duty_cycle: 0.01 %, measured: {h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 1 kW, gain: 30 dBi, measured: {h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: eu.group.evaluated, for two sources at 10.05 MHz and 2.01 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05 MHz, distance: 30 cm, power: 19.9 mW}
        - {frequency: 2.01 GHz, distance: 19.9 cm, power: 20 uW, measured: {e_field: 50 mV/m, b_field: 1 mG, power_density: 30 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: eu.group.needs-evaluation, ratios: {eu.sum.low-power: 0.996, icnirp-1998.sum.evaluated: 0.996, icnirp-1998.sar-bound: 0.995}}
  - name: Readings at 9.95 MHz and 10 m
    given: {frequency: 9.95 MHz, distance: 10 m, power: 100 kW, gain: -30 dBi, measured: {e_field: 40 V/m, h_field: 2 mA/m, at: 10.05 m}}
    expect: {verdict: exceeds, ratios: {eu.exemption.low-power: "-", icnirp-1998.e-field: 2.1033}}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: eu.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: eu.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 10 cm
    given: {frequency: 6 GHz, distance: 10 cm, power: 100 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 6 dBi, measured_sar: {1 g: 300 mW/kg}, measured: {power_density: 1 uW/cm2, at: 15 cm}, body_part: limb}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 30.15 MHz and 19.9 cm, for workers
    given: {frequency: 30.15 MHz, distance: 19.9 cm, tune_up: 0.5 dB, gain: 0 dBi, measured_sar: {10 g: 9 W/kg}, measured: {e_field: 500 mV/m, h_field: 2 mA/m, b_field: 3 nT, at: 20 cm}, exposure: occupational, fixed: true}
    expect: {verdict: compliant}
  - name: minimum_separation at 398 MHz and 30 cm
    given: {frequency: 398 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: minimum_separation at 28 GHz and 20.1 cm
    given: {frequency: 28 GHz, distance: 20.1 cm, eirp: 5.052 W, gain: 0 dBi}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: exempt-above-limit at 17 MHz and 1.784 cm
    given: {frequency: 17 MHz, distance: 1.784 cm, power: 8 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: in_sar_range at 6.03 GHz and 1.2 cm, for workers
    given: {frequency: 6.03 GHz, distance: 1.2 cm, power: 100 mW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: exempt, ratios: {icnirp-1998.sar-bound: "-", workers.peak-power-density: "-"}}
  - name: in_sar_range at 10.05 GHz and 1 m
    given: {frequency: 10.05 GHz, distance: 1 m, power: 100 kW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: in_sar_range at 6 GHz and 1 km, for workers
    given: {frequency: 6 GHz, distance: 1 km, power: 400 uW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 30 dBi, measured_sar: {10 g: 10 W/kg}, antenna: {model: small}, exposure: occupational, fixed: false}
    expect: {verdict: compliant, ratios: {icnirp-1998.measured-sar: 1}}
  - name: P_max at 10 GHz and 1 m, for workers
    given: {frequency: 10 GHz, distance: 1 m, power: 244.2 kW, gain: 0 dBi, duty_cycle: 1 %, schedule: {transmit: 0.01667 min, receive: 60 min}, exposure: occupational, fixed: false, body_part: limb, ground_reflection: true}
    expect: {verdict: compliant, ratios: {eu.exemption.low-power: 33.923}, decided_by: workers.peak-power-density}
  - name: P_max at 10.05 GHz and 20.1 cm, for workers
    given: {frequency: 10.05 GHz, distance: 20.1 cm, power: 8 W, gain: 0 dBi, measured: {h_field: 2 mA/m, b_field: 50 nT, power_density: 1 uW/cm2, at: 1 m}, exposure: occupational, body_part: limb, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: compliant, ratios: {eu.exemption.low-power: 80}}
  - name: P_max at 10 GHz and 20.1 cm
    given: {frequency: 10 GHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 500 mA/m, at: 10 m}, body_part: limb, antenna_separation: 5 cm}
    expect: {verdict: exceeds, ratios: {eu.exemption.low-power: 1250}}
  - name: P_max at 10.05 GHz and 10 cm
    given: {frequency: 10.05 GHz, distance: 10 cm, power: 100 kW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 30 mA/m, at: 5 mm}, body_part: limb, ground_reflection: false}
    expect: {verdict: compliant, ratios: {eu.exemption.low-power: 5.6101e6}}
  - name: eu.sum.low-power, for two sources at 13.56 MHz
    given:
      distance: 20 cm
      power: 10 mW
      gain: -5 dBi
      transmitters:
        - {frequency: 13.56 MHz}
        - {frequency: 13.56 MHz}
    expect: {verdict: exempt}
  - name: eu.sum.low-power, for two sources at 17 MHz and 120 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 17 MHz, distance: 1 km, power: 4 W}
        - {frequency: 120 kHz, distance: 20 cm, power: 25 W}
    expect: {verdict: evaluation-required, ratios: {eu.sum.low-power: "-", icnirp-1998.sum.heating-h: 0.003565, icnirp-1998.sum.pulses: 0.86429}, decided_by: eu.group.needs-evaluation}
  - name: eu.sum.low-power, for two sources at 9.95 MHz and 2 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 9.95 MHz, distance: 4.404 cm, power: 50 W}
        - {frequency: 2 GHz, distance: 10 m, power: 8 W, measured: {e_field: 40 V/m, h_field: 160 mA/m, at: 15 cm}}
    expect: {verdict: evaluation-required, ratios: {eu.sum.low-power: "-", icnirp-1998.sum.pulses: 0.00097656, icnirp-1998.sum.evaluated: "-"}}
  - name: eu.sum.low-power, for two sources at 10 MHz and 10 GHz
    given:
      body_part: limb
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 1 km, power: 25120 kW}
        - {frequency: 10 GHz, distance: 30 cm, power: 8 W}
    expect: {verdict: exceeds, ratios: {eu.sum.low-power: 6.28e8}, decided_by: icnirp-1998.sum.power-density}
  - name: eu.out-of-range at 550 GHz and 5 mm
    given: {frequency: 550 GHz, distance: 5 mm, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 9 W/kg}, measured: {e_field: 500 mV/m, h_field: 30 A/m, power_density: 1 uW/cm2, at: 1 m}, fixed: false, ground_reflection: true}
    expect: {verdict: not-covered}
  - name: eu.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: eu.out-of-range at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: eu.met at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-e-field}
  - name: eu.sar-met at 398 MHz and 1 km
    given: {frequency: 398 MHz, distance: 1 km, power: 100 mW, measured_sar: {10 g: 300 mW/kg}}
    expect: {verdict: evaluation-required}
  - name: eu.sar-met at 10.05 MHz and 1.2 cm
    given: {frequency: 10.05 MHz, distance: 1.2 cm, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 1.99 W/kg}}
    expect: {verdict: compliant}
  - name: eu.sar-met at 10 MHz and 5 mm, for workers
    given: {frequency: 10 MHz, distance: 5 mm, power: 1 W, tune_up: 0.5 dB, gain: 30 dBi, duty_cycle: 10 %, schedule: {transmit: 0.5 min, receive: 1 min}, measured_sar: {1 g: 9.95 W/kg}, exposure: occupational, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: Readings at 2.45 GHz and 20.1 cm
    given: {frequency: 2.45 GHz, distance: 20.1 cm, power: 1 W, measured: {e_field: 500 mV/m, h_field: 2 mA/m, b_field: 50 nT, at: 5 mm}, ground_reflection: true}
    expect: {verdict: compliant, decided_by: eu.b-field, ratios: {icnirp-1998.power-density: 0.059685}}
  - name: eu.group.exceeded, for two sources at 1.99 GHz and 28 GHz
    given:
      body_part: limb
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 1.99 GHz, distance: 5 mm, power: 400 uW, gain: 0 dBi}
        - {frequency: 28 GHz, distance: 1.005 m, gain: 30 dBi, duty_cycle: 50 %, measured_sar: {1 g: 30 W/kg}, measured: {e_field: 500 mV/m, h_field: 500 mA/m, b_field: 40 uT, power_density: 1 uW/cm2, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: exceeds}
  - name: eu.group.exceeded, for two sources at 3.2 MHz and 28 GHz
    given:
      transmitters:
        - {frequency: 3.2 MHz, distance: 19.9 cm, power: 1 mW, gain: -30 dBi, measured_sar: {1 g: 150 mW/kg}, measured: {e_field: 212.1 V/m, h_field: 21.21 A/m, b_field: 35.36 nT, power_density: 50 uW/cm2, at: 5 mm}}
        - {frequency: 28 GHz, distance: 20.1 cm, power: 200 uW, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-h, ratios: {icnirp-1998.sum.evaluated: 8644.4}}
  - name: eu.group.exceeded, for two sources at 150 kHz and 7.7 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 150 kHz, distance: 1 km, power: 253600 kW, schedule: {transmit: 0.01667 min, receive: 5 min}}
        - {frequency: 7.7 GHz, distance: 20 cm, power: 10 W}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-e}
  - name: eu.group.exceeded, for two sources at 390 kHz
    given:
      distance: 626.4 m
      power: 100 kW
      gain: 30 dBi
      duty_cycle: 10 %
      transmitters:
        - {frequency: 390 kHz}
        - {frequency: 390 kHz}
    expect: {verdict: exceeds}
  - name: eu.group.exceeded, for two sources at 890 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 890 MHz, distance: 10 m, power: 1 mW, gain: 0 dBi}
        - {frequency: 890 MHz, distance: 1 m, tune_up: 0.5 dB, gain: -5 dBi, measured_sar: {1 g: 90 mW/kg}, measured: {e_field: 50 mV/m, b_field: 4 uT, power_density: 0.1 mW/m2, at: 1 m}}
    expect: {verdict: exceeds, decided_by: eu.sum.heating-b}
  - name: eu.group.exceeded, for two sources at 127 kHz
    given:
      fixed: true
      ground_reflection: false
      distance: 1 m
      power: 8 W
      measured: {e_field: 500 mV/m, h_field: 4.974 A/m, power_density: 1 W/m2, at: 1 m}
      antenna: {model: full-size}
      transmitters:
        - {frequency: 127 kHz}
        - {frequency: 127 kHz}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.stimulation-h}
  - name: eu.group.exceeded, for two sources at 3.2 MHz, for workers
    given:
      exposure: occupational
      antenna_separation: 1 cm
      distance: 1 km
      power: 479200 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 3.2 MHz}
        - {frequency: 3.2 MHz}
    expect: {verdict: exceeds}
  - name: eu.sum.evaluated, for two sources at 900 MHz and 7.7 GHz, for workers
    given:
      exposure: occupational
      tune_up: 0.5 dB
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, distance: 20 cm, power: 2 mW, antenna: {model: small}}
        - {frequency: 7.7 GHz, distance: 19.9 cm, power: 100 kW, cable_loss: 1 dB, measured: {e_field: 40 V/m, h_field: 2 mA/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.power-density, ratios: {eu.sum.heating-b: 0.00023897, eu.sum.evaluated: 0.00029266, icnirp-1998.sum.evaluated: 0.085088, icnirp-1998.sum.power-density: 0.084881}}
  - name: eu.group.evaluated, for two sources at 2 GHz and 900 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 2 GHz, distance: 30 cm, power: 4 W, gain: 0 dBi}
        - {frequency: 900 MHz, distance: 19.9 cm, power: 200 uW, gain: -5 dBi}
    expect: {verdict: compliant, decided_by: eu.sum.evaluated, ratios: {eu.sum.heating-b: 0.073158}}
  - name: eu.group.met, for two sources at 13.56 MHz and 1.99 GHz
    given:
      transmitters:
        - {frequency: 13.56 MHz, distance: 30 cm, power: 9.95 mW, gain: 0 dBi}
        - {frequency: 1.99 GHz, distance: 10 m, gain: -30 dBi, measured: {power_density: 5 mW/m2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.power-density: 0.0049014, icnirp-1998.sum.pulses: 4.9014e-6}}
  - name: eu.group.met, for two sources at 100 kHz and 300 GHz
    given:
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, power: 100 mW, gain: 0 dBi}
        - {frequency: 300 GHz, distance: 10 m, power: 10 mW, measured: {h_field: 2 mA/m, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.heating-e}
  - name: eu.group.met, for two sources at 55 GHz
    given:
      distance: 1.623 m
      power: 500 W
      gain: -5 dBi
      transmitters:
        - {frequency: 55 GHz}
        - {frequency: 55 GHz}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.power-density}
  - name: eu.group.met, for two sources at 10 GHz and 6.03 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10 GHz, distance: 63.17 cm, power: 500 mW}
        - {frequency: 6.03 GHz, distance: 20.1 cm, power: 4 uW, measured: {h_field: 200 uA/m, at: 10 m}}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.heating-h}
  - name: eu.group.met, for two sources at 2.45 GHz and 10 GHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 2.45 GHz, distance: 1 m, power: 1 kW, gain: -30 dBi}
        - {frequency: 10 GHz, distance: 10 m, power: 20 uW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: eu.sum.heating-b}
  - name: eu.group.met, for two sources at 390 kHz and 890 MHz
    given:
      transmitters:
        - {frequency: 390 kHz, distance: 121.7 m, power: 100 uW, gain: 0 dBi, measured: {e_field: 500 mV/m, b_field: 1 mG, power_density: 0.1 mW/m2, at: 5 mm}}
        - {frequency: 890 MHz, distance: 20.1 cm, power: 71.09 mW, gain: -5 dBi}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.stimulation-h}
  - name: eu.group.met, for two sources at 995 kHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 995 kHz, distance: 1 km, power: 1 kW, gain: -5 dBi}
        - {frequency: 995 kHz, distance: 48.19 m, power: 80 mW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: workers.sum.stimulation-e, ratios: {eu.sum.evaluated: "-"}}
  - name: eu.group.evaluated, for two sources at 10.05 MHz and 13.56 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05 MHz, distance: 19.9 cm, power: 100 uW}
        - {frequency: 13.56 MHz, distance: 10 m, power: 10 W}
    expect: {verdict: compliant}
  - name: exempt-above-limit at 10 MHz and 0.1235 mm
    given: {frequency: 10 MHz, distance: 0.1235 mm, power: 400 uW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: eu.b-field at 3.5 GHz and 1 km
    given: {frequency: 3.5 GHz, distance: 1 km, power: 2 mW, tune_up: 0.5 dB, duty_cycle: 1 %, schedule: {transmit: 5 min, receive: 60 min}, measured: {b_field: 2 mG, power_density: 1 W/m2, at: 5 mm}, fixed: true, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required}
  - name: workers.peak-e-field at 100.5 kHz and 10 cm, for workers
    given: {frequency: 100.5 kHz, distance: 10 cm, power: 2 mW, gain: -30 dBi, measured_sar: {1 g: 3 W/kg}, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {workers.peak-e-field: "-", workers.peak-b-field: "-"}}
  - name: eu.sum.evaluated, for two sources at 110 MHz, for workers
    given:
      exposure: occupational
      distance: 3 cm
      power: 50 mW
      transmitters:
        - {frequency: 110 MHz}
        - {frequency: 110 MHz}
    expect: {verdict: compliant}
  - name: workers.sum.pulses, for two sources at 28 GHz and 300 GHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 1.2 cm, power: 50 mW}
        - {frequency: 300 GHz, distance: 30 cm, power: 28.42 kW}
    expect: {verdict: exceeds, ratios: {workers.sum.pulses: 0.50258}}
  - name: workers.sum.stimulation-e, for two sources at 390 kHz and 3.2 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 390 kHz, distance: 15 cm, power: 100 kW, measured: {e_field: 40 V/m, b_field: 3 nT, power_density: 1 W/m2, at: 15 cm}}
        - {frequency: 3.2 MHz, distance: 0.6217 mm, field_strength: 22.13 mV/m, measured_at: 3 m, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: evaluation-required, ratios: {workers.sum.stimulation-e: 0.23529, workers.sum.stimulation-b: 3e-5}}
  - name: icnirp-1998.power-density at 110 MHz and 20 cm
    given: {frequency: 110 MHz, distance: 20 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 2 W/m2, at: 15 cm}}
    expect: {verdict: compliant}
  - name: icnirp-1998.e-field, for two sources at 28 GHz and 120 kHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 20 cm, power: 2 mW, gain: 0 dBi}
        - {frequency: 120 kHz, distance: 30 cm, gain: 6 dBi, measured: {e_field: 87 V/m, h_field: 500 mA/m, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.heating-e, for two sources at 30 MHz
    given:
      fixed: false
      ground_reflection: true
      antenna_separation: 1 cm
      distance: 10.05 m
      eirp: 400 uW
      gain: 0 dBi
      schedule: {transmit: 5 min, receive: 1 min}
      measured: {power_density: 1 W/m2, at: 10 m}
      antenna: {model: small}
      transmitters:
        - {frequency: 30 MHz}
        - {frequency: 30 MHz}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 120 kHz and 390 kHz
    given:
      transmitters:
        - {frequency: 120 kHz, distance: 0.2001 mm, power: 10 mW, gain: -30 dBi}
        - {frequency: 390 kHz, distance: 1 km, eirp: 1 W, gain: 30 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.stimulation-e: 6.2957e-5, icnirp-1998.sum.stimulation-h: 2.9057e-6}}
  - name: icnirp-1998.sum.evaluated, for two sources at 402 MHz and 120 kHz
    given:
      transmitters:
        - {frequency: 402 MHz, distance: 1.2 cm, power: 100 uW, gain: 6 dBi}
        - {frequency: 120 kHz, distance: 20.1 cm, power: 75.33 W, tune_up: 0.5 dB, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 2.8981}}
  - name: Readings at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 40 uT, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {icnirp-1998.power-density: 1.9099e5}}
  - name: EIRP_peak, for two sources at 17 MHz and 9.95 GHz
    given:
      distance: 1.2 cm
      transmitters:
        - {frequency: 17 MHz, power: 13.93 mW, gain: 0 dBi}
        - {frequency: 9.95 GHz, eirp: 35 W, gain: 6 dBi, duty_cycle: 0.01 %}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: eu.exemption.low-power, for two sources at 17 MHz and 3.5 GHz
    given:
      transmitters:
        - {frequency: 17 MHz, distance: 19.9 cm, power: 70 mW, gain: 0 dBi}
        - {frequency: 3.5 GHz, distance: 3 cm, power: 14 mW}
    expect: {verdict: evaluation-required, decided_by: eu.near-body}
  - name: eu.met at 2.45 GHz and 20.1 cm
    given: {frequency: 2.45 GHz, distance: 20.1 cm, power: 43.21 kW, tune_up: 0.5 dB, gain: 0 dBi, duty_cycle: 0.01 %, measured: {power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.peak-h-field}
  - name: eu.group.met, for two sources at 28 GHz and 127 kHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 28 GHz, distance: 10 m, power: 700 mW, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 5 mm, power: 700 W, gain: -30 dBi, measured: {e_field: 418.3 mV/m, b_field: 8.367 mG, at: 5 mm}}
    expect: {verdict: compliant, decided_by: workers.sum.stimulation-b}
  - name: eu.group.evaluated, for two sources at 10 MHz and 28 GHz, for workers
    given:
      exposure: occupational
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 1.156 mm, power: 35 W, cable_loss: 1 dB, measured_sar: {1 g: 6.3 W/kg, 10 g: 6.3 W/kg}}
        - {frequency: 28 GHz, distance: 10 m, power: 5.6 W, duty_cycle: 10 %, measured: {power_density: 7 mW/m2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: eu.group.needs-evaluation}
  - name: exempt-above-limit at 298.5 GHz and 1.605 mm, for workers
    given: {frequency: 298.5 GHz, distance: 1.605 mm, power: 50 W, gain: -5 dBi, duty_cycle: 0.01 %, exposure: occupational}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: eu.sum.heating-b, for two sources at 28 GHz, for workers
    given:
      exposure: occupational
      fixed: true
      body_part: limb
      antenna_separation: 5 cm
      distance: 30 cm
      power: 50 mW
      tune_up: 0.5 dB
      cable_loss: 1 dB
      measured_sar: {10 g: 600 mW/kg}
      measured: {power_density: 2.5 mW/cm2, at: 5 mm}
      transmitters:
        - {frequency: 28 GHz}
        - {frequency: 28 GHz}
    expect: {verdict: compliant}
  - name: workers.sum.stimulation-e, for two sources at 2.45 GHz and 100.5 kHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 2.45 GHz, distance: 5 mm, power: 100 kW, gain: 0 dBi}
        - {frequency: 100.5 kHz, distance: 30 cm, eirp: 1 W, tune_up: 0.5 dB, gain: -5 dBi, measured: {e_field: 170 V/m, h_field: 500 mA/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.stimulation-h, for two sources at 3.5 GHz and 120 kHz
    given:
      transmitters:
        - {frequency: 3.5 GHz, distance: 1 m, power: 2 mW, gain: 30 dBi}
        - {frequency: 120 kHz, distance: 10 m, power: 50 W, gain: 0 dBi, measured: {h_field: 5 A/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: eu.near-field}
  - name: icnirp-1998.sum.evaluated, for two sources at 400 MHz and 127 kHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 400 MHz, distance: 20.1 cm, power: 50 W, duty_cycle: 0.01 %, schedule: {transmit: 0.01667 min, receive: 5 min}, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 10 m}}
        - {frequency: 127 kHz, distance: 1.2 cm, power: 1 kW, measured: {e_field: 500 mV/m, h_field: 500 mA/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.evaluated: 0.059242}}
  - name: icnirp-1998.sum.evaluated, for two sources at 3.5 GHz and 10.05 GHz
    given:
      fixed: false
      transmitters:
        - {frequency: 3.5 GHz, distance: 5 mm, power: 19.9 mW, cable_loss: 1 dB, gain: 0 dBi}
        - {frequency: 10.05 GHz, distance: 1 m, power: 50 W, gain: 30 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, b_field: 3 nT, at: 10 m}, antenna: {model: small}}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 1.3976}}
  - name: f at 9.95-11.94 MHz and 20.1 cm
    given: {frequency: 9.95-11.94 MHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.power-density: 49.242, icnirp-1998.peak-e-field: 0.047796}}
