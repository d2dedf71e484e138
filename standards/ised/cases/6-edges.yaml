# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - {name: "300 MHz, 5 mm", given: {frequency: 300 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 45}}}
  - {name: "300 MHz, 10 mm", given: {frequency: 300 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 116}}}
  - {name: "300 MHz, 15 mm", given: {frequency: 300 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 139}}}
  - {name: "300 MHz, 20 mm", given: {frequency: 300 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 163}}}
  - {name: "300 MHz, 25 mm", given: {frequency: 300 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 189}}}
  - {name: "300 MHz, 30 mm", given: {frequency: 300 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 216}}}
  - {name: "300 MHz, 35 mm", given: {frequency: 300 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 246}}}
  - {name: "300 MHz, 40 mm", given: {frequency: 300 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 280}}}
  - {name: "300 MHz, 45 mm", given: {frequency: 300 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 319}}}
  - {name: "300 MHz, 50 mm", given: {frequency: 300 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 362}}}
  - {name: "450 MHz, 5 mm", given: {frequency: 450 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 32}}}
  - {name: "450 MHz, 10 mm", given: {frequency: 450 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 71}}}
  - {name: "450 MHz, 15 mm", given: {frequency: 450 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 87}}}
  - {name: "450 MHz, 20 mm", given: {frequency: 450 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 104}}}
  - {name: "450 MHz, 25 mm", given: {frequency: 450 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 124}}}
  - {name: "450 MHz, 30 mm", given: {frequency: 450 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 147}}}
  - {name: "450 MHz, 35 mm", given: {frequency: 450 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 175}}}
  - {name: "450 MHz, 40 mm", given: {frequency: 450 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 208}}}
  - {name: "450 MHz, 45 mm", given: {frequency: 450 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 248}}}
  - {name: "450 MHz, 50 mm", given: {frequency: 450 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 296}}}
  - {name: "835 MHz, 5 mm", given: {frequency: 835 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 21}}}
  - {name: "835 MHz, 10 mm", given: {frequency: 835 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 32}}}
  - {name: "835 MHz, 15 mm", given: {frequency: 835 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 41}}}
  - {name: "835 MHz, 20 mm", given: {frequency: 835 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 54}}}
  - {name: "835 MHz, 25 mm", given: {frequency: 835 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 72}}}
  - {name: "835 MHz, 30 mm", given: {frequency: 835 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 96}}}
  - {name: "835 MHz, 35 mm", given: {frequency: 835 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 129}}}
  - {name: "835 MHz, 40 mm", given: {frequency: 835 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 172}}}
  - {name: "835 MHz, 45 mm", given: {frequency: 835 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 228}}}
  - {name: "835 MHz, 50 mm", given: {frequency: 835 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 298}}}
  - {name: "1900 MHz, 5 mm", given: {frequency: 1900 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 6}}}
  - {name: "1900 MHz, 10 mm", given: {frequency: 1900 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 10}}}
  - {name: "1900 MHz, 15 mm", given: {frequency: 1900 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 18}}}
  - {name: "1900 MHz, 20 mm", given: {frequency: 1900 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 33}}}
  - {name: "1900 MHz, 25 mm", given: {frequency: 1900 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 57}}}
  - {name: "1900 MHz, 30 mm", given: {frequency: 1900 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 92}}}
  - {name: "1900 MHz, 35 mm", given: {frequency: 1900 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 138}}}
  - {name: "1900 MHz, 40 mm", given: {frequency: 1900 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 194}}}
  - {name: "1900 MHz, 45 mm", given: {frequency: 1900 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 257}}}
  - {name: "1900 MHz, 50 mm", given: {frequency: 1900 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 323}}}
  - {name: "2450 MHz, 5 mm", given: {frequency: 2450 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 3}}}
  - {name: "2450 MHz, 10 mm", given: {frequency: 2450 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 7}}}
  - {name: "2450 MHz, 15 mm", given: {frequency: 2450 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 16}}}
  - {name: "2450 MHz, 20 mm", given: {frequency: 2450 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 32}}}
  - {name: "2450 MHz, 25 mm", given: {frequency: 2450 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 56}}}
  - {name: "2450 MHz, 30 mm", given: {frequency: 2450 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 89}}}
  - {name: "2450 MHz, 35 mm", given: {frequency: 2450 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 128}}}
  - {name: "2450 MHz, 40 mm", given: {frequency: 2450 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 170}}}
  - {name: "2450 MHz, 45 mm", given: {frequency: 2450 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 209}}}
  - {name: "2450 MHz, 50 mm", given: {frequency: 2450 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 245}}}
  - {name: "3500 MHz, 5 mm", given: {frequency: 3500 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 2}}}
  - {name: "3500 MHz, 10 mm", given: {frequency: 3500 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 6}}}
  - {name: "3500 MHz, 15 mm", given: {frequency: 3500 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 15}}}
  - {name: "3500 MHz, 20 mm", given: {frequency: 3500 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 29}}}
  - {name: "3500 MHz, 25 mm", given: {frequency: 3500 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 50}}}
  - {name: "3500 MHz, 30 mm", given: {frequency: 3500 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 72}}}
  - {name: "3500 MHz, 35 mm", given: {frequency: 3500 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 94}}}
  - {name: "3500 MHz, 40 mm", given: {frequency: 3500 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 114}}}
  - {name: "3500 MHz, 45 mm", given: {frequency: 3500 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 134}}}
  - {name: "3500 MHz, 50 mm", given: {frequency: 3500 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 158}}}
  - {name: "5800 MHz, 5 mm", given: {frequency: 5800 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 1}}}
  - {name: "5800 MHz, 10 mm", given: {frequency: 5800 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 5}}}
  - {name: "5800 MHz, 15 mm", given: {frequency: 5800 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 13}}}
  - {name: "5800 MHz, 20 mm", given: {frequency: 5800 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 23}}}
  - {name: "5800 MHz, 25 mm", given: {frequency: 5800 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 32}}}
  - {name: "5800 MHz, 30 mm", given: {frequency: 5800 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 41}}}
  - {name: "5800 MHz, 35 mm", given: {frequency: 5800 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 54}}}
  - {name: "5800 MHz, 40 mm", given: {frequency: 5800 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 74}}}
  - {name: "5800 MHz, 45 mm", given: {frequency: 5800 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 102}}}
  - {name: "5800 MHz, 50 mm", given: {frequency: 5800 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 128}}}
  - name: ised.levels.uncontrolled at 1.1 MHz
    given: {frequency: 1.1 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 82.951}}
  - name: ised.levels.uncontrolled at 10 MHz
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {H_limit: 0.0728}}
  - name: ised.levels.uncontrolled at 150 GHz
    given: {frequency: 150 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi}
    expect: {values: {E_limit: 61.193}}
  - name: ised.levels.controlled at 10 MHz, for workers
    given: {frequency: 10 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 61.032, S_limit: 10}}
  - name: ised.levels.controlled at 1.29 MHz, for workers
    given: {frequency: 1.29 MHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 169.93}}
  - name: ised.levels.controlled at 6 GHz, for workers
    given: {frequency: 6 GHz, distance: 1 m, power: 50 mW, gain: 0 dBi, exposure: occupational}
    expect: {values: {E_limit: 137}}
  - name: full-size-assumed at 17 kHz and 10 m
    given: {frequency: 17 kHz, distance: 10 m, power: 22.85 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: compliant, warnings: [fails-with-reflection, full-size-assumed], decided_by: ised.peak-e-field}
  - name: near-field at 300 GHz and 10 m
    given: {frequency: 300 GHz, distance: 10 m, power: 1 kW, gain: 0 dBi}
    expect: {verdict: compliant, decided_by: ised.power-density, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable, full-size-assumed, gain-too-low-for-full-size, issue-6-below-10-mhz, schedule-not-credited], ratios: {ised.small-antenna: "-", ised.e-field: 0.040059, ised.h-field: 0.039698}, no_distance_notes: [inside-near-field]}
  - name: near-field at 10.05 MHz and 1 m
    given: {frequency: 10.05 MHz, distance: 1 m, power: 100 kW, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: ised.power-density, warnings: [near-field], ratios: {ised.exemption.sar: "-"}, no_warnings: [issue-6-below-10-mhz, exempt-above-bound]}
  - name: reading-not-scaled at 15.07 GHz and 1.2 cm
    given: {frequency: 15.07 GHz, distance: 1.2 cm, power: 1.005 uW, gain: 30 dBi, measured: {b_field: 3 nT, at: 5 mm}}
    expect: {verdict: compliant, decided_by: ised.h-field, no_warnings: [reading-not-scaled], ratios: {ised.power-density: 0.00021486, ised.e-field: 0.00021487}}
  - name: reading-not-scaled at 9.5 GHz and 1 km
    given: {frequency: 9.5 GHz, distance: 1 km, power: 1 W, tune_up: 0.5 dB, gain: 6 dBi, measured: {power_density: 1 mW/cm2, at: 10 m}}
    expect: {verdict: exempt, warnings: [reading-not-scaled], ratios: {ised.exemption.1-mw: "-", ised.h-field: 0.99835}}
  - name: readings_suffice at 1.3 GHz and 20 cm
    given: {frequency: 1.3 GHz, distance: 20 cm, power: 2 mW, gain: 0.02 dBi, measured: {h_field: 30 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required, no_warnings: [fails-with-reflection]}
  - name: Readings at 5.97 GHz and 1 m
    given: {frequency: 5.97 GHz, distance: 1 m, power: 1 kW, measured: {e_field: 5 V/m, b_field: 40 uT, at: 5 mm}, ground_reflection: true}
    expect: {verdict: exceeds, decided_by: ised.h-field, ratios: {ised.power-density: 38318}}
  - name: readings_suffice at 10.05 MHz and 1 km
    given: {frequency: 10.05 MHz, distance: 1 km, power: 400 uW, gain: 0 dBi, measured: {e_field: 5 V/m, at: 1 m}, ground_reflection: false}
    expect: {verdict: evaluation-required}
  - name: P_out at 3 kHz and 4.02 cm
    given: {frequency: 3 kHz, distance: 4.02 cm, power: 100 mW, gain: -0.02 dBi}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {ised.exemption.sar: 0.35516, ised.peak-h-field: "-", ised.small-antenna-peak: "-"}}
  - name: measured_close_in at 10 MHz and 1.507 cm
    given: {frequency: 10 MHz, distance: 1.507 cm, power: 100 mW, gain: 0 dBi, measured: {h_field: 2 mA/m, b_field: 1 uT, at: 5 mm}}
    expect: {verdict: exceeds, no_warnings: [near-field], ratios: {ised.small-antenna: "-", ised.h-field: 119.49}}
  - name: inside-near-field at 1.284 MHz and 10 m
    given: {frequency: 1.284 MHz, distance: 10 m, power: 10 mW, gain: 30 dBi, duty_cycle: 50 %}
    expect: {verdict: compliant, warnings: [near-field], no_warnings: [reading-not-scaled, full-size-assumed], ratios: {ised.small-antenna: 0.20814, ised.exemption.eirp: 5, ised.e-field: 0.00025446, ised.h-field: 3.2651e-5, ised.peak-h-field: 2.6059e-9, ised.small-antenna-peak: 0.35621}, distance_notes: [inside-near-field], decided_by: ised.small-antenna-peak}
  - name: ised.readings-exceeded at 10 MHz and 1 m
    given: {frequency: 10 MHz, distance: 1 m, power: 25.26 W, gain: 0 dBi, antenna: {model: small}}
    expect: {verdict: evaluation-required, warnings: [near-field, issue-6-below-10-mhz]}
  - name: exempt-above-bound at 1.29 MHz and 4.484 m, for workers
    given: {frequency: 1.29 MHz, distance: 4.484 m, eirp: 1 W, exposure: occupational}
    expect: {verdict: exempt, no_warnings: [near-field, exempt-above-bound], ratios: {ised.small-antenna: 0.97099}}
  - name: field-strength-in-near-field at 210 GHz and 1 m
    given: {frequency: 210 GHz, distance: 1 m, field_strength: 4.103 V/m, measured_at: 3 m}
    expect: {verdict: compliant, no_warnings: [field-strength-in-near-field]}
  - name: reading-not-scaled at 3 kHz and 5 cm
    given: {frequency: 3 kHz, distance: 5 cm, power: 2 mW, cable_loss: 1 dB, gain: 0 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured: {e_field: 82.58 V/m, at: 5 mm}, fixed: true, antenna_separation: 5 cm}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], no_warnings: [schedule-not-credited]}
  - name: ised.sum.small-antenna-peak, for two sources at 170 MHz and 1.296 MHz
    given:
      transmitters:
        - {frequency: 170 MHz, distance: 20 cm, power: 4.854 mW, gain: 6 dBi}
        - {frequency: 1.296 MHz, distance: 50.58 m, power: 70 kW, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection], ratios: {ised.sum.total: "-", ised.sum.thermal: 0.17033, ised.sum.peak-h-field: 0.00084441, ised.sum.small-antenna: 0.8371, ised.sum.small-antenna-peak: "-"}, decided_by: ised.sum.peak-e-field}
  - name: fails-with-reflection, for two sources at 610 MHz and 1.2 MHz, for workers
    given:
      exposure: occupational
      fixed: true
      ground_reflection: false
      transmitters:
        - {frequency: 610 MHz, distance: 1 m, gain: -30 dBi, duty_cycle: 50 %, measured: {b_field: 50 nT, at: 1 m}}
        - {frequency: 1.2 MHz, distance: 1.019 m, power: 1 kW, gain: 0 dBi, schedule: {transmit: 20 min, receive: 5 min}}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: inside-near-field at 6 GHz and 3.969 mm
    given: {frequency: 6 GHz, distance: 3.969 mm, power: 2 mW, gain: 0 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: compliant, warnings: [sar-mass-assumed], no_distance_notes: [inside-near-field], ratios: {ised.exemption.sar: 2.1905, ised.exemption.1-mw: 2}}
  - name: full-size-assumed at 15.07 GHz and 1 km
    given: {frequency: 15.07 GHz, distance: 1 km, power: 2 mW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg, 10 g: 3 W/kg}, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed]}
  - name: only_10_g_is_given at 99.5 kHz and 3 cm
    given: {frequency: 99.5 kHz, distance: 3 cm, erp: 100 W, gain: 6 dBi, duty_cycle: 50 %, measured_sar: {10 g: 30 W/kg}, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: ised.sar-of-another-mass}
  - name: may_be_small at 17 kHz and 30 cm
    given: {frequency: 17 kHz, distance: 30 cm, power: 1 W, gain: -0.02 dBi, measured_sar: {1 g: 4 W/kg}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: ised.small-antenna-peak, ratios: {ised.peak-e-field: 0.1233, ised.measured-sar: "-"}}
  - name: other_mass_is_above at 21 GHz and 3.5 cm
    given: {frequency: 21 GHz, distance: 3.5 cm, power: 100 mW, gain: 0 dBi, duty_cycle: 1 %, measured_sar: {10 g: 1.6 W/kg}}
    expect: {verdict: exempt}
  - name: ised.measured-sar at 100 kHz and 4.975 mm
    given: {frequency: 100 kHz, distance: 4.975 mm, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 1.608 W/kg}, body_part: implant}
    expect: {verdict: exceeds}
  - name: Readings at 69 MHz and 30 cm, for workers
    given: {frequency: 69 MHz, distance: 30 cm, power: 50 W, gain: 0 dBi, duty_cycle: 10 %, schedule: {transmit: 2 min, receive: 1 min}, measured: {e_field: 40 V/m, at: 10 m}, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {ised.small-antenna: 91.888, ised.power-density: 0.65748, ised.h-field: 0.45625, ised.e-field: 0.6575}, decided_by: ised.small-antenna, no_warnings: [schedule-not-credited]}
  - name: gain-too-low-for-full-size at 146 MHz and 30 cm
    given: {frequency: 146 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [full-size-assumed, gain-too-low-for-full-size]}
  - name: may_be_small at 20 MHz and 2.374 m, for workers
    given: {frequency: 20 MHz, distance: 2.374 m, erp: 100 W, duty_cycle: 1 %, exposure: occupational, fixed: true}
    expect: {verdict: compliant, decided_by: ised.small-antenna}
  - name: full-size-assumed at 370 MHz and 3.98 cm
    given: {frequency: 370 MHz, distance: 3.98 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed], ratios: {ised.exemption.sar: 0.0016323}}
  - name: full-size-assumed at 13.56 MHz and 30 cm, for workers
    given: {frequency: 13.56 MHz, distance: 30 cm, power: 50 W, gain: 0.02 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, power_density: 1 uW/cm2, at: 5 mm}, exposure: occupational, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [full-size-assumed], ratios: {ised.power-density: 0.0066313}}
  - name: full-size-assumed at 330 kHz and 30 cm
    given: {frequency: 330 kHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, warnings: [full-size-assumed], no_warnings: [exempt-above-bound]}
  - name: full-size-assumed at 1.2 MHz and 30 cm
    given: {frequency: 1.2 MHz, distance: 30 cm, power: 100 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: exceeds, no_warnings: [full-size-assumed]}
  - name: gain-too-low-for-full-size, for two sources at 1.3 GHz and 127 kHz
    given:
      transmitters:
        - {frequency: 1.3 GHz, distance: 10 m, power: 2.198 kW, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 9.738 m, power: 1 mW, cable_loss: 1 dB, gain: -30 dBi}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size], decided_by: ised.power-density}
  - name: gain-too-low-for-full-size at 1.29 MHz and 3 cm, for workers
    given: {frequency: 1.29 MHz, distance: 3 cm, power: 2 mW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 1 %, measured: {e_field: 40 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 5 mm}, antenna: {model: full-size}, exposure: occupational, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 20.1 MHz and 30 cm, for workers
    given: {frequency: 20.1 MHz, distance: 30 cm, power: 1 W, gain: -30 dBi, measured: {h_field: 2 mA/m, b_field: 40 uT, at: 10 m}, antenna: {model: full-size}, exposure: occupational, antenna_separation: 1 cm}
    expect: {verdict: exceeds, no_warnings: [gain-too-low-for-full-size]}
  - name: inside-near-field at 6.03 GHz and 4.975 mm
    given: {frequency: 6.03 GHz, distance: 4.975 mm, power: 995 uW, gain: 0 dBi}
    expect: {verdict: exempt, distance_notes: [inside-near-field], ratios: {ised.exemption.sar: "-"}, no_warnings: [exempt-above-bound]}
  - name: ised.sum.eirp, for two sources at 14 MHz
    given:
      distance: 1.872 m
      power: 500 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 14 MHz}
        - {frequency: 14 MHz}
    expect: {verdict: exempt}
  - name: ised.sum.eirp, for two sources at 31 MHz and 370 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 31 MHz, distance: 5.258 m, power: 700 W, measured_sar: {10 g: 2.1 W/kg}}
        - {frequency: 370 MHz, distance: 3 cm, power: 5.6 W, duty_cycle: 0.01 %}
    expect: {verdict: exceeds, ratios: {ised.sum.eirp: "-", ised.sum.total: 1.255}, decided_by: ised.sum.power-density}
  - name: ised.sum.estimated, for two sources at 1.1 MHz and 6 GHz
    given:
      transmitters:
        - {frequency: 1.1 MHz, distance: 19.9 cm, power: 1 mW, gain: 6 dBi}
        - {frequency: 6 GHz, distance: 3 cm, power: 5.025 mW, gain: 0 dBi, duty_cycle: 10 %}
    expect: {verdict: evaluation-required, ratios: {ised.sum.estimated: 0.052999}}
  - name: ised.sum.estimated, for two sources at 6.03 GHz
    given:
      body_part: limb
      distance: 10 cm
      power: 1 mW
      gain: 0 dBi
      measured_sar: {10 g: 1.2 W/kg}
      measured: {e_field: 5 V/m, h_field: 2 mA/m, at: 10 m}
      transmitters:
        - {frequency: 6.03 GHz}
        - {frequency: 6.03 GHz}
    expect: {verdict: evaluation-required, ratios: {ised.sum.estimated: "-", ised.measured-sar: "-"}}
  - name: ised.sum.total, for two sources at 30 GHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 30 GHz, distance: 3.5 cm, power: 8.868 uW, tune_up: 0.5 dB}
        - {frequency: 127 kHz, distance: 28.53 m, power: 10 mW}
    expect: {verdict: compliant, ratios: {ised.sum.total: 0.0010092}, decided_by: ised.sum.total}
  - name: ised.sum.total, for two sources at 452.2 MHz
    given:
      ground_reflection: true
      distance: 2.488 cm
      power: 200 uW
      gain: 0.02 dBi
      measured_sar: {1 g: 800 mW/kg}
      transmitters:
        - {frequency: 452.2 MHz}
        - {frequency: 452.2 MHz}
    expect: {verdict: compliant}
  - name: ised.sum.total, for two sources at 10 MHz and 1.29 MHz
    given:
      fixed: false
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 3 cm, power: 1 W, measured: {e_field: 500 mV/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 5 mm}}
        - {frequency: 1.29 MHz, distance: 48.96 m, power: 100 kW}
    expect: {verdict: compliant, ratios: {ised.sum.total: 0.2183, ised.sum.thermal: 0.2183}, decided_by: ised.sum.peak-e-field}
  - name: ised.sum.total, for two sources at 330 kHz and 835 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 330 kHz, distance: 1 km, power: 35 W}
        - {frequency: 835 MHz, distance: 4.02 cm, power: 1.4 mW}
    expect: {verdict: compliant}
  - name: P_table at 48.24 MHz and 4.975 cm
    given: {frequency: 48.24 MHz, distance: 4.975 cm, power: 1 kW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg}}
    expect: {verdict: exceeds, ratios: {ised.exemption.sar: 2778.9}}
  - name: ised.exemption.sar at 30.15 GHz and 4.522 cm
    given: {frequency: 30.15 GHz, distance: 4.522 cm, power: 100 kW, gain: 0 dBi, body_part: implant}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: 1e8, ised.exemption.1-mw: "-"}}
  - name: ised.term.estimated-sar, for two sources at 2.9 GHz and 31 MHz
    given:
      body_part: implant
      power: 280 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 2.9 GHz, distance: 4 cm}
        - {frequency: 31 MHz, distance: 4.477 cm}
    expect: {verdict: evaluation-required}
  - name: ised.term.estimated-sar, for two sources at 1.2 MHz and 17 kHz, for workers
    given:
      exposure: occupational
      body_part: limb
      transmitters:
        - {frequency: 1.2 MHz, distance: 4.013 m, power: 100 mW, gain: 6 dBi}
        - {frequency: 17 kHz, distance: 5 mm, power: 2 mW, tune_up: 0.5 dB, gain: -5 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured_sar: 9 W/kg, measured: {e_field: 40 V/m, h_field: 180 A/m, b_field: 3 nT, at: 5 mm}}
    expect: {verdict: exceeds, ratios: {ised.sum.total: "-", ised.sum.small-antenna-peak: 1.9997}}
  - name: ised.sum.small-antenna, for two sources at 9.95 MHz and 1.1 MHz
    given:
      transmitters:
        - {frequency: 9.95 MHz, distance: 1 km, power: 9.95 mW, gain: 0 dBi}
        - {frequency: 1.1 MHz, distance: 19.9 cm, power: 20 uW, gain: 6 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.sum.total: 5.4988e-5, ised.sum.thermal: 3.9241e-10, ised.sum.peak-e-field: 6.5826e-6, ised.sum.peak-h-field: 1.6103e-8, ised.sum.small-antenna: "-", ised.sum.small-antenna-peak: "-"}}
  - name: far_reading_stands_alone at 17 kHz and 5 cm
    given: {frequency: 17 kHz, distance: 5 cm, eirp: 50 W, measured: {h_field: 2 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: "-"}, decided_by: ised.readings-too-far}
  - name: far_reading_stands_alone at 5.97 GHz and 5.025 cm
    given: {frequency: 5.97 GHz, distance: 5.025 cm, power: 400 uW, gain: 0 dBi, measured: {h_field: 2 mA/m, at: 10 m}}
    expect: {verdict: exempt, ratios: {ised.exemption.1-mw: "-"}}
  - name: ised.out-of-range at 301.5 GHz and 3.518 cm, for workers
    given: {frequency: 301.5 GHz, distance: 3.518 cm, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered}
  - name: ised.out-of-range at 2.985 kHz and 5.025 mm
    given: {frequency: 2.985 kHz, distance: 5.025 mm, power: 100 mW, tune_up: 0.5 dB, body_part: limb}
    expect: {verdict: not-covered}
  - name: ised.exceeded-despite-exemption, for two sources at 610 MHz and 127 kHz
    given:
      body_part: implant
      gain: 0 dBi
      transmitters:
        - {frequency: 610 MHz, distance: 1 km, power: 280 uW}
        - {frequency: 127 kHz, distance: 4.5 cm, field_strength: 18.52 mV/m, measured_at: 3 m, measured_sar: {1 g: 2.1 W/kg}, measured: {e_field: 251 V/m, h_field: 418.3 mA/m, b_field: 2.51 nT, power_density: 2.1 mW/cm2, at: 15 cm}}
    expect: {verdict: exceeds}
  - name: ised.readings-exceeded at 9.95 MHz and 4.02 cm
    given: {frequency: 9.95 MHz, distance: 4.02 cm, erp: 100 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: 1.2 W/kg, measured: {h_field: 30 A/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: ised.readings-exceeded at 900 MHz and 10 m
    given: {frequency: 900 MHz, distance: 10 m, power: 8 W, gain: -0.02 dBi, duty_cycle: 1 %, measured_sar: {1 g: 1.6 W/kg}, measured: {h_field: 30 A/m, at: 1 m}, ground_reflection: false}
    expect: {verdict: exceeds}
  - name: ised.readings-exceeded at 28 GHz and 4 cm
    given: {frequency: 28 GHz, distance: 4 cm, power: 995 uW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg, 10 g: 1.2 W/kg}, measured: {b_field: 1 uT, at: 5 mm}, antenna: {model: small}, ground_reflection: true}
    expect: {verdict: exceeds}
  - name: ised.needs-stimulation-assessment at 10 MHz and 2.512 cm
    given: {frequency: 10 MHz, distance: 2.512 cm, power: 1 W, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: ised.needs-stimulation-assessment}
  - name: ised.needs-stimulation-assessment at 10.05 MHz and 1.005 cm
    given: {frequency: 10.05 MHz, distance: 1.005 cm, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 1.6 W/kg}}
    expect: {verdict: exempt}
  - name: ised.exempt at 6 GHz and 3 cm
    given: {frequency: 6 GHz, distance: 3 cm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: exempt}
  - name: ised.fields-unknown at 13.56 MHz and 1 m
    given: {frequency: 13.56 MHz, distance: 1 m, power: 100 kW, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required, decided_by: ised.fields-unknown}
  - name: ised.levels-met at 17 kHz and 1.99 cm
    given: {frequency: 17 kHz, distance: 1.99 cm, power: 50 W, gain: -30 dBi, measured: {e_field: 500 mV/m, h_field: 30 A/m, at: 5 mm}}
    expect: {verdict: compliant, decided_by: ised.peak-h-field}
  - name: ised.needs-sar at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 10 mW}
    expect: {verdict: evaluation-required, decided_by: ised.needs-sar}
  - name: ised.needs-sar at 6.03 GHz and 4.975 mm
    given: {frequency: 6.03 GHz, distance: 4.975 mm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: ised.needs-measurement}
  - name: ised.group.stimulation-not-cleared, for two sources at 3.015 kHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 3.015 kHz, distance: 1.087 km, power: 700 W}
        - {frequency: 127 kHz, distance: 30 cm, power: 700 mW, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna: 4.969e-5}}
  - name: ised.group.stimulation-not-cleared, for two sources at 1.2 MHz and 1.094 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.2 MHz, distance: 10 m, power: 2 mW}
        - {frequency: 1.094 MHz, distance: 1 m, power: 10.52 uW}
    expect: {verdict: evaluation-required}
  - name: ised.group.exempt, for two sources at 99.5 MHz
    given:
      ground_reflection: true
      distance: 30 cm
      power: 71.65 mW
      gain: 6 dBi
      transmitters:
        - {frequency: 99.5 MHz}
        - {frequency: 99.5 MHz}
    expect: {verdict: exempt}
  - name: ised.group.exempt, for two sources at 127 kHz and 150 GHz
    given:
      distance: 10 m
      transmitters:
        - {frequency: 127 kHz, power: 1.91 mW, gain: 0 dBi}
        - {frequency: 150 GHz, power: 100 mW, gain: -5 dBi, measured: {e_field: 5 V/m, at: 10 m}}
    expect: {verdict: compliant, decided_by: ised.sum.thermal, ratios: {ised.sum.power-density: 0.0066763}}
  - name: ised.group.levels-exceeded, for two sources at 1.2 MHz and 14.92 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 1.2 MHz, distance: 2.977 m, power: 100 uW}
        - {frequency: 14.92 GHz, distance: 1 m, power: 1 kW}
    expect: {verdict: exceeds, decided_by: ised.sum.thermal}
  - name: ised.group.levels-met, for two sources at 2.45 GHz and 1.2 MHz
    given:
      transmitters:
        - {frequency: 2.45 GHz, distance: 1 km, power: 27.13 mW, gain: 0 dBi}
        - {frequency: 1.2 MHz, distance: 20 cm, power: 0.00869 nW, tune_up: 0.5 dB, gain: -0.02 dBi, measured: {b_field: 0.3 nT, at: 1 m}}
    expect: {verdict: compliant, decided_by: ised.sum.peak-h-field}
  - name: ised.sum.thermal, for two sources at 13.56 MHz and 3.015 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 13.56 MHz, distance: 10 m, power: 50 W}
        - {frequency: 3.015 kHz, distance: 2.348 km, power: 100 kW, duty_cycle: 0.01 %}
    expect: {verdict: compliant, ratios: {ised.sum.small-antenna-peak: 0.99978}}
  - name: measured_close_in at 150 GHz and 1 m
    given: {frequency: 150 GHz, distance: 1 m, power: 400 uW, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6 GHz and 1.2 cm
    given: {frequency: 6 GHz, distance: 1.2 cm, power: 1.99 mW, gain: 0 dBi, duty_cycle: 50 %, measured: {h_field: 30 mA/m, b_field: 1 uT, at: 5 mm}, fixed: false, ground_reflection: true}
    expect: {verdict: exempt}
  - name: measured_close_in at 6.03 GHz and 5 mm
    given: {frequency: 6.03 GHz, distance: 5 mm, power: 1 mW, gain: 0 dBi, measured: {h_field: 500 mA/m, b_field: 1 uT, at: 5 mm}}
    expect: {verdict: exceeds}
  - name: measured_close_in at 10.05 MHz and 2.488 cm, for workers
    given: {frequency: 10.05 MHz, distance: 2.488 cm, field_strength: 22.13 mV/m, measured_at: 3 m, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 500 mV/m, b_field: 50 nT, power_density: 1 uW/cm2, at: 5 mm}, exposure: occupational}
    expect: {verdict: compliant, ratios: {ised.power-density: "-"}}
  - name: far_reading_stands_alone at 10 MHz and 14.93 cm
    given: {frequency: 10 MHz, distance: 14.93 cm, power: 100 mW, measured: {e_field: 5 V/m, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: ised.readings-too-far}
  - name: far_reading_stands_alone at 3.6 MHz and 30 cm
    given: {frequency: 3.6 MHz, distance: 30 cm, power: 903.7 nW, gain: 0 dBi, measured: {power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: exempt, ratios: {ised.h-field: 5.1545e-8}}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: ised.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 4.975 mm
    given: {frequency: 6 GHz, distance: 4.975 mm, power: 1.005 mW, gain: 0 dBi, measured: {h_field: 30 A/m, power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: ised.needs-sar}
  - name: far_reading_stands_alone, for two sources at 10.05 MHz and 1.3 GHz
    given:
      transmitters:
        - {frequency: 10.05 MHz, distance: 2 cm, power: 9.95 uW, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 10 m}}
        - {frequency: 1.3 GHz, distance: 1.2 cm, power: 20 uW, gain: 0 dBi}
    expect: {verdict: compliant}
  - name: ised.levels.uncontrolled, for two sources at 20 MHz and 6.03 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 20 MHz, distance: 30 cm, power: 92.8 uW}
        - {frequency: 6.03 GHz, distance: 4.975 mm, power: 995 uW}
    expect: {verdict: evaluation-required, decided_by: ised.sum.small-antenna}
  - name: ised.levels.uncontrolled at 48 MHz and 1 m
    given: {frequency: 48 MHz, distance: 1 m, power: 1 W, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 58.81 mA/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 10 m}, antenna: {model: small}}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: exempt-above-bound at 17 kHz and 1 km
    given: {frequency: 17 kHz, distance: 1 km, power: 10 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.small-antenna-peak: 1.8272e-8}, no_warnings: [exempt-above-bound]}
  - name: S_lowest, for two sources at 210 GHz and 9.95 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      transmitters:
        - {frequency: 210 GHz, distance: 10 m, power: 2 mW, gain: 0 dBi, measured_sar: 3 W/kg}
        - {frequency: 9.95 MHz, distance: 1 m, power: 1.746 W, cable_loss: 1 dB, gain: 6 dBi, duty_cycle: 1 %}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna: 0.99476, ised.sum.thermal: 0.00045073}}
  - name: ised.e-field at 30.15 GHz and 1 km
    given: {frequency: 30.15 GHz, distance: 1 km, erp: 100 W, gain: 0.02 dBi, duty_cycle: 50 %, measured_sar: {10 g: 1.2 W/kg}, measured: {e_field: 61.4 V/m, b_field: 3 nT, at: 5 mm}, fixed: false}
    expect: {verdict: compliant}
  - name: ised.h-field at 10 MHz and 10 cm
    given: {frequency: 10 MHz, distance: 10 cm, cable_loss: 1 dB, duty_cycle: 10 %, measured: {e_field: 500 mV/m, h_field: 72.8 mA/m, b_field: 3 nT, at: 5 mm}, antenna: {model: small}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant}
  - name: ised.peak-e-field at 1.106 MHz and 3.5 cm, for workers
    given: {frequency: 1.106 MHz, distance: 3.5 cm, power: 50 W, gain: 0 dBi, measured: {e_field: 170 V/m, at: 5 mm}, exposure: occupational}
    expect: {verdict: evaluation-required}
  - name: ised.peak-h-field at 330 kHz and 30 cm
    given: {frequency: 330 kHz, distance: 30 cm, power: 400 uW, gain: 6 dBi, measured: {h_field: 90 A/m, power_density: 3 mW/cm2, at: 1 m}}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.measured-sar at 99.5 kHz and 47.51 m
    given: {frequency: 99.5 kHz, distance: 47.51 m, power: 8 W, gain: -0.02 dBi, measured_sar: {1 g: 9 W/kg, 10 g: 1.2 W/kg}, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: ised.sum.power-density, for two sources at 9.5 GHz and 17 kHz
    given:
      power: 1 W
      transmitters:
        - {frequency: 9.5 GHz, distance: 1 km, tune_up: 0.5 dB, gain: 6 dBi, measured: {power_density: 1 mW/cm2, at: 10 m}}
        - {frequency: 17 kHz, distance: 2.793 km, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: compliant}
  - name: ised.sum.peak-e-field, for two sources at 17 kHz and 47.76 MHz
    given:
      fixed: false
      transmitters:
        - {frequency: 17 kHz, distance: 1 km, tune_up: 0.5 dB, cable_loss: 1 dB, gain: -0.02 dBi, schedule: {transmit: 0.5 min, receive: 60 min}, measured: {e_field: 83 V/m, h_field: 30 A/m, power_density: 1 W/m2, at: 10 m}}
        - {frequency: 47.76 MHz, distance: 1 m, power: 100 uW}
    expect: {verdict: evaluation-required}
  - name: ised.sum.small-antenna, for two sources at 170 MHz and 20.1 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 170 MHz, distance: 20 cm, power: 700 mW, measured: {e_field: 418.3 mV/m, b_field: 2.51 nT, power_density: 2.1 mW/cm2, at: 15 cm}}
        - {frequency: 20.1 MHz, distance: 50.13 cm, power: 1.4 mW, schedule: {transmit: 5 min, receive: 60 min}}
    expect: {verdict: exceeds, ratios: {ised.sum.small-antenna: 16.967}}
  - name: ised.sum.small-antenna-peak, for two sources at 1.2 MHz
    given:
      transmitters:
        - {frequency: 1.2 MHz, distance: 10 cm, erp: 60.98 uW, gain: 0 dBi}
        - {frequency: 1.2 MHz, distance: 1 m, power: 140.8 nW, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna-peak: 0.095923}}
  - name: exempt-above-bound, for two sources at 3.6 MHz and 17 kHz
    given:
      fixed: true
      transmitters:
        - {frequency: 3.6 MHz, distance: 30 cm, power: 827.4 nW, gain: -30 dBi, schedule: {transmit: 2 min, receive: 60 min}}
        - {frequency: 17 kHz, distance: 1 km, power: 100 mW, cable_loss: 1 dB, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: minimum_separation at 1.3 GHz and 20 cm
    given: {frequency: 1.3 GHz, distance: 20 cm, power: 5.59 W, gain: -5 dBi}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: minimum_separation at 5.9 GHz and 20.1 cm
    given: {frequency: 5.9 GHz, distance: 20.1 cm, power: 4.995 W, gain: 0 dBi}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: gain-too-low-for-full-size at 3 kHz and 1 km
    given: {frequency: 3 kHz, distance: 1 km, power: 2.285e+8 kW, gain: -30 dBi, duty_cycle: 1 %, antenna: {model: full-size}}
    expect: {verdict: compliant, warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 47.76 MHz and 20.1 cm
    given: {frequency: 47.76 MHz, distance: 20.1 cm, eirp: 10 mW, antenna: {model: full-size}, fixed: true}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 170 MHz and 14 MHz
    given:
      power: 20 uW
      transmitters:
        - {frequency: 170 MHz, distance: 30 cm, gain: -30 dBi, antenna: {model: full-size}}
        - {frequency: 14 MHz, distance: 5 mm, gain: 0 dBi}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 1.2 MHz and 13.56 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      transmitters:
        - {frequency: 1.2 MHz, distance: 10 m, field_strength: 14.15 V/m, measured_at: 3 m, gain: 0.02 dBi}
        - {frequency: 13.56 MHz, distance: 0.08913 mm, power: 2 mW, gain: -30 dBi, duty_cycle: 50 %, antenna: {model: full-size}}
    expect: {verdict: compliant, no_warnings: [gain-too-low-for-full-size]}
  - name: ised.out-of-range at 1.7 kHz and 4.975 cm
    given: {frequency: 1.7 kHz, distance: 4.975 cm, power: 1 W, schedule: {transmit: 20 min, receive: 1 min}, measured_sar: {10 g: 3 W/kg}, measured: {e_field: 300 V/m, at: 10 m}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: ised.readings-exceeded at 6.03 GHz and 2.488 cm
    given: {frequency: 6.03 GHz, distance: 2.488 cm, power: 1 mW, gain: 0 dBi, measured_sar: 3 W/kg, measured: {power_density: 1 uW/cm2, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: ised.levels.uncontrolled at 48 MHz and 1 m
    given: {frequency: 48 MHz, distance: 1 m, power: 2 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: ised.e-field}
  - name: ised.levels.uncontrolled, for two sources at 150 GHz and 31 MHz
    given:
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 150 GHz, distance: 10 m, power: 12.57 kW, measured_sar: {10 g: 9 W/kg}}
        - {frequency: 31 MHz, distance: 1.2 cm, power: 10 mW}
    expect: {verdict: exceeds}
  - name: ised.levels.controlled at 48 MHz and 30 cm, for workers
    given: {frequency: 48 MHz, distance: 30 cm, erp: 100 W, cable_loss: 1 dB, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 10 m}, exposure: occupational}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.levels.controlled at 20 MHz and 1 m, for workers
    given: {frequency: 20 MHz, distance: 1 m, power: 10.38 W, cable_loss: 1 dB, gain: 30 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, h_field: 2 mA/m, b_field: 40 uT, at: 10 m}, exposure: occupational, ground_reflection: false}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.levels.controlled at 100 MHz and 1 km, for workers
    given: {frequency: 100 MHz, distance: 1 km, eirp: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 10 m}, exposure: occupational, fixed: false, ground_reflection: true}
    expect: {verdict: compliant, decided_by: ised.e-field}
  - name: ised.levels.controlled at 150 GHz and 30 cm, for workers
    given: {frequency: 150 GHz, distance: 30 cm, power: 50 W, tune_up: 0.5 dB, gain: 0.02 dBi, measured: {e_field: 40 V/m, h_field: 362.2 mA/m, power_density: 1 uW/cm2, at: 15 cm}, antenna: {model: full-size}, exposure: occupational, fixed: false, antenna_separation: 5 cm}
    expect: {verdict: compliant, decided_by: ised.power-density}
  - name: ised.h-field at 47.76 MHz and 1 m
    given: {frequency: 47.76 MHz, distance: 1 m, power: 10 mW, gain: 0 dBi, measured: {e_field: 300 V/m, at: 1 m}}
    expect: {verdict: exceeds, decided_by: ised.e-field}
  - name: ised.sum.peak-h-field, for two sources at 2.9 GHz and 3.015 kHz
    given:
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 2.9 GHz, distance: 1 m, power: 8 W}
        - {frequency: 3.015 kHz, distance: 3.518 cm, erp: 100 W, tune_up: 0.5 dB, measured: {e_field: 40 V/m, h_field: 90 A/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 5 mm}}
    expect: {verdict: compliant}
  - name: R_near at 20-60 MHz and 1.403 m
    given: {frequency: 20-60 MHz, distance: 1.403 m, power: 50 W, gain: 0 dBi}
    expect: {verdict: exceeds, ratios: {ised.small-antenna: 68.232}}
  - name: P_table at 170-510 MHz and 4 cm
    given: {frequency: 170-510 MHz, distance: 4 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.exemption.sar: 0.4941}}
  - name: ised.exemption.sar, for two sources at 2.45-7.35 GHz and 3.6-4.32 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45-7.35 GHz, distance: 19.9 cm, power: 100 mW}
        - {frequency: 3.6-4.32 MHz, distance: 10 m, power: 10 W}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.1-mw: "-"}}
  - name: f_high at 21-63 GHz and 3 cm
    given: {frequency: 21-63 GHz, distance: 3 cm, power: 1 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: ised.levels.controlled at 10.05-30.15 MHz and 1 m, for workers
    given: {frequency: 10.05-30.15 MHz, distance: 1 m, power: 50 W, gain: 0 dBi, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.eirp: 61.146, ised.e-field: 0.48887, ised.h-field: 0.48858, ised.power-density: 0.48854}}
  - name: ised.out-of-range at 1.7-5.1 kHz and 1.507 cm
    given: {frequency: 1.7-5.1 kHz, distance: 1.507 cm, power: 1 W, gain: 0.02 dBi, duty_cycle: 50 %, ground_reflection: true}
    expect: {verdict: evaluation-required}
  - name: ised.out-of-range, for two sources at 210-630 GHz and 5.9-7.08 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 210-630 GHz, distance: 1 m, power: 50 W}
        - {frequency: 5.9-7.08 GHz, distance: 10 m, eirp: 4.946 W}
    expect: {verdict: not-covered}
  - name: ised.levels.uncontrolled at 127-381 kHz and 2.608 m
    given: {frequency: 127-381 kHz, distance: 2.608 m, power: 400 uW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.h-field: 3.3814e-9}}
  - name: ised.levels.uncontrolled at 1.106-3.318 MHz and 1 km
    given: {frequency: 1.106-3.318 MHz, distance: 1 km, power: 100 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.e-field: 1.3151e-9, ised.h-field: 4.3607e-10}}
  - name: ised.levels.uncontrolled, for two sources at 10.05-30.15 MHz and 21-25.2 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 10.05-30.15 MHz, distance: 1 m, power: 5.526 mW}
        - {frequency: 21-25.2 GHz, distance: 5 mm, power: 703.5 uW}
    expect: {verdict: compliant, ratios: {ised.e-field: 0.00026995, ised.h-field: 0.00027006, ised.power-density: 0.00026997}}
  - name: ised.levels.uncontrolled at 67-201 GHz and 20 cm
    given: {frequency: 67-201 GHz, distance: 20 cm, power: 5.027 kW, gain: -30 dBi, fixed: false}
    expect: {verdict: exceeds, ratios: {ised.h-field: 0.99844, ised.power-density: 1.0001}}
  - name: ised.levels.controlled at 330-990 kHz and 1 m, for workers
    given: {frequency: 330-990 kHz, distance: 1 m, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: exceeds, ratios: {ised.h-field: 8.0813}}
  - name: ised.levels.controlled at 1.296-1.555 MHz and 1 km, for workers
    given: {frequency: 1.296-1.555 MHz, distance: 1 km, power: 8 W, gain: 0 dBi, exposure: occupational}
    expect: {verdict: compliant, ratios: {ised.e-field: 1.0019e-8, ised.h-field: 1.595e-9}}
