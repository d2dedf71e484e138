# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: fcc.erp-thresholds at 300 MHz, for workers
    given: {frequency: 300 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {ERP_th: 3.83, E_limit: 61.4}}
  - name: measured at 298.5 MHz and 1 km
    given: {frequency: 298.5 MHz, distance: 1 km, power: 1 kW, tune_up: 0.5 dB, gain: 0 dBi, measured: {b_field: 40 uT, at: 10 m}}
    expect: {verdict: exceeds, decided_by: fcc.h-field, warnings: [reading-not-scaled], ratios: {fcc.exemption.1-mw: 1.122e6, fcc.e-field: 1.9042e5}, no_warnings: [simplified-route, simplified-route-missed]}
  - name: measured at 301.5 kHz and 10 m
    given: {frequency: 301.5 kHz, distance: 10 m, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 3 nT, at: 1 m}}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, near-field, simplified-route-missed, reading-too-far], warnings: [simplified-route], ratios: {kdb-680106.e-field: "-", fcc.power-density: 0.004244}, decided_by: fcc.e-field}
  - name: measured at 1.347 MHz and 39.8 cm
    given: {frequency: 1.347 MHz, distance: 39.8 cm, power: 10 mW, gain: 0 dBi, measured: {b_field: 40 uT, at: 1 m}}
    expect: {verdict: exceeds, ratios: {fcc.small-antenna: 1906.6, fcc.power-density: 385.04, fcc.e-field: 5.0611e-6, fcc.h-field: 383.31}, decided_by: fcc.power-density}
  - name: other_mass_is_above at 100 kHz and 20 cm
    given: {frequency: 100 kHz, distance: 20 cm, power: 10 mW, gain: 0 dBi, measured_sar: {10 g: 1.592 W/kg}}
    expect: {verdict: not-covered, ratios: {fcc.exemption.1-mw: "-"}}
  - name: exempt-above-bound at 630 kHz and 20.1 cm
    given: {frequency: 630 kHz, distance: 20.1 cm, power: 400 uW}
    expect: {verdict: exempt, no_warnings: [simplified-route, near-field, full-size-assumed, simplified-route-missed], warnings: [exempt-above-bound], ratios: {fcc.small-antenna: "-"}}
  - name: readings_suffice at 301.5 kHz and 1 km
    given: {frequency: 301.5 kHz, distance: 1 km, power: 400 uW, gain: 0 dBi, measured: {e_field: 5 V/m, at: 1 m}, ground_reflection: false}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled], ratios: {fcc.exemption.erp: 1.2703e-13, fcc.h-field: "-"}}
  - name: fcc.out-of-range at 9 kHz and 20 cm
    given: {frequency: 9 kHz, distance: 20 cm, power: 2 mW, gain: 30 dBi, measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 15 cm}, body_part: implant}
    expect: {verdict: evaluation-required, no_warnings: [simplified-route], ratios: {kdb-680106.h-field: "-"}}
  - name: only_fields_are_read at 1.333 MHz and 20 cm
    given: {frequency: 1.333 MHz, distance: 20 cm, power: 1 kW, gain: 0.021660618 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, power_density: 100 mW/cm2, at: 5 mm}, fixed: true, ground_reflection: true}
    expect: {verdict: compliant, decided_by: fcc.power-density, no_warnings: [full-size-assumed]}
  - name: fcc.erp-thresholds at 300 MHz and 20.02 cm
    given: {frequency: 300 MHz, distance: 20.02 cm, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [near-field, fails-with-reflection, gain-not-known], no_distance_notes: [inside-near-field], ratios: {fcc.exemption.p-th: 1.634, fcc.exemption.erp: 3.9722}, distance_notes: [minimum_separation]}
  - name: inside-near-field at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 10 mW, gain: -5 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], no_distance_notes: [inside-near-field], ratios: {fcc.exemption.p-th: 7.4685, fcc.at-0-dbi: "-"}, decided_by: fcc.needs-sar}
  - name: fcc.fields-unknown at 300 kHz and 1 km
    given: {frequency: 300 kHz, distance: 1 km, power: 8 W}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: fcc.fields-unknown}
  - name: may_be_small at 11 MHz and 40 cm
    given: {frequency: 11 MHz, distance: 40 cm, erp: 100 W, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exceeds, warnings: [near-field], ratios: {fcc.small-antenna: 3.0586e5}}
  - name: near-field at 30 MHz and 40 cm
    given: {frequency: 30 MHz, distance: 40 cm, power: 2 mW, gain: 6 dBi}
    expect: {verdict: evaluation-required, warnings: [near-field], decided_by: fcc.small-antenna, ratios: {fcc.e-field: 0.0019789}, no_warnings: [exempt-above-bound]}
  - name: inside-near-field at 13.56 MHz and 1 km
    given: {frequency: 13.56 MHz, distance: 1 km, eirp: 10 mW}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable, full-size-assumed, gain-too-low-for-full-size, schedule-not-credited, exempt-above-bound, simplified-route, simplified-route-missed], distance_notes: [inside-near-field], ratios: {fcc.exemption.erp: 3.2498e-10, fcc.h-field: 8.0924e-11}}
  - name: field-strength-in-near-field at 99.5 GHz and 5 mm
    given: {frequency: 99.5 GHz, distance: 5 mm, field_strength: 22.13 mV/m, measured_at: 3 m}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field, exempt-above-bound, gain-not-known]}
  - name: gain-not-known at 30.15 MHz and 39.8 cm
    given: {frequency: 30.15 MHz, distance: 39.8 cm, eirp: 10 mW, cable_loss: 1 dB, duty_cycle: 10 %}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, gain-not-known], ratios: {fcc.small-antenna: 0.26704, fcc.power-density: 0.00025119, fcc.e-field: 0.00025044, fcc.h-field: 0.00025006}, decided_by: fcc.small-antenna}
  - name: reading-not-scaled at 170 kHz and 1 km, for workers
    given: {frequency: 170 kHz, distance: 1 km, schedule: {transmit: 0.5 min, receive: 1 min}, measured: {e_field: 500 mV/m, at: 15 cm}, exposure: occupational}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], ratios: {fcc.exemption.1-mw: "-"}, decided_by: fcc.fields-unknown, no_warnings: [schedule-not-credited]}
  - name: fails-with-reflection at 99.5 GHz and 19.9 cm
    given: {frequency: 99.5 GHz, distance: 19.9 cm, erp: 954.8 mW, gain: -5 dBi, antenna: {model: full-size}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: full-size-assumed at 24 GHz and 1.784 mm
    given: {frequency: 24 GHz, distance: 1.784 mm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [fails-with-reflection], ratios: {fcc.small-antenna: "-", fcc.at-0-dbi: "-"}, warnings: [full-size-assumed], distance_notes: [inside-near-field]}
  - name: exempt-above-bound at 100 GHz and 19.9 cm
    given: {frequency: 100 GHz, distance: 19.9 cm, power: 50 W, gain: -30 dBi, measured_sar: 9 W/kg}
    expect: {verdict: exempt, warnings: [sar-mass-assumed, exempt-above-bound], no_distance_notes: [inside-near-field], ratios: {fcc.at-0-dbi: 10.047}}
  - name: fcc.measured-sar at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, power: 400 uW, gain: 0 dBi, measured_sar: {1 g: 3 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: exempt, no_warnings: [sar-mass-unusable]}
  - name: only_10_g_is_given at 170 kHz and 5 mm
    given: {frequency: 170 kHz, distance: 5 mm, power: 400 uW, gain: 0 dBi, measured_sar: {10 g: 30 W/kg}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: gain-too-low-for-full-size at 13.56 MHz and 30 cm, for workers
    given: {frequency: 13.56 MHz, distance: 30 cm, eirp: 10 mW, measured_sar: {1 g: 1.2 W/kg}, antenna: {model: full-size}, exposure: occupational, body_part: limb}
    expect: {verdict: compliant, no_warnings: [full-size-assumed, gain-too-low-for-full-size], decided_by: fcc.power-density}
  - name: far_reading_stands_alone at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 2 mW, measured_sar: {1 g: 3 W/kg}, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-measurement}
  - name: other_mass_is_above at 300 kHz and 4.975 mm
    given: {frequency: 300 kHz, distance: 4.975 mm, power: 2 mW, cable_loss: 1 dB, measured_sar: {1 g: 4 W/kg}, body_part: limb}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: other_mass_is_above at 900 MHz and 4.975 mm
    given: {frequency: 900 MHz, distance: 4.975 mm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi, measured_sar: {10 g: 1.6 W/kg}, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed]}
  - name: sar-mass-assumed at 1.492 GHz and 5.025 mm
    given: {frequency: 1.492 GHz, distance: 5.025 mm, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: exceeds, no_warnings: [sar-mass-assumed], ratios: {fcc.exemption.p-th: 24.2}}
  - name: gain-too-low-for-full-size at 24 GHz and 0.8965 mm
    given: {frequency: 24 GHz, distance: 0.8965 mm, power: 1 W, gain: -30 dBi, duty_cycle: 0.01 %}
    expect: {verdict: exempt, ratios: {fcc.small-antenna: 172.88}, no_warnings: [gain-too-low-for-full-size, exempt-above-bound]}
  - name: may_be_small at 13.56 MHz and 40 cm
    given: {frequency: 13.56 MHz, distance: 40 cm, power: 2 mW, gain: -0.021769193 dBi, fixed: true}
    expect: {verdict: evaluation-required}
  - name: full-size-assumed at 6.03 GHz and 1.2 cm
    given: {frequency: 6.03 GHz, distance: 1.2 cm, power: 400 uW, gain: 30 dBi, schedule: {transmit: 2 min, receive: 60 min}, fixed: true, ground_reflection: false}
    expect: {verdict: exempt, no_warnings: [full-size-assumed, schedule-not-credited], ratios: {fcc.exemption.1-mw: 0.026667, fcc.exemption.erp: 5.8811}}
  - name: full-size-assumed at 1.333 MHz and 20 cm
    given: {frequency: 1.333 MHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [full-size-assumed]}
  - name: full-size-assumed at 30 MHz and 20.1 cm
    given: {frequency: 30 MHz, distance: 20.1 cm, power: 1 W, gain: 30 dBi, fixed: true}
    expect: {verdict: exceeds, no_warnings: [full-size-assumed]}
  - name: gain-too-low-for-full-size at 900 MHz and 20.1 cm
    given: {frequency: 900 MHz, distance: 20.1 cm, power: 1 kW, gain: -30 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size], ratios: {fcc.exemption.p-th: 544.66}}
  - name: gain-too-low-for-full-size at 630 kHz and 39.8 cm, for workers
    given: {frequency: 630 kHz, distance: 39.8 cm, power: 8.913 mW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 10 %, antenna: {model: full-size}, exposure: occupational, body_part: limb, ground_reflection: true, antenna_separation: 1.99 cm}
    expect: {verdict: compliant, warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 1.333 MHz and 1 m
    given: {frequency: 1.333 MHz, distance: 1 m, power: 1 kW, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 30 MHz and 95 MHz
    given:
      distance: 19.9 cm
      transmitters:
        - {frequency: 30 MHz, power: 200 uW, gain: -30 dBi, antenna: {model: full-size}}
        - {frequency: 95 MHz, power: 497.5 uW, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 127 kHz and 10 m
    given: {frequency: 127 kHz, distance: 10 m, power: 100 mW, gain: -30 dBi, duty_cycle: 10 %, measured: {e_field: 300 V/m, h_field: 2 mA/m, at: 5 mm}, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 6.03 GHz and 5.025 mm
    given: {frequency: 6.03 GHz, distance: 5.025 mm, power: 1 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: {10 g: 9 W/kg}, measured: {e_field: 500 mV/m, b_field: 50 nT, at: 7.873 mm}, antenna: {model: full-size}, fixed: false, ground_reflection: false}
    expect: {verdict: evaluation-required, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 3.015 MHz and 2 MHz
    given:
      fixed: true
      antenna_separation: 5 cm
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 3.015 MHz, distance: 4.975 mm, power: 280 uW, cable_loss: 1 dB, gain: 0 dBi, measured: {h_field: 1.673 mA/m, b_field: 33.47 uT, at: 5 mm}}
        - {frequency: 2 MHz, distance: 30 cm, power: 7 mW, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {h_field: 25.1 mA/m, at: 10 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, warnings: [gain-too-low-for-full-size]}
  - name: gain-not-known at 6.03 GHz and 5.025 mm, for workers
    given: {frequency: 6.03 GHz, distance: 5.025 mm, field_strength: 22.13 mV/m, measured_at: 3 m, cable_loss: 1 dB, exposure: occupational, body_part: limb, ground_reflection: false, antenna_separation: 2 cm}
    expect: {verdict: compliant, distance_notes: [inside-near-field], warnings: [gain-not-known]}
  - name: spacing, for two sources at 1.347 MHz and 99.5 GHz
    given:
      antenna_separation: 1.99 cm
      transmitters:
        - {frequency: 1.347 MHz, distance: 5 mm, power: 2 mW, gain: 0 dBi, duty_cycle: 50 %}
        - {frequency: 99.5 GHz, distance: 5.025 mm, power: 198.7 uW, gain: 6 dBi}
    expect: {verdict: evaluation-required}
  - name: fcc.term.charger, for two sources at 298.5 kHz and 99.5 GHz
    given:
      power: 4 uW
      transmitters:
        - {frequency: 298.5 kHz, distance: 20.1 cm, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 30 V/m, h_field: 200 uA/m, b_field: 2.048 mG, at: 5 mm}}
        - {frequency: 99.5 GHz, distance: 1.775 mm, gain: -5 dBi}
    expect: {verdict: exempt, ratios: {fcc.sum.1-mw-together: 0.0084881, fcc.sum.exemption: 0.0201, fcc.sum.table-1: 0.013192, fcc.sum.close-in: 0.0201, kdb-680106.sum.stimulation: "-"}, decided_by: fcc.sum.1-mw-together, no_warnings: [exempt-above-bound]}
  - name: gain_is_not_credited at 6.03 GHz and 1.2 cm
    given: {frequency: 6.03 GHz, distance: 1.2 cm, erp: 109.2 mW, gain: -0.021769193 dBi, duty_cycle: 10 %}
    expect: {verdict: compliant, ratios: {fcc.exemption.1-mw: 17.999, fcc.exemption.erp: 3.9497, fcc.power-density: 0.98968, fcc.at-0-dbi: 0.99465}, decided_by: fcc.at-0-dbi, no_warnings: [gain-not-known]}
  - name: fcc.sum.1-mw-apart, for two sources at 900 MHz and 3 kHz
    given:
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 900 MHz, distance: 40.2 cm, power: 1 mW, gain: 0 dBi}
        - {frequency: 3 kHz, distance: 40 cm, power: 1 W, duty_cycle: 0.01 %, schedule: {transmit: 0.01667 min, receive: 1 min}}
    expect: {verdict: exempt, ratios: {fcc.sum.1-mw-together: 1.1}, no_warnings: [exempt-above-bound]}
  - name: ERP at 24 GHz and 10 cm
    given: {frequency: 24 GHz, distance: 10 cm, power: 126.3 W, gain: -5 dBi, duty_cycle: 1 %, schedule: {transmit: 0.01667 min, receive: 60 min}}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.erp: 1.2684}, decided_by: fcc.at-0-dbi}
  - name: fcc.group.exempt, for two sources at 2.985 MHz and 630 kHz
    given:
      transmitters:
        - {frequency: 2.985 MHz, distance: 20.1 cm, power: 703.5 uW, gain: 0 dBi}
        - {frequency: 630 kHz, distance: 5 mm, power: 280 uW, gain: 0.021660618 dBi}
    expect: {verdict: exempt, ratios: {fcc.sum.exemption: 1646.3, fcc.sum.evaluated: "-"}, no_warnings: [exempt-above-limit], warnings: [exempt-above-bound]}
  - name: ERP_20cm at 1.507 GHz and 19.9 cm
    given: {frequency: 1.507 GHz, distance: 19.9 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {fcc.exemption.p-th: 329.75, fcc.exemption.erp: 801.95}, decided_by: fcc.needs-sar}
  - name: ERP_20cm at 1.5 GHz and 20.1 cm
    given: {frequency: 1.5 GHz, distance: 20.1 cm, power: 5.102 W, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {fcc.exemption.p-th: 1.6673}, no_distance_notes: [minimum_separation]}
  - name: fcc.measured-sar at 6 GHz and 4.975 mm
    given: {frequency: 6 GHz, distance: 4.975 mm, power: 2 mW, gain: 0 dBi, measured_sar: 1.608 W/kg}
    expect: {verdict: exceeds, ratios: {fcc.exemption.p-th: 1.4937}}
  - name: fcc.exemption.p-th at 5.97 GHz and 5.025 mm, for workers
    given: {frequency: 5.97 GHz, distance: 5.025 mm, power: 1 mW, gain: 6 dBi, schedule: {transmit: 0.5 min, receive: 60 min}, exposure: occupational}
    expect: {verdict: exempt, ratios: {fcc.exemption.p-th: 1.7869}}
  - name: fcc.exemption.erp at 100 GHz and 5 mm, for workers
    given: {frequency: 100 GHz, distance: 5 mm, power: 787.2 mW, gain: -30 dBi, schedule: {transmit: 5 min, receive: 5 min}, exposure: occupational}
    expect: {verdict: exempt, ratios: {fcc.exemption.erp: 1, fcc.power-density: 0.041762}}
  - name: fcc.exemption.erp at 100 GHz and 10 m
    given: {frequency: 100 GHz, distance: 10 m, power: 50 W, gain: 0 dBi, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-measurement}
  - name: fcc.term.sar, for two sources at 2.45 GHz and 24 GHz
    given:
      ground_reflection: true
      transmitters:
        - {frequency: 2.45 GHz, distance: 39.8 cm, power: 1.953 W, gain: 6 dBi}
        - {frequency: 24 GHz, distance: 1.988 mm, field_strength: 22.13 mV/m, measured_at: 3 m, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: 3.3667, fcc.sum.evaluated: 3.3667}}
  - name: fcc.exemption.erp at 3.015 MHz and 15.83 m
    given: {frequency: 3.015 MHz, distance: 15.83 m, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: fcc.term.sar, for two sources at 100 kHz and 28 GHz
    given:
      transmitters:
        - {frequency: 100 kHz, distance: 5.025 mm, power: 200 uW, gain: 0 dBi, measured_sar: {1 g: 800 mW/kg}}
        - {frequency: 28 GHz, distance: 3 cm, power: 56.25 mW, gain: -30 dBi}
    expect: {verdict: exempt, ratios: {fcc.sum.1-mw-together: "-", fcc.sum.exemption: 0.50198, fcc.measured-sar: 0.5, fcc.sum.close-in: 0.49736, fcc.sum.evaluated: 0.99736}}
  - name: kdb-680106.sum.stimulation, for two sources at 100 kHz and 6 GHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, power: 280 uW, measured_sar: 6.3 W/kg, measured: {e_field: 33.47 V/m, h_field: 25.1 A/m, b_field: 41.83 nT, power_density: 7 mW/m2, at: 5 mm}}
        - {frequency: 6 GHz, distance: 10 cm, power: 700 uW}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: 237.12, kdb-680106.sum.stimulation: 15.399}, no_warnings: [exempt-above-limit]}
  - name: fcc.term.sar, for two sources at 1.333 MHz and 9 kHz
    given:
      antenna_separation: 2 cm
      transmitters:
        - {frequency: 1.333 MHz, distance: 10 m, power: 100 kW, gain: 0 dBi}
        - {frequency: 9 kHz, distance: 19.9 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0.021660618 dBi, duty_cycle: 1 %, measured_sar: {1 g: 9 W/kg, 10 g: 1.2 W/kg}, measured: {b_field: 113.7 uT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: 84.494, fcc.sum.1-mw-apart: "-", fcc.sum.close-in: 84.494, fcc.sum.evaluated: 84.494}}
  - name: fcc.term.sar, for two sources at 1.492 GHz and 6 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.492 GHz, distance: 5 mm, power: 2 mW}
        - {frequency: 6 GHz, distance: 10 cm, power: 1 W, measured_sar: {1 g: 1.592 W/kg}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: 1.4834}}
  - name: fcc.term.sar, for two sources at 300 kHz and 6.03 GHz
    given:
      fixed: true
      transmitters:
        - {frequency: 300 kHz, distance: 40 cm, power: 1.401 kW, gain: 0 dBi}
        - {frequency: 6.03 GHz, distance: 4.009 mm, power: 1.4 mW, gain: -30 dBi, measured_sar: {1 g: 840 mW/kg}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: 80.016}}
  - name: fcc.term.sar, for two sources at 95 MHz and 99.5 kHz
    given:
      ground_reflection: true
      power: 280 uW
      transmitters:
        - {frequency: 95 MHz, distance: 20 cm, tune_up: 0.5 dB, gain: 0 dBi}
        - {frequency: 99.5 kHz, distance: 5 mm, cable_loss: 1 dB, schedule: {transmit: 0.5 min, receive: 1 min}, measured_sar: {1 g: 840 mW/kg}, measured: {h_field: 25.1 A/m, b_field: 2.51 nT, at: 1 m}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: "-"}}
  - name: fcc.term.charger, for two sources at 4 MHz and 300 kHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 4 MHz, distance: 5.025 mm, power: 1 W, measured: {e_field: 5 V/m, h_field: 500 mA/m, b_field: 1 uT, power_density: 3 mW/cm2, at: 5 mm}, antenna: {model: small}}
        - {frequency: 300 kHz, distance: 10 m, power: 10 mW}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 2.1156, fcc.sum.close-in: 0.42679}}
  - name: fcc.term.charger, for two sources at 300 kHz and 5.97 GHz
    given:
      transmitters:
        - {frequency: 300 kHz, distance: 19.9 cm, power: 2 mW, gain: -5 dBi, measured: {e_field: 300 V/m, h_field: 500 mA/m, at: 15 cm}}
        - {frequency: 5.97 GHz, distance: 40 cm, power: 3.075 W, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.39167, fcc.sum.table-1: 0.39167}, decided_by: kdb-680106.e-field}
  - name: fcc.term.charger, for two sources at 127 kHz and 298.5 MHz
    given:
      transmitters:
        - {frequency: 127 kHz, distance: 1 km, power: 5 mW, gain: -0.021769193 dBi, measured: {b_field: 7.071 mG, at: 995 m}}
        - {frequency: 298.5 MHz, distance: 1 m, power: 12.48 W, gain: 0.021660618 dBi}
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.61841}}
  - name: fcc.sum.1-mw-apart, for two sources at 24 GHz and 5.97 GHz, for workers
    given:
      exposure: occupational
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 24 GHz, distance: 40 cm, power: 2 mW, cable_loss: 1 dB, gain: 0.021660618 dBi, duty_cycle: 1 %, measured: {h_field: 30 A/m, power_density: 1 W/m2, at: 10 m}, antenna: {model: full-size}}
        - {frequency: 5.97 GHz, distance: 1 m, field_strength: 57.74 mV/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {fcc.sum.1-mw-apart: "-"}}
  - name: fcc.sum.close-in, for two sources at 100 kHz and 28 GHz
    given:
      transmitters:
        - {frequency: 100 kHz, distance: 1.2 cm, power: 70 mW, gain: 0 dBi}
        - {frequency: 28 GHz, distance: 20.1 cm, eirp: 895.3 mW}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.1-mw-together: "-", fcc.sum.close-in: "-"}}
  - name: fcc.sum.1-mw-together, for two sources at 630 kHz and 3.5 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 630 kHz, distance: 20.1 cm, power: 1 W, tune_up: 0.5 dB, duty_cycle: 0.01 %}
        - {frequency: 3.5 MHz, distance: 40.2 cm, eirp: 1.005 mW, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: exceeds, ratios: {fcc.sum.1-mw-together: "-", fcc.sum.evaluated: "-"}}
  - name: fcc.sum.exemption, for two sources at 146 MHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 10 cm, power: 100 mW}
        - {frequency: 127 kHz, distance: 1 km, power: 1 W, measured: {e_field: 614 V/m, h_field: 30 mA/m, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.exemption: "-"}}
  - name: fcc.sum.exemption, for two sources at 30 MHz and 1.333 MHz
    given:
      body_part: implant
      transmitters:
        - {frequency: 30 MHz, distance: 39.8 cm, power: 700 W, gain: 0 dBi, measured_sar: 2.1 W/kg}
        - {frequency: 1.333 MHz, distance: 35.79 m, power: 280 uW, gain: -0.021769193 dBi}
    expect: {verdict: exceeds, ratios: {fcc.sum.exemption: "-"}}
  - name: fcc.sar-exceeded at 170 kHz and 5.025 mm
    given: {frequency: 170 kHz, distance: 5.025 mm, power: 10 mW, gain: 0 dBi, measured_sar: {1 g: 1.608 W/kg}, measured: {h_field: 500 mA/m, at: 1 m}}
    expect: {verdict: exceeds}
  - name: fcc.readings-exceeded at 100.5 kHz and 10 m
    given: {frequency: 100.5 kHz, distance: 10 m, power: 2 mW, gain: 0 dBi, schedule: {transmit: 0.5 min, receive: 60 min}, measured: {e_field: 617.1 V/m, b_field: 1 uT, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, ratios: {fcc.exemption.1-mw: 2}}
  - name: fcc.small-antenna-not-cleared at 28 GHz and 0.2835 mm
    given: {frequency: 28 GHz, distance: 0.2835 mm, power: 10 mW, gain: -30 dBi}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna}
  - name: simplified-route-missed at 9 kHz and 20.1 cm, for workers
    given: {frequency: 9 kHz, distance: 20.1 cm, measured: {e_field: 82.58 V/m, h_field: 30 mA/m, at: 15 cm}, exposure: occupational, fixed: true}
    expect: {verdict: compliant, decided_by: kdb-680106.e-field, warnings: [simplified-route, simplified-route-missed]}
  - name: far_reading_stands_alone at 8.955 kHz and 39.8 cm
    given: {frequency: 8.955 kHz, distance: 39.8 cm, power: 50 W, gain: -5 dBi, measured: {h_field: 500 mA/m, b_field: 50 nT, at: 10 m}, body_part: implant}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 99.5 kHz and 1.2 cm
    given: {frequency: 99.5 kHz, distance: 1.2 cm, power: 8 W, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 298.5 kHz and 1 m
    given: {frequency: 298.5 kHz, distance: 1 m, power: 10 mW}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 100.5 GHz and 30 cm
    given: {frequency: 100.5 GHz, distance: 30 cm, power: 100 kW}
    expect: {verdict: not-covered}
  - name: fcc.fields-unknown at 300 kHz and 1.2 cm
    given: {frequency: 300 kHz, distance: 1.2 cm, power: 50 W, gain: -30 dBi, measured: {h_field: 1.63 A/m, b_field: 3 nT, at: 5 mm}}
    expect: {verdict: evaluation-required, decided_by: fcc.fields-unknown}
  - name: fcc.group.exempt, for two sources at 28 GHz and 3 MHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 8.921 mm, power: 5 mW, gain: -30 dBi}
        - {frequency: 3 MHz, distance: 62.46 cm, power: 200 uW, gain: 0.021660618 dBi}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: fcc.group.exempt-with-readings, for two sources at 100 kHz and 28 GHz
    given:
      ground_reflection: false
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 100 kHz, distance: 19.9 cm, power: 1 mW, gain: 6 dBi, antenna: {model: full-size}}
        - {frequency: 28 GHz, distance: 10 m, power: 200 uW, gain: 0 dBi, measured: {h_field: 21.21 mA/m, b_field: 2.121 nT, power_density: 50 uW/cm2, at: 1 m}}
    expect: {verdict: exempt}
  - name: fcc.group.table-1-met, for two sources at 100 GHz and 146 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 100 GHz, distance: 11.34 cm, power: 8 W, gain: -0.021769193 dBi, measured_sar: 1.2 W/kg}
        - {frequency: 146 MHz, distance: 32.52 cm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: fcc.at-0-dbi}
  - name: far_reading_stands_alone at 4 MHz and 10 cm
    given: {frequency: 4 MHz, distance: 10 cm, gain: 0 dBi, measured: {e_field: 5 V/m, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: measured at 301.5 kHz and 5.602 m
    given: {frequency: 301.5 kHz, distance: 5.602 m, power: 100 mW, gain: 0 dBi, measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 10 m}, ground_reflection: true}
    expect: {verdict: compliant, ratios: {fcc.h-field: 1.5055e-6, fcc.e-field: 6.4916e-7}}
  - name: far_reading_stands_alone at 9 kHz and 5 mm
    given: {frequency: 9 kHz, distance: 5 mm, power: 8 W, gain: 0.021660618 dBi, measured: {power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 300 kHz and 3 cm
    given: {frequency: 300 kHz, distance: 3 cm, power: 100 kW, gain: 0 dBi, measured: {e_field: 5 V/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 300 kHz and 30 cm
    given: {frequency: 300 kHz, distance: 30 cm, power: 8 W, gain: 0 dBi, measured: {b_field: 1 uT, power_density: 3 mW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna, ratios: {fcc.power-density: 0.23874}}
  - name: far_reading_stands_alone at 298.5 kHz and 1 m
    given: {frequency: 298.5 kHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 4.02 MHz and 5.025 mm
    given: {frequency: 4.02 MHz, distance: 5.025 mm, power: 8 W, gain: 0 dBi, measured: {h_field: 30 A/m, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: gain_is_not_credited at 24 GHz and 20 cm
    given: {frequency: 24 GHz, distance: 20 cm, power: 1 kW, gain: -0.021769193 dBi}
    expect: {verdict: exceeds, ratios: {fcc.at-0-dbi: "-"}}
  - name: gain_is_not_credited at 28 GHz and 5.025 mm
    given: {frequency: 28 GHz, distance: 5.025 mm, power: 100 kW, gain: -0.021769193 dBi, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {fcc.at-0-dbi: "-"}}
  - name: gain_is_not_credited at 28 GHz and 5 mm
    given: {frequency: 28 GHz, distance: 5 mm, power: 400 uW, gain: -5 dBi, measured: {e_field: 40 V/m, h_field: 2 mA/m, at: 5 mm}}
    expect: {verdict: exempt, ratios: {fcc.at-0-dbi: "-"}}
  - name: charger_readings at 1.34 MHz and 10 cm
    given: {frequency: 1.34 MHz, distance: 10 cm, gain: 0 dBi, measured_sar: 1.592 W/kg, measured: {power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: compliant}
  - name: charger_readings, for two sources at 8.955 kHz and 298.5 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 8.955 kHz, distance: 30 cm, field_strength: 15.65 mV/m, measured_at: 3 m, duty_cycle: 10 %, measured: {e_field: 353.6 mV/m, b_field: 28.28 uT, at: 5 mm}}
        - {frequency: 298.5 kHz, distance: 1.2 cm, power: 497.5 uW}
    expect: {verdict: evaluation-required, decided_by: guard.open-sum, no_warnings: [simplified-route, simplified-route-missed]}
  - name: charger_readings at 300 kHz and 1 m
    given: {frequency: 300 kHz, distance: 1 m, gain: 0 dBi, measured: {h_field: 500 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.h-field: "-"}}
  - name: charger_readings at 4.02 MHz and 19.9 cm
    given: {frequency: 4.02 MHz, distance: 19.9 cm, power: 50 W, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: charger_readings at 100 kHz and 10 cm, for workers
    given: {frequency: 100 kHz, distance: 10 cm, field_strength: 22.13 mV/m, measured_at: 477.1 m, gain: 30 dBi, measured_sar: {1 g: 3 W/kg, 10 g: 1.2 W/kg}, measured: {b_field: 50 nT, at: 5 mm}, exposure: occupational, fixed: false, ground_reflection: false, antenna_separation: 5 cm}
    expect: {verdict: compliant}
  - name: charger_readings at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, gain: -5 dBi, duty_cycle: 10 %, measured_sar: {1 g: 3 W/kg}, measured: {e_field: 40 V/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 5 mm}, fixed: true, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: measured at 300 MHz and 1 m
    given: {frequency: 300 MHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 40 V/m, at: 1 m}}
    expect: {verdict: exceeds, decided_by: fcc.e-field, ratios: {fcc.power-density: 2.122, fcc.h-field: 2.1125}, no_warnings: [reading-too-far]}
  - name: fcc.e-field at 95 MHz and 1 m
    given: {frequency: 95 MHz, distance: 1 m, power: 1 kW, gain: -5 dBi, measured: {e_field: 27.5 V/m, at: 1 m}, fixed: true}
    expect: {verdict: compliant}
  - name: fcc.h-field at 630 kHz and 10 m
    given: {frequency: 630 kHz, distance: 10 m, power: 100 mW, measured: {e_field: 500 mV/m, h_field: 1.63 A/m, at: 1 m}, ground_reflection: true}
    expect: {verdict: compliant, ratios: {fcc.power-density: 1.0017}}
  - name: fcc.small-antenna, for two sources at 127 kHz and 900 MHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: true
      tune_up: 0.5 dB
      cable_loss: 1 dB
      transmitters:
        - {frequency: 127 kHz, distance: 39.8 cm, power: 50 kW, gain: 0.021660618 dBi, schedule: {transmit: 5 min, receive: 5 min}, measured_sar: {1 g: 2 W/kg}, measured: {h_field: 21.21 mA/m, b_field: 2.121 nT, at: 1 m}, antenna: {model: small}}
        - {frequency: 900 MHz, distance: 5 mm, power: 500 uW, measured_sar: {10 g: 1.5 mW/kg}, measured: {h_field: 2.121 A/m, b_field: 2.828 uT, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.evaluated: 0.50038}}
  - name: measured at 170 kHz and 1 km
    given: {frequency: 170 kHz, distance: 1 km, power: 8 W, gain: 0 dBi, measured: {h_field: 2 mA/m, power_density: 3 mW/cm2, at: 995 m}}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed], ratios: {kdb-680106.h-field: 1.5055e-6}}
  - name: fcc.sum.table-1, for two sources at 28 GHz and 1.5 GHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 5 mm, eirp: 988.5 uW, gain: -5 dBi, measured_sar: {1 g: 30 W/kg}}
        - {frequency: 1.5 GHz, distance: 40 cm, power: 400 uW, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 3 nT, at: 15 cm}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.table-1: 0.73905, fcc.sum.close-in: 1.4194, fcc.sum.evaluated: 1.4194}}
  - name: fcc.sum.table-1, for two sources at 1.333 MHz and 298.5 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.333 MHz, distance: 30 cm, power: 400 uW, measured: {e_field: 614 V/m, b_field: 1 uT, power_density: 1 uW/cm2, at: 10 m}, antenna: {model: small}}
        - {frequency: 298.5 MHz, distance: 1 km, power: 10 mW}
    expect: {verdict: exceeds}
  - name: fcc.sum.close-in, for two sources at 320 GHz and 170 kHz, for workers
    given:
      exposure: occupational
      fixed: true
      ground_reflection: true
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 320 GHz, distance: 5 mm, power: 1 W, gain: -0.021769193 dBi, duty_cycle: 0.01 %, schedule: {transmit: 2 min, receive: 1 min}}
        - {frequency: 170 kHz, distance: 10 m, power: 400 uW, gain: 6 dBi, measured: {e_field: 300 V/m, h_field: 1.63 A/m, power_density: 3 mW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.close-in: "-"}}
  - name: kdb-680106.sum.stimulation, for two sources at 298.5 kHz and 99.5 kHz
    given:
      body_part: limb
      gain: 0 dBi
      transmitters:
        - {frequency: 298.5 kHz, distance: 5.025 mm, power: 400 uW, cable_loss: 1 dB}
        - {frequency: 99.5 kHz, distance: 30 cm, power: 100 mW, tune_up: 0.5 dB, measured: {e_field: 83 V/m, h_field: 30 A/m, b_field: 1 uT, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: evaluation-required, decided_by: fcc.group.needs-evaluation}
  - name: kdb-680106.sum.stimulation, for two sources at 670 MHz and 100.5 kHz
    given:
      fixed: true
      gain: 0 dBi
      transmitters:
        - {frequency: 670 MHz, distance: 5 mm, power: 50 mW, measured_sar: {1 g: 796 mW/kg}, measured: {e_field: 28.28 V/m, h_field: 21.21 mA/m, b_field: 35.36 nT, power_density: 1.5 mW/cm2, at: 1 m}}
        - {frequency: 100.5 kHz, distance: 10 m, power: 10 uW, measured: {e_field: 35.36 mV/m, b_field: 70.71 nT, at: 10 m}, antenna: {model: small}}
    expect: {verdict: compliant, ratios: {kdb-680106.sum.stimulation: "-", fcc.sum.evaluated: 0.49869}}
  - name: fcc.sum.evaluated, for two sources at 900 MHz and 11 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 900 MHz, distance: 19.9 cm, power: 100 mW}
        - {frequency: 11 MHz, distance: 5 mm, power: 400 uW, measured_sar: {1 g: 1.6 W/kg}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.evaluated: "-"}}
  - name: gain-not-known at 28 GHz and 20.1 cm
    given: {frequency: 28 GHz, distance: 20.1 cm, eirp: 1.279 W, fixed: false, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: exempt-above-bound at 28 GHz and 5 mm
    given: {frequency: 28 GHz, distance: 5 mm, power: 2 mW, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -30 dBi, schedule: {transmit: 20 min, receive: 60 min}, measured: {b_field: 6.472 nT, power_density: 1 uW/cm2, at: 10 m}, fixed: false, antenna_separation: 1 cm}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: measured at 630 kHz and 1 km, for workers
    given: {frequency: 630 kHz, distance: 1 km, measured: {e_field: 300 V/m, h_field: 815 mA/m, b_field: 3 nT, at: 5 mm}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant, warnings: [simplified-route-missed], ratios: {fcc.power-density: 0.25041}}
  - name: simplified-route-missed at 300 kHz and 5 mm, for workers
    given: {frequency: 300 kHz, distance: 5 mm, power: 10 mW, cable_loss: 1 dB, gain: 0.021660618 dBi, measured: {e_field: 307 V/m, h_field: 500 mA/m, at: 5 mm}, exposure: occupational, fixed: false, ground_reflection: true, antenna_separation: 1.99 cm}
    expect: {verdict: compliant, warnings: [simplified-route-missed]}
  - name: simplified-route-missed at 30 kHz and 1 km
    given: {frequency: 30 kHz, distance: 1 km, power: 2 mW, gain: 30 dBi, measured_sar: 30 W/kg, measured: {e_field: 41.29 V/m, h_field: 500 mA/m, at: 1 m}, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: simplified-route-missed at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 kW, cable_loss: 1 dB, gain: -0.021769193 dBi, duty_cycle: 1 %, measured: {e_field: 5 V/m, b_field: 1.024 uT, at: 1 m}, antenna: {model: small}, body_part: limb}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: measured at 2 MHz and 30 cm
    given: {frequency: 2 MHz, distance: 30 cm, power: 10 mW, gain: -30 dBi, measured: {e_field: 300 V/m, power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, ratios: {fcc.h-field: 1.956e-8, fcc.power-density: 0.5305, fcc.e-field: 0.53021}}
  - name: measured at 146 MHz and 1 km
    given: {frequency: 146 MHz, distance: 1 km, power: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 3 nT, at: 1 m}}
    expect: {verdict: exceeds, ratios: {fcc.h-field: 0.0010695}}
  - name: measured, for two sources at 4.02 MHz and 670 MHz
    given:
      distance: 40 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 4.02 MHz, power: 10 mW, measured: {e_field: 50 mV/m, b_field: 0.3 nT, at: 5 mm}}
        - {frequency: 670 MHz, power: 1 mW}
    expect: {verdict: compliant, ratios: {fcc.power-density: 1.9291e-7}}
  - name: R_near at 4.02-12.06 MHz and 4.102 m
    given: {frequency: 4.02-12.06 MHz, distance: 4.102 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: compliant}
