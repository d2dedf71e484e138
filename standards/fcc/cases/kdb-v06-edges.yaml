# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - name: fcc.table-1.occupational at 300 MHz, for workers
    given: {frequency: 300 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 61.4}}
  - name: inside-near-field at 300 kHz and 20 cm
    given: {frequency: 300 kHz, distance: 20 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: fcc.power-density, warnings: [near-field], no_warnings: [field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable, schedule-not-credited, exempt-above-bound, simplified-route, simplified-route-missed], distance_notes: [inside-near-field], ratios: {fcc.h-field: 198.62}}
  - name: reading-not-scaled at 99.5 MHz and 1 m
    given: {frequency: 99.5 MHz, distance: 1 m, power: 10 mW, tune_up: 0.5 dB, measured: {e_field: 40 V/m, at: 48.19 cm}}
    expect: {verdict: exceeds, decided_by: fcc.e-field, warnings: [reading-not-scaled], no_warnings: [simplified-route, simplified-route-missed], ratios: {fcc.power-density: 2.122, fcc.h-field: 2.1125}}
  - name: readings_suffice at 9 kHz and 10 m
    given: {frequency: 9 kHz, distance: 10 m, power: 400 uW, gain: 0 dBi, measured: {b_field: 40 uT, at: 5 mm}}
    expect: {verdict: evaluation-required, no_warnings: [reading-not-scaled, simplified-route, near-field], ratios: {kdb-680106.h-field: 0.12509}, decided_by: fcc.fields-unknown}
  - name: Readings at 630 kHz and 9.631 m
    given: {frequency: 630 kHz, distance: 9.631 m, power: 50 W, gain: 0.02 dBi, measured: {b_field: 1 uT, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna, ratios: {fcc.e-field: 4.3095e-5, fcc.power-density: 0.23874, fcc.h-field: 0.23834}}
  - name: exempt-above-bound at 3.5 MHz and 1.2 cm
    given: {frequency: 3.5 MHz, distance: 1.2 cm, power: 100 mW}
    expect: {verdict: exempt, no_warnings: [full-size-assumed, gain-too-low-for-full-size, exempt-above-bound], ratios: {kdb.exclusion.c: 0.17168}}
  - name: P_c at 298.5 kHz and 5.031 cm
    given: {frequency: 298.5 kHz, distance: 5.031 cm, power: 8 W, measured: {e_field: 500 mV/m, power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far, ratios: {kdb.exclusion.c: 9.5689}}
  - name: simplified-route-missed at 300 kHz and 20 cm
    given: {frequency: 300 kHz, distance: 20 cm, power: 2 mW, gain: 0 dBi, measured: {e_field: 300 V/m, b_field: 50 nT, at: 15 cm}, fixed: true}
    expect: {verdict: compliant, warnings: [simplified-route], no_warnings: [fails-with-reflection, full-size-assumed, simplified-route-missed], ratios: {kdb-680106.e-field: "-", fcc.power-density: 0.23873}}
  - name: readings_suffice at 298.5 kHz and 10 m
    given: {frequency: 298.5 kHz, distance: 10 m, power: 8 W, measured: {e_field: 500 mV/m, power_density: 1 uW/cm2, at: 10 m}}
    expect: {verdict: evaluation-required, no_warnings: [simplified-route], decided_by: fcc.fields-unknown, ratios: {kdb-680106.e-field: 6.6314e-7}}
  - name: fcc.sum.table-1, for two sources at 99.5 GHz and 3.5 MHz
    given:
      transmitters:
        - {frequency: 99.5 GHz, distance: 5.026 cm, power: 100 mW, gain: -0.02 dBi}
        - {frequency: 3.5 MHz, distance: 1 m, power: 2 mW, measured: {e_field: 5 V/m, b_field: 40 uT, power_density: 1 W/m2, at: 15 cm}}
    expect: {verdict: exceeds, ratios: {fcc.sum.table-1: 2599.9, fcc.sum.close-in: 2599.9, fcc.at-0-dbi: 0.31503}, decided_by: fcc.sum.table-1}
  - name: near-field at 28 GHz and 3 cm
    given: {frequency: 28 GHz, distance: 3 cm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [near-field, gain-not-known], no_distance_notes: [inside-near-field], ratios: {fcc.at-0-dbi: "-"}}
  - name: fcc.out-of-range at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 2.306 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {kdb.exclusion.c: 1.0049}}
  - name: fcc.out-of-range at 300 kHz and 20.1 cm
    given: {frequency: 300 kHz, distance: 20.1 cm, power: 2 mW}
    expect: {verdict: evaluation-required, warnings: [near-field], decided_by: fcc.fields-unknown}
  - name: near-field, for two sources at 13.56 MHz and 100 kHz
    given:
      body_part: limb
      transmitters:
        - {frequency: 13.56 MHz, distance: 20 cm, power: 7.775 W, gain: -5 dBi, antenna: {model: full-size}}
        - {frequency: 100 kHz, distance: 20.1 cm, power: 5 mW, gain: 0 dBi, schedule: {transmit: 0.5 min, receive: 5 min}}
    expect: {verdict: not-covered, no_warnings: [near-field]}
  - name: field-strength-in-near-field at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, field_strength: 22.13 mV/m, measured_at: 3 m, gain: 0 dBi}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field], no_distance_notes: [inside-near-field]}
  - name: gain-not-known at 99.5 MHz and 20.1 cm
    given: {frequency: 99.5 MHz, distance: 20.1 cm, eirp: 10 mW, cable_loss: 1 dB, duty_cycle: 10 %}
    expect: {verdict: compliant, no_warnings: [reading-not-scaled, full-size-assumed, gain-not-known], ratios: {fcc.small-antenna: 0.15004, fcc.power-density: 0.00098485, fcc.e-field: 0.00098192, fcc.h-field: 0.00098042}, decided_by: fcc.small-antenna}
  - name: kdb-680106.sum.stimulation, for two sources at 100 kHz and 2.985 MHz
    given:
      fixed: true
      power: 700 mW
      transmitters:
        - {frequency: 100 kHz, distance: 1 km, schedule: {transmit: 2 min, receive: 1 min}, measured: {e_field: 4.183 V/m, h_field: 418.3 mA/m, b_field: 33.47 uT, at: 1 m}}
        - {frequency: 2.985 MHz, distance: 20.1 cm, tune_up: 0.5 dB, gain: 0 dBi, measured_sar: {1 g: 1.114 W/kg}}
    expect: {verdict: exceeds, warnings: [reading-not-scaled], no_warnings: [full-size-assumed, schedule-not-credited], ratios: {kdb-680106.sum.stimulation: 16.34}}
  - name: fails-with-reflection at 100 GHz and 19.9 cm
    given: {frequency: 100 GHz, distance: 19.9 cm, power: 4.952 W, gain: -30 dBi, measured_sar: 9 W/kg}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], warnings: [sar-mass-assumed], decided_by: fcc.at-0-dbi, ratios: {fcc.at-0-dbi: 0.9951}, distance_notes: [minimum_separation]}
  - name: fails-with-reflection at 28 GHz and 3 cm
    given: {frequency: 28 GHz, distance: 3 cm, power: 112.5 mW, gain: -0.02 dBi, antenna: {model: small}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: gain-too-low-for-full-size at 24 GHz and 0.1519 mm
    given: {frequency: 24 GHz, distance: 0.1519 mm, power: 10 mW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 0.01 %, measured_sar: {1 g: 1.2 W/kg, 10 g: 300 mW/kg}, antenna: {model: full-size}, fixed: false, ground_reflection: true}
    expect: {verdict: compliant, no_warnings: [sar-mass-unusable, full-size-assumed], warnings: [gain-too-low-for-full-size], distance_notes: [inside-near-field]}
  - name: only_10_g_is_given at 28 GHz and 20 cm
    given: {frequency: 28 GHz, distance: 20 cm, power: 1 W, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}, body_part: implant}
    expect: {verdict: evaluation-required, warnings: [sar-mass-unusable]}
  - name: other_mass_is_above at 30 kHz and 3 cm
    given: {frequency: 30 kHz, distance: 3 cm, power: 400 uW, measured_sar: {10 g: 1.6 W/kg}}
    expect: {verdict: not-covered}
  - name: other_mass_is_above at 1.507 GHz and 5 mm
    given: {frequency: 1.507 GHz, distance: 5 mm, power: 10 mW, measured_sar: {1 g: 4 W/kg}, antenna: {model: full-size}, fixed: false, body_part: limb}
    expect: {verdict: exempt}
  - name: other_mass_is_above at 99.5 kHz and 30 cm
    given: {frequency: 99.5 kHz, distance: 30 cm, power: 1 W, measured_sar: {1 g: 30 W/kg}, measured: {e_field: 300 V/m, b_field: 3 nT, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: P_fed at 30 MHz and 20 cm
    given: {frequency: 30 MHz, distance: 20 cm, power: 2 mW, gain: 0 dBi, duty_cycle: 1 %}
    expect: {verdict: compliant, ratios: {fcc.e-field: 1.9883e-5}}
  - name: full-size-assumed at 300 kHz and 20.1 cm
    given: {frequency: 300 kHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [full-size-assumed]}
  - name: may_be_small at 13.56 MHz and 46.53 cm, for workers
    given: {frequency: 13.56 MHz, distance: 46.53 cm, eirp: 10 mW, exposure: occupational, fixed: true}
    expect: {verdict: compliant}
  - name: may_be_small at 55 MHz and 20.1 cm
    given: {frequency: 55 MHz, distance: 20.1 cm, power: 2 mW, gain: -0.02 dBi, fixed: true}
    expect: {verdict: evaluation-required}
  - name: full-size-assumed at 1.347 MHz and 1 km
    given: {frequency: 1.347 MHz, distance: 1 km, power: 100 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, no_warnings: [full-size-assumed]}
  - name: full-size-assumed at 2 MHz and 19.9 cm
    given: {frequency: 2 MHz, distance: 19.9 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed]}
  - name: gain-too-low-for-full-size at 3.015 MHz and 1.583 m
    given: {frequency: 3.015 MHz, distance: 1.583 m, power: 100 mW, gain: -30 dBi}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 1.347 MHz and 1 m
    given: {frequency: 1.347 MHz, distance: 1 m, power: 1 kW, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 900 MHz and 3 GHz
    given:
      distance: 20.1 cm
      transmitters:
        - {frequency: 900 MHz, power: 500 W, gain: -30 dBi, antenna: {model: full-size}}
        - {frequency: 3 GHz, power: 200 uW, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 146 MHz and 10 cm
    given: {frequency: 146 MHz, distance: 10 cm, power: 1 W, tune_up: 0.5 dB, gain: -30 dBi, measured_sar: {1 g: 3 W/kg, 10 g: 1.2 W/kg}, antenna: {model: full-size}, fixed: false, body_part: limb}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 3.98 MHz and 20 cm, for workers
    given: {frequency: 3.98 MHz, distance: 20 cm, power: 400 uW, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 5 min}, measured_sar: {10 g: 30 W/kg}, measured: {e_field: 500 mV/m, at: 10 m}, antenna: {model: full-size}, exposure: occupational}
    expect: {verdict: evaluation-required, no_warnings: [gain-too-low-for-full-size]}
  - name: kdb.exclusion.b at 301.5 MHz and 5.026 cm
    given: {frequency: 301.5 MHz, distance: 5.026 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: exempt, no_distance_notes: [inside-near-field], ratios: {kdb.exclusion.a: 0.36667, kdb.exclusion.b: "-", kdb.exclusion.c: "-"}}
  - name: inside-near-field at 6.03 GHz and 20.1 cm
    given: {frequency: 6.03 GHz, distance: 20.1 cm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: compliant, distance_notes: [inside-near-field]}
  - name: far_reading_stands_alone at 6 GHz and 19.9 cm
    given: {frequency: 6 GHz, distance: 19.9 cm, tune_up: 0.5 dB, measured_sar: {1 g: 300 mW/kg}, measured: {h_field: 2 mA/m, power_density: 3 mW/cm2, at: 10 m}, fixed: true}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: near_body at 298.5 kHz and 20.1 cm
    given: {frequency: 298.5 kHz, distance: 20.1 cm, power: 1 W, body_part: implant}
    expect: {verdict: evaluation-required, no_warnings: [near-field]}
  - name: excludable at 900 MHz and 1.2 cm, for workers
    given: {frequency: 900 MHz, distance: 1.2 cm, power: 100 mW, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.a: "-"}}
  - name: P at 1.507 GHz and 10 cm
    given: {frequency: 1.507 GHz, distance: 10 cm, power: 400 uW, gain: 0 dBi, duty_cycle: 10 %}
    expect: {verdict: exempt, ratios: {kdb.exclusion.b: 6.4289e-5}}
  - name: P_b at 100 MHz and 19.9 cm
    given: {frequency: 100 MHz, distance: 19.9 cm, power: 576.5 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.b: 1.0049, kdb.exclusion.c: "-"}}
  - name: P_b at 1.5 GHz and 19.9 cm
    given: {frequency: 1.5 GHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.b: 62016}}
  - name: gain_is_not_credited at 6 GHz and 10 cm
    given: {frequency: 6 GHz, distance: 10 cm, power: 558.4 mW, gain: -5 dBi}
    expect: {verdict: exempt, ratios: {fcc.power-density: "-", fcc.at-0-dbi: "-"}}
  - name: P_b at 1.507 GHz and 19.9 cm
    given: {frequency: 1.507 GHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.b: 62027}}
  - name: P_c at 1.333 MHz and 19.9 cm
    given: {frequency: 1.333 MHz, distance: 19.9 cm, power: 1.649 W, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, decided_by: guard.open-limit}
  - name: P_c at 55 MHz and 10 cm
    given: {frequency: 55 MHz, distance: 10 cm, power: 639.5 mW}
    expect: {verdict: evaluation-required}
  - name: SAR_estimate, for two sources at 5.97 GHz and 1.492 GHz
    given:
      body_part: limb
      gain: 0 dBi
      transmitters:
        - {frequency: 5.97 GHz, distance: 1.784 mm, power: 280 uW, antenna: {model: small}}
        - {frequency: 1.492 GHz, distance: 20.1 cm, power: 1.4 mW}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: 0.0021016}}
  - name: fcc.sum.close-in, for two sources at 100 GHz and 100 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 GHz, distance: 4.966 cm, power: 20 uW}
        - {frequency: 100 MHz, distance: 1.98 cm, power: 100 uW}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: 0.0001963, fcc.sum.close-in: "-"}}
  - name: SAR_estimate, for two sources at 630 kHz and 900 MHz
    given:
      transmitters:
        - {frequency: 630 kHz, distance: 21.29 m, power: 4 W, gain: 30 dBi}
        - {frequency: 900 MHz, distance: 5.024 cm, power: 200 uW, tune_up: 0.5 dB}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: 0.48574}}
  - name: kdb.exclusion.a at 298.5 MHz and 3 cm
    given: {frequency: 298.5 MHz, distance: 3 cm, power: 165 mW, gain: 0 dBi}
    expect: {verdict: exempt}
  - name: gain_is_not_credited at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, power: 2 mW, cable_loss: 1 dB, gain: -30 dBi, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna, ratios: {fcc.at-0-dbi: 0.50569}}
  - name: kdb.exclusion.a at 99.5 MHz and 1.2 cm
    given: {frequency: 99.5 MHz, distance: 1.2 cm, power: 100 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.a: "-", kdb.exclusion.c: 4.2072e5}}
  - name: kdb.exclusion.c at 99.5 kHz and 19.9 cm
    given: {frequency: 99.5 kHz, distance: 19.9 cm, power: 100 mW, fixed: true}
    expect: {verdict: not-covered}
  - name: kdb.term.estimated-sar, for two sources at 170 MHz and 1.5 GHz
    given:
      power: 10 mW
      transmitters:
        - {frequency: 170 MHz, distance: 5 mm, cable_loss: 1 dB, gain: 30 dBi, measured_sar: 15.92 mW/kg}
        - {frequency: 1.5 GHz, distance: 1 km, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: 0.00995}}
  - name: kdb.sum.exclusion, for two sources at 3 GHz and 100 GHz
    given:
      transmitters:
        - {frequency: 3 GHz, distance: 10 cm, power: 4 W, gain: 0 dBi, measured_sar: {1 g: 150 mW/kg}}
        - {frequency: 100 GHz, distance: 4.009 mm, power: 1 mW, gain: -5 dBi}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: 0.58888, fcc.sum.evaluated: 0.58888}, decided_by: fcc.sum.evaluated}
  - name: kdb.sum.exclusion, for two sources at 1.507 GHz and 1.333 MHz
    given:
      transmitters:
        - {frequency: 1.507 GHz, distance: 19.9 cm, power: 400 uW, gain: 0 dBi}
        - {frequency: 1.333 MHz, distance: 1 km, power: 100 mW, gain: -5 dBi, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: compliant}
  - name: kdb.sum.exclusion, for two sources at 630 kHz and 127 kHz, for workers
    given:
      exposure: occupational
      gain: 0 dBi
      transmitters:
        - {frequency: 630 kHz, distance: 20.1 cm, power: 4 uW}
        - {frequency: 127 kHz, distance: 19.9 cm, power: 1 kW, schedule: {transmit: 0.01667 min, receive: 5 min}, measured_sar: {1 g: 80 mW/kg}}
    expect: {verdict: evaluation-required, ratios: {kdb.sum.exclusion: "-", fcc.sum.evaluated: 952.87}}
  - name: kdb.sum.exclusion, for two sources at 55 MHz and 28 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 55 MHz, distance: 30 cm, power: 400 uW}
        - {frequency: 28 GHz, distance: 1.2 cm, power: 10 mW}
    expect: {verdict: compliant, ratios: {kdb.sum.exclusion: "-", fcc.sum.evaluated: "-"}}
  - name: fcc.sum.evaluated, for two sources at 301.5 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 301.5 kHz, distance: 20.1 cm, power: 100 mW, measured_sar: {1 g: 300 mW/kg}}
        - {frequency: 301.5 kHz, distance: 1.2 cm, power: 835 mW}
    expect: {verdict: evaluation-required, ratios: {kdb.sum.exclusion: 4.5413e8, fcc.sum.evaluated: "-"}, decided_by: fcc.small-antenna}
  - name: fcc.sar-exceeded at 170 kHz and 20 cm
    given: {frequency: 170 kHz, distance: 20 cm, power: 100 mW, gain: 0 dBi, measured_sar: 9 W/kg, measured: {e_field: 500 mV/m, at: 10 m}, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: simplified-route-missed at 9 kHz and 30 cm
    given: {frequency: 9 kHz, distance: 30 cm, power: 8 W, gain: 0 dBi, measured: {e_field: 300 V/m, h_field: 2 mA/m, b_field: 40 uT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: exceeds, warnings: [simplified-route, simplified-route-missed], ratios: {kdb-680106.h-field: 0.12509}}
  - name: fcc.small-antenna-not-cleared at 24 GHz and 0.8876 mm
    given: {frequency: 24 GHz, distance: 0.8876 mm, power: 1 W, gain: -30 dBi, duty_cycle: 0.01 %}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna}
  - name: fcc.gain-not-credited at 28 GHz and 3 cm
    given: {frequency: 28 GHz, distance: 3 cm, power: 8 W, gain: -30 dBi}
    expect: {verdict: evaluation-required, decided_by: fcc.at-0-dbi}
  - name: fcc.out-of-range at 100 GHz and 19.9 cm
    given: {frequency: 100 GHz, distance: 19.9 cm, power: 100 kW}
    expect: {verdict: evaluation-required, no_warnings: [gain-not-known]}
  - name: fcc.out-of-range at 298.5 kHz and 20.1 cm
    given: {frequency: 298.5 kHz, distance: 20.1 cm, power: 8 W, gain: 0 dBi}
    expect: {verdict: not-covered}
  - name: far_reading_stands_alone at 8.955 kHz and 1.2 cm
    given: {frequency: 8.955 kHz, distance: 1.2 cm, eirp: 10 mW, gain: -30 dBi, duty_cycle: 1 %, measured: {power_density: 3 mW/cm2, at: 1 m}, antenna: {model: full-size}, body_part: limb}
    expect: {verdict: not-covered}
  - name: fcc.out-of-range at 100.5 GHz and 19.9 cm, for workers
    given: {frequency: 100.5 GHz, distance: 19.9 cm, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered}
  - name: charger_readings at 30 kHz and 1.2 cm
    given: {frequency: 30 kHz, distance: 1.2 cm, power: 10 mW, gain: 0 dBi, measured_sar: {10 g: 300 mW/kg}, measured: {h_field: 30 A/m, b_field: 112.5 uT, at: 5 mm}, fixed: false, body_part: limb}
    expect: {verdict: evaluation-required, decided_by: fcc.fields-unknown, ratios: {kdb-680106.h-field: 0.98946, fcc.measured-sar: "-"}}
  - name: fcc.needs-sar at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: fcc.needs-sar at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, power: 1 kW, measured_sar: {1 g: 30 W/kg, 10 g: 1.608 W/kg}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-measurement}
  - name: fcc.group.table-1-met, for two sources at 24 GHz and 30 kHz
    given:
      power: 700 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 24 GHz, distance: 19.9 cm, measured_sar: 21 W/kg}
        - {frequency: 30 kHz, distance: 20.1 cm, measured: {e_field: 33.47 V/m, b_field: 2.51 nT, at: 15 cm}}
    expect: {verdict: compliant, decided_by: fcc.sum.table-1, ratios: {fcc.sum.table-1: 0.30328, fcc.sum.evaluated: 0.30328}}
  - name: fcc.sum.table-1, for two sources at 300 kHz and 3.015 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 300 kHz, distance: 10 m, power: 2 mW}
        - {frequency: 3.015 MHz, distance: 3 cm, power: 50 W, measured: {e_field: 500 mV/m, h_field: 500 mA/m, at: 2.985 cm}}
    expect: {verdict: compliant, ratios: {fcc.sum.table-1: 0.47383, fcc.sum.close-in: 0.47445, kdb-680106.sum.stimulation: "-"}}
  - name: far_reading_stands_alone at 300 kHz and 5 mm
    given: {frequency: 300 kHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {b_field: 3 nT, at: 10 m}, fixed: false}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 301.5 kHz and 1 m
    given: {frequency: 301.5 kHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 10 m}}
    expect: {verdict: evaluation-required, decided_by: fcc.small-antenna, ratios: {fcc.h-field: 7.9446e-6}}
  - name: far_reading_stands_alone at 9 kHz and 5 mm
    given: {frequency: 9 kHz, distance: 5 mm, power: 8 W, gain: 0.02 dBi, measured: {power_density: 3 mW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 4 MHz and 4.966 cm
    given: {frequency: 4 MHz, distance: 4.966 cm, duty_cycle: 0.01 %, measured: {e_field: 40 V/m, b_field: 3 nT, at: 15 cm}, fixed: false, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: fcc.readings-too-far}
  - name: far_reading_stands_alone at 300 kHz and 20 cm, for workers
    given: {frequency: 300 kHz, distance: 20 cm, power: 50 W, cable_loss: 1 dB, gain: -0.02 dBi, measured: {e_field: 300 V/m, b_field: 2.048 uT, at: 10 m}, exposure: occupational, ground_reflection: true}
    expect: {verdict: exceeds}
  - name: far_reading_stands_alone at 4.02 MHz and 5 mm, for workers
    given: {frequency: 4.02 MHz, distance: 5 mm, power: 100 mW, tune_up: 0.5 dB, gain: 0 dBi, measured_sar: 9 W/kg, measured: {h_field: 500 mA/m, power_density: 1 W/m2, at: 5.025 mm}, exposure: occupational, body_part: limb}
    expect: {verdict: compliant}
  - name: gain_is_not_credited at 99.5 GHz and 20 cm
    given: {frequency: 99.5 GHz, distance: 20 cm, power: 8 W, gain: -5 dBi}
    expect: {verdict: compliant}
  - name: gain_is_not_credited at 28 GHz and 19.9 cm
    given: {frequency: 28 GHz, distance: 19.9 cm, power: 100 kW, cable_loss: 1 dB, gain: -0.02 dBi, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {fcc.at-0-dbi: "-"}}
  - name: charger_readings at 100 kHz and 19.9 cm
    given: {frequency: 100 kHz, distance: 19.9 cm, power: 400 uW, duty_cycle: 0.01 %, measured_sar: {1 g: 3 W/kg, 10 g: 3 W/kg}, measured: {h_field: 500 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: exceeds, ratios: {kdb-680106.h-field: "-"}}
  - name: charger_readings at 298.5 kHz and 1 km
    given: {frequency: 298.5 kHz, distance: 1 km, power: 10 mW, gain: 0 dBi, duty_cycle: 0.01 %, measured_sar: 3 W/kg, measured: {b_field: 1 uT, power_density: 3 mW/cm2, at: 1 m}, ground_reflection: false}
    expect: {verdict: exceeds, ratios: {kdb-680106.h-field: 0.23834}}
  - name: charger_readings at 99.5 kHz and 20.1 cm
    given: {frequency: 99.5 kHz, distance: 20.1 cm, power: 100 mW, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 20 cm}, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: charger_readings at 127 kHz and 3 cm
    given: {frequency: 127 kHz, distance: 3 cm, gain: 0 dBi, measured_sar: 1.2 W/kg, measured: {h_field: 2 mA/m, power_density: 1 W/m2, at: 5 mm}, fixed: true}
    expect: {verdict: compliant}
  - name: usage at 30 MHz and 3.163 m, for workers
    given: {frequency: 30 MHz, distance: 3.163 m, power: 1 kW, cable_loss: 1 dB, gain: -5 dBi, schedule: {transmit: 5 min, receive: 60 min}, exposure: occupational}
    expect: {verdict: compliant, ratios: {fcc.power-density: 0.1665}, no_warnings: [schedule-not-credited]}
  - name: fcc.power-density at 28 GHz and 10 cm
    given: {frequency: 28 GHz, distance: 10 cm, power: 100 mW, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 0.5 min, receive: 1 min}, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 1 mW/cm2, at: 15 cm}, ground_reflection: true}
    expect: {verdict: compliant}
  - name: fcc.power-density at 100.5 MHz and 1 m
    given: {frequency: 100.5 MHz, distance: 1 m, cable_loss: 1 dB, gain: 0 dBi, measured: {h_field: 500 mA/m, at: 1 m}, antenna: {model: full-size}, ground_reflection: true}
    expect: {verdict: exceeds, decided_by: fcc.h-field, ratios: {fcc.e-field: 46.985}}
  - name: fcc.e-field at 2 MHz and 20 cm, for workers
    given: {frequency: 2 MHz, distance: 20 cm, power: 1 kW, gain: 0 dBi, duty_cycle: 50 %, measured: {e_field: 614 V/m, h_field: 500 mA/m, b_field: 1 uT, power_density: 3 mW/cm2, at: 15 cm}, exposure: occupational, fixed: false}
    expect: {verdict: compliant}
  - name: fcc.h-field at 301.5 kHz and 20.1 cm
    given: {frequency: 301.5 kHz, distance: 20.1 cm, erp: 100 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: 1.2 W/kg, measured: {h_field: 1.63 A/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: kdb-680106.e-field at 1.34 MHz and 19.9 cm
    given: {frequency: 1.34 MHz, distance: 19.9 cm, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 614 V/m, at: 5 mm}, antenna_separation: 1 cm}
    expect: {verdict: evaluation-required}
  - name: kdb-680106.e-field at 127 kHz and 1 km
    given: {frequency: 127 kHz, distance: 1 km, power: 100 mW, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 995 m}, fixed: false, ground_reflection: true}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: kdb-680106.h-field at 3 MHz and 5 mm
    given: {frequency: 3 MHz, distance: 5 mm, power: 1 W, gain: 0 dBi, measured: {h_field: 730 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: fcc.sum.table-1, for two sources at 4.02 MHz and 9.045 kHz, for workers
    given:
      exposure: occupational
      body_part: limb
      distance: 5 mm
      power: 100 mW
      tune_up: 0.5 dB
      transmitters:
        - {frequency: 4.02 MHz, gain: 0 dBi, measured_sar: 9 W/kg, measured: {h_field: 500 mA/m, power_density: 1 W/m2, at: 5.025 mm}}
        - {frequency: 9.045 kHz, cable_loss: 1 dB, gain: -5 dBi, schedule: {transmit: 0.5 min, receive: 60 min}, measured: {e_field: 500 mV/m, h_field: 90 A/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 5 mm}}
    expect: {verdict: evaluation-required, decided_by: kdb.group.needs-evaluation}
  - name: fcc.sum.table-1, for two sources at 11 MHz and 2.985 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      transmitters:
        - {frequency: 11 MHz, distance: 1 km, power: 8 W, cable_loss: 1 dB, gain: -30 dBi, duty_cycle: 10 %, measured_sar: {1 g: 8 W/kg, 10 g: 1.2 W/kg}, antenna: {model: full-size}}
        - {frequency: 2.985 MHz, distance: 20.1 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 30 mA/m, power_density: 1 W/m2, at: 1 m}}
    expect: {verdict: compliant, decided_by: fcc.sum.table-1}
  - name: fcc.sum.close-in, for two sources at 3.98 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.98 MHz, distance: 3 cm, erp: 173.6 mW, measured: {h_field: 353.6 mA/m, power_density: 1.5 mW/cm2, at: 5 mm}}
        - {frequency: 3.98 MHz, distance: 57.42 cm, power: 200 uW}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.close-in: "-"}}
  - name: kdb-680106.sum.stimulation, for two sources at 100.5 kHz and 670 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 474.8 m, power: 400 uW, measured: {e_field: 500 mV/m, h_field: 30 mA/m, at: 1 m}}
        - {frequency: 670 MHz, distance: 19.9 cm, power: 1 kW}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.sum.stimulation: "-"}}
  - name: kdb-680106.sum.stimulation, for two sources at 1.5 GHz and 100 kHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      transmitters:
        - {frequency: 1.5 GHz, distance: 20.1 cm, power: 70 mW, gain: 0 dBi, measured_sar: 5.628 W/kg}
        - {frequency: 100 kHz, distance: 10 cm, power: 1.4 mW, gain: -30 dBi, measured_sar: {1 g: 2.1 W/kg}}
    expect: {verdict: compliant}
  - name: fcc.sum.evaluated, for two sources at 146 MHz and 11 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 146 MHz, distance: 3 cm, power: 2 mW}
        - {frequency: 11 MHz, distance: 19.9 cm, power: 100 mW, schedule: {transmit: 20 min, receive: 60 min}, measured_sar: {1 g: 1.6 W/kg, 10 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.evaluated: "-"}}
  - name: fcc.sum.evaluated, for two sources at 2 MHz and 24 GHz
    given:
      body_part: limb
      gain: 0 dBi
      transmitters:
        - {frequency: 2 MHz, distance: 1.32 mm, power: 5 mW, measured_sar: {1 g: 600 mW/kg}}
        - {frequency: 24 GHz, distance: 10 m, eirp: 250 mW, measured: {e_field: 2.828 V/m, h_field: 2.121 mA/m, at: 10 m}}
    expect: {verdict: compliant, ratios: {fcc.sum.evaluated: 0.15212}}
  - name: gain-not-known at 170 MHz and 20 cm
    given: {frequency: 170 MHz, distance: 20 cm, eirp: 10 mW, tune_up: 0.5 dB}
    expect: {verdict: compliant, no_warnings: [gain-not-known]}
  - name: gain-not-known, for two sources at 2.45 GHz and 24 GHz
    given:
      fixed: false
      ground_reflection: true
      antenna_separation: 5 cm
      antenna: {model: full-size}
      transmitters:
        - {frequency: 2.45 GHz, distance: 1 m, power: 1 mW, gain: 0.02 dBi, measured_sar: {1 g: 15 W/kg, 10 g: 1.5 W/kg}}
        - {frequency: 24 GHz, distance: 19.9 cm, field_strength: 1.565 mV/m, measured_at: 1.998 mm, tune_up: 0.5 dB, measured_sar: {1 g: 150 mW/kg, 10 g: 1.5 mW/kg}, measured: {h_field: 2.121 mA/m, power_density: 0.05 mW/m2, at: 5 mm}}
    expect: {verdict: exceeds, no_warnings: [gain-not-known]}
  - name: simplified-route-missed at 170 kHz and 20.1 cm, for workers
    given: {frequency: 170 kHz, distance: 20.1 cm, power: 100 mW, tune_up: 0.5 dB, gain: 30 dBi, measured: {e_field: 307 V/m, b_field: 3 nT, at: 5 mm}, exposure: occupational, fixed: true}
    expect: {verdict: compliant, warnings: [simplified-route-missed]}
  - name: simplified-route-missed at 127 kHz and 19.9 cm
    given: {frequency: 127 kHz, distance: 19.9 cm, field_strength: 22.13 mV/m, measured_at: 3 m, cable_loss: 1 dB, gain: 0 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, h_field: 815 mA/m, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: exempt, warnings: [simplified-route-missed]}
  - name: simplified-route-missed at 100.5 kHz and 20.1 cm, for workers
    given: {frequency: 100.5 kHz, distance: 20.1 cm, power: 50 W, gain: -5 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, measured: {e_field: 300 V/m, h_field: 810.9 mA/m, power_density: 1 uW/cm2, at: 15 cm}, exposure: occupational, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [simplified-route-missed]}
  - name: minimum_separation at 900 MHz and 20 cm
    given: {frequency: 900 MHz, distance: 20 cm, power: 3.016 W, gain: 0 dBi}
    expect: {verdict: exceeds, no_distance_notes: [minimum_separation]}
  - name: gain-too-low-for-full-size at 1.347 MHz and 20.1 cm
    given: {frequency: 1.347 MHz, distance: 20.1 cm, eirp: 10 mW, antenna: {model: full-size}, fixed: true}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 9 kHz and 20 cm
    given: {frequency: 9 kHz, distance: 20 cm, power: 10 mW, gain: -30 dBi, measured: {e_field: 5 V/m, b_field: 40 uT, at: 15 cm}, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain_is_not_credited at 6.03 GHz and 10 cm
    given: {frequency: 6.03 GHz, distance: 10 cm, eirp: 400 uW}
    expect: {verdict: compliant, warnings: [gain-not-known]}
  - name: gain_is_not_credited at 28 GHz and 15 cm
    given: {frequency: 28 GHz, distance: 15 cm, cable_loss: 1 dB, gain: -5 dBi, measured: {power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: compliant, ratios: {fcc.at-0-dbi: "-"}}
  - name: charger_readings at 99.5 kHz and 5.025 cm
    given: {frequency: 99.5 kHz, distance: 5.025 cm, power: 50 W, gain: -30 dBi, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 300 V/m, power_density: 1 W/m2, at: 5 mm}, antenna_separation: 5 cm}
    expect: {verdict: exceeds}
  - name: fcc.small-antenna, for two sources at 100 kHz and 2.45 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 100 kHz, distance: 20 cm, power: 1 mW, measured_sar: 15 W/kg}
        - {frequency: 2.45 GHz, distance: 1.2 cm, power: 200 uW}
    expect: {verdict: exceeds, ratios: {kdb.sum.exclusion: 9.3772}}
  - name: fcc.at-0-dbi at 28 GHz and 3 cm
    given: {frequency: 28 GHz, distance: 3 cm, power: 112.5 mW, gain: -30 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}, ground_reflection: false, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: fcc.sum.close-in, for two sources at 127 kHz and 55 MHz
    given:
      ground_reflection: true
      antenna_separation: 5 cm
      transmitters:
        - {frequency: 127 kHz, distance: 1 m, power: 8 W, gain: -5 dBi, schedule: {transmit: 0.01667 min, receive: 1 min}, measured: {e_field: 614 V/m, b_field: 1 uT, power_density: 1 W/m2, at: 15 cm}}
        - {frequency: 55 MHz, distance: 30 cm, power: 50 W, duty_cycle: 0.01 %}
    expect: {verdict: evaluation-required, ratios: {fcc.sum.close-in: "-"}}
  - name: simplified-route, for two sources at 3 kHz
    given:
      fixed: true
      body_part: limb
      ground_reflection: true
      antenna_separation: 5 cm
      distance: 10 m
      tune_up: 0.5 dB
      gain: -0.02 dBi
      schedule: {transmit: 0.01667 min, receive: 1 min}
      antenna: {model: small}
      transmitters:
        - {frequency: 3 kHz, power: 280 uW, measured_sar: {1 g: 6.3 W/kg}, measured: {e_field: 251 V/m, h_field: 418.3 mA/m, b_field: 33.47 uT, power_density: 70 uW/cm2, at: 10 m}}
        - {frequency: 3 kHz, power: 2.8 uW, measured_sar: {1 g: 63 mW/kg}, measured: {e_field: 25.1 V/m, h_field: 41.83 mA/m, b_field: 3.347 uT, power_density: 7 mW/m2, at: 10 m}}
    expect: {verdict: evaluation-required, no_warnings: [simplified-route, simplified-route-missed]}
  - name: simplified-route-missed at 127 kHz and 19.9 cm
    given: {frequency: 127 kHz, distance: 19.9 cm, power: 100 mW, cable_loss: 1 dB, measured: {e_field: 305.5 V/m, h_field: 2 mA/m, b_field: 1 uT, at: 15 cm}}
    expect: {verdict: exempt, no_warnings: [simplified-route-missed]}
  - name: R_near at 24-72 GHz and 1.775 mm, for workers
    given: {frequency: 24-72 GHz, distance: 1.775 mm, power: 2 mW, gain: -30 dBi, exposure: occupational, fixed: false}
    expect: {verdict: evaluation-required, ratios: {fcc.small-antenna: 17.144}}
