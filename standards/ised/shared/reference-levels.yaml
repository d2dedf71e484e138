# Reference levels and SAR limits of Safety Code 6 (2015), which RSS-102 Issues 5 and 6 adopt.
# None of these tables was read in the original. Model-transcribed.
format: 1

include:
  - common/shared/ground-reflection.yaml
  - common/shared/small-antenna.yaml
  - common/shared/sar-1-g.yaml

left_to_judgement:
  - Whether an environment is controlled.
  - Whole-body SAR. A measured SAR is compared with the localized limit only.
  - Absorbed power density above 6 GHz, and the higher limit for local incident power density.
  - The basic restrictions for nerve stimulation, and the exemption for inductive coils.

sources:
  sc6:
    title: Health Canada, Safety Code 6 (2015), front matter only
    address: https://www.canada.ca/en/health-canada/services/publications/health-risks-safety/limits-human-exposure-radiofrequency-electromagnetic-energy-range-3-300.html
  sc6-calculator-1:
    title: An amateur-radio calculator citing Safety Code 6
    address: https://github.com/gregweir/AntennaWorkshop
  sc6-calculator-2:
    title: A second amateur-radio calculator citing Safety Code 6
    address: https://github.com/WT1W-Actual/antennacalc
  limits-library:
    title: An open-source library of limits
  drs001-2015:
    title: ISED Notice 2015-DRS001, on the range of the stimulation limits
    address: https://ised-isde.canada.ca/site/certification-engineering-bureau/en/radiofrequency-energy-and-safety/acceptable-knowledge-database-other-supplementary-procedures-and-notices/notice-2015-drs001
  sc6-illustration:
    title: A radio course citing Safety Code 6
    address: https://github.com/bradpenney/exploring_radio
  sar-questions:
    title: Industry Canada, questions on SAR
    address: http://www.ic.gc.ca/eic/site/ceb-bhst.nsf/eng/h_tt00084.html
  issue-6-article:
    title: TÜV SÜD on RSS-102 Issue 6
    address: https://www.tuvsud.com/en-gb/resource-centre/blogs/uk/testing-and-certification-blog/ised-canada-standard-rss-102-iss-6
  drs0019:
    title: ISED Notice 2020-DRS0019, on wireless chargers
    address: https://ised-isde.canada.ca/site/certification-engineering-bureau/en/general-notices/notice-2020-drs0019

inputs:
  f: {is: frequency, unit: MHz}
  d: {is: distance, unit: cm}
  S: {is: power_density, unit: W/m2}
  E: {is: e_field, unit: V/m}
  H: {is: h_field, unit: A/m}
  E_peak: {is: peak_e_field, unit: V/m}
  H_peak: {is: peak_h_field, unit: A/m}
  P_fed_peak: {is: peak_antenna_power, unit: W}
  EIRP_on: {is: peak_eirp, unit: W}

conditions:
  near_body:
    title: used within 20 cm of a person
    when: d < 20 or implant
    clause: RSS-102 Issue 5, 2.5.1 and 2.5.2
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
    interpretation: >-
      The clause says "greater than 20 cm". Labs apply it to a declared minimum of exactly 20 cm,
      and so does this rule set.
  measured_close_in:
    title: measured against the body, at a frequency where fields are assessed there
    when: readings_count and not implant and (f <= 10 or f > 6000)
    clause: Notice 2020-DRS0019; RSS-102 Issue 5, Amendment 1
    evidence: primary
    sources: [drs0019, rss-102-5]
    note: Above 6 GHz a reading is held to the whole-body level, which is below the local one.
  far_reading_stands_alone: readings_are_too_far and near_body and (f <= 10 or f > 6000)
  levels_apply: not near_body or measured_close_in

tables:
  ised.stimulation.uncontrolled:
    title: Nerve stimulation, uncontrolled environment (instantaneous)
    clause: Safety Code 6 (2015), Tables 3 and 4
    evidence: secondary
    sources: [sc6-calculator-2, limits-library, drs001-2015]
    when: general
    over: f
    covers: 0.003 <= f <= 10
    columns: {E_ns: V/m, H_ns: A/m}
    rows:
      - {band: 0.003 <= f <= 10, E_ns: 83, H_ns: 90}

  ised.stimulation.controlled:
    title: Nerve stimulation, controlled environment (instantaneous)
    clause: Safety Code 6 (2015), Tables 3 and 4
    evidence: secondary
    sources: [sc6-calculator-2, limits-library, drs001-2015]
    when: occupational
    over: f
    covers: 0.003 <= f <= 10
    columns: {E_ns: V/m, H_ns: A/m}
    rows:
      - {band: 0.003 <= f <= 10, E_ns: 170, H_ns: 180}

  ised.levels.uncontrolled:
    title: Reference levels, uncontrolled environment
    clause: Safety Code 6 (2015), Tables 3 to 5
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2, sc6-illustration]
    interpretation: &shared-edge >-
      The table does not say which row owns a band edge, so the lower value counts there.
    when: general
    over: f
    covers: 0.1 <= f <= 300000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2, T_ref: min}
    rows:
      - {band: 0.1 <= f <= 1.1, E_limit: "-", H_limit: 0.73/f, S_limit: "-", T_ref: 6,
         sources: &below-10 [sc6-calculator-2, limits-library],
         note: &recalled-start "Where the E level starts is recalled. Below that, the stimulation level is the lower."}
      - {band: 1.1 <= f <= 10, E_limit: 87/f^0.5, H_limit: 0.73/f, S_limit: "-", T_ref: 6,
         sources: *below-10}
      - {band: 10 <= f <= 20, E_limit: 27.46, H_limit: 0.0728, S_limit: 2, T_ref: 6,
         evidence: &fields-recalled {E_limit: unverified, H_limit: unverified}}
      - {band: 20 <= f <= 48, E_limit: 58.07/f^0.25, H_limit: 0.1540/f^0.25,
         S_limit: 8.944/f^0.5, T_ref: 6,
         evidence: &h-recalled {E_limit: single, H_limit: unverified}}
      - {band: 48 <= f <= 300, E_limit: 22.06, H_limit: 0.05852, S_limit: 1.291, T_ref: 6,
         evidence: *h-recalled}
      - {band: 300 <= f <= 6000, E_limit: 3.142·f^0.3417, H_limit: 0.008335·f^0.3417,
         S_limit: 0.02619·f^0.6834, T_ref: 6, evidence: *h-recalled}
      - {band: 6000 <= f <= 15000, E_limit: 61.4, H_limit: 0.163, S_limit: 10, T_ref: 6,
         evidence: *fields-recalled}
      - {band: 15000 <= f <= 150000, E_limit: 61.4, H_limit: 0.163, S_limit: 10,
         T_ref: 616000/f^1.2, evidence: *fields-recalled}
      - {band: 150000 <= f <= 300000, E_limit: 0.158·f^0.5, H_limit: 4.21e-4·f^0.5,
         S_limit: 6.67e-5·f, T_ref: 616000/f^1.2, evidence: *fields-recalled}
    known_disagreements:
      - {band: 1.1 <= f <= 10, up_to: 820 %, reason: The E and H levels are set separately here.}

  ised.levels.controlled:
    title: Reference levels, controlled environment
    clause: Safety Code 6 (2015), Tables 3, 4 and 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
    interpretation: *shared-edge
    note: These are not five times the uncontrolled levels between 100 and 6000 MHz.
    when: occupational
    over: f
    covers: 0.1 <= f <= 300000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2, T_ref: min}
    rows:
      - {band: 0.1 <= f <= 1.29, E_limit: "-", H_limit: 1.6/f, S_limit: "-", T_ref: 6,
         sources: *below-10, note: *recalled-start}
      - {band: 1.29 <= f <= 10, E_limit: 193/f^0.5, H_limit: 1.6/f, S_limit: "-", T_ref: 6,
         sources: *below-10}
      - {band: 10 <= f <= 20, E_limit: 61.4, H_limit: 0.163, S_limit: 10, T_ref: 6,
         evidence: *fields-recalled}
      - {band: 20 <= f <= 48, E_limit: 129.8/f^0.25, H_limit: 0.3444/f^0.25,
         S_limit: 44.72/f^0.5, T_ref: 6, evidence: *fields-recalled}
      - {band: 48 <= f <= 100, E_limit: 49.33, H_limit: 0.1309, S_limit: 6.455, T_ref: 6,
         evidence: *fields-recalled}
      - {band: 100 <= f <= 6000, E_limit: 15.60·f^0.25, H_limit: 0.04138·f^0.25,
         S_limit: 0.6455·f^0.5, T_ref: 6, evidence: *fields-recalled}
      - {band: 6000 <= f <= 15000, E_limit: 137, H_limit: 0.364, S_limit: 50, T_ref: 6,
         evidence: *fields-recalled}
      - {band: 15000 <= f <= 150000, E_limit: 137, H_limit: 0.364, S_limit: 50,
         T_ref: 616000/f^1.2, evidence: *fields-recalled}
      - {band: 150000 <= f <= 300000, E_limit: 0.354·f^0.5, H_limit: 9.40e-4·f^0.5,
         S_limit: 3.33e-4·f, T_ref: 616000/f^1.2, evidence: *fields-recalled}
    known_steps:
      - {at: 10, up_to: 2 %, reason: The H level goes from 1.6/f to 0.163 A/m.}
    known_disagreements:
      - {band: 1.29 <= f <= 10, up_to: 660 %, reason: The E and H levels are set separately here.}

quantities:
  SAR_limit:
    title: localized SAR limit
    unit: W/kg
    clause: RSS-102, adopting Safety Code 6
    evidence: primary
    sources: [sar-questions]
    cases:
      - {when: occupational and limb, formula: 20}
      - {when: occupational, formula: 8}
      - {when: limb, formula: 4}
      - {formula: 1.6}
  usage:
    title: share of the reference period on the air
    clause: Safety Code 6 (2015), Tables 5 and 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
    cases:
      - when: scheduled and (fixed or occupational) and stated(T_ref)
        formula: on_air(T_ref)
        interpretation: >-
          Usage is averaged for fixed and controlled-use equipment only. The exemptions always take
          source-based power.
      - formula: 1
  S_small:
    title: strongest density of a small antenna
    unit: W/m2
    formula: max(1.5·P_fed, EIRP_avg)/(4·π·R^2)·4·(u_near^2 + u_near^4)
    clause: Safety Code 6 (2015), Tables 4 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
    interpretation: >-
      The field on the axis of a short dipole or loop, as a plane-wave density. This is our reading
      and no regulator's, and it only withholds a pass. It is waived for an antenna declared
      full-size, and for a fixed station with 0 dBi or more that is not declared small, as in OET
      Bulletin 65, Supplement B.
  S_small_peak:
    title: strongest peak density of a small antenna
    unit: W/m2
    formula: max(1.5·P_fed_peak, EIRP_on)/(4·π·R^2)·4·(u_near^2 + u_near^4)
    clause: Safety Code 6 (2015), Tables 4 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
    interpretation: >-
      The field on the axis of a short dipole or loop, as a plane-wave density. This is our reading
      and no regulator's, and it only withholds a pass. It is waived for an antenna declared
      full-size, and for a fixed station with 0 dBi or more that is not declared small, as in OET
      Bulletin 65, Supplement B.
  S_lowest:
    title: reference level as a plane-wave density
    unit: W/m2
    clause: Safety Code 6 (2015), Tables 4 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
    cases:
      - {when: stated(S_limit), formula: S_limit}
      - {when: stated(E_limit), formula: "min(E_limit^2/377, 377·H_limit^2)"}
      - {formula: 377·H_limit^2}

prediction:
  usage_share: usage

checks:
  ised.power-density:
    title: Power density
    kind: limit
    quantity: power_density
    when: levels_apply and stated(S_limit)
    value: S
    limit: S_limit
    unit: W/m2
    averaged_over: T_ref
    gives_way: {when: only_fields_are_read, to: [ised.e-field, ised.h-field]}
    clause: Safety Code 6 (2015), Tables 5 and 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  ised.e-field:
    title: Electric field
    kind: limit
    quantity: e_field
    when: levels_apply and stated(E_limit)
    value: E
    limit: E_limit
    unit: V/m
    averaged_over: T_ref
    gives_way: {when: stated(S_limit) and not given(E_read), to: [ised.power-density, ised.h-field]}
    clause: Safety Code 6 (2015), Tables 3, 5 and 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  ised.h-field:
    title: Magnetic field
    kind: limit
    quantity: h_field
    when: levels_apply and stated(H_limit)
    value: H
    limit: H_limit
    unit: A/m
    averaged_over: T_ref
    gives_way:
      when: stated(S_limit) and not magnetic_is_read
      to: [ised.power-density, ised.e-field]
    clause: Safety Code 6 (2015), Tables 4 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  ised.peak-e-field:
    title: Peak electric field
    kind: limit
    quantity: peak_e_field
    when: levels_apply and stated(E_ns)
    value: E_peak
    limit: E_ns
    unit: V/m
    clause: Safety Code 6 (2015), Table 3
    evidence: secondary
    sources: [sc6-calculator-2, limits-library]
  ised.peak-h-field:
    title: Peak magnetic field
    kind: limit
    quantity: peak_h_field
    when: levels_apply and stated(H_ns)
    value: H_peak
    limit: H_ns
    unit: A/m
    clause: Safety Code 6 (2015), Table 4
    evidence: secondary
    sources: [sc6-calculator-2, limits-library]
  ised.small-antenna:
    title: Strongest field of a small antenna
    kind: bound
    quantity: near_field_density
    when: levels_apply and stated(H_limit) and near_small_antenna
    value: S_small
    limit: S_lowest
    unit: W/m2
    clause: Safety Code 6 (2015), Tables 4 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  ised.small-antenna-peak:
    title: Strongest peak field of a small antenna
    kind: bound
    quantity: peak_near_field
    when: levels_apply and stated(E_ns) and near_small_antenna
    value: √(377·S_small_peak)
    limit: min(E_ns, 377·H_ns)
    unit: V/m
    clause: Safety Code 6 (2015), Tables 3 and 4
    evidence: secondary
    sources: [sc6-calculator-2, limits-library]
  ised.measured-sar:
    title: Measured SAR
    kind: limit
    quantity: sar
    when: given(SAR) and 0.1 <= f <= 6000
    value: SAR
    limit: SAR_limit
    unit: W/kg
    clause: RSS-102, adopting Safety Code 6
    evidence: primary
    sources: [sar-questions]

sums:
  ised.sum.power-density:
    title: Sum of power density ratios
    kind: limit
    over: levels_apply and stated(S_limit)
    terms: [ised.power-density]
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
  ised.sum.thermal:
    title: Sum of thermal ratios
    kind: limit
    over: levels_apply and stated(H_limit)
    terms: [ised.power-density, ised.e-field, ised.h-field]
    each_takes: highest
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
    interpretation: Each source adds the highest of its density ratio and its squared field ratios.
  ised.sum.peak-e-field:
    title: Sum of peak electric field ratios
    kind: limit
    over: levels_apply and stated(E_ns)
    terms: [ised.peak-e-field]
    adding: linear
    clause: Safety Code 6 (2015), notes to Tables 3 and 4
    evidence: unverified
  ised.sum.peak-h-field:
    title: Sum of peak magnetic field ratios
    kind: limit
    over: levels_apply and stated(H_ns)
    terms: [ised.peak-h-field]
    adding: linear
    clause: Safety Code 6 (2015), notes to Tables 3 and 4
    evidence: unverified
  ised.sum.small-antenna:
    title: Sum of thermal ratios with the strongest near fields
    kind: bound
    when_any: levels_apply and near_small_antenna
    over: levels_apply and stated(H_limit)
    terms: [ised.power-density, ised.e-field, ised.h-field, ised.small-antenna]
    each_takes: highest
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
  ised.sum.small-antenna-peak:
    title: Sum of peak ratios with the strongest near fields
    kind: bound
    when_any: levels_apply and stated(E_ns) and near_small_antenna
    over: levels_apply and stated(E_ns)
    terms: [ised.peak-e-field, ised.peak-h-field, ised.small-antenna-peak]
    each_takes: highest
    adding: linear
    clause: Safety Code 6 (2015), notes to Tables 3 and 4
    evidence: unverified

warnings:
  schedule-not-credited:
    when: scheduled and general and not fixed
    message: >-
      The schedule earns no credit: a consumer device is judged on its source-based duty cycle. For a
      fixed station, state fixed: true.
    clause: RSS-102 Issue 5, 2.5.2
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
  exempt-above-bound:
    when: levels_apply and stated(H_limit) and near_small_antenna and S_small > S_lowest
    verdicts: [exempt]
    message: >-
      Exempt from routine evaluation, but this close the field could be above the limit, which an
      exemption does not lift. Measure it, or keep the compliance distance.
    clause: Our interpretation
    evidence: unverified

minimum_separation:
  distance: 20 cm
  message: >-
    A compliance distance under 20 cm does not clear portable use: use that close needs an
    exemption, or a SAR or power density evaluation.
  clause: RSS-102 Issue 5, 2.5.1
  evidence: secondary
  sources: [clause-2.5.2, exhibit-2.5.2]
