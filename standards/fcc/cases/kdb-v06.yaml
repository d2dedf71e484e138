# KDB 447498 D01 v06. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - fcc/cases/limits.yaml
  - common/cases/readings.yaml
  - common/cases/sar-1-g.yaml
  - fcc/cases/kdb-v06-edges.yaml
defaults: {distance: 5 mm, power: 3 mW, gain: 0 dBi}
cases:
  - name: Power and distance are rounded first, as in a filed exhibit
    given: {distance: 0 mm, frequency: 2480 MHz, power: 3.16 mW}
    expect: {verdict: exempt, decided_by: kdb.exclusion.a, ratios: {kdb.exclusion.a: 0.3}}
  - name: 10 mW at 2450 MHz gives 3.1, whatever Appendix A shows
    given: {frequency: 2450 MHz, power: 10 mW}
    expect: {verdict: evaluation-required, ratios: {kdb.exclusion.a: 1.0333}}
  - name: Limbs are compared with 7.5
    given: {body_part: limb, frequency: 2450 MHz, power: 23 mW}
    expect: {verdict: exempt, ratios: {kdb.exclusion.a: 0.96}}
  - name: Step b up to 1500 MHz
    given: {distance: 100 mm, frequency: 835 MHz}
    expect: {verdict: exempt, decided_by: kdb.exclusion.b, values: {P_b: 442.49}}
  - name: Step b above 1500 MHz
    given: {distance: 100 mm, frequency: 2450 MHz}
    expect: {verdict: exempt, decided_by: kdb.exclusion.b, values: {P_b: 595.83}}
  - name: Step c beyond 50 mm
    given: {distance: 100 mm, frequency: 10 MHz}
    expect: {verdict: exempt, decided_by: kdb.exclusion.c, values: {P_c: 1015.3}}
  - name: Step c within 50 mm
    given: {frequency: 13.56 MHz}
    expect:
      verdict: exempt
      decided_by: kdb.exclusion.c
      warnings: [unverified-rule]
      values: {P_c: 442.97}
  - name: Estimated SAR adds over 1 g
    given: {transmitters: [{frequency: 2450 MHz}, {frequency: 5800 MHz}]}
    expect: {verdict: exempt, ratios: {kdb.sum.exclusion: 0.19868}}
  - name: Estimated SAR adds over 10 g
    given: {body_part: limb, transmitters: [{frequency: 2450 MHz}, {frequency: 5800 MHz}]}
    expect: {verdict: exempt, ratios: {kdb.sum.exclusion: 0.031789}}
  - name: Beyond 50 mm each estimate is 0.4 W/kg
    given: {distance: 60 mm, transmitters: [{frequency: 2450 MHz}, {frequency: 5800 MHz}]}
    expect: {verdict: exempt, decided_by: kdb.sum.exclusion, ratios: {kdb.sum.exclusion: 0.5}}
  - name: Beyond 50 mm each limb estimate is 1 W/kg
    given:
      distance: 60 mm
      body_part: limb
      transmitters: [{frequency: 2450 MHz}, {frequency: 5800 MHz}]
    expect: {verdict: exempt, ratios: {kdb.sum.exclusion: 0.5}}
  - name: A high measured SAR leaves no room for an estimate
    given:
      distance: 60 mm
      transmitters: [{frequency: 900 MHz, measured_sar: 1.3 W/kg}, {frequency: 2450 MHz}]
    expect: {verdict: evaluation-required, decided_by: kdb.group.needs-evaluation}
  - name: The levels for chargers end at 4 MHz
    use_defaults: false
    given: {frequency: 4.02 MHz, distance: 10 cm, measured: {e_field: 5 V/m, h_field: 0.1 A/m, at: 5 mm}}
    expect: {verdict: evaluation-required, ratios: {kdb-680106.e-field: "-"}}
