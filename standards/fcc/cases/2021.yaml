# The exemptions of 1.1307(b)(3). Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - fcc/cases/limits.yaml
  - common/cases/readings.yaml
  - common/cases/sar-1-g.yaml
  - fcc/cases/2021-edges.yaml
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Threshold ERP at 0.634 MHz and 1 m
    given: {frequency: 0.634 MHz, distance: 1 m}
    expect: {values: {ERP_th: 1920}}
  - name: Threshold ERP at 6.34 MHz and 1 m
    given: {frequency: 6.34 MHz, distance: 1 m}
    expect: {values: {ERP_th: 85.83}}
  - name: Threshold ERP at 94.9 MHz and 1 m
    given: {frequency: 94.9 MHz, distance: 1 m}
    expect: {values: {ERP_th: 3.83}}
  - name: Threshold ERP at 671 MHz and 1 m
    given: {frequency: 671 MHz, distance: 1 m}
    expect: {values: {ERP_th: 8.5888}}
  - name: Threshold ERP at 12200 MHz and 1 m
    given: {frequency: 12200 MHz, distance: 1 m}
    expect: {values: {ERP_th: 19.2}}
  - name: Exactly 1 mW is exempt in contact
    given: {fixed: false, distance: 0 mm, frequency: 13.56 MHz, power: 0 dBm}
    expect: {verdict: exempt, decided_by: fcc.exemption.1-mw}
  - name: P_th at 450 MHz and 1 cm is the published 44.3725 mW
    given: {fixed: false, distance: 1 cm, frequency: 450 MHz, power: 44 mW}
    expect: {verdict: exempt, decided_by: fcc.exemption.p-th, values: {P_th: 44.373}}
  - name: Under 5 mm, P_th is taken at 5 mm
    given: {fixed: false, distance: 1 mm, frequency: 2480 MHz, power: 2.7 mW}
    expect: {verdict: exempt, decided_by: fcc.exemption.p-th, values: {P_th: 2.7172}}
  - name: From 20 to 40 cm, P_th is flat
    given: {distance: 40 cm, frequency: 2450 MHz, power: 3060 mW}
    expect: {verdict: exempt, decided_by: fcc.exemption.p-th, values: {P_th: 3060}}
  - name: Beyond 40 cm the ERP table takes over
    given: {distance: 1 m, frequency: 444 MHz, power: 9 W}
    expect: {verdict: exempt, decided_by: fcc.exemption.erp, values: {ERP_th: 5.6832}}
  - name: An implant gets only the 1 mW route
    given: {fixed: false, distance: 5 mm, body_part: implant, frequency: 403 MHz, power: 2 mW}
    expect: {verdict: evaluation-required, decided_by: fcc.needs-sar}
  - name: A worker's portable is not exempted by its schedule
    given:
      fixed: false
      distance: 5 mm
      exposure: occupational
      frequency: 2450 MHz
      power: 3 mW
      schedule: {transmit: 5 min, receive: 5 min}
    expect: {verdict: evaluation-required, values: {P: 3, ERP: 1.8293}}
  - name: Sources under 1 mW in all count as one
    given:
      fixed: false
      distance: 5 mm
      power: 0.4 mW
      transmitters: [{frequency: 13.56 MHz}, {frequency: 27 MHz}]
    expect: {verdict: exempt, decided_by: fcc.sum.1-mw-together}
  - name: Exactly 1 mW in all is not under 1 mW
    given:
      fixed: false
      distance: 5 mm
      power: 0.5 mW
      transmitters: [{frequency: 13.56 MHz}, {frequency: 27 MHz}]
    expect:
      verdict: evaluation-required
      decided_by: fcc.group.needs-evaluation
      warnings: [missing-input]
  - name: Sources of 1 mW are exempt 2 cm apart
    given:
      fixed: false
      distance: 5 mm
      power: 1 mW
      antenna_separation: 2 cm
      transmitters: [{frequency: 13.56 MHz}, {frequency: 27 MHz}]
    expect: {verdict: exempt}
  - name: A measured SAR is a term of the sum
    given:
      fixed: false
      distance: 5 mm
      transmitters: [{frequency: 900 MHz, measured_sar: 0.8 W/kg}, {frequency: 2480 MHz, power: 1 mW}]
    expect: {verdict: compliant, ratios: {fcc.sum.exemption: 0.86803}}
  - name: A calculated density is a term of the sum
    given: {distance: 20 cm, transmitters: [{frequency: 2450 MHz}, {frequency: 5500 MHz}]}
    expect: {verdict: exempt, ratios: {fcc.sum.exemption: 0.39789}}
