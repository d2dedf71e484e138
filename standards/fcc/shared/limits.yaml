# 47 CFR 1.1310 and the device classes of 2.1091 and 2.1093. The numbers are the same in the 2013
# and the 2020 text; clauses are cited from the 2020 text. Model-transcribed.
format: 1

include:
  - common/shared/ground-reflection.yaml
  - common/shared/small-antenna.yaml
  - common/shared/sar-1-g.yaml
  - fcc/shared/ceilings.yaml

methods: [measured, oet65-dish, oet65-cylinder, oet65-pattern, far-field]

left_to_judgement:
  - Whether exposure is occupational, which needs awareness and control (1.1310(e)(2)).
  - Whole-body SAR. A measured SAR is compared with the peak spatial limit only.
  - Sites shared with other licensees, and their signs and barriers (1.1307(b)).
  - Rotating antennas, and the field behind or beside a dish.

sources:
  cfr-1.1310:
    title: 47 CFR 1.1310, copy of the eCFR of 2026-09-23
    address: https://github.com/robinonsay/cwht/blob/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory/47cfr-1.1310.md
  cfr-2.1091:
    title: 47 CFR 2.1091, copy of the eCFR of 2026-09-23
    address: https://github.com/robinonsay/cwht/blob/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory/47cfr-2.1091.md
  cfr-2.1093:
    title: 47 CFR 2.1093, copy of the eCFR of 2026-09-23
    address: https://github.com/robinonsay/cwht/blob/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory/47cfr-2.1093.md
  oet65-b:
    title: OET Bulletin 65, Supplement B, extracts
    address: https://github.com/robinonsay/cwht/blob/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory/oet65-supplement-b-extracts.md
  wpt-limits:
    title: An open-source library of low-frequency limits, citing KDB 680106 of 2023-10-24
  wpt-article:
    title: Wavecontrol on assessing wireless power transfer
    address: https://www.wavecontrol.com/news/emf-wireless-power-transfer-devices
  wpt-v04:
    title: A test laboratory on KDB 680106 D01 v04
    address: https://btf-lab.com/news/on-october-24-2023-the-us-fcc-released-new-requirements-for-wireless-charging-device-wpt-kdb-680106-d01
  wpt-design-note:
    title: A design note quoting a test laboratory's article of 2025-08-20

inputs:
  f: {is: frequency, unit: MHz}
  d: {is: distance, unit: cm}
  S: {is: power_density, unit: mW/cm2}
  E: {is: e_field, unit: V/m}
  H: {is: h_field, unit: A/m}

conditions:
  near_body:
    title: used within 20 cm of a person
    when: d < 20 or implant
    clause: 47 CFR 2.1091(b), 2.1093(b)
    evidence: primary
    sources: [cfr-2.1091, cfr-2.1093]
    interpretation: >-
      Exactly 20 cm counts as mobile. A fixed source closer than 20 cm is treated as a portable.
  table_1_governs:
    title: Table 1 may be used in place of SAR
    when: not implant and (d >= 20 or f > 6000)
    clause: 47 CFR 1.1310(d)(2), (d)(3)
    evidence: primary
    sources: [cfr-1.1310]
  levels_apply: table_1_governs
  far_reading_stands_alone: readings_are_too_far and (0.009 <= f < 0.3 or (near_body and 0.3 <= f <= 4))
  gain_is_not_credited: >-
    not implant and d < 20 and f > 6000 and given(G) and G < 1 and not readings_count
  charger_readings: >-
    readings_count and not implant and 0.009 <= f <= 4 and (f < 0.3 or near_body)
    and not (near_body and given(SAR) and f >= 0.1)

tables:
  fcc.table-1.occupational:
    title: Limits for occupational/controlled exposure
    clause: 47 CFR 1.1310(e)(1), Table 1 (i)
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: &shared-edge >-
      The table does not say which row owns a band edge, so the lower value counts there.
    note: &plane-wave Below 30 MHz the density is the plane-wave equivalent.
    when: occupational
    over: f
    covers: 0.3 <= f <= 100000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: mW/cm2, T_avg: min}
    rows:
      - {band: 0.3 <= f <= 3.0,     E_limit: 614,    H_limit: 1.63,   S_limit: 100,     T_avg: 6}
      - {band: 3.0 <= f <= 30,      E_limit: 1842/f, H_limit: 4.89/f, S_limit: 900/f^2, T_avg: 6}
      - {band: 30 <= f <= 300,      E_limit: 61.4,   H_limit: 0.163,  S_limit: 1.0,     T_avg: 6}
      - {band: 300 <= f <= 1500,    E_limit: "-",    H_limit: "-",    S_limit: f/300,   T_avg: 6}
      - {band: 1500 <= f <= 100000, E_limit: "-",    H_limit: "-",    S_limit: 5,       T_avg: 6}

  fcc.table-1.general:
    title: Limits for general population/uncontrolled exposure
    clause: 47 CFR 1.1310(e)(1), Table 1 (ii)
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: *shared-edge
    note: *plane-wave
    when: general
    over: f
    covers: 0.3 <= f <= 100000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: mW/cm2, T_avg: min}
    rows:
      - {band: 0.3 <= f <= 1.34,    E_limit: 614,   H_limit: 1.63,   S_limit: 100,     T_avg: 30}
      - {band: 1.34 <= f <= 30,     E_limit: 824/f, H_limit: 2.19/f, S_limit: 180/f^2, T_avg: 30}
      - {band: 30 <= f <= 300,      E_limit: 27.5,  H_limit: 0.073,  S_limit: 0.2,     T_avg: 30}
      - {band: 300 <= f <= 1500,    E_limit: "-",   H_limit: "-",    S_limit: f/1500,  T_avg: 30}
      - {band: 1500 <= f <= 100000, E_limit: "-",   H_limit: "-",    S_limit: 1.0,     T_avg: 30}

  kdb-680106.levels:
    title: Levels for measured fields below 300 kHz
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits]
    interpretation: >-
      The guidance is for wireless chargers, and names no lowest frequency. It is applied to
      readings from 9 kHz up, in both tiers. At 100 kHz the lower value counts.
    over: f
    covers: 0.009 <= f < 0.3
    shared_edges: lower
    columns: {E_low_band: V/m, H_low_band: A/m}
    rows:
      - {band: 0.009 <= f <= 0.1, E_low_band: 83,  H_low_band: 90}
      - {band: 0.1 <= f < 0.3,    E_low_band: 614, H_low_band: 1.63}
    known_steps:
      - {at: 0.1, up_to: 5500 %, reason: The levels change by design at this edge.}
    known_disagreements:
      - {band: 0.009 <= f <= 0.1, up_to: 17000000 %, reason: The E and H levels are set separately here.}

quantities:
  SAR_limit:
    title: peak spatial-average SAR limit
    unit: W/kg
    clause: 47 CFR 1.1310(b), (c)
    evidence: primary
    sources: [cfr-1.1310]
    cases:
      - {when: occupational and limb, formula: 20}
      - {when: occupational, formula: 8}
      - {when: limb, formula: 4}
      - {formula: 1.6}
  usage:
    title: share of the averaging time on the air
    clause: 47 CFR 2.1091(d)(2), 2.1093(d)(3), (d)(4); OET Bulletin 65, Supplement B
    evidence: primary
    sources: [cfr-2.1091, cfr-2.1093, oet65-b]
    cases:
      - {when: scheduled and (fixed or occupational) and stated(T_avg), formula: on_air(T_avg)}
      - {formula: 1}
  S_small:
    title: strongest density of a small antenna
    unit: W/m2
    formula: max(1.5·P_fed, EIRP_avg)/(4·π·R^2)·4·(u_near^2 + u_near^4)
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: >-
      The field on the axis of a short dipole or loop, as a plane-wave density. This is our reading
      and no regulator's, and it only withholds a pass. It is waived for an antenna declared
      full-size, and for a fixed station with 0 dBi or more that is not declared small, as in OET
      Bulletin 65, Supplement B.
  E_charger:
    title: electric level for a charger
    unit: V/m
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits, wpt-article]
    cases:
      - {when: f < 0.3, formula: E_low_band}
      - {formula: E_limit, note: Close to the body the field method reaches to 4 MHz.}
  H_charger:
    title: magnetic level for a charger
    unit: A/m
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits, wpt-article]
    cases:
      - {when: f < 0.3, formula: H_low_band}
      - {formula: H_limit, note: Close to the body the field method reaches to 4 MHz.}

prediction:
  usage_share: usage

checks:
  fcc.power-density:
    title: Power density
    kind: limit
    quantity: power_density
    when: table_1_governs and stated(S_limit)
    value: S
    limit: S_limit
    unit: mW/cm2
    averaged_over: T_avg
    gives_way: {when: only_fields_are_read, to: [fcc.e-field, fcc.h-field]}
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
  fcc.e-field:
    title: Electric field
    kind: limit
    quantity: e_field
    when: table_1_governs and stated(E_limit)
    value: E
    limit: E_limit
    unit: V/m
    averaged_over: T_avg
    gives_way: {when: stated(S_limit) and not given(E_read), to: [fcc.power-density, fcc.h-field]}
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
  fcc.h-field:
    title: Magnetic field
    kind: limit
    quantity: h_field
    when: table_1_governs and stated(H_limit)
    value: H
    limit: H_limit
    unit: A/m
    averaged_over: T_avg
    gives_way:
      when: stated(S_limit) and not magnetic_is_read
      to: [fcc.power-density, fcc.e-field]
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
  fcc.small-antenna:
    title: Strongest field of a small antenna
    kind: bound
    quantity: near_field_density
    when: table_1_governs and stated(S_limit) and near_small_antenna
    value: S_small
    limit: S_limit
    unit: mW/cm2
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
  fcc.at-0-dbi:
    title: Power density at 0 dBi
    kind: bound
    quantity: close_in_density
    when: gain_is_not_credited and stated(S_limit)
    value: S/G
    limit: S_limit
    unit: mW/cm2
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: >-
      Closer than 20 cm, a gain under 0 dBi earns no credit: it may be that of an antenna whose
      power the body absorbs. This is our reading and no regulator's.
  kdb-680106.e-field:
    title: Measured electric field
    kind: limit
    quantity: e_field
    when: charger_readings
    value: E
    limit: E_charger
    unit: V/m
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits, wpt-article]
  kdb-680106.h-field:
    title: Measured magnetic field
    kind: limit
    quantity: h_field
    when: charger_readings
    value: H
    limit: H_charger
    unit: A/m
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits, wpt-article]
  fcc.measured-sar:
    title: Measured SAR
    kind: limit
    quantity: sar
    when: given(SAR) and 0.1 <= f <= 6000
    value: SAR
    limit: SAR_limit
    unit: W/kg
    clause: 47 CFR 1.1310(a) to (c)
    evidence: primary
    sources: [cfr-1.1310]

sums:
  fcc.sum.table-1:
    title: Sum of Table 1 ratios
    kind: limit
    over: table_1_governs or charger_readings
    terms: [fcc.power-density, fcc.e-field, fcc.h-field, kdb-680106.e-field, kdb-680106.h-field]
    each_takes: highest
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: >-
      The section has no formula for several sources. Their shares of their own limits add, in
      power terms, as 1.1307(b) adds them.
  fcc.sum.close-in:
    title: Sum with the strongest near fields
    kind: bound
    when_any: table_1_governs and (near_small_antenna or gain_is_not_credited)
    over: table_1_governs or charger_readings
    terms:
      [fcc.power-density, fcc.e-field, fcc.h-field, kdb-680106.e-field, kdb-680106.h-field,
       fcc.small-antenna, fcc.at-0-dbi]
    each_takes: highest
    clause: 47 CFR 1.1310(e)(1), Table 1
    evidence: primary
    sources: [cfr-1.1310]
  kdb-680106.sum.stimulation:
    title: Sum of unsquared ratios below 100 kHz
    kind: bound
    over: charger_readings and f <= 0.1
    terms: [kdb-680106.e-field, kdb-680106.h-field]
    each_takes: highest
    adding: linear
    clause: KDB 680106 D01 v04
    evidence: single
    sources: [wpt-limits]
    interpretation: >-
      These levels are those of nerve stimulation, so their ratios are added unsquared.
  fcc.sum.evaluated:
    title: Sum of SAR and Table 1 ratios
    kind: limit
    when_any: near_body and given(SAR)
    terms:
      [fcc.measured-sar, fcc.power-density, fcc.e-field, fcc.h-field, kdb-680106.e-field,
       kdb-680106.h-field, fcc.small-antenna, fcc.at-0-dbi]
    each_takes: highest
    clause: 47 CFR 1.1310(a) to (e)
    evidence: primary
    sources: [cfr-1.1310]
    interpretation: >-
      Peak SAR values are added as if their peaks coincided. A sum above 1 therefore calls for a
      joint evaluation and does not show that the limit is exceeded.

warnings:
  schedule-not-credited:
    when: scheduled and general and not fixed
    message: >-
      The schedule earns no credit: consumer mobile and portable devices may average only over
      their source-based duty cycle (47 CFR 2.1091(d)(2), 2.1093(d)(4)). For a fixed station,
      state fixed: true.
    clause: 47 CFR 2.1091(d)(2)(ii), 2.1093(d)(4)
    evidence: primary
    sources: [cfr-2.1091, cfr-2.1093]
  gain-not-known:
    when: table_1_governs and d < 20 and not given(G) and not readings_count
    verdicts: [compliant]
    message: >-
      This close, a pass must also hold at 0 dBi. With no gain given, the antenna is taken to have
      0 dBi or more; state the gain if it is lower.
    clause: Our interpretation
    evidence: unverified
  exempt-above-bound:
    when: >-
      stated(S_limit) and ((not near_body and near_small_antenna and S_small > S_limit)
      or (gain_is_not_credited and S/G > S_limit))
    where: {S_small: mW/cm2}
    verdicts: [exempt]
    message: >-
      Exempt from routine evaluation, but this close the field could be above the limit, which an
      exemption does not lift. Measure it, or keep the compliance distance.
    clause: Our interpretation
    evidence: unverified
  simplified-route:
    when: readings_suffice and 0.009 <= f < 1
    message: >-
      A wireless charger needs no inquiry to the FCC if it works below 1 MHz with at most 15 W a
      coil, is a mobile device with its client in contact, and its fields are under 50 % of the
      levels at 20 cm and beyond. That is no exposure limit.
    clause: KDB 680106 D01 v04, conditions for the simplified route
    evidence: single
    sources: [wpt-v04, wpt-design-note]
  simplified-route-missed:
    when: readings_suffice and 0.009 <= f < 1 and (E >= E_charger/2 or H >= H_charger/2)
    message: >-
      A reading is not under 50 % of its level (a ratio of 0.25 in power terms). Unless it is so at
      20 cm, a wireless charger needs an inquiry to the FCC before filing.
    clause: KDB 680106 D01 v04, conditions for the simplified route
    evidence: single
    sources: [wpt-v04, wpt-design-note]

minimum_separation:
  distance: 20 cm
  message: >-
    A compliance distance under 20 cm does not clear portable use: at or below 6 GHz, use that
    close needs an exemption or a SAR evaluation.
  clause: 47 CFR 1.1310(d)(2), 2.1093(d)(1)
  evidence: primary
  sources: [cfr-1.1310, cfr-2.1093]

wording:
  compliant: The exposure from the device is within the limits of 47 CFR 1.1310.
  exceeds: The exposure from the device is above the limits of 47 CFR 1.1310.
  evaluation-required: >-
    Calculation does not show compliance. The device needs a routine evaluation under
    47 CFR 2.1091 or 2.1093.
  user_manual: >-
    To meet FCC RF exposure requirements, keep at least {distance} between the antenna and any
    person.
