# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: fcc.erp-thresholds at 300 MHz, for workers
    given: {frequency: 300 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {ERP_th: 3.83, E_limit: 61.4}}
  - name: inside-near-field at 630 kHz and 40.2 cm
    given: {frequency: 630 kHz, distance: 40.2 cm, power: 1 kW, gain: 6 dBi}
    expect: {verdict: exceeds, decided_by: fcc.power-density, warnings: [near-field], ratios: {fcc.small-antenna: 9.8789e9, fcc.h-field: 1.9571}, distance_notes: [inside-near-field], no_warnings: [exempt-above-bound]}
  - name: Readings at 95 MHz and 1 m
    given: {frequency: 95 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 27.5 V/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [simplified-route, simplified-route-missed, reading-too-far], ratios: {fcc.power-density: 1.003, fcc.h-field: 0.99847}}
  - name: Readings at 630 kHz and 20 cm
    given: {frequency: 630 kHz, distance: 20 cm, gain: -30 dBi, measured: {e_field: 610.9 V/m, b_field: 50 nT, at: 15 cm}}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, near-field, reading-too-far], warnings: [simplified-route, simplified-route-missed], ratios: {kdb-680106.e-field: "-", fcc.h-field: 0.00059586, fcc.power-density: 0.98992}, decided_by: fcc.e-field}
  - name: Readings at 1.34 MHz and 40.2 cm
    given: {frequency: 1.34 MHz, distance: 40.2 cm, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 500 mA/m, power_density: 1 W/m2, at: 15 cm}}
    expect: {verdict: compliant, warnings: [reading-not-scaled], decided_by: fcc.power-density, ratios: {fcc.power-density: 0.09425}}
  - name: Readings at 300 MHz and 39.8 cm
    given: {frequency: 300 MHz, distance: 39.8 cm, power: 3.583 W, gain: 0 dBi, measured: {h_field: 30 A/m, at: 1 m}}
    expect: {verdict: exceeds, decided_by: fcc.power-density, ratios: {fcc.exemption.p-th: 5.8546, fcc.exemption.erp: 3.6011, fcc.power-density: 1.6965e5, fcc.e-field: 0.89732, fcc.h-field: 1.6889e5}}
  - name: exempt-above-bound at 301.5 kHz and 19.9 cm
    given: {frequency: 301.5 kHz, distance: 19.9 cm, power: 400 uW}
    expect: {verdict: exempt, no_warnings: [simplified-route, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable, full-size-assumed, gain-too-low-for-full-size, exempt-above-bound, schedule-not-credited, simplified-route-missed]}
  - name: readings_suffice at 9 kHz and 40 cm
    given: {frequency: 9 kHz, distance: 40 cm, power: 100 kW, gain: 0 dBi, measured: {b_field: 1 uT, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.fields-unknown, no_warnings: [simplified-route], ratios: {kdb-680106.h-field: 7.818e-5}}
  - name: far_reading_stands_alone at 301.5 kHz and 19.9 cm
    given: {frequency: 301.5 kHz, distance: 19.9 cm, measured: {e_field: 500 mV/m, h_field: 500 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: charger_readings at 100.5 kHz and 5 mm, for workers
    given: {frequency: 100.5 kHz, distance: 5 mm, power: 100 kW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 0 dBi, measured_sar: 300 mW/kg, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 5 mm}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [simplified-route]}
  - name: gain-not-known at 24 GHz and 5 mm
    given: {frequency: 24 GHz, distance: 5 mm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [near-field, fails-with-reflection, gain-not-known], no_distance_notes: [inside-near-field], ratios: {fcc.exemption.erp: 2.5407, fcc.at-0-dbi: "-"}}
  - name: inside-near-field at 6 GHz and 6.024 mm
    given: {frequency: 6 GHz, distance: 6.024 mm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], no_distance_notes: [inside-near-field], ratios: {fcc.exemption.p-th: 1.0107, fcc.power-density: "-"}, decided_by: fcc.needs-sar}
  - name: near-field at 100 GHz and 20 cm
    given: {frequency: 100 GHz, distance: 20 cm, power: 100 kW}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: fcc.fields-unknown}
  - name: full-size-assumed at 24 GHz and 1.784 mm
    given: {frequency: 24 GHz, distance: 1.784 mm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [near-field, fails-with-reflection], ratios: {fcc.small-antenna: "-"}, warnings: [full-size-assumed], distance_notes: [inside-near-field]}
  - name: fcc.out-of-range at 300 kHz and 20 cm
    given: {frequency: 300 kHz, distance: 20 cm, power: 1 W, ground_reflection: false}
    expect: {verdict: evaluation-required, warnings: [near-field]}
  - name: field-strength-in-near-field at 24 GHz and 10 cm
    given: {frequency: 24 GHz, distance: 10 cm, field_strength: 22.13 mV/m, measured_at: 3 m, fixed: false, ground_reflection: false}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field, exempt-above-bound, gain-not-known]}
  - name: exempt-above-bound at 24 GHz and 5 mm
    given: {frequency: 24 GHz, distance: 5 mm, power: 31.42 W, gain: -30 dBi, duty_cycle: 0.01 %}
    expect: {verdict: exempt, no_warnings: [reading-not-scaled], ratios: {fcc.exemption.1-mw: 3.142, fcc.power-density: 0.0010001}, warnings: [exempt-above-bound]}
  - name: reading-not-scaled at 127 kHz and 20 cm
    given: {frequency: 127 kHz, distance: 20 cm, power: 10 mW, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {h_field: 500 mA/m, b_field: 40 uT, at: 15 cm}, fixed: true, body_part: limb, antenna_separation: 1.99 cm}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], ratios: {fcc.exemption.1-mw: 10}}
  - name: fails-with-reflection at 28 GHz and 1.2 cm, for workers
    given: {frequency: 28 GHz, distance: 1.2 cm, power: 90.03 mW, gain: -0.02 dBi, antenna: {model: small}, exposure: occupational, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: SAR_bare at 100 GHz and 19.9 cm
    given: {frequency: 100 GHz, distance: 19.9 cm, power: 4.952 W, gain: -30 dBi, measured_sar: 9 W/kg}
    expect: {verdict: exempt, warnings: [sar-mass-assumed], ratios: {fcc.at-0-dbi: 0.9951}, no_warnings: [exempt-above-bound], distance_notes: [minimum_separation]}
  - name: gain_is_not_credited at 6 GHz and 10 cm
    given: {frequency: 6 GHz, distance: 10 cm, power: 1 W, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, measured_sar: {1 g: 1.608 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: exceeds, no_warnings: [sar-mass-unusable], ratios: {fcc.at-0-dbi: "-"}}
  - name: only_10_g_is_given at 30 kHz and 5 mm
    given: {frequency: 30 kHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}, measured: {h_field: 30 A/m, at: 5 mm}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, warnings: [sar-mass-unusable], ratios: {kdb-680106.h-field: "-"}}
  - name: other_mass_is_above at 30 MHz and 1 km
    given: {frequency: 30 MHz, distance: 1 km, power: 100 kW, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}}
    expect: {verdict: exempt, ratios: {fcc.e-field: 0.0039767}}
  - name: fcc.measured-sar at 99.5 kHz and 30 cm
    given: {frequency: 99.5 kHz, distance: 30 cm, power: 1 W, measured_sar: {1 g: 30 W/kg}, measured: {e_field: 300 V/m, b_field: 3 nT, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: other_mass_is_above at 95 MHz and 5 mm
    given: {frequency: 95 MHz, distance: 5 mm, power: 100 kW, measured_sar: {1 g: 4 W/kg}, body_part: limb, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: other_mass_is_above at 170 kHz and 5 mm
    given: {frequency: 170 kHz, distance: 5 mm, power: 8 W, gain: 0 dBi, measured_sar: {10 g: 1.6 W/kg}}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: fcc.group.exempt, for two sources at 301.5 kHz and 1.333 MHz
    given:
      transmitters:
        - {frequency: 301.5 kHz, distance: 19.9 cm, power: 200 uW}
        - {frequency: 1.333 MHz, distance: 39.8 cm, power: 50 mW, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: exempt, ratios: {fcc.sum.close-in: 98.607, fcc.sum.table-1: 2.5119e-7, fcc.sum.evaluated: "-"}, warnings: [exempt-above-bound]}
  - name: may_be_small at 4 MHz and 20.1 cm, for workers
    given: {frequency: 4 MHz, distance: 20.1 cm, erp: 100 W, schedule: {transmit: 20 min, receive: 60 min}, exposure: occupational, fixed: true, ground_reflection: false}
    expect: {verdict: evaluation-required, ratios: {fcc.small-antenna: 2.85e7}}
  - name: may_be_small at 13.56 MHz and 40 cm
    given: {frequency: 13.56 MHz, distance: 40 cm, power: 2 mW, gain: -0.02 dBi, fixed: true}
    expect: {verdict: evaluation-required}
  - name: gain-not-known at 30.15 MHz and 39.8 cm
    given: {frequency: 30.15 MHz, distance: 39.8 cm, eirp: 10 mW, cable_loss: 1 dB, duty_cycle: 10 %}
    expect: {verdict: compliant, no_warnings: [full-size-assumed, gain-not-known], decided_by: fcc.small-antenna, ratios: {fcc.e-field: 0.00025044, fcc.h-field: 0.00025006}}
  - name: full-size-assumed at 6.03 GHz and 1.2 cm
    given: {frequency: 6.03 GHz, distance: 1.2 cm, power: 400 uW, gain: 30 dBi, schedule: {transmit: 2 min, receive: 60 min}, fixed: true, ground_reflection: false}
    expect: {verdict: exempt, no_warnings: [full-size-assumed, schedule-not-credited], ratios: {fcc.exemption.1-mw: 0.026667, fcc.exemption.erp: 5.8811, fcc.power-density: 1.4737}}
  - name: gain-too-low-for-full-size at 6.03 GHz and 4.975 mm, for workers
    given: {frequency: 6.03 GHz, distance: 4.975 mm, power: 60.44 W, gain: -0.02 dBi, duty_cycle: 0.01 %, antenna: {model: full-size}, exposure: occupational, ground_reflection: true}
    expect: {verdict: compliant, no_warnings: [full-size-assumed, gain-too-low-for-full-size], distance_notes: [inside-near-field], decided_by: fcc.at-0-dbi, ratios: {fcc.at-0-dbi: 0.99494}}
  - name: full-size-assumed at 1.507 GHz and 3.989 mm
    given: {frequency: 1.507 GHz, distance: 3.989 mm, power: 2 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed], ratios: {fcc.exemption.p-th: 0.49387}}
  - name: full-size-assumed, for two sources at 298.5 MHz and 100.5 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 298.5 MHz, distance: 20.1 cm, power: 1.791 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: 30 dBi, duty_cycle: 50 %}
        - {frequency: 100.5 kHz, distance: 30 cm, power: 400 uW, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 30 mA/m, b_field: 3 nT, at: 15 cm}}
    expect: {verdict: compliant, no_warnings: [full-size-assumed], ratios: {fcc.sum.1-mw-together: "-", kdb-680106.sum.stimulation: "-"}}
  - name: far_reading_stands_alone at 300 kHz and 1 m
    given: {frequency: 300 kHz, distance: 1 m, power: 50 W, gain: 0.02 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, power_density: 1 uW/cm2, at: 10 m}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, warnings: [full-size-assumed], ratios: {fcc.power-density: 0.004244}}
  - name: full-size-assumed, for two sources at 3 kHz and 24 GHz
    given:
      fixed: true
      power: 200 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 3 kHz, distance: 10 m, cable_loss: 1 dB, measured: {e_field: 212.1 V/m, b_field: 35.36 nT, power_density: 5 mW/m2, at: 15 cm}}
        - {frequency: 24 GHz, distance: 1.784 mm}
    expect: {verdict: evaluation-required, no_warnings: [full-size-assumed, simplified-route, simplified-route-missed], decided_by: guard.open-sum}
  - name: gain-too-low-for-full-size at 900 MHz and 20.1 cm
    given: {frequency: 900 MHz, distance: 20.1 cm, power: 1 kW, gain: -30 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 4 MHz and 39.8 cm, for workers
    given: {frequency: 4 MHz, distance: 39.8 cm, power: 2 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -30 dBi, measured: {e_field: 300 V/m, b_field: 3 nT, at: 40 cm}, antenna: {model: full-size}, exposure: occupational, fixed: false, ground_reflection: false}
    expect: {verdict: compliant, warnings: [gain-too-low-for-full-size], ratios: {fcc.h-field: 3.8135e-6}}
  - name: gain-too-low-for-full-size at 630 kHz and 30 cm, for workers
    given: {frequency: 630 kHz, distance: 30 cm, power: 46.41 nW, gain: -30 dBi, exposure: occupational}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 127 kHz and 1 m, for workers
    given: {frequency: 127 kHz, distance: 1 m, tune_up: 0.5 dB, gain: -30 dBi, schedule: {transmit: 0.5 min, receive: 1 min}, measured_sar: {1 g: 1.2 W/kg, 10 g: 1.2 W/kg}, measured: {e_field: 40 V/m, h_field: 2 mA/m, b_field: 1 uT, at: 1 m}, antenna: {model: full-size}, exposure: occupational, fixed: false, ground_reflection: false, antenna_separation: 5 cm}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 6.03 GHz and 5.025 mm
    given: {frequency: 6.03 GHz, distance: 5.025 mm, power: 1 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: {10 g: 9 W/kg}, measured: {e_field: 500 mV/m, b_field: 50 nT, at: 7.873 mm}, antenna: {model: full-size}, fixed: false, ground_reflection: false}
    expect: {verdict: evaluation-required, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 28 GHz and 300 MHz
    given:
      fixed: false
      ground_reflection: true
      transmitters:
        - {frequency: 28 GHz, distance: 0.02544 mm, power: 200 uW, cable_loss: 1 dB, gain: -30 dBi, duty_cycle: 0.01 %, antenna: {model: full-size}}
        - {frequency: 300 MHz, distance: 20.1 cm, power: 200.2 mW, gain: 0 dBi}
    expect: {verdict: exempt, warnings: [gain-too-low-for-full-size]}
  - name: spacing, for two sources at 5.97 GHz
    given:
      antenna_separation: 1.99 cm
      distance: 3 cm
      gain: 0 dBi
      duty_cycle: 50 %
      transmitters:
        - {frequency: 5.97 GHz, power: 1 mW}
        - {frequency: 5.97 GHz, power: 10 uW}
    expect: {verdict: exempt, ratios: {fcc.sum.1-mw-apart: "-"}}
  - name: P at 28 GHz and 1.2 cm, for workers
    given: {frequency: 28 GHz, distance: 1.2 cm, power: 95.65 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -5 dBi, duty_cycle: 50 %, schedule: {transmit: 5 min, receive: 1 min}, exposure: occupational, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.1-mw: 53.661, fcc.exemption.erp: 2.9727, fcc.power-density: 0.31781}, decided_by: fcc.at-0-dbi, no_warnings: [schedule-not-credited]}
  - name: ERP_20cm at 1.492 GHz and 19.9 cm
    given: {frequency: 1.492 GHz, distance: 19.9 cm, power: 2 mW, gain: -30 dBi}
    expect: {verdict: exempt, ratios: {fcc.exemption.p-th: 0.00066303, fcc.at-0-dbi: "-"}}
  - name: ERP_20cm at 1.5 GHz and 20.1 cm
    given: {frequency: 1.5 GHz, distance: 20.1 cm, power: 5.102 W, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {fcc.exemption.p-th: 1.6673, fcc.exemption.erp: 4.0105}, no_distance_notes: [minimum_separation]}
  - name: fcc.sum.evaluated, for two sources at 670 MHz and 30.15 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 670 MHz, distance: 4.975 mm, power: 10 mW, measured_sar: {1 g: 300 mW/kg}}
        - {frequency: 30.15 MHz, distance: 1 m, power: 400 uW}
    expect: {verdict: exempt, ratios: {fcc.exemption.p-th: 0.79407, fcc.sum.close-in: 0.0008381, fcc.sum.evaluated: 0.18834}, no_warnings: [exempt-above-bound]}
  - name: P_th at 300 MHz and 5.025 mm
    given: {frequency: 300 MHz, distance: 5.025 mm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.p-th: 25.623}}
  - name: Readings at 630 kHz and 1 km
    given: {frequency: 630 kHz, distance: 1 km, power: 1 W, gain: 0 dBi, measured: {h_field: 500 mA/m, power_density: 1 uW/cm2, at: 75.74 m}, antenna: {model: full-size}}
    expect: {verdict: exempt, ratios: {fcc.exemption.erp: 3.1758e-10, fcc.power-density: 0.09425, fcc.e-field: 0.094251}, no_warnings: [simplified-route-missed]}
  - name: fcc.erp-thresholds at 2 MHz and 23.98 m
    given: {frequency: 2 MHz, distance: 23.98 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {fcc.exemption.erp: 6.1471e-5}}
  - name: fcc.term.charger, for two sources at 298.5 kHz and 301.5 MHz
    given:
      distance: 20.1 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 298.5 kHz, power: 280 uW, tune_up: 0.5 dB, measured: {e_field: 251 V/m, h_field: 1.673 mA/m, b_field: 1.713 uT, at: 5 mm}}
        - {frequency: 301.5 MHz, power: 70 mW}
    expect: {verdict: exempt, ratios: {fcc.sum.exemption: 0.76799, fcc.sum.table-1: 0.76799, kdb-680106.sum.stimulation: "-", kdb-680106.h-field: 0.69939}, warnings: [simplified-route-missed]}
  - name: fcc.exemption.erp at 6.03 GHz and 39.8 cm
    given: {frequency: 6.03 GHz, distance: 39.8 cm, power: 100 kW, gain: 0 dBi, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.erp: "-"}, decided_by: fcc.needs-measurement}
  - name: fcc.sum.table-1, for two sources at 95 MHz and 1.333 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 95 MHz, distance: 50.22 cm, power: 1.4 mW}
        - {frequency: 1.333 MHz, distance: 15 cm, power: 700 W, measured: {h_field: 41.83 mA/m, at: 15 cm}}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.erp: "-", fcc.sum.exemption: "-", fcc.sum.table-1: "-", fcc.sum.close-in: "-"}, decided_by: fcc.fields-unknown}
  - name: fcc.term.sar, for two sources at 2.45 GHz and 100 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 40.2 cm, power: 9.95 uW}
        - {frequency: 100 kHz, distance: 1 m, power: 200 nW, duty_cycle: 50 %, measured_sar: {1 g: 0.03 mW/kg}}
    expect: {verdict: exempt, ratios: {fcc.sum.exemption: "-", fcc.sum.evaluated: "-"}, no_warnings: [exempt-above-bound]}
  - name: fcc.term.sar, for two sources at 28 GHz and 3.5 MHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 4.975 mm, power: 3.095 mW, gain: -5 dBi, measured_sar: {1 g: 1.2 W/kg}}
        - {frequency: 3.5 MHz, distance: 1 km, power: 1 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.9951, fcc.sum.evaluated: 0.9951}}
  - name: fcc.term.sar, for two sources at 100 kHz, for workers
    given:
      exposure: occupational
      distance: 10 cm
      gain: -30 dBi
      transmitters:
        - {frequency: 100 kHz, power: 1 mW, measured_sar: {1 g: 1.5 W/kg}}
        - {frequency: 100 kHz, power: 10 uW, measured_sar: {1 g: 15 mW/kg}}
    expect: {verdict: exempt, ratios: {fcc.measured-sar: 0.1875}}
  - name: fcc.term.sar, for two sources at 6 GHz and 301.5 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 6 GHz, distance: 3 cm, power: 100 kW, tune_up: 0.5 dB, measured_sar: {1 g: 1.592 W/kg}}
        - {frequency: 301.5 MHz, distance: 40.2 cm, power: 100 uW}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.99502}}
  - name: fcc.term.sar, for two sources at 30 kHz and 146 MHz
    given:
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 30 kHz, distance: 3 cm, power: 500 mW, tune_up: 0.5 dB, duty_cycle: 0.01 %, measured_sar: {1 g: 4.5 W/kg, 10 g: 4.5 W/kg}}
        - {frequency: 146 MHz, distance: 10 m, power: 502.5 uW}
    expect: {verdict: exempt, ratios: {fcc.sum.exemption: "-"}}
  - name: fcc.term.sar, for two sources at 8.955 kHz and 6.03 GHz
    given:
      fixed: true
      ground_reflection: true
      transmitters:
        - {frequency: 8.955 kHz, distance: 19.9 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, duty_cycle: 0.01 %}
        - {frequency: 6.03 GHz, distance: 5 mm, power: 100 mW, gain: 0.02 dBi, measured_sar: 3 W/kg}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: 81.863}}
  - name: fcc.term.sar, for two sources at 24 GHz and 99.5 kHz, for workers
    given:
      exposure: occupational
      body_part: limb
      ground_reflection: true
      transmitters:
        - {frequency: 24 GHz, distance: 10 cm, power: 14.65 W, gain: -5 dBi, schedule: {transmit: 0.5 min, receive: 5 min}, antenna: {model: small}}
        - {frequency: 99.5 kHz, distance: 15 cm, field_strength: 2.213 mV/m, measured_at: 3 m, tune_up: 0.5 dB, gain: 6 dBi, measured_sar: 30 mW/kg, measured: {e_field: 30 V/m, h_field: 200 uA/m, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: 14.843}}
  - name: fcc.sum.close-in, for two sources at 11 MHz and 99.5 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 11 MHz, distance: 5 mm, eirp: 1 mW}
        - {frequency: 99.5 GHz, distance: 10 cm, power: 1 mW}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: "-", fcc.sum.1-mw-together: 2, fcc.sum.close-in: "-"}}
  - name: fcc.term.charger, for two sources at 9 kHz and 3.5 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 9 kHz, distance: 5 mm, power: 400 uW, gain: 0 dBi}
        - {frequency: 3.5 MHz, distance: 1.2 cm, gain: -30 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, h_field: 1.39 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: 4.9349}}
  - name: fcc.term.charger, for two sources at 11 MHz and 9.045 kHz
    given:
      transmitters:
        - {frequency: 11 MHz, distance: 40 cm, power: 280 uW, gain: 0 dBi}
        - {frequency: 9.045 kHz, distance: 30 cm, power: 700 mW, measured: {e_field: 251 V/m, h_field: 1.673 mA/m, power_density: 2.1 mW/cm2, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: 9.9284}, decided_by: fcc.sum.table-1}
  - name: fcc.sum.1-mw-apart, for two sources at 4.02 MHz and 9.045 kHz, for workers
    given:
      exposure: occupational
      fixed: false
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 4.02 MHz, distance: 20 cm, power: 2 mW, duty_cycle: 50 %}
        - {frequency: 9.045 kHz, distance: 1 km, power: 400 uW, gain: 0 dBi, measured: {e_field: 83 V/m, b_field: 40 uT, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.1-mw-apart: 1, fcc.sum.exemption: "-", fcc.sum.close-in: "-"}, decided_by: guard.open-sum, warnings: [simplified-route, simplified-route-missed]}
  - name: fcc.group.table-1-met, for two sources at 99.5 kHz and 3.5 MHz, for workers
    given:
      exposure: occupational
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 99.5 kHz, distance: 3 cm, power: 500 W, tune_up: 0.5 dB, gain: 6 dBi, measured_sar: {1 g: 1.5 W/kg}, measured: {e_field: 3.536 V/m, h_field: 21.21 A/m, power_density: 5 mW/m2, at: 5 mm}}
        - {frequency: 3.5 MHz, distance: 40.2 cm, power: 94.4 uW, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {fcc.sum.1-mw-apart: "-", fcc.sum.close-in: 0.55802, kdb-680106.sum.stimulation: 0.23567, fcc.sum.evaluated: 0.55802}, decided_by: fcc.sum.table-1}
  - name: fcc.sum.1-mw-apart, for two sources at 30 MHz and 300 kHz, for workers
    given:
      exposure: occupational
      fixed: false
      ground_reflection: false
      antenna_separation: 5 cm
      antenna: {model: full-size}
      transmitters:
        - {frequency: 30 MHz, distance: 1 km, power: 895.7 uW, tune_up: 0.5 dB, gain: -5 dBi, measured: {e_field: 5 V/m, h_field: 30 mA/m, b_field: 1 uT, at: 15 cm}}
        - {frequency: 300 kHz, distance: 158.2 m, power: 1 W, duty_cycle: 0.01 %, schedule: {transmit: 0.01667 min, receive: 60 min}}
    expect: {verdict: exceeds, ratios: {fcc.sum.1-mw-apart: "-"}}
  - name: fcc.sum.exemption, for two sources at 30 MHz
    given:
      body_part: implant
      distance: 39.8 cm
      power: 1 kW
      gain: 0 dBi
      measured_sar: 3 W/kg
      transmitters:
        - {frequency: 30 MHz}
        - {frequency: 30 MHz}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: "-"}}
  - name: fcc.sum.exemption, for two sources at 4 MHz and 99.5 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 4 MHz, distance: 10 m, power: 700 mW}
        - {frequency: 99.5 GHz, distance: 10 cm, power: 2.8 uW, measured: {e_field: 41.83 mV/m, b_field: 4.183 nT, at: 1 m}}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.00011131}}
  - name: fcc.sar-exceeded at 170 kHz and 4.975 mm
    given: {frequency: 170 kHz, distance: 4.975 mm, power: 100 mW, gain: 0 dBi, measured_sar: 9 W/kg, measured: {e_field: 500 mV/m, at: 10 m}, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: fcc.readings-exceeded at 9 kHz and 30 cm
    given: {frequency: 9 kHz, distance: 30 cm, power: 8 W, gain: 0 dBi, measured: {e_field: 300 V/m, h_field: 2 mA/m, b_field: 40 uT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: exceeds, warnings: [simplified-route, simplified-route-missed]}
  - name: fcc.sar-met at 11 MHz and 39.8 cm
    given: {frequency: 11 MHz, distance: 39.8 cm, power: 2 mW, gain: -5 dBi, measured_sar: {1 g: 300 mW/kg}}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna}
  - name: fcc.small-antenna-not-cleared at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, power: 2.814 mW, tune_up: 0.5 dB, gain: -5 dBi}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna}
  - name: fcc.table-1-met at 127 kHz and 10 m
    given: {frequency: 127 kHz, distance: 10 m, power: 2 mW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 1.63 A/m, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, decided_by: kdb-680106.h-field}
  - name: fcc.out-of-range at 298.5 kHz and 1 m
    given: {frequency: 298.5 kHz, distance: 1 m, power: 10 mW}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 100 kHz and 1.2 cm
    given: {frequency: 100 kHz, distance: 1.2 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 8.955 kHz and 1.2 cm
    given: {frequency: 8.955 kHz, distance: 1.2 cm, eirp: 10 mW, gain: -30 dBi, duty_cycle: 1 %, measured: {power_density: 3 mW/cm2, at: 1 m}, antenna: {model: full-size}, body_part: limb}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 99.5 kHz and 1.2 cm
    given: {frequency: 99.5 kHz, distance: 1.2 cm, power: 8 W, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 100.5 GHz and 20.1 cm, for workers
    given: {frequency: 100.5 GHz, distance: 20.1 cm, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered}
  - name: fcc.group.exempt, for two sources at 95 MHz and 100 GHz
    given:
      transmitters:
        - {frequency: 95 MHz, distance: 57.16 cm, power: 1 W, gain: 0 dBi}
        - {frequency: 100 GHz, distance: 1.2 cm, power: 18.19 mW, gain: -30 dBi}
    expect: {verdict: exempt}
  - name: fcc.group.exempt, for two sources at 100.5 kHz and 99.5 GHz
    given:
      antenna_separation: 2 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 20.1 cm, power: 400 uW}
        - {frequency: 99.5 GHz, distance: 10 m, power: 995 uW}
    expect: {verdict: exempt}
  - name: Readings at 2.985 MHz and 39.8 cm
    given: {frequency: 2.985 MHz, distance: 39.8 cm, power: 1 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 1 m}, ground_reflection: true}
    expect: {verdict: exceeds, ratios: {fcc.h-field: 6.3376e-6, fcc.e-field: 1.1811}}
  - name: far_reading_stands_alone at 9 kHz and 5 mm
    given: {frequency: 9 kHz, distance: 5 mm, power: 8 W, gain: 0.02 dBi, measured: {power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 4 MHz and 5 mm
    given: {frequency: 4 MHz, distance: 5 mm, power: 400 uW, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 50 nT, at: 1 m}}
    expect: {verdict: evaluation-required}
  - name: far_reading_stands_alone at 298.5 kHz and 1 m
    given: {frequency: 298.5 kHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 300 kHz and 5.025 mm
    given: {frequency: 300 kHz, distance: 5.025 mm, power: 1 W, gain: 0 dBi, measured: {e_field: 500 mV/m, power_density: 3 mW/cm2, at: 159.8 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 4.02 MHz and 5 mm
    given: {frequency: 4.02 MHz, distance: 5 mm, power: 100 kW, tune_up: 0.5 dB, duty_cycle: 0.01 %, measured_sar: {1 g: 1.2 W/kg, 10 g: 300 mW/kg}, measured: {h_field: 500 mA/m, power_density: 1 W/m2, at: 10 m}, ground_reflection: false}
    expect: {verdict: compliant}
  - name: gain_is_not_credited at 24 GHz and 20 cm
    given: {frequency: 24 GHz, distance: 20 cm, power: 1 kW, gain: -0.02 dBi}
    expect: {verdict: exceeds, ratios: {fcc.at-0-dbi: "-"}}
  - name: gain_is_not_credited at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 100 kW, gain: -30 dBi, antenna: {model: small}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {fcc.at-0-dbi: "-"}}
  - name: gain_is_not_credited, for two sources at 28 GHz and 9 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 28 GHz, distance: 3 cm, power: 1 W, tune_up: 0.5 dB, gain: -0.02 dBi, duty_cycle: 50 %, schedule: {transmit: 0.01667 min, receive: 60 min}, measured_sar: {1 g: 9 W/kg}, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 5 mm}}
        - {frequency: 9 kHz, distance: 20 cm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {fcc.at-0-dbi: "-"}}
  - name: charger_readings at 300 kHz and 10 m
    given: {frequency: 300 kHz, distance: 10 m, power: 400 uW, gain: 0.02 dBi, measured: {e_field: 300 V/m, h_field: 30 mA/m, at: 15 cm}, antenna_separation: 2 cm}
    expect: {verdict: exempt, ratios: {kdb-680106.e-field: "-"}, no_warnings: [simplified-route-missed]}
  - name: charger_readings at 4.02 MHz and 19.9 cm
    given: {frequency: 4.02 MHz, distance: 19.9 cm, power: 50 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: charger_readings at 298.5 kHz and 40 cm
    given: {frequency: 298.5 kHz, distance: 40 cm, erp: 100 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: 1.2 W/kg, measured: {h_field: 30 A/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: exceeds}
  - name: charger_readings, for two sources at 1.507 GHz and 8.955 kHz
    given:
      antenna_separation: 2.01 cm
      transmitters:
        - {frequency: 1.507 GHz, distance: 30 cm, field_strength: 2.213 mV/m, measured_at: 3 m, gain: 0 dBi, duty_cycle: 1 %, measured_sar: {1 g: 12 mW/kg}, measured: {b_field: 5 nT, at: 15 cm}}
        - {frequency: 8.955 kHz, distance: 10 m, eirp: 40 nW, cable_loss: 1 dB, gain: -0.02 dBi, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {e_field: 3 V/m, power_density: 0.001 mW/m2, at: 15 cm}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, decided_by: guard.open-sum}
  - name: fcc.power-density at 24 GHz and 1 m
    given: {frequency: 24 GHz, distance: 1 m, power: 1 W, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 40 V/m, power_density: 1 mW/cm2, at: 15 cm}}
    expect: {verdict: exempt}
  - name: fcc.power-density at 300 MHz and 1 m
    given: {frequency: 300 MHz, distance: 1 m, cable_loss: 1 dB, gain: 0 dBi, measured: {h_field: 500 mA/m, at: 1 m}, antenna: {model: full-size}, ground_reflection: true}
    expect: {verdict: exceeds, decided_by: fcc.h-field}
  - name: fcc.h-field at 146 MHz and 1 km, for workers
    given: {frequency: 146 MHz, distance: 1 km, power: 1 kW, cable_loss: 1 dB, gain: -0.02 dBi, schedule: {transmit: 5 min, receive: 1 min}, measured: {e_field: 5 V/m, h_field: 163 mA/m, at: 10 m}, exposure: occupational, fixed: false, antenna_separation: 1 cm}
    expect: {verdict: exempt}
  - name: fcc.small-antenna, for two sources at 6 GHz and 298.5 kHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: false
      antenna_separation: 1.99 cm
      transmitters:
        - {frequency: 6 GHz, distance: 4.975 mm, power: 8 W, cable_loss: 1 dB, gain: 0 dBi, duty_cycle: 1 %, schedule: {transmit: 0.5 min, receive: 60 min}, measured_sar: {1 g: 3 W/kg, 10 g: 300 mW/kg}, measured: {power_density: 1 W/m2, at: 1 m}}
        - {frequency: 298.5 kHz, distance: 99.5 cm, gain: -0.02 dBi, measured_sar: {10 g: 90 mW/kg}, measured: {e_field: 4 V/m, h_field: 3 A/m, b_field: 5 nT, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.evaluated: 0.0975}}
  - name: kdb-680106.e-field at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 kW, gain: -5 dBi, measured: {b_field: 40 uT, power_density: 1 uW/cm2, at: 377.6 m}}
    expect: {verdict: exceeds, ratios: {kdb-680106.e-field: 381.98}}
  - name: fcc.measured-sar at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 1 kW, measured_sar: {1 g: 30 W/kg, 10 g: 300 mW/kg}, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: fcc.sum.table-1, for two sources at 2 MHz and 4 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      transmitters:
        - {frequency: 2 MHz, distance: 30 cm, power: 700 W, gain: -0.02 dBi, measured_sar: {1 g: 5.572 W/kg, 10 g: 210 mW/kg}, measured: {e_field: 251 V/m, b_field: 41.83 nT, power_density: 2.1 mW/cm2, at: 15 cm}, antenna: {model: full-size}}
        - {frequency: 4 MHz, distance: 20 cm, erp: 1.597 uW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: fcc.sum.table-1}
  - name: kdb-680106.sum.stimulation, for two sources at 11 MHz and 100 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 11 MHz, distance: 4.975 mm, power: 10 mW, cable_loss: 1 dB, measured_sar: {1 g: 1.6 W/kg}}
        - {frequency: 100 kHz, distance: 1 km, power: 1 mW, measured: {e_field: 40 V/m, h_field: 30 mA/m, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.sum.stimulation: 0.48193, fcc.sum.evaluated: 1.2323}}
  - name: kdb-680106.sum.stimulation, for two sources at 9.045 kHz and 9 kHz
    given:
      antenna_separation: 5 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 9.045 kHz, distance: 20 cm, power: 4 uW}
        - {frequency: 9 kHz, distance: 40.2 cm, power: 20 uW, measured: {e_field: 4 V/m, h_field: 3 mA/m, b_field: 5 nT, power_density: 30 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.sum.stimulation: 0.048193}}
  - name: fcc.sum.evaluated, for two sources at 3 GHz, for workers
    given:
      exposure: occupational
      distance: 1.2 cm
      power: 500 W
      gain: -5 dBi
      measured_sar: {1 g: 4 W/kg}
      transmitters:
        - {frequency: 3 GHz}
        - {frequency: 3 GHz}
    expect: {verdict: compliant}
  - name: fcc.sum.evaluated, for two sources at 170 kHz and 24 GHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 170 kHz, distance: 5.025 mm, power: 500 mW, measured_sar: {1 g: 1.5 W/kg}}
        - {frequency: 24 GHz, distance: 30 cm, power: 50 kW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 353.6 mV/m, b_field: 28.28 uT, at: 15 cm}}
    expect: {verdict: exceeds, ratios: {fcc.sum.evaluated: 3818.8}}
  - name: gain-not-known at 6.03 GHz and 5.025 mm, for workers
    given: {frequency: 6.03 GHz, distance: 5.025 mm, field_strength: 22.13 mV/m, measured_at: 3 m, cable_loss: 1 dB, exposure: occupational, body_part: limb, ground_reflection: false, antenna_separation: 2 cm}
    expect: {verdict: compliant, warnings: [gain-not-known]}
  - name: gain-not-known, for two sources at 2 MHz and 3.5 MHz
    given:
      ground_reflection: false
      transmitters:
        - {frequency: 2 MHz, distance: 20.1 cm, erp: 882 nW, duty_cycle: 10 %}
        - {frequency: 3.5 MHz, distance: 1 km, eirp: 232100 kW, cable_loss: 1 dB, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: exempt-above-bound at 670 MHz and 1 m
    given: {frequency: 670 MHz, distance: 1 m, power: 400 uW}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: simplified-route-missed at 630 kHz and 1 km, for workers
    given: {frequency: 630 kHz, distance: 1 km, measured: {e_field: 300 V/m, h_field: 815 mA/m, b_field: 3 nT, at: 5 mm}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant, warnings: [simplified-route-missed], ratios: {fcc.power-density: 0.25041}}
  - name: simplified-route-missed at 30 kHz and 1 km
    given: {frequency: 30 kHz, distance: 1 km, power: 2 mW, gain: 30 dBi, measured_sar: 30 W/kg, measured: {e_field: 41.29 V/m, h_field: 500 mA/m, at: 1 m}, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: Readings at 1.34 MHz and 1.398 m
    given: {frequency: 1.34 MHz, distance: 1.398 m, power: 10 mW, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {fcc.power-density: 1e-5}}
  - name: Readings at 13.56 MHz and 10 m
    given: {frequency: 13.56 MHz, distance: 10 m, power: 100 mW, gain: 0 dBi, measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 10 m}}
    expect: {verdict: exempt, ratios: {fcc.h-field: 0.00015335}}
  - name: Readings at 95 MHz and 1 m
    given: {frequency: 95 MHz, distance: 1 m, power: 1 W, gain: 0 dBi, measured: {b_field: 3 nT, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: exempt, ratios: {fcc.h-field: 0.0010695}}
  - name: Readings at 146 MHz and 10 m
    given: {frequency: 146 MHz, distance: 10 m, power: 100 mW, measured: {b_field: 40 uT, at: 15 cm}}
    expect: {verdict: exceeds, ratios: {fcc.power-density: "-"}}
  - name: Readings at 1.333 MHz and 10 m
    given: {frequency: 1.333 MHz, distance: 10 m, power: 50 W, measured: {e_field: 500 mV/m, h_field: 30 A/m, at: 10 m}}
    expect: {verdict: exceeds, ratios: {fcc.power-density: 339.3}}
  - name: Readings, for two sources at 95 MHz, for workers
    given:
      exposure: occupational
      fixed: false
      body_part: limb
      ground_reflection: false
      antenna_separation: 5 cm
      distance: 1 km
      power: 1 mW
      duty_cycle: 50 %
      measured: {e_field: 353.6 mV/m, h_field: 1.414 mA/m, at: 15 cm}
      transmitters:
        - {frequency: 95 MHz}
        - {frequency: 95 MHz}
    expect: {verdict: exempt, ratios: {fcc.power-density: 7.5377e-5}}
  - name: gain-too-low-for-full-size at 30.15 MHz and 20.1 cm
    given: {frequency: 30.15 MHz, distance: 20.1 cm, power: 1 mW, antenna: {model: full-size}}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 1.492 GHz and 0.05962 mm, for workers
    given: {frequency: 1.492 GHz, distance: 0.05962 mm, power: 2 mW, tune_up: 0.5 dB, gain: -30 dBi, measured_sar: {10 g: 3 W/kg}, antenna: {model: full-size}, exposure: occupational, body_part: limb, ground_reflection: false}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: fcc.erp-thresholds at 30 MHz and 7.095 m
    given: {frequency: 30 MHz, distance: 7.095 m, power: 1 kW, gain: -5 dBi, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: evaluation-required, decided_by: fcc.fields-unknown}
  - name: fcc.exemption.erp at 2 MHz and 1 km
    given: {frequency: 2 MHz, distance: 1 km, eirp: 2829000 kW, gain: 0 dBi, duty_cycle: 50 %, ground_reflection: false}
    expect: {verdict: exempt}
  - name: charger_readings at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 1 W, measured_sar: {1 g: 9 W/kg, 10 g: 3 W/kg}, measured: {b_field: 50 nT, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {kdb-680106.h-field: "-"}}
  - name: gain-not-known at 30.15 MHz and 20 cm
    given: {frequency: 30.15 MHz, distance: 20 cm, field_strength: 22.13 mV/m, measured_at: 1.575 m}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: gain-not-known at 99.5 GHz and 19.9 cm
    given: {frequency: 99.5 GHz, distance: 19.9 cm, power: 100 kW, measured: {h_field: 30 mA/m, at: 5 mm}, antenna_separation: 5 cm}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: exempt-above-bound at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 1 kW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -30 dBi, duty_cycle: 0.01 %, measured: {e_field: 507.6 mV/m, power_density: 1 uW/cm2, at: 15 cm}, fixed: false, ground_reflection: true}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: simplified-route, for two sources at 1.507 GHz and 8.955 kHz
    given:
      power: 400 uW
      transmitters:
        - {frequency: 1.507 GHz, distance: 5 mm, gain: 0 dBi}
        - {frequency: 8.955 kHz, distance: 1 km, gain: -0.02 dBi, measured: {e_field: 300 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, no_warnings: [simplified-route, simplified-route-missed]}
  - name: simplified-route-missed at 170 kHz and 10 cm, for workers
    given: {frequency: 170 kHz, distance: 10 cm, power: 10 mW, gain: 0 dBi, measured: {e_field: 5 V/m, b_field: 1.024 uT, power_density: 1 W/m2, at: 5 mm}, exposure: occupational}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: simplified-route-missed at 100.5 kHz and 1 km, for workers
    given: {frequency: 100.5 kHz, distance: 1 km, power: 2 mW, tune_up: 0.5 dB, gain: -0.02 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured_sar: {1 g: 3 W/kg}, measured: {e_field: 307 V/m, h_field: 30 mA/m, power_density: 1 W/m2, at: 15 cm}, antenna: {model: small}, exposure: occupational, fixed: true, ground_reflection: true}
    expect: {verdict: compliant, warnings: [simplified-route-missed]}
  - name: R_near at 3-9 GHz and 1.2 cm, for workers
    given: {frequency: 3-9 GHz, distance: 1.2 cm, power: 1 kW, gain: -5 dBi, measured_sar: {1 g: 8 W/kg}, exposure: occupational}
    expect: {verdict: exceeds, warnings: [near-field]}
