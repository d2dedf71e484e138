# What Issues 5 and 6 share. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/small-antenna.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Uncontrolled levels at 0.332 MHz
    given: {frequency: 0.332 MHz}
    expect: {values: {E_limit: "-", H_limit: 2.1988, S_limit: "-", T_ref: 6, E_ns: 83, H_ns: 90}}
  - name: Uncontrolled levels at 3.32 MHz
    given: {frequency: 3.32 MHz}
    expect: {values: {E_limit: 47.747, H_limit: 0.21988, S_limit: "-", T_ref: 6}}
  - name: Uncontrolled levels at 14.1 MHz
    given: {frequency: 14.1 MHz}
    expect: {values: {E_limit: 27.46, H_limit: 0.0728, S_limit: 2, T_ref: 6}}
  - name: Uncontrolled levels at 31 MHz
    given: {frequency: 31 MHz}
    expect: {values: {E_limit: 24.61, H_limit: 0.065265, S_limit: 1.6064, T_ref: 6}}
  - name: Uncontrolled levels at 120 MHz
    given: {frequency: 120 MHz}
    expect: {values: {E_limit: 22.06, H_limit: 0.05852, S_limit: 1.291, T_ref: 6}}
  - name: Uncontrolled levels at 1340 MHz
    given: {frequency: 1340 MHz}
    expect: {values: {E_limit: 36.791, H_limit: 0.097597, S_limit: 3.5909, T_ref: 6}}
  - name: Uncontrolled levels at 9490 MHz
    given: {frequency: 9490 MHz}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 10, T_ref: 6}}
  - name: Uncontrolled levels at 47400 MHz
    given: {frequency: 47400 MHz}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 10, T_ref: 1.5089}}
  - name: Uncontrolled levels at 212000 MHz
    given: {frequency: 212000 MHz}
    expect: {values: {E_limit: 72.749, H_limit: 0.19384, S_limit: 14.14, T_ref: 0.25002}}
  - name: Controlled levels at 0.359 MHz
    given: {frequency: 0.359 MHz, exposure: occupational}
    expect: {values: {E_limit: "-", H_limit: 4.4568, S_limit: "-", T_ref: 6, E_ns: 170, H_ns: 180}}
  - name: Controlled levels at 3.59 MHz
    given: {frequency: 3.59 MHz, exposure: occupational}
    expect: {values: {E_limit: 101.86, H_limit: 0.44568, S_limit: "-", T_ref: 6}}
  - name: Controlled levels at 14.1 MHz
    given: {frequency: 14.1 MHz, exposure: occupational}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 10, T_ref: 6}}
  - name: Controlled levels at 31 MHz
    given: {frequency: 31 MHz, exposure: occupational}
    expect: {values: {E_limit: 55.009, H_limit: 0.14596, S_limit: 8.0319, T_ref: 6}}
  - name: Controlled levels at 69.3 MHz
    given: {frequency: 69.3 MHz, exposure: occupational}
    expect: {values: {E_limit: 49.33, H_limit: 0.1309, S_limit: 6.455, T_ref: 6}}
  - name: Controlled levels at 775 MHz
    given: {frequency: 775 MHz, exposure: occupational}
    expect: {values: {E_limit: 82.31, H_limit: 0.21833, S_limit: 17.97, T_ref: 6}}
  - name: Controlled levels at 9490 MHz
    given: {frequency: 9490 MHz, exposure: occupational}
    expect: {values: {E_limit: 137, H_limit: 0.364, S_limit: 50, T_ref: 6}}
  - name: Controlled levels at 47400 MHz
    given: {frequency: 47400 MHz, exposure: occupational}
    expect: {values: {E_limit: 137, H_limit: 0.364, S_limit: 50, T_ref: 1.5089}}
  - name: Controlled levels at 212000 MHz
    given: {frequency: 212000 MHz, exposure: occupational}
    expect: {values: {E_limit: 162.99, H_limit: 0.43281, S_limit: 70.596, T_ref: 0.25002}}
  - name: E.i.r.p. threshold at 10 MHz
    given: {frequency: 10 MHz, power: 0.5 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp, values: {EIRP_th: 1}}
  - name: E.i.r.p. threshold at 27.12 MHz
    given: {frequency: 27.12 MHz, power: 0.5 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp, values: {EIRP_th: 0.86219}}
  - name: E.i.r.p. threshold at 48 MHz
    given: {frequency: 48 MHz, power: 0.5 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp, values: {EIRP_th: 0.6}}
  - name: E.i.r.p. threshold at 433.92 MHz
    given: {frequency: 433.92 MHz, power: 0.5 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp, values: {EIRP_th: 0.83115}}
  - name: E.i.r.p. threshold at 6000 MHz
    given: {frequency: 6000 MHz, power: 0.5 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp, values: {EIRP_th: 5}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.6 W/kg}
    expect: {verdict: compliant, decided_by: ised.measured-sar, values: {SAR_limit: 1.6}}
  - name: A measured SAR equal to the limit for limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 4 W/kg
      body_part: limb
    expect: {verdict: compliant, decided_by: ised.measured-sar, values: {SAR_limit: 4}}
  - name: A measured SAR equal to the limit for workers passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 8 W/kg
      exposure: occupational
    expect: {verdict: compliant, decided_by: ised.measured-sar, values: {SAR_limit: 8}}
  - name: A measured SAR equal to the limit for workers' limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 20 W/kg
      body_part: limb
      exposure: occupational
    expect: {verdict: compliant, decided_by: ised.measured-sar, values: {SAR_limit: 20}}
  - name: A measured SAR above the limit exceeds
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.616 W/kg}
    expect: {verdict: exceeds, decided_by: ised.measured-sar}
  - name: Exactly 20 cm takes the e.i.r.p. exemption
    given: {distance: 20 cm, frequency: 2450 MHz, power: 2 W}
    expect: {verdict: exempt, decided_by: ised.exemption.eirp}
  - name: 2 W at 27.12 MHz and 30 cm exceeds
    given: {distance: 30 cm, frequency: 27.12 MHz, power: 2 W}
    expect: {verdict: exceeds, ratios: {ised.power-density: 1.0297}}
  - name: 10 W at 1 m complies
    given: {distance: 1 m, frequency: 2450 MHz, power: 10 W}
    expect: {verdict: compliant}
  - name: A short pulse is exempt on average but exceeds the peak field
    given: {distance: 1 m, frequency: 5 MHz, power: 500 W, duty_cycle: 0.1 %}
    expect: {verdict: exceeds, decided_by: ised.peak-e-field, ratios: {ised.peak-e-field: 2.1774}}
  - name: Nerve stimulation cannot be predicted against the body
    given: {fixed: false, distance: 5 mm, frequency: 125 kHz, power: 1 mW}
    expect: {verdict: evaluation-required, decided_by: ised.needs-stimulation-assessment}
  - name: A consumer device gets no credit for a schedule
    given: {fixed: false, frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {warnings: [schedule-not-credited], values: {usage: 1}}
  - name: Below 3 kHz nothing is covered
    given: {frequency: 1 kHz}
    expect: {verdict: not-covered, decided_by: ised.out-of-range}
  - name: A 1 W portable needs SAR
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz}
    expect: {verdict: evaluation-required, decided_by: ised.needs-sar}
  - name: 1 mW is exempt from 6 to 30 GHz
    given: {fixed: false, distance: 5 mm, frequency: 6.5-8 GHz, power: 1 mW}
    expect: {verdict: exempt, decided_by: ised.exemption.1-mw}
  - name: 2 mW at 7 GHz gets nothing from the APD table
    given: {fixed: false, distance: 5 mm, frequency: 7 GHz, power: 2 mW}
    expect: {verdict: evaluation-required, decided_by: ised.needs-measurement}
  - name: The 1 mW exemption does not reach 60 GHz
    given: {fixed: false, distance: 5 mm, frequency: 60 GHz, power: 1 mW}
    expect: {verdict: evaluation-required}
  - name: An implant is exempt up to 1 mW
    given: {fixed: false, distance: 5 mm, body_part: implant, frequency: 403 MHz, power: 1 mW}
    expect: {verdict: exempt, values: {P_exempt: 1}}
  - name: A limb gets 2.5 times the cell
    given: {fixed: false, distance: 5 mm, body_part: limb, frequency: 3500 MHz, power: 5 mW}
    expect: {verdict: exempt, values: {P_exempt: 5}}
  - name: Controlled use gets 5 times the cell, and no more for a limb
    given:
      fixed: false
      distance: 5 mm
      exposure: occupational
      body_part: limb
      frequency: 3500 MHz
      power: 10 mW
    expect: {verdict: exempt, values: {P_exempt: 10}}
  - name: E.i.r.p. ratios add
    given: {power: 2 W, transmitters: [{frequency: 7 GHz}, {frequency: 24 GHz}]}
    expect: {verdict: exempt, decided_by: ised.sum.eirp, ratios: {ised.sum.eirp: 0.8}}
  - name: Beyond the e.i.r.p. sum the densities add
    given: {distance: 1 m, power: 4 W, transmitters: [{frequency: 7 GHz}, {frequency: 24 GHz}]}
    expect: {verdict: compliant, ratios: {ised.sum.power-density: 0.063662}}
  - name: Exempt sources can exceed together
    given: {distance: 20 cm, power: 4 W, transmitters: [{frequency: 7 GHz}, {frequency: 24 GHz}]}
    expect: {verdict: exceeds}
  - name: Peak fields add unsquared
    given:
      distance: 1 m
      power: 100 W
      duty_cycle: 0.1 %
      transmitters: [{frequency: 2 MHz}, {frequency: 5 MHz}]
    expect:
      verdict: exceeds
      decided_by: ised.sum.peak-e-field
      ratios: {ised.sum.peak-e-field: 1.3198}
  - name: A source at its SAR threshold uses a quarter of the total
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 3500 MHz, power: 2 mW}, {frequency: 8 GHz, power: 1 mW}]
    expect: {verdict: exempt, ratios: {ised.sum.estimated: 0.35}}
  - name: Measured and estimated SAR add
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 900 MHz, measured_sar: 0.8 W/kg}, {frequency: 3500 MHz, power: 2 mW}]
    expect: {verdict: compliant, decided_by: ised.sum.total, ratios: {ised.sum.total: 0.75}}
  - name: A total above 1 needs an evaluation
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 900 MHz, measured_sar: 1.4 W/kg}, {frequency: 3500 MHz, power: 2 mW}]
    expect: {verdict: evaluation-required, decided_by: ised.group.needs-evaluation}
  - name: No exemption lifts the stimulation bound
    given: {fixed: false, distance: 20 cm, frequency: 127 kHz, power: 15 W, gain: -60 dBi}
    expect:
      verdict: evaluation-required
      ratios: {ised.small-antenna-peak: 1.2201e+14}
      values: {S_lowest: 12456}
  - name: Above 10 MHz the exemption stands
    given: {fixed: false, distance: 20 cm, frequency: 13.56 MHz, power: 0.5 W}
    expect: {verdict: exempt}
  - name: Beyond it the bound holds back a pass
    given: {fixed: false, distance: 1 m, frequency: 13.56 MHz, power: 2 W}
    expect: {verdict: evaluation-required, ratios: {ised.small-antenna: 79.104}}
  - name: Bounds on stimulation add unsquared
    given:
      fixed: false
      distance: 3 m
      power: 1 W
      transmitters: [{frequency: 4 MHz}, {frequency: 4 MHz}]
    expect:
      verdict: evaluation-required
      values: {S_lowest: 5.0192}
      ratios: {ised.sum.small-antenna-peak: 1.7567}
  - name: Bounds on heating add in power terms
    given:
      fixed: false
      distance: 3 m
      power: 8 W
      transmitters: [{frequency: 13.56 MHz}, {frequency: 13.56 MHz}]
    expect: {verdict: evaluation-required, ratios: {ised.sum.small-antenna: 1.3871}}
  - name: A charger in contact must meet the heating level too
    given:
      fixed: false
      distance: 0 mm
      power: null
      frequency: 127.7 kHz
      measured: {e_field: 5 V/m, h_field: 6 A/m, at: 0 mm}
    expect: {verdict: exceeds, ratios: {ised.h-field: 1.1016}}
  - name: In a band across 150 GHz, the electric level is lowest there, at 61.19 V/m
    given: {frequency: 67-201 GHz, distance: 100 m, power: 3 kW}
    expect: {ratios: {ised.e-field: 0.0024035}}
  - name: A measured SAR does not clear the part of a band above 6 GHz
    given: {fixed: false, frequency: 5925-7125 MHz, distance: 1 cm, power: 500 mW, measured_sar: {1 g: 0.5 W/kg}}
    expect: {verdict: evaluation-required, decided_by: ised.needs-measurement}
  - name: In a band across 6 GHz, a distance of a fraction of a millimetre is only an estimate
    given: {fixed: false, frequency: 5.9-17.7 GHz, distance: 1 m, power: 0.0001 mW}
    expect: {distance_notes: [inside-near-field]}
  - name: Readings against the body do not clear the part of a band above 10 MHz
    use_defaults: false
    given: {frequency: 3.6-10.8 MHz, distance: 1 cm, measured: {e_field: 5 V/m, h_field: 0.01 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required}
  - name: The controlled magnetic level is lowest at the top of a band, 1.6/0.99 A/m
    given: {frequency: 330-990 kHz, power: 3 kW, exposure: occupational}
    expect: {ratios: {ised.h-field: 2.4244e-7}}
  - name: A band across 300 MHz has the flat levels from below it
    given: {frequency: 146-438 MHz, distance: 100 m, power: 3 kW}
    expect:
      ratios: {ised.exemption.eirp: 5000, ised.power-density: 0.018492, ised.e-field: 0.018494, ised.h-field: 0.018491}
