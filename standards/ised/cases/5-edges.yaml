# Devices on the edges of the rules, each of which notices some slip that no other case does.
# Expected values are separate arithmetic on the regulation, model-computed.
format: 1
cases:
  - {name: "300 MHz, 5 mm", given: {frequency: 300 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 71}}}
  - {name: "300 MHz, 10 mm", given: {frequency: 300 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 101}}}
  - {name: "300 MHz, 15 mm", given: {frequency: 300 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 132}}}
  - {name: "300 MHz, 20 mm", given: {frequency: 300 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 162}}}
  - {name: "300 MHz, 25 mm", given: {frequency: 300 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 193}}}
  - {name: "300 MHz, 30 mm", given: {frequency: 300 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 223}}}
  - {name: "300 MHz, 35 mm", given: {frequency: 300 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 254}}}
  - {name: "300 MHz, 40 mm", given: {frequency: 300 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 284}}}
  - {name: "300 MHz, 45 mm", given: {frequency: 300 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 315}}}
  - {name: "300 MHz, 50 mm", given: {frequency: 300 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 345}}}
  - {name: "450 MHz, 5 mm", given: {frequency: 450 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 52}}}
  - {name: "450 MHz, 10 mm", given: {frequency: 450 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 70}}}
  - {name: "450 MHz, 15 mm", given: {frequency: 450 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 88}}}
  - {name: "450 MHz, 20 mm", given: {frequency: 450 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 106}}}
  - {name: "450 MHz, 25 mm", given: {frequency: 450 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 123}}}
  - {name: "450 MHz, 30 mm", given: {frequency: 450 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 141}}}
  - {name: "450 MHz, 35 mm", given: {frequency: 450 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 159}}}
  - {name: "450 MHz, 40 mm", given: {frequency: 450 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 177}}}
  - {name: "450 MHz, 45 mm", given: {frequency: 450 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 195}}}
  - {name: "450 MHz, 50 mm", given: {frequency: 450 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 213}}}
  - {name: "835 MHz, 5 mm", given: {frequency: 835 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 17}}}
  - {name: "835 MHz, 10 mm", given: {frequency: 835 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 30}}}
  - {name: "835 MHz, 15 mm", given: {frequency: 835 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 42}}}
  - {name: "835 MHz, 20 mm", given: {frequency: 835 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 55}}}
  - {name: "835 MHz, 25 mm", given: {frequency: 835 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 67}}}
  - {name: "835 MHz, 30 mm", given: {frequency: 835 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 80}}}
  - {name: "835 MHz, 35 mm", given: {frequency: 835 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 92}}}
  - {name: "835 MHz, 40 mm", given: {frequency: 835 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 105}}}
  - {name: "835 MHz, 45 mm", given: {frequency: 835 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 117}}}
  - {name: "835 MHz, 50 mm", given: {frequency: 835 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 130}}}
  - {name: "1900 MHz, 5 mm", given: {frequency: 1900 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 7}}}
  - {name: "1900 MHz, 10 mm", given: {frequency: 1900 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 10}}}
  - {name: "1900 MHz, 15 mm", given: {frequency: 1900 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 18}}}
  - {name: "1900 MHz, 20 mm", given: {frequency: 1900 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 34}}}
  - {name: "1900 MHz, 25 mm", given: {frequency: 1900 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 60}}}
  - {name: "1900 MHz, 30 mm", given: {frequency: 1900 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 99}}}
  - {name: "1900 MHz, 35 mm", given: {frequency: 1900 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 153}}}
  - {name: "1900 MHz, 40 mm", given: {frequency: 1900 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 225}}}
  - {name: "1900 MHz, 45 mm", given: {frequency: 1900 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 316}}}
  - {name: "1900 MHz, 50 mm", given: {frequency: 1900 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 431}}}
  - {name: "2450 MHz, 5 mm", given: {frequency: 2450 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 4}}}
  - {name: "2450 MHz, 10 mm", given: {frequency: 2450 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 7}}}
  - {name: "2450 MHz, 15 mm", given: {frequency: 2450 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 15}}}
  - {name: "2450 MHz, 20 mm", given: {frequency: 2450 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 30}}}
  - {name: "2450 MHz, 25 mm", given: {frequency: 2450 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 52}}}
  - {name: "2450 MHz, 30 mm", given: {frequency: 2450 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 83}}}
  - {name: "2450 MHz, 35 mm", given: {frequency: 2450 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 123}}}
  - {name: "2450 MHz, 40 mm", given: {frequency: 2450 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 173}}}
  - {name: "2450 MHz, 45 mm", given: {frequency: 2450 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 235}}}
  - {name: "2450 MHz, 50 mm", given: {frequency: 2450 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 309}}}
  - {name: "3500 MHz, 5 mm", given: {frequency: 3500 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 2}}}
  - {name: "3500 MHz, 10 mm", given: {frequency: 3500 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 6}}}
  - {name: "3500 MHz, 15 mm", given: {frequency: 3500 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 16}}}
  - {name: "3500 MHz, 20 mm", given: {frequency: 3500 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 32}}}
  - {name: "3500 MHz, 25 mm", given: {frequency: 3500 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 55}}}
  - {name: "3500 MHz, 30 mm", given: {frequency: 3500 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 86}}}
  - {name: "3500 MHz, 35 mm", given: {frequency: 3500 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 124}}}
  - {name: "3500 MHz, 40 mm", given: {frequency: 3500 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 170}}}
  - {name: "3500 MHz, 45 mm", given: {frequency: 3500 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 225}}}
  - {name: "3500 MHz, 50 mm", given: {frequency: 3500 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 290}}}
  - {name: "5800 MHz, 5 mm", given: {frequency: 5800 MHz, distance: 5 mm, power: 1 mW}, expect: {values: {P_table: 1}}}
  - {name: "5800 MHz, 10 mm", given: {frequency: 5800 MHz, distance: 10 mm, power: 1 mW}, expect: {values: {P_table: 6}}}
  - {name: "5800 MHz, 15 mm", given: {frequency: 5800 MHz, distance: 15 mm, power: 1 mW}, expect: {values: {P_table: 15}}}
  - {name: "5800 MHz, 20 mm", given: {frequency: 5800 MHz, distance: 20 mm, power: 1 mW}, expect: {values: {P_table: 27}}}
  - {name: "5800 MHz, 25 mm", given: {frequency: 5800 MHz, distance: 25 mm, power: 1 mW}, expect: {values: {P_table: 41}}}
  - {name: "5800 MHz, 30 mm", given: {frequency: 5800 MHz, distance: 30 mm, power: 1 mW}, expect: {values: {P_table: 56}}}
  - {name: "5800 MHz, 35 mm", given: {frequency: 5800 MHz, distance: 35 mm, power: 1 mW}, expect: {values: {P_table: 71}}}
  - {name: "5800 MHz, 40 mm", given: {frequency: 5800 MHz, distance: 40 mm, power: 1 mW}, expect: {values: {P_table: 85}}}
  - {name: "5800 MHz, 45 mm", given: {frequency: 5800 MHz, distance: 45 mm, power: 1 mW}, expect: {values: {P_table: 97}}}
  - {name: "5800 MHz, 50 mm", given: {frequency: 5800 MHz, distance: 50 mm, power: 1 mW}, expect: {values: {P_table: 106}}}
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
    expect: {verdict: compliant, decided_by: ised.power-density, no_warnings: [near-field, field-strength-in-near-field, reading-not-scaled, sar-mass-assumed, sar-mass-unusable, full-size-assumed, gain-too-low-for-full-size, schedule-not-credited], ratios: {ised.small-antenna: "-", ised.e-field: 0.040059, ised.h-field: 0.039698}, no_distance_notes: [inside-near-field]}
  - name: near-field at 14 MHz and 30 cm
    given: {frequency: 14 MHz, distance: 30 cm, erp: 100 W, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: ised.power-density, warnings: [near-field], ratios: {ised.small-antenna: 7.3018e6, ised.exemption.sar: "-"}, no_warnings: [exempt-above-bound]}
  - name: reading-not-scaled at 15.07 GHz and 1.2 cm
    given: {frequency: 15.07 GHz, distance: 1.2 cm, power: 1.005 uW, gain: 30 dBi, measured: {b_field: 3 nT, at: 5 mm}}
    expect: {verdict: compliant, decided_by: ised.h-field, no_warnings: [reading-not-scaled], ratios: {ised.power-density: 0.00021486, ised.e-field: 0.00021487}}
  - name: readings_suffice at 20 MHz and 3.301 m
    given: {frequency: 20 MHz, distance: 3.301 m, power: 50 W, tune_up: 0.5 dB, gain: 0 dBi, measured: {b_field: 50 nT, at: 1 m}}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled], decided_by: ised.fields-unknown}
  - name: Readings at 170 MHz and 1 m
    given: {frequency: 170 MHz, distance: 1 m, power: 400 uW, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, b_field: 40 uT, at: 5 mm}}
    expect: {verdict: exceeds, decided_by: ised.h-field, ratios: {ised.power-density: 2.9588e5}}
  - name: readings_suffice at 69 MHz and 10 m, for workers
    given: {frequency: 69 MHz, distance: 10 m, power: 2 mW, gain: 6 dBi, schedule: {transmit: 5 min, receive: 60 min}, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 40 V/m, at: 5 mm}, antenna: {model: small}, exposure: occupational, body_part: limb}
    expect: {verdict: evaluation-required, warnings: [reading-not-scaled]}
  - name: only_fields_are_read, for two sources at 9.5 GHz and 13.56 MHz
    given:
      transmitters:
        - {frequency: 9.5 GHz, distance: 1 km, power: 1 W, tune_up: 0.5 dB, gain: 6 dBi, measured: {power_density: 1 mW/cm2, at: 10 m}}
        - {frequency: 13.56 MHz, distance: 1.99 cm, power: 8 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.sum.total: "-", ised.h-field: 0.99835}}
  - name: ised.needs-sar at 6 GHz and 5 mm
    given: {frequency: 6 GHz, distance: 5 mm, power: 10 mW}
    expect: {verdict: evaluation-required, no_warnings: [near-field], decided_by: ised.needs-sar}
  - name: P_out at 9.95 MHz and 4.02 cm
    given: {frequency: 9.95 MHz, distance: 4.02 cm, erp: 100 W, gain: -30 dBi, duty_cycle: 1 %, measured_sar: 1.2 W/kg, measured: {h_field: 30 A/m, power_density: 1 W/m2, at: 5 mm}}
    expect: {verdict: evaluation-required, no_warnings: [near-field], ratios: {ised.small-antenna: "-", ised.exemption.sar: 5774.6, ised.h-field: 1.672e5}}
  - name: inside-near-field at 1.284 MHz and 10 m
    given: {frequency: 1.284 MHz, distance: 10 m, power: 10 mW, gain: 30 dBi, duty_cycle: 50 %}
    expect: {verdict: compliant, warnings: [near-field], no_warnings: [reading-not-scaled, full-size-assumed], ratios: {ised.small-antenna: 0.20814, ised.exemption.eirp: 5, ised.e-field: 0.00025446, ised.h-field: 3.2651e-5, ised.peak-h-field: 2.6059e-9, ised.small-antenna-peak: 0.35621}, distance_notes: [inside-near-field], decided_by: ised.small-antenna-peak}
  - name: may_be_small at 1.2 MHz and 30 cm
    given: {frequency: 1.2 MHz, distance: 30 cm, power: 1 W, gain: 0 dBi, antenna: {model: full-size}}
    expect: {verdict: exempt, no_warnings: [near-field, full-size-assumed, gain-too-low-for-full-size, exempt-above-bound]}
  - name: ised.readings-exceeded at 3.6 MHz and 10 m
    given: {frequency: 3.6 MHz, distance: 10 m, power: 22.85 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, warnings: [near-field], ratios: {ised.small-antenna-peak: 28.911}}
  - name: field-strength-in-near-field at 47.76 MHz and 1.99 cm
    given: {frequency: 47.76 MHz, distance: 1.99 cm, field_strength: 22.13 mV/m, measured_at: 1.004 m, gain: 0.02 dBi}
    expect: {verdict: exempt, no_warnings: [field-strength-in-near-field], ratios: {ised.exemption.sar: 0.00012466}}
  - name: fails-with-reflection, for two sources at 48 MHz and 3 kHz
    given:
      transmitters:
        - {frequency: 48 MHz, distance: 10 m, power: 807 W, gain: 0 dBi, measured_sar: {10 g: 600 mW/kg}}
        - {frequency: 3 kHz, distance: 15.82 km, power: 50 kW, gain: 6 dBi}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: fails-with-reflection at 127 kHz and 2.097 m
    given: {frequency: 127 kHz, distance: 2.097 m, power: 1 kW, gain: 0 dBi, fixed: true, ground_reflection: false}
    expect: {verdict: compliant, no_warnings: [fails-with-reflection]}
  - name: full-size-assumed at 6.03 GHz and 10 m
    given: {frequency: 6.03 GHz, distance: 10 m, power: 2 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [fails-with-reflection, full-size-assumed], distance_notes: [inside-near-field], ratios: {ised.exemption.1-mw: "-"}}
  - name: inside-near-field at 6 GHz and 3.969 mm
    given: {frequency: 6 GHz, distance: 3.969 mm, power: 2 mW, gain: 0 dBi, measured_sar: 300 mW/kg}
    expect: {verdict: compliant, warnings: [sar-mass-assumed], no_distance_notes: [inside-near-field], ratios: {ised.exemption.sar: 2.1905, ised.exemption.1-mw: 2}}
  - name: ised.measured-sar at 6.03 GHz and 4 cm
    given: {frequency: 6.03 GHz, distance: 4 cm, power: 400 uW, gain: 0 dBi, measured_sar: {1 g: 1.592 W/kg, 10 g: 300 mW/kg}}
    expect: {verdict: exempt, no_warnings: [sar-mass-unusable], ratios: {ised.exemption.sar: "-", ised.measured-sar: "-"}}
  - name: only_10_g_is_given at 67 GHz and 10 cm
    given: {frequency: 67 GHz, distance: 10 cm, power: 10.05 mW, gain: 0 dBi, measured_sar: {10 g: 3 W/kg}, fixed: true, body_part: implant}
    expect: {verdict: evaluation-required, decided_by: ised.sar-of-another-mass}
  - name: may_be_small at 17 kHz and 30 cm
    given: {frequency: 17 kHz, distance: 30 cm, power: 1 W, gain: -0.02 dBi, measured_sar: {1 g: 4 W/kg}, fixed: true, body_part: limb, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: ised.small-antenna-peak, ratios: {ised.peak-e-field: 0.1233, ised.measured-sar: "-"}}
  - name: ised.measured-sar at 100 kHz and 4.975 mm
    given: {frequency: 100 kHz, distance: 4.975 mm, power: 100 mW, gain: 0 dBi, measured_sar: {1 g: 1.608 W/kg}, body_part: implant}
    expect: {verdict: exceeds}
  - name: other_mass_is_above at 5.97 GHz and 10 cm
    given: {frequency: 5.97 GHz, distance: 10 cm, power: 10 mW, gain: 0 dBi, measured_sar: {10 g: 1.6 W/kg}}
    expect: {verdict: exempt, ratios: {ised.exemption.1-mw: "-"}}
  - name: exempt-above-bound at 48 MHz and 30 cm
    given: {frequency: 48 MHz, distance: 30 cm, power: 8 W, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: exempt, ratios: {ised.small-antenna: 0.43236, ised.power-density: 0.00054793}, no_warnings: [exempt-above-bound]}
  - name: may_be_small at 20 MHz and 2.374 m, for workers
    given: {frequency: 20 MHz, distance: 2.374 m, erp: 100 W, duty_cycle: 1 %, exposure: occupational, fixed: true}
    expect: {verdict: compliant, decided_by: ised.small-antenna}
  - name: may_be_small at 3 kHz and 1 km
    given: {frequency: 3 kHz, distance: 1 km, power: 10 mW, gain: 0 dBi, antenna: {model: small}}
    expect: {verdict: exempt, ratios: {ised.small-antenna-peak: 1.6785e-5}, no_warnings: [exempt-above-bound]}
  - name: full-size-assumed at 370 MHz and 3.98 cm
    given: {frequency: 370 MHz, distance: 3.98 cm, power: 400 uW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, no_warnings: [full-size-assumed]}
  - name: full-size-assumed at 17 kHz and 10 cm
    given: {frequency: 17 kHz, distance: 10 cm, power: 100 kW, gain: 0 dBi, measured: {e_field: 5 V/m, h_field: 2 mA/m, at: 5 mm}, fixed: true}
    expect: {verdict: compliant, no_warnings: [full-size-assumed]}
  - name: full-size-assumed at 330 kHz and 30 cm
    given: {frequency: 330 kHz, distance: 30 cm, power: 2 mW, gain: 0 dBi, fixed: true}
    expect: {verdict: exempt, warnings: [full-size-assumed]}
  - name: full-size-assumed at 1.2 MHz and 30 cm
    given: {frequency: 1.2 MHz, distance: 30 cm, power: 100 kW, gain: 0 dBi, fixed: true}
    expect: {verdict: exceeds, no_warnings: [full-size-assumed]}
  - name: gain-too-low-for-full-size at 20.1 MHz and 98.07 cm
    given: {frequency: 20.1 MHz, distance: 98.07 cm, power: 100 mW, gain: -30 dBi}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size], warnings: [exempt-above-bound]}
  - name: gain-too-low-for-full-size at 2.45 GHz and 20 cm
    given: {frequency: 2.45 GHz, distance: 20 cm, power: 1 W, gain: -30 dBi, measured_sar: {1 g: 1.6 W/kg}, antenna: {model: full-size}}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size, for two sources at 100.5 kHz and 30 GHz
    given:
      tune_up: 0.5 dB
      gain: -30 dBi
      transmitters:
        - {frequency: 100.5 kHz, distance: 30 cm, power: 50 W, cable_loss: 1 dB, antenna: {model: full-size}}
        - {frequency: 30 GHz, distance: 10 cm, eirp: 10 mW, measured_sar: {1 g: 300 mW/kg}, measured: {e_field: 40 V/m, power_density: 1 W/m2, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: compliant, warnings: [gain-too-low-for-full-size], ratios: {ised.sum.total: 0.42441}, decided_by: ised.sum.thermal}
  - name: gain-too-low-for-full-size, for two sources at 1.284 MHz and 450 MHz
    given:
      transmitters:
        - {frequency: 1.284 MHz, distance: 6.632 mm, power: 10 mW, gain: 0 dBi}
        - {frequency: 450 MHz, distance: 3 cm, power: 100 mW, gain: -30 dBi, schedule: {transmit: 0.01667 min, receive: 60 min}, antenna: {model: full-size}}
    expect: {verdict: evaluation-required, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 1.29 MHz and 3 cm, for workers
    given: {frequency: 1.29 MHz, distance: 3 cm, power: 2 mW, tune_up: 0.5 dB, gain: -30 dBi, duty_cycle: 1 %, measured: {e_field: 40 V/m, h_field: 2 mA/m, power_density: 3 mW/cm2, at: 5 mm}, antenna: {model: full-size}, exposure: occupational, fixed: true, antenna_separation: 1 cm}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: gain-too-low-for-full-size at 20.1 MHz and 30 cm, for workers
    given: {frequency: 20.1 MHz, distance: 30 cm, power: 1 W, gain: -30 dBi, measured: {h_field: 2 mA/m, b_field: 40 uT, at: 10 m}, antenna: {model: full-size}, exposure: occupational, antenna_separation: 1 cm}
    expect: {verdict: exceeds, no_warnings: [gain-too-low-for-full-size]}
  - name: exempt-above-bound at 301.5 MHz and 3.98 cm
    given: {frequency: 301.5 MHz, distance: 3.98 cm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: exempt, no_distance_notes: [inside-near-field], ratios: {ised.exemption.sar: 0.039518}, no_warnings: [exempt-above-bound]}
  - name: P_out at 3 kHz and 4.02 cm
    given: {frequency: 3 kHz, distance: 4.02 cm, power: 100 mW, gain: -0.02 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: 0.35211, ised.peak-h-field: "-", ised.small-antenna-peak: "-"}}
  - name: P_table at 6 GHz and 1.492 cm
    given: {frequency: 6 GHz, distance: 1.492 cm, power: 1.005 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.exemption.sar: 0.1675}}
  - name: P_table at 170 MHz and 4.975 cm
    given: {frequency: 170 MHz, distance: 4.975 cm, power: 2 mW, gain: -5 dBi, measured_sar: {1 g: 300 mW/kg}}
    expect: {verdict: exempt, ratios: {ised.exemption.sar: 0.0063492}}
  - name: P_table at 5.829 GHz and 4.477 cm
    given: {frequency: 5.829 GHz, distance: 4.477 cm, power: 1 kW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: 11915}}
  - name: P_table at 3.517 GHz and 2.985 cm
    given: {frequency: 3.517 GHz, distance: 2.985 cm, power: 1 W, gain: -30 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: 18.216}}
  - name: P_table at 2.2 GHz and 3.482 cm
    given: {frequency: 2.2 GHz, distance: 3.482 cm, power: 1 kW, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: 11078}}
  - name: P_table at 20.1 MHz and 2.488 cm
    given: {frequency: 20.1 MHz, distance: 2.488 cm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.exemption.sar: 0.012346}}
  - name: ised.term.estimated-sar, for two sources at 610 MHz and 839.2 MHz
    given:
      body_part: implant
      power: 400 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 610 MHz, distance: 1 km}
        - {frequency: 839.2 MHz, distance: 4.477 cm}
    expect: {verdict: evaluation-required, ratios: {ised.power-density: "-"}}
  - name: ised.term.estimated-sar, for two sources at 17 kHz and 1.89 GHz, for workers
    given:
      exposure: occupational
      fixed: false
      body_part: limb
      ground_reflection: false
      transmitters:
        - {frequency: 17 kHz, distance: 5 mm, power: 1 mW, tune_up: 0.5 dB, gain: -5 dBi, schedule: {transmit: 2 min, receive: 5 min}, measured_sar: 4.5 W/kg, measured: {e_field: 119.6 V/m, h_field: 353.6 mA/m, b_field: 2.121 nT, at: 5 mm}}
        - {frequency: 1.89 GHz, distance: 10 m, power: 200 uW, cable_loss: 1 dB, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {ised.sum.total: "-"}}
  - name: ised.term.estimated-sar, for two sources at 2.45 GHz and 6 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.45 GHz, distance: 5.025 cm, power: 4.975 mW, cable_loss: 1 dB, measured: {h_field: 1.414 mA/m, at: 5 mm}}
        - {frequency: 6 GHz, distance: 3 cm, power: 497.5 uW}
    expect: {verdict: compliant, ratios: {ised.sum.estimated: 0.053775}}
  - name: ised.term.estimated-sar, for two sources at 1.1 MHz and 1.284 MHz
    given:
      transmitters:
        - {frequency: 1.1 MHz, distance: 19.9 cm, power: 2 mW, gain: 6 dBi}
        - {frequency: 1.284 MHz, distance: 10 m, power: 10 mW, gain: 30 dBi, duty_cycle: 50 %}
    expect: {verdict: evaluation-required, decided_by: ised.needs-stimulation-assessment, ratios: {ised.sum.total: 0.21391, ised.e-field: "-", ised.sum.peak-e-field: 0.020868, ised.sum.peak-h-field: 5.1048e-5, ised.sum.small-antenna: 0.20814, ised.sum.small-antenna-peak: 0.59683}}
  - name: ised.sum.eirp, for two sources at 13.56 MHz
    given:
      distance: 20.06 cm
      power: 500 mW
      gain: 0 dBi
      transmitters:
        - {frequency: 13.56 MHz}
        - {frequency: 13.56 MHz}
    expect: {verdict: exempt}
  - name: ised.sum.total, for two sources at 29.85 GHz and 1.29 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 29.85 GHz, distance: 3 cm, power: 200 uW}
        - {frequency: 1.29 MHz, distance: 48.96 m, power: 500 W}
    expect: {verdict: compliant, ratios: {ised.sum.eirp: "-", ised.sum.total: 0.021067, ised.sum.thermal: 0.0010665, ised.sum.peak-h-field: 7.3727e-5, ised.sum.small-antenna: "-", ised.sum.small-antenna-peak: "-"}, decided_by: ised.sum.total}
  - name: ised.sum.estimated, for two sources at 28 GHz and 146 MHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 28 GHz, distance: 2.01 cm, power: 995 uW, measured_sar: 30 W/kg}
        - {frequency: 146 MHz, distance: 2.47 cm, power: 100 uW}
    expect: {verdict: compliant}
  - name: ised.group.levels-met, for two sources at 14 MHz and 127 kHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 14 MHz, distance: 30 cm, power: 4 uW}
        - {frequency: 127 kHz, distance: 1 km, power: 2296 kW}
    expect: {verdict: compliant, ratios: {ised.sum.total: "-", ised.sum.thermal: 1.6437e-5, ised.sum.small-antenna-peak: "-"}, decided_by: ised.sum.peak-e-field}
  - name: ised.sum.total, for two sources at 370 MHz and 6.03 GHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 370 MHz, distance: 1.2 cm, power: 100 mW, gain: 0 dBi}
        - {frequency: 6.03 GHz, distance: 4.02 cm, power: 100 kW, gain: 30 dBi, duty_cycle: 1 %, measured: {e_field: 5 V/m, b_field: 50 nT, power_density: 3 mW/cm2, at: 7.952 mm}}
    expect: {verdict: compliant, ratios: {ised.sum.total: 0.65778, ised.sum.thermal: 0.6}}
  - name: far_reading_stands_alone at 17 kHz and 5 cm
    given: {frequency: 17 kHz, distance: 5 cm, eirp: 50 W, measured: {h_field: 2 mA/m, at: 1 m}}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.sar: "-"}, decided_by: ised.readings-too-far}
  - name: ised.exemption.1-mw at 30 GHz and 10 cm
    given: {frequency: 30 GHz, distance: 10 cm, power: 10 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.1-mw: 10}}
  - name: ised.exemption.1-mw at 30.15 GHz and 4.5 cm
    given: {frequency: 30.15 GHz, distance: 4.5 cm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: evaluation-required}
  - name: ised.exemption.1-mw at 9.5 GHz and 2.512 cm
    given: {frequency: 9.5 GHz, distance: 2.512 cm, power: 100 mW, cable_loss: 1 dB, gain: 0 dBi, measured: {e_field: 40 V/m, b_field: 3 nT, at: 5 mm}}
    expect: {verdict: compliant, ratios: {ised.exemption.1-mw: 100, ised.power-density: 0.4244}, decided_by: ised.e-field}
  - name: ised.term.1-mw, for two sources at 28 GHz and 1.284 MHz
    given:
      transmitters:
        - {frequency: 28 GHz, distance: 2.5 cm, power: 1 mW, gain: -0.02 dBi}
        - {frequency: 1.284 MHz, distance: 1 km, power: 1 W, gain: 0 dBi}
    expect: {verdict: compliant, ratios: {ised.sum.total: 0.1}}
  - name: ised.out-of-range at 301.5 GHz and 3.518 cm, for workers
    given: {frequency: 301.5 GHz, distance: 3.518 cm, power: 100 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: not-covered}
  - name: ised.out-of-range at 2.985 kHz and 5.025 mm
    given: {frequency: 2.985 kHz, distance: 5.025 mm, power: 100 mW, tune_up: 0.5 dB, body_part: limb}
    expect: {verdict: not-covered}
  - name: ised.exceeded-despite-exemption at 3.6 MHz and 1.5 cm
    given: {frequency: 3.6 MHz, distance: 1.5 cm, power: 100 mW, gain: 0 dBi, measured_sar: 9 W/kg, measured: {e_field: 500 mV/m, at: 10 m}, antenna_separation: 1 cm}
    expect: {verdict: exceeds}
  - name: ised.exceeded-despite-exemption at 17 kHz and 4.975 mm
    given: {frequency: 17 kHz, distance: 4.975 mm, power: 400 uW, gain: -0.02 dBi, measured: {e_field: 40 V/m, at: 4.975 mm}, ground_reflection: false}
    expect: {verdict: evaluation-required}
  - name: ised.readings-exceeded at 10 MHz and 1.507 cm
    given: {frequency: 10 MHz, distance: 1.507 cm, power: 100 mW, gain: 0 dBi, measured: {h_field: 2 mA/m, b_field: 1 uT, at: 5 mm}}
    expect: {verdict: exceeds}
  - name: ised.readings-exceeded at 28 GHz and 4 cm
    given: {frequency: 28 GHz, distance: 4 cm, power: 995 uW, gain: 0 dBi, measured_sar: {1 g: 30 W/kg, 10 g: 1.2 W/kg}, measured: {b_field: 1 uT, at: 5 mm}, antenna: {model: small}, ground_reflection: true}
    expect: {verdict: exceeds}
  - name: far_reading_stands_alone at 10.05 MHz and 2 cm
    given: {frequency: 10.05 MHz, distance: 2 cm, power: 9.95 uW, gain: 30 dBi, measured: {e_field: 500 mV/m, at: 10 m}}
    expect: {verdict: exempt}
  - name: ised.needs-stimulation-assessment at 10 MHz and 2.512 cm
    given: {frequency: 10 MHz, distance: 2.512 cm, power: 1 W, ground_reflection: false}
    expect: {verdict: evaluation-required, decided_by: ised.needs-stimulation-assessment}
  - name: ised.sar-met at 13.56 MHz and 1 m
    given: {frequency: 13.56 MHz, distance: 1 m, power: 100 kW, measured_sar: {1 g: 1.2 W/kg}}
    expect: {verdict: evaluation-required, decided_by: ised.fields-unknown}
  - name: ised.small-antenna-not-cleared at 48.24 MHz and 30 cm
    given: {frequency: 48.24 MHz, distance: 30 cm, power: 1.46 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: ised.small-antenna}
  - name: ised.levels-met at 99.5 kHz and 1 km
    given: {frequency: 99.5 kHz, distance: 1 km, power: 100 kW, tune_up: 0.5 dB, gain: 0 dBi, measured: {e_field: 83 V/m, power_density: 1 uW/cm2, at: 5 mm}, fixed: false}
    expect: {verdict: evaluation-required, decided_by: ised.fields-unknown}
  - name: ised.needs-sar at 6.03 GHz and 4.975 mm
    given: {frequency: 6.03 GHz, distance: 4.975 mm, power: 1 W, gain: 0 dBi}
    expect: {verdict: evaluation-required, decided_by: ised.needs-measurement}
  - name: ised.group.stimulation-exceeded, for two sources at 3.6 MHz
    given:
      transmitters:
        - {frequency: 3.6 MHz, distance: 1 km, power: 35040 kW, gain: 0 dBi}
        - {frequency: 3.6 MHz, distance: 2.087 m, power: 500 mW, gain: 30 dBi, measured_sar: {1 g: 600 mW/kg}}
    expect: {verdict: exceeds, ratios: {ised.sum.small-antenna-peak: 58.124}}
  - name: ised.group.stimulation-exceeded, for two sources at 100 kHz
    given:
      antenna_separation: 1 cm
      distance: 10 cm
      power: 7 mW
      gain: 6 dBi
      measured: {e_field: 418.3 mV/m, h_field: 75.3 A/m, at: 5 mm}
      transmitters:
        - {frequency: 100 kHz}
        - {frequency: 100 kHz}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.group.stimulation-not-cleared, for two sources at 1.2 MHz
    given:
      distance: 1 m
      power: 7.65 uW
      gain: 0 dBi
      transmitters:
        - {frequency: 1.2 MHz}
        - {frequency: 1.2 MHz}
    expect: {verdict: evaluation-required}
  - name: ised.group.exempt, for two sources at 3.517 GHz and 150 GHz
    given:
      ground_reflection: true
      gain: 0 dBi
      transmitters:
        - {frequency: 3.517 GHz, distance: 20.1 cm, power: 613.5 mW, tune_up: 0.5 dB}
        - {frequency: 150 GHz, distance: 30 cm, power: 22.24 kW, duty_cycle: 0.01 %}
    expect: {verdict: exempt}
  - name: ised.group.levels-exceeded, for two sources at 47.76 MHz and 1.29 MHz, for workers
    given:
      exposure: occupational
      transmitters:
        - {frequency: 47.76 MHz, distance: 99.4 cm, power: 35 W, tune_up: 0.5 dB, gain: 0 dBi}
        - {frequency: 1.29 MHz, distance: 32.38 cm, power: 70 mW, gain: 30 dBi, schedule: {transmit: 5 min, receive: 5 min}, antenna: {model: full-size}}
    expect: {verdict: exceeds, ratios: {ised.sum.thermal: 1.0668, ised.sum.small-antenna: 6.5329}, no_warnings: [schedule-not-credited]}
  - name: ised.group.levels-exceeded, for two sources at 31 MHz and 210 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 31 MHz, distance: 77.39 cm, power: 100 mW}
        - {frequency: 210 GHz, distance: 21.32 cm, power: 8 W}
    expect: {verdict: exceeds, decided_by: ised.sum.power-density}
  - name: ised.group.levels-met, for two sources at 210 GHz and 30.15 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 210 GHz, distance: 21.32 cm, power: 8 W}
        - {frequency: 30.15 GHz, distance: 1 km, power: 50 W}
    expect: {verdict: compliant, decided_by: ised.sum.power-density}
  - name: ised.group.levels-met, for two sources at 99.5 kHz and 2.9 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 99.5 kHz, distance: 10 m, power: 1.4 mW, schedule: {transmit: 0.5 min, receive: 1 min}, measured: {e_field: 418.3 mV/m, h_field: 25.1 A/m, at: 10 m}}
        - {frequency: 2.9 GHz, distance: 1 km, power: 70 kW}
    expect: {verdict: compliant, decided_by: ised.sum.peak-h-field}
  - name: P_fed_peak at 1.29 MHz and 4.484 m, for workers
    given: {frequency: 1.29 MHz, distance: 4.484 m, eirp: 1 W, exposure: occupational}
    expect: {verdict: exempt, no_warnings: [exempt-above-bound]}
  - name: P_fed_peak at 3.6 MHz and 30 cm
    given: {frequency: 3.6 MHz, distance: 30 cm, power: 20.67 kW, gain: -30 dBi, schedule: {transmit: 2 min, receive: 60 min}, fixed: true}
    expect: {verdict: exceeds, ratios: {ised.small-antenna-peak: 2.2873e10}, no_warnings: [schedule-not-credited]}
  - name: measured_close_in at 150 GHz and 1 m
    given: {frequency: 150 GHz, distance: 1 m, power: 400 uW, measured: {h_field: 2 mA/m, power_density: 1 uW/cm2, at: 1 m}, body_part: implant}
    expect: {verdict: evaluation-required}
  - name: measured_close_in at 6 GHz and 1.2 cm
    given: {frequency: 6 GHz, distance: 1.2 cm, power: 1.99 mW, gain: 0 dBi, duty_cycle: 50 %, measured: {h_field: 30 mA/m, b_field: 1 uT, at: 5 mm}, fixed: false, ground_reflection: true}
    expect: {verdict: exempt}
  - name: measured_close_in at 10.05 MHz and 2.488 cm, for workers
    given: {frequency: 10.05 MHz, distance: 2.488 cm, field_strength: 22.13 mV/m, measured_at: 3 m, measured_sar: {1 g: 1.2 W/kg}, measured: {e_field: 500 mV/m, b_field: 50 nT, power_density: 1 uW/cm2, at: 5 mm}, exposure: occupational}
    expect: {verdict: compliant, ratios: {ised.power-density: "-"}}
  - name: far_reading_stands_alone at 330 kHz and 30 cm
    given: {frequency: 330 kHz, distance: 30 cm, power: 400 uW, gain: 6 dBi, measured: {h_field: 90 A/m, power_density: 3 mW/cm2, at: 1 m}}
    expect: {verdict: exceeds, decided_by: ised.h-field, ratios: {ised.peak-e-field: 7.7054e-5}}
  - name: far_reading_stands_alone at 10 MHz and 14.93 cm
    given: {frequency: 10 MHz, distance: 14.93 cm, power: 100 mW, measured: {e_field: 5 V/m, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: evaluation-required, decided_by: ised.readings-too-far}
  - name: far_reading_stands_alone at 6.03 GHz and 3 cm
    given: {frequency: 6.03 GHz, distance: 3 cm, power: 50 W, gain: 0 dBi, measured: {h_field: 30 mA/m, at: 15 cm}, ground_reflection: true}
    expect: {verdict: evaluation-required, decided_by: ised.readings-too-far}
  - name: far_reading_stands_alone at 6 GHz and 4.975 mm
    given: {frequency: 6 GHz, distance: 4.975 mm, power: 1.005 mW, gain: 0 dBi, measured: {h_field: 30 A/m, power_density: 1 uW/cm2, at: 1 m}}
    expect: {verdict: evaluation-required, decided_by: ised.needs-sar}
  - name: ised.levels.uncontrolled at 20 MHz and 30 cm
    given: {frequency: 20 MHz, distance: 30 cm, power: 92.8 uW, gain: 0 dBi}
    expect: {verdict: exempt, warnings: [exempt-above-bound]}
  - name: ised.levels.uncontrolled at 48 MHz and 1 m
    given: {frequency: 48 MHz, distance: 1 m, power: 1 W, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 58.81 mA/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 10 m}, antenna: {model: small}}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.levels.controlled at 48 MHz and 10 m, for workers
    given: {frequency: 48 MHz, distance: 10 m, power: 1 W, gain: 0 dBi, measured: {e_field: 500 mV/m, h_field: 30 A/m, power_density: 1 W/m2, at: 1 m}, antenna: {model: small}, exposure: occupational}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: S_lowest at 9.95 MHz and 1 m, for workers
    given: {frequency: 9.95 MHz, distance: 1 m, power: 1 kW, gain: 0 dBi, exposure: occupational, ground_reflection: false}
    expect: {verdict: exceeds, ratios: {ised.small-antenna: 27025}}
  - name: ised.power-density at 31 MHz and 1 km
    given: {frequency: 31 MHz, distance: 1 km, erp: 100 W, gain: 30 dBi, duty_cycle: 0.01 %, measured: {e_field: 24.61 V/m, at: 10 m}, fixed: false, body_part: limb, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: exceeds, decided_by: ised.e-field}
  - name: ised.e-field at 30.15 GHz and 1 km
    given: {frequency: 30.15 GHz, distance: 1 km, erp: 100 W, gain: 0.02 dBi, duty_cycle: 50 %, measured_sar: {10 g: 1.2 W/kg}, measured: {e_field: 61.4 V/m, b_field: 3 nT, at: 5 mm}, fixed: false}
    expect: {verdict: compliant}
  - name: ised.h-field at 10 MHz and 10 cm
    given: {frequency: 10 MHz, distance: 10 cm, cable_loss: 1 dB, duty_cycle: 10 %, measured: {e_field: 500 mV/m, h_field: 72.8 mA/m, b_field: 3 nT, at: 5 mm}, antenna: {model: small}, fixed: true, ground_reflection: false}
    expect: {verdict: compliant}
  - name: ised.measured-sar at 99.5 kHz and 47.51 m
    given: {frequency: 99.5 kHz, distance: 47.51 m, power: 8 W, gain: -0.02 dBi, measured_sar: {1 g: 9 W/kg, 10 g: 1.2 W/kg}, antenna_separation: 1 cm}
    expect: {verdict: compliant}
  - name: ised.sum.peak-e-field, for two sources at 17 kHz and 100 MHz
    given:
      antenna_separation: 5 cm
      gain: 0 dBi
      transmitters:
        - {frequency: 17 kHz, distance: 10 m, power: 10 mW, measured: {e_field: 83 V/m, h_field: 500 mA/m, power_density: 3 mW/cm2, at: 5 mm}}
        - {frequency: 100 MHz, distance: 1 m, power: 600 mW}
    expect: {verdict: compliant}
  - name: ised.sum.peak-h-field, for two sources at 100 kHz and 67 GHz
    given:
      antenna_separation: 1 cm
      power: 10 mW
      transmitters:
        - {frequency: 100 kHz, distance: 10 cm, gain: 6 dBi, measured: {e_field: 500 mV/m, h_field: 90 A/m, at: 5 mm}}
        - {frequency: 67 GHz, distance: 20.1 cm, gain: 0 dBi}
    expect: {verdict: exceeds, decided_by: ised.sum.thermal}
  - name: ised.sum.small-antenna, for two sources at 210 GHz and 127 kHz
    given:
      transmitters:
        - {frequency: 210 GHz, distance: 20.1 cm, power: 5 mW, gain: 0 dBi}
        - {frequency: 127 kHz, distance: 4.975 cm, power: 500 mW, gain: 30 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna: "-"}}
  - name: ised.sum.small-antenna, for two sources at 210 GHz and 1.2 MHz, for workers
    given:
      exposure: occupational
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 210 GHz, distance: 2.985 cm, power: 700 mW, measured: {e_field: 418.3 mV/m, b_field: 2.51 nT, power_density: 2.1 mW/cm2, at: 0.2283 mm}}
        - {frequency: 1.2 MHz, distance: 2.332 m, power: 7 mW}
    expect: {verdict: compliant, ratios: {ised.sum.small-antenna: 0.37806}}
  - name: ised.sum.small-antenna-peak, for two sources at 10 MHz and 99.5 kHz
    given:
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 10 MHz, distance: 10 m, power: 1.759 kW}
        - {frequency: 99.5 kHz, distance: 1.313 mm, power: 280 uW}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna-peak: "-"}}
  - name: ised.sum.small-antenna-peak, for two sources at 127 kHz and 1.106 MHz
    given:
      fixed: false
      ground_reflection: false
      gain: 0 dBi
      transmitters:
        - {frequency: 127 kHz, distance: 1 km, power: 11.16 mW, tune_up: 0.5 dB, cable_loss: 1 dB, measured_sar: {10 g: 300 mW/kg}, measured: {e_field: 500 mV/m, at: 15 cm}}
        - {frequency: 1.106 MHz, distance: 10 m, power: 4 uW}
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna-peak: "-"}}
  - name: minimum_separation at 1.3 GHz and 20 cm
    given: {frequency: 1.3 GHz, distance: 20 cm, power: 5.59 W, gain: -5 dBi}
    expect: {verdict: compliant, distance_notes: [minimum_separation]}
  - name: minimum_separation at 5.9 GHz and 20.1 cm
    given: {frequency: 5.9 GHz, distance: 20.1 cm, power: 4.995 W, gain: 0 dBi}
    expect: {verdict: compliant, no_distance_notes: [minimum_separation]}
  - name: Readings at 10.05 MHz and 1 m
    given: {frequency: 10.05 MHz, distance: 1 m, power: 100 mW, gain: 0 dBi, measured: {e_field: 27.46 V/m, at: 10 m}}
    expect: {verdict: exceeds, ratios: {ised.power-density: 1.0001, ised.h-field: 0.0039828, ised.e-field: 1}}
  - name: gain-too-low-for-full-size at 47.76 MHz and 20.1 cm
    given: {frequency: 47.76 MHz, distance: 20.1 cm, eirp: 10 mW, antenna: {model: full-size}, fixed: true}
    expect: {verdict: exempt, no_warnings: [gain-too-low-for-full-size]}
  - name: ised.out-of-range at 1.7 kHz and 4.975 cm
    given: {frequency: 1.7 kHz, distance: 4.975 cm, power: 1 W, schedule: {transmit: 20 min, receive: 1 min}, measured_sar: {10 g: 3 W/kg}, measured: {e_field: 300 V/m, at: 10 m}, fixed: true, ground_reflection: true, antenna_separation: 5 cm}
    expect: {verdict: not-covered}
  - name: ised.readings-exceeded at 6.03 GHz and 2.488 cm
    given: {frequency: 6.03 GHz, distance: 2.488 cm, power: 1 mW, gain: 0 dBi, measured_sar: 3 W/kg, measured: {power_density: 1 uW/cm2, at: 5 mm}, fixed: true}
    expect: {verdict: evaluation-required}
  - name: ised.levels.uncontrolled at 48 MHz and 1 m
    given: {frequency: 48 MHz, distance: 1 m, power: 2 mW, gain: 0 dBi, measured: {e_field: 40 V/m, h_field: 30 mA/m, b_field: 3 nT, power_density: 1 uW/cm2, at: 15 cm}}
    expect: {verdict: exceeds, decided_by: ised.e-field}
  - name: ised.levels.uncontrolled, for two sources at 31 MHz and 6 GHz
    given:
      power: 50 W
      transmitters:
        - {frequency: 31 MHz, distance: 2.505 m, cable_loss: 1 dB, gain: -30 dBi}
        - {frequency: 6 GHz, distance: 63.08 cm, gain: 0 dBi}
    expect: {verdict: exceeds}
  - name: ised.levels.uncontrolled, for two sources at 2.2 GHz and 150 GHz
    given:
      gain: 0 dBi
      transmitters:
        - {frequency: 2.2 GHz, distance: 5 mm, power: 5.337 mW}
        - {frequency: 150 GHz, distance: 10 m, power: 12.57 kW, measured_sar: {10 g: 9 W/kg}}
    expect: {verdict: exceeds}
  - name: ised.levels.controlled at 20 MHz and 1 m, for workers
    given: {frequency: 20 MHz, distance: 1 m, power: 10.38 W, cable_loss: 1 dB, gain: 30 dBi, duty_cycle: 0.01 %, measured: {e_field: 500 mV/m, h_field: 2 mA/m, b_field: 40 uT, at: 10 m}, exposure: occupational, ground_reflection: false}
    expect: {verdict: exceeds, decided_by: ised.h-field}
  - name: ised.levels.controlled at 100 MHz and 1 km, for workers
    given: {frequency: 100 MHz, distance: 1 km, eirp: 50 W, gain: 0 dBi, measured: {e_field: 40 V/m, power_density: 1 uW/cm2, at: 10 m}, exposure: occupational, fixed: false, ground_reflection: true}
    expect: {verdict: compliant, decided_by: ised.e-field}
  - name: ised.levels.controlled at 150 GHz and 30 cm, for workers
    given: {frequency: 150 GHz, distance: 30 cm, power: 50 W, tune_up: 0.5 dB, gain: 0.02 dBi, measured: {e_field: 40 V/m, h_field: 362.2 mA/m, power_density: 1 uW/cm2, at: 15 cm}, antenna: {model: full-size}, exposure: occupational, fixed: false, antenna_separation: 5 cm}
    expect: {verdict: compliant, decided_by: ised.power-density}
  - name: ised.h-field at 9.95 MHz and 10 m, for workers
    given: {frequency: 9.95 MHz, distance: 10 m, power: 12.42 kW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: exceeds}
  - name: ised.levels.uncontrolled at 146-438 MHz and 30 cm
    given: {frequency: 146-438 MHz, distance: 30 cm, power: 100 mW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.small-antenna: 1.0663, ised.exemption.eirp: 0.16667, ised.e-field: 0.068498, ised.h-field: 0.068485, ised.power-density: 0.068489}}
  - name: P_table at 450-540 MHz and 2.5 cm
    given: {frequency: 450-540 MHz, distance: 2.5 cm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: exempt, ratios: {ised.exemption.sar: 0.0036394}}
  - name: ised.exemption.sar at 2.45-7.35 GHz and 1.2 cm
    given: {frequency: 2.45-7.35 GHz, distance: 1.2 cm, power: 2 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.1-mw: "-"}}
  - name: f_high at 28-84 GHz and 1 cm
    given: {frequency: 28-84 GHz, distance: 1 cm, power: 1.005 mW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.exemption.1-mw: "-"}}
  - name: ised.levels.controlled at 10.05-30.15 MHz and 1 m, for workers
    given: {frequency: 10.05-30.15 MHz, distance: 1 m, power: 125.7 W, gain: 0 dBi, exposure: occupational}
    expect: {verdict: exceeds, ratios: {ised.exemption.eirp: 153.72, ised.e-field: 1.229, ised.h-field: 1.2283, ised.power-density: 1.2282}}
  - name: ised.out-of-range at 150-450 GHz and 10 m
    given: {frequency: 150-450 GHz, distance: 10 m, power: 10 mW, measured: {h_field: 2 mA/m, at: 5 mm}, antenna: {model: small}}
    expect: {verdict: not-covered}
  - name: ised.levels.uncontrolled at 330-396 kHz and 30 cm
    given: {frequency: 330-396 kHz, distance: 30 cm, power: 400 uW, gain: 0 dBi}
    expect: {verdict: evaluation-required, ratios: {ised.h-field: 2.7606e-7}}
  - name: ised.levels.uncontrolled at 1.2-3.6 MHz and 1 km
    given: {frequency: 1.2-3.6 MHz, distance: 1 km, power: 100 kW, gain: 0 dBi, duty_cycle: 0.01 %}
    expect: {verdict: compliant, ratios: {ised.e-field: 1.4269e-7, ised.h-field: 5.1334e-8}}
  - name: ised.levels.uncontrolled at 20.1-24.12 MHz and 1 m
    given: {frequency: 20.1-24.12 MHz, distance: 1 m, power: 1 W, gain: 6 dBi, schedule: {transmit: 20 min, receive: 1 min}, measured: {e_field: 300 V/m, at: 2.362 m}}
    expect: {verdict: exceeds, ratios: {ised.e-field: 131.08, ised.h-field: 0.17402, ised.power-density: 131.09}}
  - name: ised.levels.uncontrolled at 149.2-179 GHz and 10 m
    given: {frequency: 149.2-179 GHz, distance: 10 m, power: 100 kW, gain: 0 dBi, measured: {h_field: 30 mA/m, b_field: 40 uT, at: 10 m}, ground_reflection: false}
    expect: {verdict: exceeds, ratios: {ised.h-field: 38135, ised.power-density: 38198}}
  - name: ised.levels.controlled at 1.2-3.6 MHz and 2.385 m, for workers
    given: {frequency: 1.2-3.6 MHz, distance: 2.385 m, power: 100 mW, gain: 0 dBi, exposure: occupational}
    expect: {verdict: evaluation-required, ratios: {ised.e-field: 5.0973e-5, ised.h-field: 1.8786e-5}}
