# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: icnirp-1998.pulses.general at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {B_limit: "-", E_low: "-", E_limit: 27.512, S_limit: 2, k_field: 32.063}}
  - name: icnirp-1998.levels.general at 150 kHz
    given: {frequency: 150 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 4.8667}}
  - name: icnirp-1998.levels.general at 400 MHz
    given: {frequency: 400 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.073, E_limit: 27.5}}
  - name: icnirp-1998.levels.general at 2 GHz
    given: {frequency: 2 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61}}
  - name: icnirp-1998.divisors.general at 100 kHz, for workers
    given: {frequency: 100 kHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {a: "-"}}
  - name: near-field at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed], decided_by: icnirp-1998.power-density, ratios: {workers.peak-power-density: "-", icnirp-1998.peak-e-field: 49.891, icnirp-1998.peak-h-field: 51.022, icnirp-1998.sar-bound: "-", uk.exemption.10-w: 10000}}
  - name: eu.b-field at 55 GHz and 19.9 cm, for workers
    given: {frequency: 55 GHz, distance: 19.9 cm, power: 2 mW, gain: -30 dBi, measured: {e_field: 500 mV/m, at: 5 mm}, exposure: occupational, fixed: false}
    expect: {verdict: compliant, decided_by: icnirp-1998.e-field, ratios: {icnirp-1998.power-density: 1.3263e-5}}
  - name: readings_suffice at 9.95 MHz and 1.2 cm
    given: {frequency: 9.95 MHz, distance: 1.2 cm, tune_up: 0.5 dB, measured: {b_field: 91.73 nT, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: uk.near-field, no_warnings: [near-field], ratios: {icnirp-1998.h-field: 0.98993}}
  - name: Readings at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 40 uT, at: 5 mm}}
    expect: {verdict: exceeds, no_warnings: [reading-not-scaled], decided_by: icnirp-1998.h-field, ratios: {icnirp-1998.power-density: 1.9099e5}}
  - name: reading-not-scaled at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 1 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.power-density, no_warnings: [reading-not-scaled], ratios: {icnirp-1998.sar-bound: "-", icnirp-1998.power-density: 0.001, icnirp-1998.e-field: 0.0010132, icnirp-1998.h-field: 0.0010361}}
  - name: Readings at 100 kHz and 20.1 cm
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 30 A/m, at: 10 m}}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {icnirp-1998.h-field: 36, icnirp-1998.e-field: 0.00010046}}
  - name: readings_suffice at 100 kHz and 1 km
    given: {frequency: 100 kHz, distance: 1 km, power: 10 mW, tune_up: 0.5 dB, measured_sar: 300 mW/kg, measured: {e_field: 500 mV/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: uk.near-field}
  - name: near-field at 10.05 MHz and 1.2 cm
    given: {frequency: 10.05 MHz, distance: 1.2 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {icnirp-1998.sar-bound: 5e6}}
  - name: icnirp-1998.sar-bound at 17 MHz and 20 cm
    given: {frequency: 17 MHz, distance: 20 cm, power: 200 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, warnings: [near-field], no_warnings: [reading-not-scaled], ratios: {icnirp-1998.e-field: 0.048981, icnirp-1998.h-field: 0.050701, icnirp-1998.peak-e-field: 0.47833, icnirp-1998.peak-h-field: 0.49512}}
  - name: icnirp-1998.sar-bound at 10 MHz and 20.1 cm
    given: {frequency: 10 MHz, distance: 20.1 cm, power: 8 W, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [near-field], ratios: {icnirp-1998.peak-h-field: 0.019532, icnirp-1998.sar-bound: "-", uk.exemption.averaged: 0.8}}
  - name: near-field at 150 kHz and 20.1 cm
    given: {frequency: 150 kHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, measured_sar: {10 g: 30 W/kg}, measured: {h_field: 4.891 A/m, at: 1 m}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: field-strength-in-near-field, for two sources at 100 kHz and 146 MHz
    given:
      transmitters:
        - {frequency: 100 kHz, distance: 1 m, power: 68.64 kW, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}}
        - {frequency: 146 MHz, distance: 30 cm, field_strength: 18.52 mV/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field], ratios: {icnirp-1998.sum.heating-h: 0.00011839}}
  - name: uk.group.met, for two sources at 6 GHz and 28 GHz
    given:
      transmitters:
        - {frequency: 6 GHz, distance: 1 km, power: 24420 kW, gain: 0 dBi}
        - {frequency: 28 GHz, distance: 10 cm, gain: 30 dBi, schedule: {transmit: 2 min, receive: 60 min}, measured: {e_field: 28.28 V/m, b_field: 2.121 nT, power_density: 50 uW/cm2, at: 5 mm}}
    expect: {verdict: compliant, warnings: [reading-not-scaled], ratios: {icnirp-1998.sum.pulses: 0.00070962}, decided_by: icnirp-1998.sum.heating-e}
  - name: fails-with-reflection at 2.45 GHz and 20 cm, for workers
    given: {frequency: 2.45 GHz, distance: 20 cm, power: 50 W, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured_sar: {1 g: 10 W/kg}, exposure: occupational, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: far_reading_stands_alone at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [fails-with-reflection], decided_by: uk.near-body}
  - name: eu.b-field at 3.5 GHz and 20 cm, for workers
    given: {frequency: 3.5 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, measured_sar: {1 g: 1.2 W/kg}, exposure: occupational}
    expect: {verdict: compliant, no_warnings: [sar-mass-assumed], ratios: {eu.b-field: 4.2139e-5}, decided_by: eu.b-field}
  - name: in_sar_range at 100 kHz and 5 mm
    given: {frequency: 100 kHz, distance: 5 mm, power: 1 kW, duty_cycle: 1 %, measured_sar: {10 g: 9 W/kg}}
    expect: {verdict: exceeds, no_warnings: [sar-mass-assumed]}
  - name: near_body at 390 kHz and 1 km, for workers
    given: {frequency: 390 kHz, distance: 1 km, power: 10 mW, gain: 30 dBi, measured_sar: {1 g: 1.2 W/kg}, exposure: occupational, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {workers.peak-e-field: "-", workers.peak-b-field: "-"}}
  - name: far_field at 3.2 MHz and 14.99 m, for workers
    given: {frequency: 3.2 MHz, distance: 14.99 m, power: 1 W, gain: 0 dBi, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant, ratios: {icnirp-1998.e-field: 9.4061e-6}, decided_by: workers.peak-e-field}
  - name: far_field at 17 MHz and 2.793 m
    given: {frequency: 17 MHz, distance: 2.793 m, power: 2 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {icnirp-1998.sar-bound: 0.1}}
  - name: icnirp-1998.sum.pulses, for two sources at 390 kHz and 120 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 390 kHz, distance: 1 km, power: 254000 kW}
        - {frequency: 120 kHz, distance: 4.649 mm, power: 1 W}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.heating-e: 1.0052, icnirp-1998.sum.pulses: 0.18752, icnirp-1998.sum.stimulation-h: 0.074095, icnirp-1998.sum.evaluated: 2.5773, uk.sum.10-w: "-", uk.sum.100-w: "-"}}
  - name: measured_close_in at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 5 mm}, ground_reflection: true}
    expect: {verdict: compliant}
  - name: measured_close_in at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, power_density: 1 uW/cm2, at: 3 cm}, antenna_separation: 5 cm}
    expect: {verdict: compliant, ratios: {icnirp-1998.power-density: 0.033156}}
  - name: measured_close_in at 9.95 GHz and 15.07 cm
    given: {frequency: 9.95 GHz, distance: 15.07 cm, power: 1 W, gain: 0 dBi, measured: {b_field: 50 nT, at: 15 cm}, body_part: implant, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 1 kW, gain: 30 dBi, measured: {h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: uk.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: uk.readings-too-far}
  - name: eu.b-field at 9.95 GHz and 20 cm, for workers
    given: {frequency: 9.95 GHz, distance: 20 cm, erp: 5.986 kW, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 10 m}, exposure: occupational, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exceeds, decided_by: eu.b-field}
  - name: far_reading_stands_alone at 110 MHz and 20 cm
    given: {frequency: 110 MHz, distance: 20 cm, power: 8 W, measured: {b_field: 50 nT, at: 43.38 cm}, antenna: {model: small}}
    expect: {verdict: evaluation-required, decided_by: uk.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 5 mm, for workers
    given: {frequency: 6 GHz, distance: 5 mm, power: 100 mW, gain: 30 dBi, schedule: {transmit: 5 min, receive: 5 min}, measured: {h_field: 500 mA/m, at: 10 m}, exposure: occupational, fixed: false, ground_reflection: true}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 100 kW, tune_up: 0.5 dB, gain: 0 dBi, measured_sar: 1.2 W/kg, measured: {b_field: 50 nT, power_density: 3 mW/cm2, at: 5.025 mm}, fixed: false, body_part: implant, ground_reflection: false}
    expect: {verdict: compliant}
  - name: minimum_separation at 28 GHz and 20.1 cm
    given: {frequency: 28 GHz, distance: 20.1 cm, eirp: 1.983 W, gain: 0 dBi}
    expect: {verdict: exempt, no_distance_notes: [minimum_separation]}
  - name: minimum_separation at 7.7 GHz and 20.1 cm
    given: {frequency: 7.7 GHz, distance: 20.1 cm, power: 195.7 W, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: B_peak at 390 kHz and 10 m, for workers
    given: {frequency: 390 kHz, distance: 10 m, power: 100 kW, gain: -30 dBi, duty_cycle: 50 %, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {workers.peak-b-field: 8.5331e-8}}
  - name: eu.b-field at 13.56 MHz and 19.9 cm, for workers
    given: {frequency: 13.56 MHz, distance: 19.9 cm, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 0 dBi, measured: {b_field: 2 mG, power_density: 3 mW/cm2, at: 15 cm}, antenna: {model: small}, exposure: occupational, fixed: false, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required}
  - name: eu.sum.evaluated, for two sources at 6.03 GHz and 398 MHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 10 m, power: 80 mW}
        - {frequency: 398 MHz, distance: 19.9 cm, power: 4 uW}
    expect: {verdict: compliant, ratios: {eu.sum.heating-b: 3.2595e-6, eu.sum.evaluated: 4.3259e-5}, decided_by: icnirp-1998.sum.evaluated}
  - name: workers.peak-e-field at 100 kHz and 5 mm, for workers
    given: {frequency: 100 kHz, distance: 5 mm, gain: 0 dBi, measured: {e_field: 170 V/m, h_field: 2 mA/m, power_density: 1 uW/cm2, at: 5 mm}, antenna: {model: small}, exposure: occupational, body_part: limb, ground_reflection: false}
    expect: {verdict: compliant}
  - name: in_sar_range at 6 GHz and 5 mm, for workers
    given: {frequency: 6 GHz, distance: 5 mm, power: 199 mW, gain: 0 dBi, exposure: occupational, body_part: limb, ground_reflection: false}
    expect: {verdict: compliant, ratios: {workers.peak-power-density: "-"}}
  - name: eu.sum.heating-b, for two sources at 6.03 GHz, for workers
    given:
      exposure: occupational
      distance: 20.1 cm
      power: 4.982 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz}
        - {frequency: 6.03 GHz}
    expect: {verdict: exceeds, ratios: {eu.sum.heating-b: 1004.9, eu.sum.evaluated: "-", uk.sum.100-w: "-"}, decided_by: icnirp-1998.sum.power-density}
  - name: eu.sum.evaluated, for two sources at 3.5 GHz, for workers
    given:
      exposure: occupational
      distance: 1.2 cm
      power: 50 mW
      transmitters:
        - {frequency: 3.5 GHz}
        - {frequency: 3.5 GHz}
    expect: {verdict: compliant}
  - name: eu.sum.evaluated, for two sources at 55 GHz and 2.01 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 55 GHz, distance: 19.9 cm, power: 500 mW, measured: {h_field: 21.21 A/m, power_density: 5 mW/m2, at: 5 mm}}
        - {frequency: 2.01 GHz, distance: 20.1 cm, power: 50 uW}
    expect: {verdict: exceeds, ratios: {eu.sum.evaluated: "-"}, decided_by: icnirp-1998.sum.heating-h}
  - name: uk.group.evaluated, for two sources at 298.5 GHz and 110 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 298.5 GHz, distance: 20.1 cm, power: 1 W, gain: 0 dBi, duty_cycle: 0.01 %}
        - {frequency: 110 MHz, distance: 19.9 cm, power: 400 uW, gain: -5 dBi, measured_sar: {10 g: 9 W/kg}, antenna: {model: full-size}}
    expect: {verdict: compliant, decided_by: eu.sum.evaluated}
  - name: workers.sum.pulses, for two sources at 28 GHz and 10 GHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 5.738 mm, power: 8 W, schedule: {transmit: 0.01667 min, receive: 60 min}}
        - {frequency: 10 GHz, distance: 1 m, power: 400 uW, measured_sar: {1 g: 1.2 W/kg}, measured: {b_field: 14.4 uT, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {workers.sum.pulses: 0.99009, icnirp-1998.sum.evaluated: 990.09}}
  - name: workers.sum.stimulation-e, for two sources at 150.7 kHz and 17 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 150.7 kHz, distance: 1 km, power: 50 W, cable_loss: 1 dB, gain: 6 dBi, measured: {e_field: 170 V/m, b_field: 3 nT, at: 1 m}}
        - {frequency: 17 MHz, distance: 5 mm, power: 100 mW, gain: 0 dBi, measured: {b_field: 50 nT, power_density: 1 uW/cm2, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required, decided_by: uk.near-field}
  - name: workers.sum.stimulation-e, for two sources at 120 kHz and 127 kHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 120 kHz, distance: 1 km, power: 10.05 W}
        - {frequency: 127 kHz, distance: 10 cm, power: 400 uW}
    expect: {verdict: evaluation-required, ratios: {workers.sum.stimulation-e: 0.00016343, workers.sum.stimulation-b: 9.2606e-7}}
  - name: in_sar_range at 10 GHz and 20 cm
    given: {frequency: 10 GHz, distance: 20 cm, power: 10 mW, cable_loss: 1 dB}
    expect: {verdict: compliant, ratios: {icnirp-1998.sar-bound: 0.5}}
  - name: uk.group.evaluated, for two sources at 10.05 GHz and 146 MHz
    given:
      transmitters:
        - {frequency: 10.05 GHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}}
        - {frequency: 146 MHz, distance: 20 cm, power: 400 uW, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.power-density: 0.00047836, icnirp-1998.sum.heating-e: 0.00047836, icnirp-1998.sum.pulses: 4.7469e-7}}
  - name: icnirp-1998.e-field at 995 kHz and 20.1 cm
    given: {frequency: 995 kHz, distance: 20.1 cm, power: 8 W, gain: 0 dBi, measured: {e_field: 87 V/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.h-field at 149.2 kHz and 20.1 cm
    given: {frequency: 149.2 kHz, distance: 20.1 cm, power: 100 mW, tune_up: 0.5 dB, gain: 0 dBi, measured: {h_field: 5 A/m, power_density: 3 mW/cm2, at: 5 mm}, ground_reflection: true, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.h-field at 10.05 GHz and 5 mm
    given: {frequency: 10.05 GHz, distance: 5 mm, gain: 0 dBi, measured: {e_field: 300 V/m, at: 5 mm}, antenna_separation: 1 cm}
    expect: {verdict: exceeds, decided_by: icnirp-1998.e-field}
  - name: in_sar_range at 300 GHz and 1 m
    given: {frequency: 300 GHz, distance: 1 m, power: 10 mW}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.sum.power-density, for two sources at 9.95 GHz and 890 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 9.95 GHz, distance: 20.1 cm, power: 996.5 mW}
        - {frequency: 890 MHz, distance: 6.79 m, power: 500 W}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.power-density: 0.99895, uk.sum.10-w: 50.1}, decided_by: icnirp-1998.sum.power-density}
  - name: icnirp-1998.sum.power-density, for two sources at 146 MHz
    given:
      fixed: false
      ground_reflection: false
      antenna_separation: 1 cm
      distance: 1 km
      power: 2 mW
      tune_up: 0.5 dB
      gain: 0 dBi
      measured: {power_density: 1 W/m2, at: 10 m}
      transmitters:
        - {frequency: 146 MHz}
        - {frequency: 146 MHz}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 10 MHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 20 cm, power: 400 uW}
        - {frequency: 127 kHz, distance: 5 mm, power: 99.5 W}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.stimulation-e: 0.010073}}
  - name: icnirp-1998.sum.evaluated, for two sources at 7.7 GHz and 390 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 7.7 GHz, distance: 5 mm, power: 5 mW, measured_sar: {10 g: 1.5 W/kg}}
        - {frequency: 390 kHz, distance: 70.87 cm, power: 25 W, duty_cycle: 0.01 %}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.evaluated: 0.78675}}
  - name: icnirp-1998.sum.evaluated, for two sources at 28 GHz and 300 GHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 1.2 cm, power: 50 kW, gain: 30 dBi, measured: {e_field: 3.536 V/m, h_field: 21.21 A/m, b_field: 28.28 uT, power_density: 50 uW/cm2, at: 5 mm}}
        - {frequency: 300 GHz, distance: 1 km, power: 50 mW, gain: 6 dBi}
    expect: {verdict: exceeds, ratios: {icnirp-1998.sum.evaluated: 19783}}
  - name: icnirp-1998.sum.evaluated, for two sources at 5.97 GHz and 10.05 GHz
    given:
      body_part: limb
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 20 cm, power: 500 W, duty_cycle: 0.01 %, schedule: {transmit: 2 min, receive: 60 min}, measured: {e_field: 3.536 V/m, b_field: 2.121 nT, at: 10 m}, antenna: {model: full-size}}
        - {frequency: 10.05 GHz, distance: 10 cm, power: 50 kW, tune_up: 0.5 dB, cable_loss: 1 dB, measured: {e_field: 353.6 mV/m, h_field: 21.21 mA/m, at: 5 mm}}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.evaluated: 0.11822}}
  - name: Readings, for two sources at 398 MHz and 100.5 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 398 MHz, distance: 1 m, power: 70 mW}
        - {frequency: 100.5 kHz, distance: 474.8 m, power: 280 uW, measured: {e_field: 4.183 V/m, h_field: 1.673 mA/m, b_field: 8.367 mG, at: 1 m}}
    expect: {verdict: compliant, ratios: {icnirp-1998.sum.heating-h: 0.015533}, decided_by: icnirp-1998.sum.stimulation-h}
  - name: in_sar_range at 10.05 GHz and 1 m
    given: {frequency: 10.05 GHz, distance: 1 m, power: 100 kW}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: "-"}}
  - name: in_sar_range at 6.03 GHz and 30 cm, for workers
    given: {frequency: 6.03 GHz, distance: 30 cm, power: 400 uW, cable_loss: 1 dB, measured_sar: {1 g: 300 mW/kg}, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.measured-sar: "-"}}
  - name: uk.sum.10-w, for two sources at 890 MHz
    given:
      distance: 20.1 cm
      power: 5 W
      gain: 0 dBi
      transmitters:
        - {frequency: 890 MHz}
        - {frequency: 890 MHz}
    expect: {verdict: exempt}
  - name: uk.sum.100-w, for two sources at 17 MHz
    given:
      distance: 20.1 cm
      power: 50 W
      gain: 0 dBi
      transmitters:
        - {frequency: 17 MHz}
        - {frequency: 17 MHz}
    expect: {verdict: evaluation-required, decided_by: uk.group.needs-evaluation}
  - name: uk.own-exposure at 550 GHz and 19.9 cm
    given: {frequency: 550 GHz, distance: 19.9 cm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: not-covered, decided_by: uk.own-exposure}
  - name: uk.own-exposure at 110 MHz and 3.192 cm
    given: {frequency: 110 MHz, distance: 3.192 cm, power: 10 mW, gain: 30 dBi}
    expect: {verdict: not-covered}
  - name: uk.own-exposure at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 10.05 mW, gain: 30 dBi}
    expect: {verdict: compliant}
  - name: uk.out-of-range at 550 GHz and 5 mm
    given: {frequency: 550 GHz, distance: 5 mm, power: 100 kW, gain: 6 dBi, duty_cycle: 10 %, measured_sar: {1 g: 3 W/kg}, antenna: {model: full-size}, fixed: false, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: uk.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: uk.out-of-range at 99.5 kHz and 30 cm
    given: {frequency: 99.5 kHz, distance: 30 cm, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: not-covered}
  - name: uk.met at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, decided_by: icnirp-1998.peak-e-field}
  - name: uk.met at 298.5 GHz and 20.1 cm
    given: {frequency: 298.5 GHz, distance: 20.1 cm, power: 89130 kW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 0.01 %, measured: {e_field: 5 V/m, h_field: 500 mA/m, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: exceeds, decided_by: icnirp-1998.peak-h-field}
  - name: uk.met at 298.5 GHz and 20.1 cm, for workers
    given: {frequency: 298.5 GHz, distance: 20.1 cm, power: 1 W, gain: 0 dBi, duty_cycle: 0.01 %, exposure: occupational}
    expect: {verdict: compliant, decided_by: workers.peak-power-density}
  - name: uk.sar-met at 10.05 MHz and 14.53 cm, for workers
    given: {frequency: 10.05 MHz, distance: 14.53 cm, eirp: 1 W, gain: 0 dBi, measured_sar: {1 g: 300 mW/kg}, exposure: occupational, fixed: true}
    expect: {verdict: compliant}
  - name: uk.group.exceeded, for two sources at 6.03 GHz and 1 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 20.1 cm, power: 100 kW}
        - {frequency: 1 MHz, distance: 1 km, power: 50 W}
    expect: {verdict: exceeds, decided_by: icnirp-1998.sum.heating-e}
  - name: uk.group.exceeded, for two sources at 100 kHz and 1 MHz
    given:
      distance: 1 km
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, power: 1 kW}
        - {frequency: 1 MHz, power: 98060 kW}
    expect: {verdict: exceeds}
  - name: uk.group.exceeded, for two sources at 3.5 GHz and 55 GHz, for workers
    given:
      exposure: occupational
      power: 20 uW
      transmitters:
        - {frequency: 3.5 GHz, distance: 30 cm, gain: 0 dBi}
        - {frequency: 55 GHz, distance: 19.9 cm, gain: -30 dBi, measured: {e_field: 436.3 V/m, at: 5 mm}}
    expect: {verdict: exceeds, decided_by: eu.sum.heating-b}
  - name: uk.group.exceeded, for two sources at 100 kHz
    given:
      body_part: limb
      ground_reflection: true
      antenna_separation: 5 cm
      distance: 474.7 m
      power: 20 uW
      gain: 0 dBi
      measured_sar: {1 g: 90 mW/kg, 10 g: 12 mW/kg}
      measured: {e_field: 500 mV/m, h_field: 3 A/m, b_field: 5 nT, at: 15 cm}
      antenna: {model: small}
      transmitters:
        - {frequency: 100 kHz}
        - {frequency: 100 kHz}
    expect: {verdict: exceeds}
  - name: uk.group.exceeded, for two sources at 150.7 kHz, for workers
    given:
      exposure: occupational
      distance: 1 km
      power: 187200 kW
      gain: 0 dBi
      transmitters:
        - {frequency: 150.7 kHz}
        - {frequency: 150.7 kHz}
    expect: {verdict: exceeds}
  - name: uk.group.met, for two sources at 2.45 GHz and 3.2 MHz
    given:
      transmitters:
        - {frequency: 2.45 GHz, distance: 20.1 cm, power: 1.948 W, gain: 0 dBi}
        - {frequency: 3.2 MHz, distance: 14.84 m, gain: -30 dBi, measured: {e_field: 50 mV/m, b_field: 5 nT, at: 15 cm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.sum.heating-h}
  - name: uk.group.met, for two sources at 17 MHz and 1.005 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 17 MHz, distance: 20.1 cm, power: 50 W}
        - {frequency: 1.005 MHz, distance: 20 cm, power: 39.25 W}
    expect: {verdict: evaluation-required, decided_by: uk.near-field}
  - name: uk.group.met, for two sources at 298.5 GHz and 3.5 GHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 298.5 GHz, distance: 91.13 cm, power: 25 W, gain: 6 dBi}
        - {frequency: 3.5 GHz, distance: 30 cm, power: 1 mW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: eu.sum.heating-b}
  - name: uk.group.met, for two sources at 110 MHz and 1 MHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 110 MHz, distance: 1 km, power: 200 uW}
        - {frequency: 1 MHz, distance: 20.1 cm, power: 94.7 W}
    expect: {verdict: evaluation-required, decided_by: uk.group.needs-evaluation}
  - name: uk.group.met, for two sources at 402 MHz and 127 kHz, for workers
    given:
      exposure: occupational
      fixed: false
      antenna_separation: 1 cm
      power: 10 mW
      transmitters:
        - {frequency: 402 MHz, distance: 10 m, tune_up: 0.5 dB, gain: 6 dBi}
        - {frequency: 127 kHz, distance: 1 m, cable_loss: 1 dB, gain: -30 dBi, duty_cycle: 0.01 %, schedule: {transmit: 0.5 min, receive: 5 min}, measured: {e_field: 500 mV/m, h_field: 500 mA/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: compliant, decided_by: workers.sum.stimulation-b}
  - name: uk.group.evaluated, for two sources at 10.05 MHz and 890 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05 MHz, distance: 5 mm, power: 7 mW, duty_cycle: 50 %, measured_sar: {1 g: 1.393 W/kg}, antenna: {model: small}}
        - {frequency: 890 MHz, distance: 10 m, power: 5.6 W, duty_cycle: 1 %}
    expect: {verdict: compliant}
  - name: eu.sum.heating-b, for two sources at 3.2 MHz and 3.5 GHz, for workers
    given:
      exposure: occupational
      fixed: false
      body_part: limb
      ground_reflection: false
      antenna_separation: 1 cm
      transmitters:
        - {frequency: 3.2 MHz, distance: 0.007241 mm, power: 2 mW, cable_loss: 1 dB, gain: 0 dBi, antenna: {model: full-size}}
        - {frequency: 3.5 GHz, distance: 20 cm, power: 400 uW, gain: -30 dBi, measured: {b_field: 4.5 mG, at: 15 cm}}
    expect: {verdict: evaluation-required}
  - name: icnirp-1998.power-density at 402 MHz and 10 m
    given: {frequency: 402 MHz, distance: 10 m, erp: 100 W, measured: {b_field: 3 nT, power_density: 2.01 W/m2, at: 1 m}, antenna: {model: full-size}, ground_reflection: false}
    expect: {verdict: compliant}
  - name: icnirp-1998.sum.stimulation-e, for two sources at 120 kHz and 10 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 120 kHz, distance: 30 cm, power: 10 mW, schedule: {transmit: 0.5 min, receive: 60 min}, measured: {e_field: 87 V/m, h_field: 2 mA/m, power_density: 1 uW/cm2, at: 5 mm}}
        - {frequency: 10 GHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 3 m}
    expect: {verdict: compliant}
  - name: uk.sar-met at 9.95 MHz and 19.9 cm
    given: {frequency: 9.95 MHz, distance: 19.9 cm, power: 8 W, gain: 0 dBi, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required}
  - name: uk.sar-met at 10 MHz and 19.9 cm
    given: {frequency: 10 MHz, distance: 19.9 cm, power: 1 kW, tune_up: 0.5 dB, gain: 0 dBi, schedule: {transmit: 2 min, receive: 1 min}, measured_sar: {1 g: 3 W/kg, 10 g: 300 mW/kg}, measured: {e_field: 5 V/m, h_field: 72.63 mA/m, b_field: 3 nT, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: compliant, decided_by: icnirp-1998.power-density}
  - name: f at 9.95-29.85 GHz and 1 km
    given: {frequency: 9.95-29.85 GHz, distance: 1 km, power: 19.9 mW, ground_reflection: true}
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sar-bound: 0.995}}
