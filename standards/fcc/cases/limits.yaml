# 47 CFR 1.1310, for both editions. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/small-antenna.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Occupational limits at 0.949 MHz
    given: {frequency: 0.949 MHz, exposure: occupational}
    expect: {values: {E_limit: 614, H_limit: 1.63, S_limit: 100, T_avg: 6}}
  - name: Occupational limits at 9.49 MHz
    given: {frequency: 9.49 MHz, exposure: occupational}
    expect: {values: {E_limit: 194.1, H_limit: 0.51528, S_limit: 9.9933, T_avg: 6}}
  - name: Occupational limits at 94.9 MHz
    given: {frequency: 94.9 MHz, exposure: occupational}
    expect: {values: {E_limit: 61.4, H_limit: 0.163, S_limit: 1, T_avg: 6}}
  - name: Occupational limits at 671 MHz
    given: {frequency: 671 MHz, exposure: occupational}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 2.2367, T_avg: 6}}
  - name: Occupational limits at 12200 MHz
    given: {frequency: 12200 MHz, exposure: occupational}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 5, T_avg: 6}}
  - name: Public limits at 0.634 MHz
    given: {frequency: 0.634 MHz}
    expect: {values: {E_limit: 614, H_limit: 1.63, S_limit: 100, T_avg: 30}}
  - name: Public limits at 6.34 MHz
    given: {frequency: 6.34 MHz}
    expect: {values: {E_limit: 129.97, H_limit: 0.34543, S_limit: 4.4781, T_avg: 30}}
  - name: Public limits at 94.9 MHz
    given: {frequency: 94.9 MHz}
    expect: {values: {E_limit: 27.5, H_limit: 0.073, S_limit: 0.2, T_avg: 30}}
  - name: Public limits at 671 MHz
    given: {frequency: 671 MHz}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 0.44733, T_avg: 30}}
  - name: Public limits at 12200 MHz
    given: {frequency: 12200 MHz}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 1, T_avg: 30}}
  - name: On the 1.34 MHz edge the lower row counts
    given: {frequency: 1.34 MHz}
    expect: {values: {E_limit: 614, H_limit: 1.63, S_limit: 100}}
  - name: E and H are still in force at 300 MHz
    given: {frequency: 300 MHz}
    expect: {values: {E_limit: 27.5, H_limit: 0.073, S_limit: 0.2}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill half of 30 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.5}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.6 W/kg}
    expect: {verdict: compliant, decided_by: fcc.measured-sar, values: {SAR_limit: 1.6}}
  - name: A measured SAR equal to the limit for limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 4 W/kg
      body_part: limb
    expect: {verdict: compliant, decided_by: fcc.measured-sar, values: {SAR_limit: 4}}
  - name: A measured SAR equal to the limit for workers passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 8 W/kg
      exposure: occupational
    expect: {verdict: compliant, decided_by: fcc.measured-sar, values: {SAR_limit: 8}}
  - name: A measured SAR equal to the limit for workers' limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 20 W/kg
      body_part: limb
      exposure: occupational
    expect: {verdict: compliant, decided_by: fcc.measured-sar, values: {SAR_limit: 20}}
  - name: A measured SAR above the limit exceeds
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 1.616 W/kg}
    expect: {verdict: exceeds, decided_by: fcc.measured-sar}
  - name: 100 W at 146 MHz and 1 m exceeds
    given: {frequency: 146 MHz, power: 100 W, distance: 1 m}
    expect:
      verdict: exceeds
      decided_by: fcc.power-density
      ratios: {fcc.power-density: 3.9789, fcc.e-field: 3.967}
  - name: 20 W at 146 MHz and 1 m complies
    given: {frequency: 146 MHz, power: 20 W, distance: 1 m}
    expect: {verdict: compliant, decided_by: fcc.power-density}
  - name: A consumer device gets no credit for a schedule
    given: {fixed: false, frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {warnings: [schedule-not-credited], values: {usage: 1}}
  - name: Above 100 GHz nothing is covered
    given: {frequency: 140 GHz}
    expect: {verdict: not-covered, decided_by: fcc.out-of-range}
  - name: A 1 W portable needs SAR
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: A portable above 6 GHz goes by Table 1
    given: {fixed: false, distance: 2 cm, frequency: 28 GHz, power: 40 mW}
    expect:
      verdict: compliant
      decided_by: fcc.power-density
      ratios: {fcc.power-density: 0.79577}
  - name: In contact above 6 GHz nothing can be predicted
    given: {fixed: false, distance: 0 mm, frequency: 28 GHz}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-measurement}
  - name: Two sources that each pass exceed together
    given: {distance: 1 m, power: 15 W, transmitters: [{frequency: 146 MHz}, {frequency: 50 MHz}]}
    expect: {verdict: exceeds, decided_by: fcc.sum.table-1, ratios: {fcc.sum.table-1: 1.1937}}
  - name: Workers may have more than the public sum
    given:
      exposure: occupational
      distance: 1 m
      power: 30 W
      transmitters: [{frequency: 146 MHz}, {frequency: 50 MHz}]
    expect: {verdict: compliant, decided_by: fcc.sum.table-1}
  - name: Workers' measured SAR adds against their own limit
    given:
      fixed: false
      distance: 5 mm
      exposure: occupational
      measured_sar: 3 W/kg
      transmitters: [{frequency: 900 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: compliant, decided_by: fcc.sum.evaluated, ratios: {fcc.sum.evaluated: 0.75}}
  - name: A lossy antenna at arm's length
    given: {distance: 30 cm, frequency: 7.1 MHz, power: 100 W, gain: -5 dBi}
    expect: {verdict: evaluation-required, ratios: {fcc.small-antenna: 3.7485e+06}}
  - name: Cable loss lowers the power that reaches it
    given: {fixed: false, distance: 1 m, frequency: 14 MHz, power: 20 mW, cable_loss: 3 dB}
    expect: {verdict: compliant, values: {S_small: 0.70128}}
  - name: A full-size antenna is judged in the far field
    given:
      fixed: false
      distance: 1 m
      frequency: 14 MHz
      power: 10 W
      antenna: {model: full-size}
    expect: {verdict: compliant, warnings: [near-field]}
  - name: A fixed station that is declared small is not
    given: {distance: 1 m, frequency: 14 MHz, power: 10 W, antenna: {model: small}}
    expect: {verdict: evaluation-required}
  - name: Small antennas that each pass can leave the group open
    given:
      fixed: false
      distance: 1 m
      power: 80 mW
      transmitters: [{frequency: 14 MHz}, {frequency: 14 MHz}]
    expect: {verdict: evaluation-required, ratios: {fcc.sum.close-in: 1.2189}}
  - name: Worn above 6 GHz, a low gain earns nothing
    given: {fixed: false, distance: 8 mm, frequency: 6500 MHz, power: 100 mW, gain: -16 dBi}
    expect: {verdict: evaluation-required, ratios: {fcc.at-0-dbi: 12.434}}
  - name: Nor does it in a sum
    given:
      fixed: false
      distance: 1 cm
      power: 8 mW
      gain: -3 dBi
      transmitters: [{frequency: 6500 MHz}, {frequency: 8000 MHz}]
    expect: {verdict: evaluation-required, ratios: {fcc.sum.close-in: 1.2732}}
  - name: A charger from 100 to 300 kHz
    given:
      fixed: false
      distance: 20 cm
      power: null
      frequency: 127 kHz
      measured: {e_field: 61.4 V/m, h_field: 1 A/m, at: 20 cm}
    expect:
      verdict: compliant
      warnings: [simplified-route, simplified-route-missed]
      ratios: {kdb-680106.e-field: 0.01, kdb-680106.h-field: 0.37638}
  - name: A charger below 100 kHz
    given:
      fixed: false
      distance: 20 cm
      power: null
      frequency: 85 kHz
      measured: {e_field: 41.5 V/m, h_field: 9 A/m, at: 20 cm}
    expect: {verdict: compliant, ratios: {kdb-680106.e-field: 0.25, kdb-680106.h-field: 0.01}}
  - name: Exactly 100 kHz takes the lower of each
    given:
      fixed: false
      distance: 20 cm
      power: null
      frequency: 100 kHz
      measured: {e_field: 1 V/m, h_field: 1 A/m, at: 20 cm}
    expect: {values: {E_charger: 83, H_charger: 1.63}}
  - name: Fields clear a portable charger up to 4 MHz
    given:
      fixed: false
      distance: 0 mm
      power: null
      frequency: 4 MHz
      measured: {e_field: 20.6 V/m, h_field: 0.1 A/m, at: 0 mm}
    expect: {verdict: compliant, ratios: {kdb-680106.e-field: 0.01, kdb-680106.h-field: 0.03336}}
  - name: Above that it needs SAR
    given:
      fixed: false
      distance: 0 mm
      power: null
      frequency: 6.78 MHz
      measured: {e_field: 1 V/m, h_field: 0.01 A/m, at: 0 mm}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: Below 100 kHz ratios add unsquared
    given:
      fixed: false
      distance: 20 cm
      power: null
      transmitters: [{frequency: 85 kHz}, {frequency: 50 kHz}]
      measured: {e_field: 50 V/m, h_field: 1 A/m, at: 20 cm}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.sum.stimulation: 1.2048}}
  - name: A fixed station that reflection would fail is told
    given: {distance: 3 m, frequency: 146 MHz, power: 200 W}
    expect: {verdict: compliant, warnings: [fails-with-reflection]}
