# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: japan.e-field at 900 MHz and 20 cm
    given: {frequency: 900 MHz, distance: 20 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed], decided_by: japan.power-density, ratios: {japan.power-density: 0.033157, japan.e-field: 0.033172, japan.sar-bound: "-", japan.exemption.20-mw: 5, japan.h-field: 0.033157}, averaged_over: {japan.power-density: 6, japan.e-field: 6, japan.h-field: 6}}
  - name: fails-with-reflection at 298.5 MHz and 20 cm
    given: {frequency: 298.5 MHz, distance: 20 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: japan.power-density, no_warnings: [fails-with-reflection], distance_notes: [minimum_separation]}
  - name: reading-not-scaled at 300 GHz and 5 mm
    given: {frequency: 300 GHz, distance: 5 mm, power: 10 mW, measured: {h_field: 2 mA/m, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: compliant, decided_by: japan.h-field, no_warnings: [reading-not-scaled], ratios: {japan.power-density: 0.0001508, japan.e-field: 0.0001508}}
  - name: readings_suffice at 13.56 MHz and 1.2 cm
    given: {frequency: 13.56 MHz, distance: 1.2 cm, power: 1 W, gain: 0 dBi, measured: {b_field: 50 nT, at: 5 mm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, near-field], ratios: {japan.h-field: 0.061253, japan.sar-bound: "-"}, decided_by: japan.near-field}
  - name: reading-not-scaled at 6.03 GHz and 19.9 cm
    given: {frequency: 6.03 GHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], ratios: {japan.h-field: 0.00015055, japan.exemption.20-mw: "-"}, decided_by: japan.near-field}
  - name: far_reading_stands_alone at 146 MHz and 32.52 cm
    given: {frequency: 146 MHz, distance: 32.52 cm, power: 1 W, gain: 0 dBi, measured: {b_field: 1 uT, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {japan.sar-bound: 50, japan.power-density: 119.37, japan.e-field: 0.37512, japan.h-field: 119.49}}
  - name: Readings at 1.507 GHz and 1 m
    given: {frequency: 1.507 GHz, distance: 1 m, power: 1 kW, measured: {e_field: 5 V/m, b_field: 40 uT, at: 5 mm}, ground_reflection: true}
    expect: {verdict: exceeds, decided_by: japan.h-field, ratios: {japan.power-density: 38198}}
  - name: readings_suffice at 550 kHz and 10 m
    given: {frequency: 550 kHz, distance: 10 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 83 V/m, power_density: 1 uW/cm2, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, decided_by: japan.near-field}
  - name: only_fields_are_read at 300 MHz and 20.1 cm
    given: {frequency: 300 MHz, distance: 20.1 cm, power: 1 kW, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 50 nT, power_density: 1 W/m2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: japan.power-density, ratios: {japan.power-density: 2.122}}
  - name: japan.sar-met at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 50 W, gain: 6 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: evaluation-required, no_warnings: [near-field, exempt-above-limit], warnings: [sar-mass-assumed], ratios: {japan.peak-e-field: "-", japan.peak-h-field: "-", japan.peak-b-field: "-", japan.measured-sar: 0.15}}
  - name: mobile-station at 550 kHz and 30 cm
    given: {frequency: 550 kHz, distance: 30 cm, power: 200 mW, gain: 30 dBi, duty_cycle: 10 %}
    expect: {verdict: exempt, no_warnings: [near-field, reading-not-scaled, mobile-station], ratios: {japan.e-field: 0.088156, japan.h-field: 0.0029857, japan.peak-e-field: 9.6775, japan.peak-h-field: 0.0010636, japan.peak-b-field: 0.0010161}}
  - name: near-field at 100 kHz and 20.1 cm
    given: {frequency: 100 kHz, distance: 20.1 cm, power: 9.231 W, gain: 0 dBi, measured_sar: {10 g: 30 W/kg}, measured: {h_field: 30 A/m, at: 1 m}}
    expect: {verdict: exceeds, warnings: [near-field]}
  - name: near-field at 30 MHz and 20 cm
    given: {frequency: 30 MHz, distance: 20 cm, power: 39.8 mW, gain: 0 dBi, body_part: limb}
    expect: {verdict: compliant, warnings: [near-field]}
  - name: field-strength-in-near-field at 42 GHz and 20.1 cm
    given: {frequency: 42 GHz, distance: 20.1 cm, field_strength: 22.13 mV/m, measured_at: 1.142 mm, gain: 0 dBi, measured_sar: {1 g: 3 W/kg}}
    expect: {verdict: evaluation-required, no_warnings: [field-strength-in-near-field], ratios: {japan.measured-sar: "-", japan.exemption.20-mw: 1.0645e-9}}
  - name: measured_close_in at 30 MHz and 19.9 cm, for workers
    given: {frequency: 30 MHz, distance: 19.9 cm, power: 2 mW, schedule: {transmit: 0.5 min, receive: 1 min}, measured: {e_field: 61.4 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 5 mm}, exposure: occupational, fixed: false}
    expect: {verdict: exempt, warnings: [reading-not-scaled], ratios: {japan.e-field: 1}}
  - name: fails-with-reflection at 900 MHz and 1 m
    given: {frequency: 900 MHz, distance: 1 m, power: 50 W, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
  - name: fails-with-reflection at 900 MHz and 20 cm, for workers
    given: {frequency: 900 MHz, distance: 20 cm, power: 50 W, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured_sar: {1 g: 1.99 W/kg}, exposure: occupational, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: Readings at 146 MHz and 1 m
    given: {frequency: 146 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 500 mV/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection, mobile-station], decided_by: japan.e-field, ratios: {japan.power-density: 0.00033156, japan.h-field: 0.00033189}}
  - name: other_mass_is_above at 3 GHz and 19.9 cm
    given: {frequency: 3 GHz, distance: 19.9 cm, power: 2 mW, gain: 0 dBi, measured_sar: {1 g: 2 W/kg}}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: far_reading_stands_alone at 3 GHz and 20.1 cm
    given: {frequency: 3 GHz, distance: 20.1 cm, power: 20 mW, gain: 0 dBi, measured: {power_density: 3 mW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: compliant}
  - name: far_field at 10.05 kHz and 4.771 km
    given: {frequency: 10.05 kHz, distance: 4.771 km, power: 100 mW, gain: 0 dBi, ground_reflection: true}
    expect: {verdict: compliant, ratios: {japan.peak-e-field: 7.6527e-11}, decided_by: japan.peak-e-field}
  - name: measured_close_in at 30.15 MHz and 1.2 cm
    given: {frequency: 30.15 MHz, distance: 1.2 cm, power: 1 kW, gain: 30 dBi, measured: {h_field: 30 A/m, at: 1.194 cm}}
    expect: {verdict: evaluation-required, ratios: {japan.sar-bound: 50000}}
  - name: measured_close_in at 13.56 MHz and 10 cm
    given: {frequency: 13.56 MHz, distance: 10 cm, power: 8 W, measured_sar: {1 g: 1.99 W/kg}, measured: {h_field: 2 mA/m, at: 5 mm}, body_part: implant}
    expect: {verdict: compliant}
  - name: measured_close_in at 5.97 GHz and 1.2 cm
    given: {frequency: 5.97 GHz, distance: 1.2 cm, gain: 0 dBi, measured: {h_field: 30 mA/m, power_density: 1 uW/cm2, at: 7.952 mm}}
    expect: {verdict: evaluation-required, ratios: {japan.h-field: "-"}}
  - name: measured_close_in, for two sources at 3.015 MHz and 6 GHz
    given:
      antenna_separation: 1 cm
      transmitters:
        - {frequency: 3.015 MHz, distance: 1 km, power: 228.5 kW, gain: 30 dBi}
        - {frequency: 6 GHz, distance: 19.9 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 7.912 mm}}
    expect: {verdict: compliant}
  - name: far_reading_stands_alone at 30 MHz and 3 cm
    given: {frequency: 30 MHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: japan.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 100 kW, gain: 0 dBi, measured: {e_field: 500 mV/m, power_density: 1 W/m2, at: 10 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, decided_by: japan.readings-too-far, ratios: {japan.sar-bound: "-"}}
  - name: far_reading_stands_alone at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 50 W, measured: {h_field: 30 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: japan.near-body}
  - name: far_reading_stands_alone, for two sources at 1.5 GHz and 301.5 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.5 GHz, distance: 1 km, power: 200 uW, measured: {power_density: 5 mW/m2, at: 1.005 km}}
        - {frequency: 301.5 MHz, distance: 20.1 cm, power: 10 mW}
    expect: {verdict: compliant, decided_by: japan.sum.power-density}
  - name: far_reading_stands_alone at 30.15 MHz and 20.1 cm
    given: {frequency: 30.15 MHz, distance: 20.1 cm, power: 8 W, gain: 6 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, at: 1.59 m}, fixed: true, body_part: implant, ground_reflection: false}
    expect: {verdict: compliant}
  - name: minimum_separation at 670 MHz and 20 cm
    given: {frequency: 670 MHz, distance: 20 cm, power: 2.256 W, gain: 0 dBi, measured_sar: {1 g: 300 mW/kg}}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: S at 28 GHz and 1 m
    given: {frequency: 28 GHz, distance: 1 m, power: 50 W, gain: -30 dBi, schedule: {transmit: 2 min, receive: 5 min}}
    expect: {verdict: compliant, ratios: {japan.power-density: 0.00013263}}
  - name: exempt-above-limit at 2.985 MHz and 10 cm
    given: {frequency: 2.985 MHz, distance: 10 cm, power: 10 mW, gain: 6 dBi}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: exempt-above-limit at 127 kHz and 6.599 mm
    given: {frequency: 127 kHz, distance: 6.599 mm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: EIRP_peak, for two sources at 5.5 MHz and 127 kHz
    given:
      transmitters:
        - {frequency: 5.5 MHz, distance: 0.06166 mm, power: 7 mW, cable_loss: 1 dB, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 20.1 cm, power: 2.8 uW, tune_up: 0.5 dB, measured_sar: {1 g: 63 mW/kg, 10 g: 21 mW/kg}}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: P_peak at 29.85 MHz and 10 m
    given: {frequency: 29.85 MHz, distance: 10 m, power: 20.1 mW, cable_loss: 1 dB, gain: -30 dBi}
    expect: {verdict: compliant, decided_by: japan.h-field, warnings: [mobile-station]}
  - name: japan.e-field, for two sources at 17 MHz and 550 kHz
    given:
      transmitters:
        - {frequency: 17 MHz, distance: 3 cm, power: 1 mW}
        - {frequency: 550 kHz, distance: 20.1 cm, power: 500 mW, gain: 6 dBi}
    expect: {verdict: evaluation-required, ratios: {japan.sum.peak-h-field: 0.0048562, japan.sum.peak-b-field: 0.0047463, japan.sum.e-field: 0.019545, japan.sum.h-field: 0.00066197, japan.sum.evaluated: 0.069545, japan.sum.peak-e-field: 0.46321, japan.sum.20-mw: 25.05}, decided_by: japan.group.needs-evaluation}
  - name: reflection, for two sources at 76 MHz and 10 MHz
    given:
      ground_reflection: true
      transmitters:
        - {frequency: 76 MHz, distance: 30 cm, power: 280 uW, gain: 0 dBi}
        - {frequency: 10 MHz, distance: 4.795 m, power: 5.6 W, tune_up: 0.5 dB, gain: -30 dBi, measured: {e_field: 418.3 mV/m, h_field: 418.3 mA/m, b_field: 33.47 uT, power_density: 2.1 mW/cm2, at: 15 cm}}
    expect: {verdict: exceeds, ratios: {japan.power-density: 0.0003169}}
  - name: reflection, for two sources at 28 GHz and 75.62 MHz
    given:
      ground_reflection: true
      transmitters:
        - {frequency: 28 GHz, distance: 19.9 cm, power: 200 uW, gain: 0 dBi, measured_sar: 15 W/kg, measured: {e_field: 28.28 V/m, at: 5 mm}}
        - {frequency: 75.62 MHz, distance: 224.5 m, power: 50 kW, cable_loss: 1 dB, gain: 6 dBi}
    expect: {verdict: compliant, ratios: {japan.sum.power-density: 0.71144}}
  - name: japan.power-density at 900 MHz and 10 m, for workers
    given: {frequency: 900 MHz, distance: 10 m, gain: -30 dBi, measured: {h_field: 30 mA/m, power_density: 3 mW/cm2, at: 5.328 cm}, exposure: occupational, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: japan.h-field at 298.5 GHz and 1.2 cm
    given: {frequency: 298.5 GHz, distance: 1.2 cm, power: 10 mW, measured_sar: {1 g: 30 W/kg, 10 g: 300 mW/kg}, measured: {e_field: 500 mV/m, h_field: 163 mA/m, b_field: 3 nT, at: 5 mm}, antenna: {model: small}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: compliant}
  - name: japan.peak-h-field at 32 kHz and 5 mm, for workers
    given: {frequency: 32 kHz, distance: 5 mm, eirp: 50 W, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -30 dBi, measured: {h_field: 21 A/m, power_density: 1 W/m2, at: 5 mm}, exposure: occupational, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: japan.measured-sar at 99.5 kHz and 5 mm
    given: {frequency: 99.5 kHz, distance: 5 mm, power: 50 W, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}}
    expect: {verdict: evaluation-required, ratios: {japan.measured-sar: "-"}}
  - name: japan.measured-sar at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi, measured_sar: {1 g: 9 W/kg}}
    expect: {verdict: evaluation-required, ratios: {japan.measured-sar: 4.5}}
  - name: japan.measured-sar at 6.03 GHz and 1.005 m
    given: {frequency: 6.03 GHz, distance: 1.005 m, gain: 0 dBi, measured_sar: 1.2 W/kg, measured: {h_field: 30 mA/m, b_field: 1 uT, at: 1 m}}
    expect: {verdict: exceeds, ratios: {japan.measured-sar: "-", japan.power-density: 23.874}}
  - name: mobile-station at 1.5 GHz and 1 km
    given: {frequency: 1.5 GHz, distance: 1 km, power: 20 mW}
    expect: {verdict: exempt, ratios: {japan.sar-bound: 1}, no_warnings: [mobile-station, exempt-above-limit]}
  - name: japan.sar-bound at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, power: 100 mW}
    expect: {verdict: evaluation-required, ratios: {japan.sar-bound: 5, japan.exemption.20-mw: 5}, no_warnings: [mobile-station]}
  - name: japan.sar-bound at 10 MHz and 19.9 cm
    given: {frequency: 10 MHz, distance: 19.9 cm, power: 400 uW, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {verdict: exempt, ratios: {japan.sar-bound: "-"}, no_warnings: [exempt-above-limit]}
  - name: japan.sar-bound at 10.05 MHz and 30 cm
    given: {frequency: 10.05 MHz, distance: 30 cm, power: 100 mW}
    expect: {verdict: evaluation-required, ratios: {japan.sar-bound: 5}}
  - name: japan.sar-bound at 17 MHz and 19.9 cm
    given: {frequency: 17 MHz, distance: 19.9 cm, power: 50 W, duty_cycle: 0.01 %}
    expect: {verdict: exempt, ratios: {japan.sar-bound: 0.25}}
  - name: japan.sum.20-mw, for two sources at 13.56 MHz and 2.45 GHz
    given:
      transmitters:
        - {frequency: 13.56 MHz, distance: 1 m, power: 9.95 mW}
        - {frequency: 2.45 GHz, distance: 30 cm, power: 10.05 mW, gain: 0 dBi}
    expect: {verdict: exempt}
  - name: japan.sum.20-mw, for two sources at 28 GHz
    given:
      body_part: limb
      distance: 20 cm
      power: 631.5 mW
      gain: 6 dBi
      transmitters:
        - {frequency: 28 GHz}
        - {frequency: 28 GHz}
    expect: {verdict: exceeds, ratios: {japan.sum.20-mw: 63.15}, decided_by: japan.sum.power-density}
  - name: japan.sum.e-field, for two sources at 146 MHz
    given:
      distance: 20.1 cm
      power: 10 W
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz}
        - {frequency: 146 MHz}
    expect: {verdict: evaluation-required, ratios: {japan.sum.power-density: 19.697, japan.sum.e-field: 19.697, japan.sum.h-field: 19.697, japan.sum.evaluated: "-"}}
  - name: japan.sum.power-density, for two sources at 48 MHz
    given:
      distance: 10 m
      power: 19.9 mW
      gain: 0 dBi
      measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 10 m}
      transmitters:
        - {frequency: 48 MHz}
        - {frequency: 48 MHz}
    expect: {verdict: compliant}
  - name: japan.group.met, for two sources at 100 kHz and 76.38 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, power: 25 W}
        - {frequency: 76.38 MHz, distance: 10 m, power: 50 uW}
    expect: {verdict: compliant, decided_by: japan.sum.peak-e-field}
  - name: japan.sum.peak-e-field, for two sources at 100.5 kHz and 30.15 MHz
    given:
      fixed: true
      ground_reflection: false
      antenna_separation: 1 cm
      cable_loss: 1 dB
      transmitters:
        - {frequency: 100.5 kHz, distance: 1 m, power: 400 uW, gain: -30 dBi, measured: {e_field: 83 V/m, h_field: 30 mA/m, at: 1 m}, antenna: {model: small}}
        - {frequency: 30.15 MHz, distance: 1.2 cm, power: 50 W, gain: 0 dBi, duty_cycle: 1 %, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 300 V/m, at: 10 m}, antenna: {model: full-size}}
    expect: {verdict: compliant}
  - name: japan.group.evaluated, for two sources at 3 MHz and 127 kHz
    given:
      transmitters:
        - {frequency: 3 MHz, distance: 1 km, power: 25 W, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 0.0126 mm, power: 2 uW, gain: -30 dBi, measured_sar: {1 g: 6 mW/kg}}
    expect: {verdict: evaluation-required, ratios: {japan.sum.peak-e-field: 0.00032996, japan.sum.peak-h-field: 3.4592e-6, japan.sum.peak-b-field: 3.381e-6}}
  - name: japan.sum.evaluated, for two sources at 146 MHz and 150 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 20.1 cm, power: 20 mW}
        - {frequency: 150 MHz, distance: 19.9 cm, measured: {e_field: 40 V/m, at: 31.65 cm}}
    expect: {verdict: evaluation-required, ratios: {japan.sum.evaluated: "-"}}
  - name: japan.group.met, for two sources at 48 MHz and 13.56 MHz
    given:
      transmitters:
        - {frequency: 48 MHz, distance: 1 km, power: 251300 kW, gain: -30 dBi}
        - {frequency: 13.56 MHz, distance: 19.9 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 50 mV/m, h_field: 3 mA/m, b_field: 0.3 nT, power_density: 30 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, ratios: {japan.sum.evaluated: 0.010347}, decided_by: japan.sum.h-field}
  - name: japan.sum.evaluated, for two sources at 127 kHz and 48 MHz
    given:
      power: 1 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 2.966 mm}
        - {frequency: 48 MHz, distance: 20.1 cm, measured: {e_field: 28.28 V/m, h_field: 1.414 mA/m, power_density: 1.5 mW/cm2, at: 15 cm}, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {japan.sum.evaluated: 7.5}}
  - name: japan.out-of-range at 550 GHz and 5 mm
    given: {frequency: 550 GHz, distance: 5 mm, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 9 W/kg}, measured: {e_field: 500 mV/m, h_field: 30 A/m, power_density: 1 uW/cm2, at: 1 m}, fixed: false, ground_reflection: true}
    expect: {verdict: not-covered}
  - name: japan.out-of-range at 301.5 GHz and 30 cm
    given: {frequency: 301.5 GHz, distance: 30 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: japan.met at 100 kHz and 479.5 m
    given: {frequency: 100 kHz, distance: 479.5 m, power: 100 kW, tune_up: 0.5 dB, measured: {e_field: 40 V/m, h_field: 30 A/m, at: 1 m}}
    expect: {verdict: exceeds, decided_by: japan.peak-h-field}
  - name: japan.sar-met at 10 MHz and 1.957 mm
    given: {frequency: 10 MHz, distance: 1.957 mm, power: 8 W, gain: 0 dBi, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required}
  - name: japan.sar-met at 10.05 MHz and 5 mm, for workers
    given: {frequency: 10.05 MHz, distance: 5 mm, power: 100 kW, cable_loss: 1 dB, gain: 0 dBi, measured_sar: {1 g: 1.2 W/kg}, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant}
  - name: japan.group.exceeded, for two sources at 32 kHz and 75.62 MHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 32 kHz, distance: 5 mm, measured_sar: {1 g: 9 W/kg}, measured: {e_field: 40 V/m, b_field: 27 uT, power_density: 3 mW/cm2, at: 5 mm}, antenna: {model: small}}
        - {frequency: 75.62 MHz, distance: 10 cm, eirp: 400 uW, measured: {power_density: 1 W/m2, at: 62.78 cm}}
    expect: {verdict: exceeds}
  - name: japan.group.exceeded, for two sources at 10 MHz and 1.507 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 1 km, power: 100 kW}
        - {frequency: 1.507 GHz, distance: 30 cm, power: 1 kW}
    expect: {verdict: exceeds, decided_by: japan.sum.h-field}
  - name: japan.group.exceeded, for two sources at 5.5 MHz
    given:
      distance: 10 m
      power: 36.12 kW
      gain: -5 dBi
      transmitters:
        - {frequency: 5.5 MHz}
        - {frequency: 5.5 MHz}
    expect: {verdict: exceeds}
  - name: japan.group.exceeded, for two sources at 2.985 MHz and 150 MHz
    given:
      fixed: true
      transmitters:
        - {frequency: 2.985 MHz, distance: 1 km, erp: 139300 kW, gain: 0 dBi}
        - {frequency: 150 MHz, distance: 1 m, power: 1 W, gain: 30 dBi}
    expect: {verdict: exceeds, decided_by: japan.sum.e-field}
  - name: japan.group.met, for two sources at 900 MHz and 3 GHz
    given:
      transmitters:
        - {frequency: 900 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi}
        - {frequency: 3 GHz, distance: 1.598 cm, power: 2 mW}
    expect: {verdict: compliant, decided_by: japan.sum.evaluated}
  - name: japan.group.met, for two sources at 13.56 MHz and 48 MHz
    given:
      transmitters:
        - {frequency: 13.56 MHz, distance: 1 km, power: 700 W, gain: 0 dBi}
        - {frequency: 48 MHz, distance: 20 cm, power: 700 uW, gain: 30 dBi}
    expect: {verdict: evaluation-required}
  - name: japan.group.met, for two sources at 900 MHz and 13.56 MHz
    given:
      distance: 1 km
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, power: 75020 kW}
        - {frequency: 13.56 MHz, power: 20 mW}
    expect: {verdict: compliant, decided_by: japan.sum.e-field}
  - name: japan.group.met, for two sources at 100 kHz and 10 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 20.1 cm, power: 1 W, cable_loss: 1 dB, measured: {e_field: 500 mV/m, h_field: 500 mA/m, power_density: 1 W/m2, at: 15 cm}}
        - {frequency: 10 MHz, distance: 1 km, power: 8 W, duty_cycle: 1 %}
    expect: {verdict: compliant, decided_by: japan.sum.peak-h-field}
  - name: japan.group.evaluated, for two sources at 10.05 MHz and 13.56 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05 MHz, distance: 10 cm, power: 4 uW}
        - {frequency: 13.56 MHz, distance: 1 km, power: 10 W}
    expect: {verdict: compliant}
  - name: japan.group.evaluated, for two sources at 6.03 GHz and 9.95 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 6.03 GHz, distance: 30 cm, power: 80 mW}
        - {frequency: 9.95 MHz, distance: 1.2 cm, power: 100 uW, measured_sar: {10 g: 20 mW/kg}}
    expect: {verdict: evaluation-required}
  - name: japan.group.evaluated, for two sources at 75.62 MHz and 29.85 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      gain: 30 dBi
      transmitters:
        - {frequency: 75.62 MHz, distance: 19.9 cm, tune_up: 0.5 dB, schedule: {transmit: 0.5 min, receive: 1 min}, measured_sar: {10 g: 995 mW/kg}, measured: {h_field: 353.6 mA/m, power_density: 5 mW/m2, at: 10 m}}
        - {frequency: 29.85 MHz, distance: 1 m, power: 9.95 mW, cable_loss: 1 dB}
    expect: {verdict: evaluation-required}
  - name: japan.sum.h-field, for two sources at 900 MHz and 99.5 kHz
    given:
      transmitters:
        - {frequency: 900 MHz, distance: 10 m, power: 400 uW, cable_loss: 1 dB, schedule: {transmit: 0.01667 min, receive: 5 min}, measured: {power_density: 6 W/m2, at: 15 cm}, antenna: {model: full-size}}
        - {frequency: 99.5 kHz, distance: 0.03009 mm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: japan.sum.peak-h-field, for two sources at 10.05 kHz and 1.492 GHz
    given:
      fixed: false
      distance: 1 km
      transmitters:
        - {frequency: 10.05 kHz, power: 400 uW, gain: 6 dBi, measured: {e_field: 5 V/m, h_field: 21 A/m, at: 15 cm}}
        - {frequency: 1.492 GHz, power: 50 W, gain: -30 dBi}
    expect: {verdict: compliant}
  - name: exempt-above-limit at 9.95 MHz and 6.614 mm
    given: {frequency: 9.95 MHz, distance: 6.614 mm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [exempt-above-limit]}
  - name: exempt-above-limit, for two sources at 99.5 kHz
    given:
      fixed: false
      distance: 5 mm
      power: 5.77 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 99.5 kHz}
        - {frequency: 99.5 kHz}
    expect: {verdict: exempt, warnings: [exempt-above-limit]}
  - name: f at 298.5-358.2 GHz and 20.1 cm
    given: {frequency: 298.5-358.2 GHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: not-covered, ratios: {japan.power-density: 0.019697}}
