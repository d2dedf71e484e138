# The tables of ICNIRP 2020 (Health Physics 118(5):483-524), read in reproductions. The whole-body,
# local and peak tables all apply together. Model-transcribed.
format: 1

include:
  - common/shared/zones.yaml
  - common/shared/ground-reflection.yaml
  - common/shared/sar-10-g.yaml

left_to_judgement:
  - Limb currents, whole-body SAR, and absorbed power density above 6 GHz.
  - Averaging over the body or over 4 cm², which could lower a predicted peak.
  - Showing compliance with the basic restrictions where a reference level is exceeded.

sources:
  rfa:
    title: An open-source table of the limits (src/rfauto/core/exposure_limits.py)
    address: https://github.com/geer1895/rfauto
  aeg:
    title: An open-source compliance module (src/aegis/compliance)
    address: https://github.com/rwydaegh/aegis
  primer:
    title: An open-source primer on RF exposure
  sar-metrics:
    title: An open-source SAR library (SarMetrics.cpp)
  x1:
    title: RadioBook Antenna Workshop (2026), its RPS S-1 tables
  x2:
    title: G. Galanis's RPS S-1 calculator (2026)

inputs:
  f_G: {is: frequency, unit: GHz}
  S: {is: power_density, unit: W/m2}
  S_peak: {is: peak_power_density, unit: W/m2}
  E_peak: {is: peak_e_field, unit: V/m}
  H_peak: {is: peak_h_field, unit: A/m}
  P_peak: {is: peak_power, unit: mW}
  duty: {is: duty_cycle}
  t: {is: transmit_time, unit: s}

tables:
  icnirp-2020.whole-body.general:
    title: Whole body, general public (30 minutes)
    clause: ICNIRP 2020, Table 5
    evidence: secondary
    sources: [rfa, x1]
    when: general
    over: f
    covers: 0.1 <= f <= 300000
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2}
    rows:
      - {band: 0.1 <= f <= 30,     E_limit: 300/f^0.7,   H_limit: 2.2/f,        S_limit: "-"}
      - {band: 30 < f <= 400,      E_limit: 27.7,        H_limit: 0.073,        S_limit: 2}
      - {band: 400 < f <= 2000,    E_limit: 1.375·f^0.5, H_limit: 0.0037·f^0.5, S_limit: f/200}
      - {band: 2000 < f <= 300000, E_limit: "-",         H_limit: "-",          S_limit: 10}
    known_steps:
      - {at: 400, up_to: 2 %, reason: The published constants are rounded.}
    known_disagreements:
      - {band: 0.1 <= f <= 30, up_to: 3000 %,
         reason: The E and H levels are set separately here.}

  icnirp-2020.whole-body.occupational:
    title: Whole body, occupational (30 minutes)
    clause: ICNIRP 2020, Table 5
    evidence: secondary
    sources: [x1, x2, aeg, primer]
    when: occupational
    over: f
    covers: 0.1 <= f <= 300000
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2}
    rows:
      - {band: 0.1 <= f <= 30,     E_limit: 660/f^0.7, H_limit: 4.9/f,       S_limit: "-"}
      - {band: 30 < f <= 400,      E_limit: 61,        H_limit: 0.16,        S_limit: 10,
         evidence: &one-source {E_limit: single, H_limit: single}}
      - {band: 400 < f <= 2000,    E_limit: 3·f^0.5,   H_limit: 0.008·f^0.5, S_limit: f/40,
         evidence: *one-source}
      - {band: 2000 < f <= 300000, E_limit: "-",       H_limit: "-",         S_limit: 50}
    known_steps:
      - {at: 30, up_to: 3 %, reason: The published constants are rounded.}
      - {at: 400, up_to: 2 %, reason: The published constants are rounded.}
    known_disagreements:
      - {band: 0.1 <= f <= 30, up_to: 3100 %,
         reason: The E and H levels are set separately here.}

  icnirp-2020.local.general:
    title: Local, general public (6 minutes)
    clause: ICNIRP 2020, Table 6
    evidence: secondary
    sources: [bk, x1]
    when: general
    over: f
    covers: 0.1 <= f <= 300000
    columns: {E_local: V/m, H_local: A/m, S_local: W/m2}
    rows:
      - {band: 0.1 <= f <= 30, E_local: 671/f^0.7, H_local: 4.9/f, S_local: "-"}
      - {band: 30 < f <= 400, E_local: 62, H_local: 0.163, S_local: 10}
      - {band: 400 < f <= 2000, E_local: 4.72·f^0.43, H_local: 0.0123·f^0.43, S_local: 0.058·f^0.86}
      - {band: 2000 < f <= 6000, E_local: "-", H_local: "-", S_local: 40}
      - {band: 6000 < f < 300000, E_local: "-", H_local: "-", S_local: 55/f_G^0.177}
      - {band: 300000 <= f <= 300000, E_local: "-", H_local: "-", S_local: 20}
    known_disagreements:
      - {band: 0.1 <= f <= 30, up_to: 3000 %,
         reason: The E and H levels are set separately here.}

  icnirp-2020.local.occupational:
    title: Local, occupational (6 minutes)
    clause: ICNIRP 2020, Table 6
    evidence: secondary
    sources: [bk, x1]
    when: occupational
    over: f
    covers: 0.1 <= f <= 300000
    columns: {E_local: V/m, H_local: A/m, S_local: W/m2}
    rows:
      - {band: 0.1 <= f <= 30, E_local: 1504/f^0.7, H_local: 10.8/f, S_local: "-"}
      - {band: 30 < f <= 400, E_local: 139, H_local: 0.36, S_local: 50}
      - {band: 400 < f <= 2000, E_local: 10.58·f^0.43, H_local: 0.0274·f^0.43, S_local: 0.29·f^0.86}
      - {band: 2000 < f <= 6000, E_local: "-", H_local: "-", S_local: 200}
      - {band: 6000 < f < 300000, E_local: "-", H_local: "-", S_local: 275/f_G^0.177}
      - {band: 300000 <= f <= 300000, E_local: "-", H_local: "-", S_local: 100}
    known_disagreements:
      - {band: 0.1 <= f <= 30, up_to: 2900 %,
         reason: The E and H levels are set separately here.}
      - {band: 30 <= f <= 2000, up_to: 6 %,
         reason: The published constants are rounded.}

  icnirp-2020.peak.general:
    title: Peak fields, general public (no averaging)
    clause: ICNIRP 2020, Table 8
    evidence: secondary
    sources: [bk, x1, x2]
    when: general
    over: f
    covers: 0.1 <= f <= 10
    columns: {E_ns: V/m, H_ns: A/m}
    rows:
      - {band: 0.1 <= f <= 10, E_ns: 83, H_ns: 21}

  icnirp-2020.peak.occupational:
    title: Peak fields, occupational (no averaging)
    clause: ICNIRP 2020, Table 8
    evidence: secondary
    sources: [bk, x1, x2]
    when: occupational
    over: f
    covers: 0.1 <= f <= 10
    columns: {E_ns: V/m, H_ns: A/m}
    rows:
      - {band: 0.1 <= f <= 10, E_ns: 170, H_ns: 80}

quantities:
  usage:
    title: share of the averaging time on the air
    clause: ICNIRP 2020, Table 5
    evidence: secondary
    sources: [rfa, x1]
    cases:
      - {when: scheduled, formula: on_air(30)}
      - {formula: 1}
  share_6:
    title: share of six minutes with the carrier on
    formula: duty·on_air(6)
    clause: ICNIRP 2020, Table 6
    evidence: secondary
    sources: [bk, x1]
  S_brief:
    title: density that reaches the energy limit in one transmission
    unit: W/m2
    formula: S_local·360·(0.05 + 0.95·(t/360)^0.5)/t
    clause: ICNIRP 2020, Table 7
    evidence: unverified
    note: The table gives 0.36·(0.05 + 0.95·(t/360)^0.5)·S_local in kJ/m².
  SAR_limit:
    title: local SAR limit, over 10 g
    unit: W/kg
    clause: ICNIRP 2020, basic restrictions
    evidence: secondary
    sources: [primer, sar-metrics]
    cases:
      - {when: occupational and limb, formula: 20}
      - {when: occupational, formula: 10}
      - {when: limb, formula: 4}
      - {formula: 2}
  SAR_mass:
    title: mass over which SAR is averaged
    unit: g
    clause: ICNIRP 2020, basic restrictions
    evidence: secondary
    sources: [primer, sar-metrics]
    formula: 10

prediction:
  usage_share: usage

checks:
  icnirp-2020.local-power-density:
    title: Local power density
    kind: limit
    quantity: local_power_density
    when: levels_apply and stated(S_local)
    value: S_peak·share_6
    limit: S_local
    unit: W/m2
    averaged_over: 6
    clause: ICNIRP 2020, Table 6
    evidence: secondary
    sources: [bk, x1]
  icnirp-2020.brief-exposure:
    title: Energy in a brief transmission
    kind: limit
    quantity: brief_power_density
    when: levels_apply and scheduled and t < 360 and f > 400 and stated(S_local)
    value: S_peak·duty
    limit: S_brief
    unit: W/m2
    clause: ICNIRP 2020, Table 7
    evidence: unverified
    interpretation: >-
      Each transmission of a schedule is judged singly; the six-minute average covers the rest.
  icnirp-2020.peak-e-field:
    title: Peak electric field
    kind: limit
    quantity: peak_e_field
    when: levels_apply and stated(E_ns)
    value: E_peak
    limit: E_ns
    unit: V/m
    clause: ICNIRP 2020, Table 8
    evidence: secondary
    sources: [bk, x1, x2]
  icnirp-2020.peak-h-field:
    title: Peak magnetic field
    kind: limit
    quantity: peak_h_field
    when: levels_apply and stated(H_ns)
    value: H_peak
    limit: H_ns
    unit: A/m
    clause: ICNIRP 2020, Table 8
    evidence: secondary
    sources: [bk, x1, x2]
  icnirp-2020.measured-sar:
    title: Measured SAR
    kind: limit
    quantity: sar
    when: given(SAR) and 0.1 <= f <= 6000
    value: SAR
    limit: SAR_limit
    unit: W/kg
    clause: ICNIRP 2020, basic restrictions
    evidence: secondary
    sources: [primer, sar-metrics]
  icnirp-2020.sar-bound:
    title: Highest possible SAR
    kind: bound
    quantity: sar
    when: >-
      (near_body or not far_field or not given(S)) and not (readings_count and levels_apply)
      and not given(SAR) and 10 < f <= 6000
    value: P_peak·duty/SAR_mass
    limit: SAR_limit
    unit: W/kg
    clause: ICNIRP 2020, basic restrictions
    evidence: secondary
    sources: [primer, sar-metrics]
    interpretation: >-
      No more than the conducted power can be absorbed, so SAR is at most that power over the
      averaging mass. This is our reading and no regulator's. It is not used up to 10 MHz, where the
      stimulation limits apply too.
  icnirp-2020.term.both-fields:
    title: Electric and magnetic ratios together
    kind: term
    quantity: field_ratios
    when: levels_apply and 0.1 <= f <= 30
    value: (E/E_limit)^2 + (H/H_limit)^2
    limit: 1
    clause: ICNIRP 2020, simultaneous exposure
    evidence: unverified
    interpretation: >-
      The two ratios are added in the sum for several sources only. One source alone meets the E and
      H levels separately, as the table notes say.

sums:
  icnirp-2020.sum.brief:
    title: Sum of brief-transmission ratios
    kind: limit
    over: levels_apply and scheduled and t < 360 and f > 400
    terms: [icnirp-2020.brief-exposure]
    clause: ICNIRP 2020, Table 7
    evidence: unverified
    interpretation: >-
      The text was not read on summing brief transmissions. They are added as if they coincided, so
      a total above 1 calls for an evaluation.
