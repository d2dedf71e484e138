# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: italy.attention-e-field at 300 MHz and 20.1 cm
    given: {frequency: 300 MHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, ratios: {italy.power-density: 0.00078788, italy.e-field: 0.00074257, italy.h-field: 0.00083594, italy.attention-e-field: 0.0082508}, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, fails-with-reflection], decided_by: italy.attention-power-density, averaged_over: {italy.power-density: 6, italy.e-field: 6, italy.h-field: 6, italy.attention-power-density: 1440, italy.attention-e-field: 1440, italy.attention-h-field: 1440}}
  - name: field-strength-in-near-field at 100 kHz and 20 cm
    given: {frequency: 100 kHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 479.5 m, gain: -5 dBi, fixed: true, ground_reflection: true}
    expect: {verdict: evaluation-required, ratios: {italy.e-field: 2.0018}, no_warnings: [field-strength-in-near-field]}
  - name: far_reading_stands_alone, for two sources at 300 MHz and 30.15 MHz
    given:
      fixed: true
      gain: -5 dBi
      transmitters:
        - {frequency: 300 MHz, distance: 1 m, power: 10 W, measured: {e_field: 50 mV/m, at: 1 m}}
        - {frequency: 30.15 MHz, distance: 5 mm, power: 100 mW, measured: {b_field: 0.03 nT, at: 1.583 m}}
    expect: {verdict: evaluation-required, ratios: {italy.sum.limits: 6.25e-6, italy.sum.attention: 6.9444e-5, italy.h-field: 7.0359e-6}, decided_by: italy.near-body}
  - name: readings_suffice at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {italy.h-field: 0.0016}}
  - name: reading-not-scaled at 5.97 GHz and 10 m
    given: {frequency: 5.97 GHz, distance: 10 m, power: 8 W, tune_up: 0.5 dB, gain: 6 dBi, measured: {e_field: 500 mV/m, at: 7.952 mm}, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: italy.near-field}
  - name: reading-not-scaled at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 1 kW, measured: {b_field: 20.01 nT, at: 5 mm}, fixed: true, body_part: limb}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled], ratios: {italy.power-density: 0.023898, italy.e-field: 0.022524}}
  - name: italy.h-field, for two sources at 2.45 GHz and 146 MHz
    given:
      fixed: true
      power: 50 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 30 cm}
        - {frequency: 146 MHz, distance: 32.52 cm, measured: {b_field: 7.071 mG, power_density: 1.5 mW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {italy.sum.limits: 126.69}, decided_by: italy.group.needs-evaluation}
  - name: readings_suffice, for two sources at 3 MHz and 2.45 GHz
    given:
      fixed: true
      transmitters:
        - {frequency: 3 MHz, distance: 30 cm, power: 80 mW, measured: {e_field: 500 mV/m, h_field: 50 mA/m, power_density: 30 uW/cm2, at: 30 cm}}
        - {frequency: 2.45 GHz, distance: 28.87 cm, power: 1 mW, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: italy.sum.attention, ratios: {italy.sum.limits: 0.063455, italy.sum.attention: 9.7752, italy.attention-power-density: 9.425}}
  - name: only_fields_are_read at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 19.9 cm}, fixed: true}
    expect: {verdict: exceeds, decided_by: italy.attention-power-density}
  - name: near_body at 3.015 MHz and 10 m
    given: {frequency: 3.015 MHz, distance: 10 m, power: 100 mW, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: italy.near-body}
  - name: italy.attention-e-field at 13.56 MHz and 30 cm
    given: {frequency: 13.56 MHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, duty_cycle: 1 %, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled], ratios: {italy.e-field: 1.6667e-5, italy.h-field: 1.8763e-5, italy.power-density: 1.7684e-5, italy.attention-power-density: 0.00017684, italy.attention-e-field: 0.00018519, italy.attention-h-field: 0.00018323}}
  - name: reading-not-scaled at 2.985 GHz and 1 km
    given: {frequency: 2.985 GHz, distance: 1 km, power: 2 mW, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured: {h_field: 16 mA/m, power_density: 1 uW/cm2, at: 5 mm}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled]}
  - name: Readings at 5.97 GHz and 9.95 m
    given: {frequency: 5.97 GHz, distance: 9.95 m, power: 50 W, gain: 0 dBi, measured: {e_field: 5 V/m, at: 10 m}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], decided_by: italy.attention-e-field, ratios: {italy.power-density: 0.016578, italy.h-field: 0.01066, italy.e-field: 0.015625}}
  - name: italy.e-field at 300 GHz and 19.9 cm
    given: {frequency: 300 GHz, distance: 19.9 cm, power: 100 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: evaluation-required, ratios: {italy.power-density: "-", italy.e-field: "-", italy.h-field: "-", italy.attention-power-density: "-", italy.attention-e-field: "-", italy.attention-h-field: "-"}}
  - name: italy.e-field, for two sources at 3 GHz and 100.5 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 3 GHz, distance: 1 m, power: 2 mW}
        - {frequency: 100.5 kHz, distance: 474.8 m, power: 1 kW}
    expect: {verdict: compliant, ratios: {italy.sum.limits: 0.00019612, italy.sum.attention: 0.0052882}, decided_by: italy.sum.attention}
  - name: measured_close_in at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 50 nT, at: 7.952 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: measured_close_in, for two sources at 298.5 GHz and 127 kHz
    given:
      fixed: true
      body_part: implant
      transmitters:
        - {frequency: 298.5 GHz, distance: 1 km, power: 4 W, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 20 cm, cable_loss: 1 dB, measured: {h_field: 21.21 A/m, power_density: 5 mW/m2, at: 19.9 cm}}
    expect: {verdict: evaluation-required}
  - name: measured_close_in, for two sources at 298.5 GHz and 6 GHz
    given:
      fixed: true
      body_part: limb
      transmitters:
        - {frequency: 298.5 GHz, distance: 10 m, power: 100 uW, gain: 0 dBi}
        - {frequency: 6 GHz, distance: 19.9 cm, power: 500 mW, gain: -5 dBi, measured: {e_field: 50 mV/m, h_field: 200 uA/m, at: 19.8 cm}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, gain: 0 dBi, measured: {power_density: 1 W/m2, at: 10 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.readings-too-far}
  - name: far_reading_stands_alone at 30 MHz and 5 mm
    given: {frequency: 30 MHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 1.59 m}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: italy.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi, measured: {b_field: 3 nT, at: 20 cm}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, decided_by: italy.near-body}
  - name: minimum_separation at 298.5 GHz and 20 cm
    given: {frequency: 298.5 GHz, distance: 20 cm, power: 50 W, gain: -30 dBi, fixed: true}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: minimum_separation at 900 MHz and 20.1 cm
    given: {frequency: 900 MHz, distance: 20.1 cm, power: 12.69 mW, gain: 6 dBi, fixed: true}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: italy.e-field, for two sources at 3 MHz
    given:
      fixed: true
      distance: 1 km
      power: 20 uW
      gain: 30 dBi
      transmitters:
        - {frequency: 3 MHz}
        - {frequency: 3 MHz}
    expect: {verdict: compliant, ratios: {italy.sum.limits: 3.3334e-10}}
  - name: italy.h-field, for two sources at 2.45 GHz and 100 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 1.453 m, power: 35 W, duty_cycle: 50 %}
        - {frequency: 100 kHz, distance: 1 m, power: 70 mW, measured: {e_field: 49.95 V/m, power_density: 70 uW/cm2, at: 1 m}}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: "-", italy.sum.attention: 6.5962}}
  - name: italy.sum.attention, for two sources at 300 GHz and 4.2 GHz
    given:
      fixed: true
      cable_loss: 1 dB
      transmitters:
        - {frequency: 300 GHz, distance: 10 cm, power: 1 W, gain: 0 dBi}
        - {frequency: 4.2 GHz, distance: 20.1 cm, erp: 100 W, tune_up: 0.5 dB, gain: -5 dBi, duty_cycle: 0.01 %, measured: {e_field: 5 V/m, h_field: 2 mA/m, power_density: 10 uW/cm2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: italy.sum.attention, ratios: {italy.sum.limits: 0.025}}
  - name: italy.attention-e-field at 6.03 GHz and 1 km
    given: {frequency: 6.03 GHz, distance: 1 km, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 3 W/kg}, measured: {e_field: 6 V/m, at: 10 m}, antenna: {model: small}, fixed: true, body_part: limb, ground_reflection: false}
    expect: {verdict: compliant}
  - name: italy.sum.limits, for two sources at 13.56 MHz and 2.45 GHz
    given:
      fixed: true
      antenna_separation: 1 cm
      transmitters:
        - {frequency: 13.56 MHz, distance: 3.519 m, gain: -5 dBi, measured_sar: {1 g: 9 W/kg, 10 g: 9 W/kg}, measured: {power_density: 1 W/m2, at: 1 m}, antenna: {model: full-size}}
        - {frequency: 2.45 GHz, distance: 1 m, power: 2 mW, gain: 0 dBi, measured: {e_field: 505 mV/m, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 1}}
  - name: italy.not-fixed at 298.5 GHz and 1.2 cm, for workers
    given: {frequency: 298.5 GHz, distance: 1.2 cm, power: 100 kW, exposure: occupational}
    expect: {verdict: not-covered, decided_by: italy.not-fixed}
  - name: italy.not-public at 10 kHz and 20.1 cm, for workers
    given: {frequency: 10 kHz, distance: 20.1 cm, power: 8 W, gain: 30 dBi, exposure: occupational, fixed: true}
    expect: {verdict: not-covered, decided_by: italy.not-public}
  - name: italy.out-of-range at 10 kHz and 5 mm
    given: {frequency: 10 kHz, distance: 5 mm, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 50 %, measured: {e_field: 40 V/m, at: 1 m}, fixed: true}
    expect: {verdict: not-covered}
  - name: italy.out-of-range at 301.5 GHz and 20 cm
    given: {frequency: 301.5 GHz, distance: 20 cm, power: 400 uW, gain: 0 dBi, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: not-covered}
  - name: italy.out-of-range at 99.5 kHz and 20.1 cm
    given: {frequency: 99.5 kHz, distance: 20.1 cm, power: 10 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: not-covered}
  - name: italy.group.exceeded, for two sources at 10 kHz and 127 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 10 kHz, distance: 5 mm, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 50 %, measured: {e_field: 40 V/m, at: 1 m}}
        - {frequency: 127 kHz, distance: 1 m, power: 10 mW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 30 mA/m, power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: 0.0225}}
  - name: italy.group.exceeded, for two sources at 300 MHz
    given:
      fixed: true
      ground_reflection: true
      cable_loss: 1 dB
      gain: 0 dBi
      transmitters:
        - {frequency: 300 MHz, distance: 2.727 m, power: 50 W, tune_up: 0.5 dB, schedule: {transmit: 5 min, receive: 60 min}}
        - {frequency: 300 MHz, distance: 1 km, erp: 2.993 kW}
    expect: {verdict: exceeds, decided_by: italy.sum.limits}
  - name: italy.group.met, for two sources at 900 MHz
    given:
      fixed: true
      distance: 1 km
      power: 5 mW
      tune_up: 0.5 dB
      gain: 0 dBi
      schedule: {transmit: 5 min, receive: 60 min}
      transmitters:
        - {frequency: 900 MHz}
        - {frequency: 900 MHz}
    expect: {verdict: compliant, decided_by: italy.sum.limits}
  - name: Readings at 13.56 MHz and 5.025 mm
    given: {frequency: 13.56 MHz, distance: 5.025 mm, gain: 0 dBi, measured: {e_field: 300 V/m, h_field: 2 mA/m, b_field: 50 nT, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, ratios: {italy.h-field: 0.63326, italy.power-density: 238.73}}
  - name: Readings at 900 MHz and 1 km
    given: {frequency: 900 MHz, distance: 1 km, power: 1 kW, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 40 uT, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, ratios: {italy.power-density: 3.8198e5}}
  - name: measured_close_in at 30.15 MHz and 15 cm
    given: {frequency: 30.15 MHz, distance: 15 cm, power: 10 mW, gain: 0 dBi, measured: {b_field: 50 nT, at: 15 cm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: italy.h-field, for two sources at 3 MHz and 30.15 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 3 MHz, distance: 15.82 m, power: 1 mW, schedule: {transmit: 2 min, receive: 60 min}, measured: {e_field: 212.1 V/m, at: 15 cm}}
        - {frequency: 30.15 MHz, distance: 20.1 cm, power: 5 mW, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {italy.sum.limits: "-"}}
  - name: f at 298.5-358.2 GHz and 1.005 m
    given: {frequency: 298.5-358.2 GHz, distance: 1.005 m, power: 1 kW, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 1 m}, antenna: {model: small}, fixed: true, ground_reflection: true}
    expect: {verdict: not-covered, ratios: {italy.power-density: 0.00016578}}
