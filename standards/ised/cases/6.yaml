# The SAR grid of Issue 6. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - ised/cases/both-issues.yaml
  - common/cases/readings.yaml
  - common/cases/sar-1-g.yaml
  - ised/cases/6-edges.yaml
defaults: {distance: 5 mm, power: 1 mW, gain: 0 dBi}
cases:
  - name: The threshold is interpolated at 915 MHz
    given: {frequency: 915 MHz}
    expect:
      verdict: exempt
      decided_by: ised.exemption.sar
      warnings: [unverified-rule]
      values: {P_exempt: 19.87}
  - name: The threshold is interpolated at 2402 MHz
    given: {frequency: 2402 MHz}
    expect:
      verdict: exempt
      decided_by: ised.exemption.sar
      warnings: [unverified-rule]
      values: {P_exempt: 3.262}
  - name: The threshold is interpolated at 2480 MHz
    given: {frequency: 2480 MHz}
    expect:
      verdict: exempt
      decided_by: ised.exemption.sar
      warnings: [unverified-rule]
      values: {P_exempt: 2.971}
  - name: Between two distances the cells are interpolated
    given: {frequency: 2450 MHz, distance: 12 mm}
    expect: {values: {P_table: 10.6}}
  - name: Above 5800 MHz a falling column is extended
    given: {frequency: 6000 MHz, distance: 10 cm}
    expect: {values: {P_table: 125.39}}
  - name: The levels below 10 MHz are in doubt
    given: {frequency: 5 MHz, distance: 1 m}
    expect: {warnings: [issue-6-below-10-mhz]}
