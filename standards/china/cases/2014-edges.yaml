# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: china.levels at 3 MHz
    given: {frequency: 3 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {B_limit: 0.12, E_limit: 38.682}}
  - name: china.levels at 30 MHz
    given: {frequency: 30 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.031038, E_limit: 12}}
  - name: china.levels at 3 GHz
    given: {frequency: 3 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 12}}
  - name: china.levels at 15 GHz
    given: {frequency: 15 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 26.944}}
  - name: china.peak-e-field at 995 MHz and 20 cm
    given: {frequency: 995 MHz, distance: 20 cm, power: 195.6 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, ratios: {china.b-field: 0.10187, china.peak-power-density: 0.97283, china.peak-e-field: 0.9949, china.peak-h-field: 0.98437, china.exemption: 1.1927, china.e-field: 0.10188, china.h-field: 0.1008}, decided_by: china.peak-power-density, no_warnings: [reading-not-scaled]}
  - name: china.e-field at 9.5 MHz and 10 m
    given: {frequency: 9.5 MHz, distance: 10 m, power: 1 kW, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {china.b-field: 0.71805, china.peak-e-field: 0.00062002, china.peak-h-field: 0.0006776, china.e-field: 0.6349, china.h-field: 0.69386, china.power-density: 0.62999, china.peak-power-density: 0.00062999}, averaged_over: {china.power-density: 6, china.e-field: 6, china.h-field: 6, china.b-field: 6}, decided_by: china.power-density, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection]}
  - name: P_equivalent at 1 GHz and 1 km
    given: {frequency: 1 GHz, distance: 1 km, power: 4458 kW, tune_up: 0.5 dB, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {china.exemption: 50020}}
  - name: china.power-density at 6 GHz and 20 cm
    given: {frequency: 6 GHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 6 dBi, measured: {e_field: 5 V/m, power_density: 80 uW/cm2, at: 15 cm}, antenna: {model: small}, fixed: true, ground_reflection: true}
    expect: {verdict: exempt}
  - name: china.power-density at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, ratios: {china.power-density: "-", china.e-field: "-", china.h-field: "-", china.b-field: "-", china.peak-power-density: "-", china.peak-e-field: "-", china.peak-h-field: "-"}, no_warnings: [near-field, fails-with-reflection]}
  - name: reading-not-scaled at 127 kHz and 20.1 cm
    given: {frequency: 127 kHz, distance: 20.1 cm, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: compliant, decided_by: china.e-field, no_warnings: [reading-not-scaled, near-field], ratios: {china.power-density: 0.016578}}
  - name: measured_close_in at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 1 kW, measured: {b_field: 50 nT, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: compliant, decided_by: china.b-field, ratios: {china.power-density: 0.29842, china.e-field: 0.30866}}
  - name: Readings, for two sources at 29.85 MHz and 300 GHz
    given:
      gain: 6 dBi
      transmitters:
        - {frequency: 29.85 MHz, distance: 10.05 m, power: 1 kW, measured: {e_field: 500 mV/m, at: 10 m}}
        - {frequency: 300 GHz, distance: 20.1 cm, power: 1 mW, cable_loss: 1 dB}
    expect: {verdict: compliant, ratios: {china.sum.power-density: 0.0047768, china.sum.pulses: 4.8886e-6, china.sum.exemption: 24.275, china.h-field: 0.0018168, china.power-density: 0.0016495}}
  - name: china.power-density at 28 GHz and 1 m
    given: {frequency: 28 GHz, distance: 1 m, power: 50 W, gain: 0 dBi, schedule: {transmit: 0.5 min, receive: 1 min}, measured: {h_field: 500 mA/m, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: china.h-field, warnings: [reading-not-scaled]}
  - name: china.e-field at 127 kHz and 20 cm
    given: {frequency: 127 kHz, distance: 20 cm, power: 400 uW, gain: 6 dBi, measured: {e_field: 40 V/m, at: 15 cm}, ground_reflection: false}
    expect: {verdict: evaluation-required}
  - name: china.group.met, for two sources at 4.2 GHz and 170 MHz
    given:
      transmitters:
        - {frequency: 4.2 GHz, distance: 20 cm, power: 2.757 mW, gain: 0 dBi}
        - {frequency: 170 MHz, distance: 1 m, power: 20 uW, gain: 6 dBi, measured: {h_field: 3.184 mA/m, power_density: 0.1 mW/m2, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: compliant, ratios: {china.sum.e-field: 0.019695, china.sum.b-field: 0.019695, china.sum.pulses: 1.9566e-5, china.sum.power-density: 0.019349}, decided_by: china.sum.e-field}
  - name: china.h-field at 1.7 GHz and 20.1 cm
    given: {frequency: 1.7 GHz, distance: 20.1 cm, power: 2 mW, gain: -30 dBi, measured: {h_field: 32 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: china.b-field at 900 MHz and 30 cm
    given: {frequency: 900 MHz, distance: 30 cm, power: 8 W, gain: 0 dBi, duty_cycle: 1 %, measured: {h_field: 2 mA/m, b_field: 40 nT, at: 5 mm}, antenna: {model: small}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: china.sum.exemption, for two sources at 67 GHz and 1 GHz
    given:
      power: 50 W
      gain: 0 dBi
      transmitters:
        - {frequency: 67 GHz, distance: 10 m}
        - {frequency: 1 GHz, distance: 1 km}
    expect: {verdict: compliant, decided_by: china.sum.power-density}
  - name: china.sum.exemption, for two sources at 14.92 GHz and 1.7 GHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 14.92 GHz, distance: 1 km, power: 500 W}
        - {frequency: 1.7 GHz, distance: 2.793 cm, power: 1 mW}
    expect: {verdict: evaluation-required, ratios: {china.sum.exemption: "-", china.sum.power-density: 2.0001e-5, china.sum.e-field: 2.0001e-5, china.sum.b-field: 2.0001e-5, china.sum.pulses: 2.0001e-8}}
  - name: china.group.met, for two sources at 4.2 GHz and 13.56 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 4.2 GHz, distance: 11.98 m, eirp: 700 W}
        - {frequency: 13.56 MHz, distance: 20 cm, power: 70 mW}
    expect: {verdict: evaluation-required, ratios: {china.sum.power-density: 0.85045, china.sum.e-field: 0.85045, china.sum.b-field: 0.85045, china.sum.pulses: 0.00085045}}
  - name: china.sum.power-density, for two sources at 1.7 GHz and 100.5 kHz
    given:
      fixed: true
      ground_reflection: true
      antenna_separation: 1 cm
      distance: 10 cm
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 1.7 GHz, eirp: 50 W, gain: 6 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, h_field: 500 mA/m, power_density: 1 uW/cm2, at: 2.807 cm}}
        - {frequency: 100.5 kHz, power: 100 mW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 3 nT, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required}
  - name: china.sum.pulses, for two sources at 3.015 GHz and 28 GHz
    given:
      distance: 20.1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 3.015 GHz, power: 1 mW, measured: {h_field: 21.21 A/m, b_field: 35.36 nT, power_density: 50 uW/cm2, at: 10 m}}
        - {frequency: 28 GHz, power: 200 uW}
    expect: {verdict: exceeds, ratios: {china.sum.pulses: 421.89}, decided_by: china.sum.e-field}
  - name: china.not-public at 9.5 MHz and 3 cm, for workers
    given: {frequency: 9.5 MHz, distance: 3 cm, power: 2 mW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered, decided_by: china.not-public}
  - name: near_body at 550 GHz and 1 m
    given: {frequency: 550 GHz, distance: 1 m, power: 8 W, gain: 0 dBi, body_part: implant}
    expect: {verdict: not-covered, decided_by: china.terminal}
  - name: china.out-of-range at 10 kHz and 1 km
    given: {frequency: 10 kHz, distance: 1 km, power: 10 mW, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 4.795 km}, ground_reflection: true}
    expect: {verdict: not-covered}
  - name: china.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: china.out-of-range at 99.5 kHz and 20.1 cm
    given: {frequency: 99.5 kHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: Readings at 100 kHz and 20.1 cm
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 30 A/m, at: 10 m}}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {china.e-field: 0.00018564, china.power-density: 84825, china.h-field: 90000}}
  - name: china.met at 1 GHz and 20.1 cm
    given: {frequency: 1 GHz, distance: 20.1 cm, erp: 100 W, gain: 30 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: compliant, decided_by: china.peak-e-field}
  - name: china.group.exempt, for two sources at 1.7 GHz
    given:
      distance: 20 cm
      power: 35 W
      gain: 0 dBi
      transmitters:
        - {frequency: 1.7 GHz}
        - {frequency: 1.7 GHz}
    expect: {verdict: exempt}
  - name: china.group.exceeded, for two sources at 6.03 GHz and 67 GHz
    given:
      power: 10 mW
      transmitters:
        - {frequency: 6.03 GHz, distance: 0.986 mm, gain: 0 dBi}
        - {frequency: 67 GHz, distance: 62.62 cm, gain: 30 dBi}
    expect: {verdict: exceeds, decided_by: china.sum.power-density}
  - name: china.group.exceeded, for two sources at 67 GHz and 900 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 67 GHz, distance: 20.1 cm, power: 7 mW}
        - {frequency: 900 MHz, distance: 20 cm, power: 700 mW, measured: {e_field: 418.3 mV/m, b_field: 33.47 uT, at: 1 m}}
    expect: {verdict: exceeds, decided_by: china.sum.b-field}
  - name: china.group.met, for two sources at 146 MHz and 2.985 MHz
    given:
      transmitters:
        - {frequency: 146 MHz, distance: 1 km, power: 50 W, gain: -30 dBi}
        - {frequency: 2.985 MHz, distance: 20 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: china.near-field}
  - name: china.group.met, for two sources at 146 MHz and 550 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 1 km, power: 1 W, measured: {h_field: 31.83 mA/m, b_field: 3 nT, at: 5 mm}, antenna: {model: small}}
        - {frequency: 550 kHz, distance: 86.32 m, power: 50 W}
    expect: {verdict: evaluation-required, decided_by: china.group.needs-evaluation}
  - name: readings_suffice at 100 kHz and 1 km
    given: {frequency: 100 kHz, distance: 1 km, power: 10 mW, tune_up: 0.5 dB, measured_sar: 300 mW/kg, measured: {e_field: 500 mV/m, at: 10 m}}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: china.near-field}
  - name: Readings at 67 GHz and 20 cm
    given: {frequency: 67 GHz, distance: 20 cm, power: 1 kW, gain: -30 dBi, measured: {e_field: 5 V/m, b_field: 40 uT, at: 0.7121 mm}}
    expect: {verdict: exceeds, decided_by: china.b-field, ratios: {china.power-density: 1.9099e5}}
  - name: measured_close_in at 550 kHz and 1.2 cm
    given: {frequency: 550 kHz, distance: 1.2 cm, power: 10 mW, gain: 0 dBi, measured: {h_field: 30 mA/m, b_field: 50 nT, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: china.near-field, ratios: {china.h-field: 0.15831}}
  - name: near-field at 127 kHz and 1 m
    given: {frequency: 127 kHz, distance: 1 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [near-field]}
  - name: field-strength-in-near-field at 30 MHz and 1 km
    given: {frequency: 30 MHz, distance: 1 km, field_strength: 3900 V/m, measured_at: 3 m}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field]}
  - name: fails-with-reflection at 298.5 GHz and 20.1 cm
    given: {frequency: 298.5 GHz, distance: 20.1 cm, power: 355.1 W, gain: 0 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection], distance_notes: [minimum_separation]}
  - name: fails-with-reflection, for two sources at 67 GHz and 9.5 GHz
    given:
      fixed: true
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 67 GHz, distance: 19.9 cm, cable_loss: 1 dB, duty_cycle: 50 %, schedule: {transmit: 0.01667 min, receive: 60 min}, measured: {b_field: 2.121 nT, at: 5 mm}}
        - {frequency: 9.5 GHz, distance: 20 cm, power: 500 mW}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: far_field at 3.015 MHz and 15.83 m
    given: {frequency: 3.015 MHz, distance: 15.83 m, power: 10 mW}
    expect: {verdict: evaluation-required, decided_by: china.fields-unknown}
  - name: far_field at 127 kHz and 373.8 m
    given: {frequency: 127 kHz, distance: 373.8 m, power: 2 mW, duty_cycle: 50 %}
    expect: {verdict: evaluation-required, decided_by: china.near-field}
  - name: measured_close_in at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 2 mW, gain: -5 dBi, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, tune_up: 0.5 dB, gain: -5 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, at: 4.975 mm}, fixed: true}
    expect: {verdict: compliant}
  - name: measured_close_in at 30.15 MHz and 5 mm
    given: {frequency: 30.15 MHz, distance: 5 mm, power: 2 mW, gain: -30 dBi, measured_sar: {10 g: 1.2 W/kg}, measured: {h_field: 500 mA/m, at: 5 mm}, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 100 kHz and 1.005 m
    given: {frequency: 100 kHz, distance: 1.005 m, power: 1 kW, measured_sar: {1 g: 9 W/kg}, measured: {power_density: 1 W/m2, at: 1 m}, fixed: true, body_part: implant, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: china.near-body}
  - name: measured_close_in at 29.85 MHz and 10 cm
    given: {frequency: 29.85 MHz, distance: 10 cm, measured: {e_field: 500 mV/m, h_field: 2 mA/m, at: 5 mm}, antenna: {model: small}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: compliant}
  - name: measured_close_in, for two sources at 995 MHz and 30 MHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 995 MHz, distance: 1 m, power: 2.388 W}
        - {frequency: 30 MHz, distance: 19.9 cm, power: 1 mW, measured_sar: {10 g: 4.5 W/kg}, measured: {h_field: 353.6 mA/m, b_field: 28.28 uT, power_density: 5 mW/m2, at: 5 mm}}
    expect: {verdict: exceeds}
  - name: far_reading_stands_alone at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 30 mA/m, b_field: 3 nT, at: 1.59 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: china.near-body}
  - name: far_reading_stands_alone at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: china.readings-too-far}
  - name: far_reading_stands_alone at 30 MHz and 19.9 cm
    given: {frequency: 30 MHz, distance: 19.9 cm, power: 2 mW, gain: -5 dBi, measured: {b_field: 40 uT, at: 10 m}, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: china.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, power: 400 uW, cable_loss: 1 dB, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: china.near-body}
  - name: far_reading_stands_alone at 2.985 GHz and 20 cm
    given: {frequency: 2.985 GHz, distance: 20 cm, measured: {b_field: 40 uT, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: china.fields-unknown}
  - name: far_reading_stands_alone at 146 MHz and 20.1 cm
    given: {frequency: 146 MHz, distance: 20.1 cm, power: 10 mW, measured: {power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: china.readings-too-far}
  - name: minimum_separation at 14.92 GHz and 20 cm
    given: {frequency: 14.92 GHz, distance: 20 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: exempt, no_distance_notes: [minimum_separation]}
  - name: china.sum.b-field, for two sources at 28 GHz
    given:
      distance: 1 km
      eirp: 1 kW
      gain: -30 dBi
      measured: {power_density: 1 W/m2, at: 1 m}
      transmitters:
        - {frequency: 28 GHz}
        - {frequency: 28 GHz}
    expect: {verdict: compliant}
  - name: f at 300-900 GHz and 10 m
    given: {frequency: 300-900 GHz, distance: 10 m, eirp: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered, ratios: {china.power-density: 0.39789}}
