# What RSS-102 Issues 5 and 6 have in common: the e.i.r.p. thresholds, and the order of the steps.
# Each edition adds its SAR grid, and the checks and sums under its own clause numbers.
# Model-transcribed.
format: 1

include:
  - ised/shared/reference-levels.yaml

sources:
  rss-102-5:
    title: RSS-102 Issue 5, Amendment 1 (front matter only)
    address: https://ised-isde.canada.ca/site/spectrum-management-telecommunications/en/official-publications/standards/radio-equipment-standards/licence-exempt-radio-apparatus-standards-list/rss-102-radio-frequency-rf-exposure-compliance-radiocommunication-apparatus-all-frequency-bands
  clause-2.5.2:
    title: A forum post quoting RSS-102 Issue 5, clause 2.5.2
    address: https://www.emc.wiki/thread-4335-1-1.html
  exhibit-2.5.2:
    title: A filed lab exhibit quoting clause 2.5.2 (examples/wifi-bluetooth-us-canada.yaml)
  exhibit-2.5.1:
    title: A filed lab exhibit quoting clause 2.5.1
    address: https://fcc.report/FCC-ID/PRDMU73/4348405
  drs0005:
    title: ISED Notice 2021-DRS0005
    address: https://ised-isde.canada.ca/site/certification-engineering-bureau/en/notice-2021-drs0005
  issue-6-dates:
    title: Verkotan on RSS-102 Issue 6
    address: https://verkotan.com/2024/spr-002-is-changing-to-rss-102-ns-meas/

official_texts:
  RSS-102: https://ised-isde.canada.ca/site/spectrum-management-telecommunications/en/official-publications/standards/radio-equipment-standards/licence-exempt-radio-apparatus-standards-list/rss-102-radio-frequency-rf-exposure-compliance-radiocommunication-apparatus-all-frequency-bands
  Safety Code 6 (2015): https://www.canada.ca/en/health-canada/services/publications/health-risks-safety/limits-human-exposure-radiofrequency-electromagnetic-energy-range-3-300.html
  Notice 2021-DRS0005: https://ised-isde.canada.ca/site/certification-engineering-bureau/en/notice-2021-drs0005

inputs:
  f_low: {is: lowest_frequency, unit: MHz}
  f_high: {is: highest_frequency, unit: MHz}
  P_peak: {is: peak_power, unit: mW}
  EIRP_peak: {is: peak_eirp, unit: mW}
  duty: {is: duty_cycle}

tables:
  ised.eirp-thresholds:
    title: E.i.r.p. exemption thresholds
    clause: RSS-102 Issue 5, 2.5.2
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
    over: f
    covers: f >= 0
    columns: {EIRP_th: W}
    rows:
      - {band: f < 20, EIRP_th: 1}
      - band: 20 <= f < 48
        EIRP_th: 4.49/f^0.5
        evidence: single
        sources: [clause-2.5.2]
        note: >-
          Many lab templates print 22.48/f^0.5. That is the controlled level 44.72/f^0.5 times the
          area of a 20 cm sphere, while every other row comes from the uncontrolled level. It would
          jump fivefold at both edges, and exempt a source at five times the public limit.
      - {band: 48 <= f < 300, EIRP_th: 0.6}
      - {band: 300 <= f < 6000, EIRP_th: 1.31e-2·f^0.6834}
      - {band: f >= 6000, EIRP_th: 5}
    known_steps:
      - {at: 48, up_to: 9 %, reason: The clause rounds 0.649 W down to 0.6 W.}
      - {at: 300, up_to: 8 %, reason: The clause rounds 0.649 W down to 0.6 W.}

quantities:
  EIRP:
    title: source-based time-averaged e.i.r.p.
    unit: mW
    formula: EIRP_peak·duty
    clause: RSS-102 Issue 5, 2.5.2
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
  P_out:
    title: higher of conducted power and e.i.r.p.
    unit: mW
    formula: max(P_peak·duty, EIRP)
    clause: RSS-102 Issue 5, 2.5.1
    evidence: single
    sources: [exhibit-2.5.1]
    note: For Issue 5, that the power is time-averaged is recalled.
  P_exempt:
    title: SAR exemption limit
    unit: mW
    clause: RSS-102, notes to the SAR exemption table
    evidence: unverified
    cases:
      - {when: implant, formula: 1}
      - when: occupational
        formula: 5·P_table
        interpretation: The controlled-use and limb factors belong to different limits and do not stack.
      - {when: limb, formula: 2.5·P_table}
      - {formula: P_table, evidence: single, sources: [exhibit-2.5.1]}

checks:
  ised.exemption.1-mw:
    title: 1 mW exemption, 6 to 30 GHz
    kind: exemption
    quantity: power
    when: near_body and f_low >= 6000 and f_high <= 30000
    value: P_out
    limit: 1
    unit: mW
    clause: Notice 2021-DRS0005
    evidence: primary
    sources: [drs0005]
    note: The band given for the transmitter stands for its 99 % occupied bandwidth.
  ised.term.1-mw:
    title: Estimate for a source within 1 mW
    kind: term
    quantity: power
    only_if_passes: [ised.exemption.1-mw]
    value: 0.1·P_out
    limit: 1
    unit: mW
    clause: Notice 2021-DRS0005
    evidence: primary
    sources: [drs0005]

procedure:
  - id: ised.out-of-range
    when: f < 0.003 or f > 300000
    verdict: not-covered
    reason: Safety Code 6 runs from 3 kHz to 300 GHz.
    advice: Ask ISED how to evaluate this frequency.
    clause: Safety Code 6 (2015), scope
    evidence: primary
    sources: [sc6]
  - id: ised.sar-of-another-mass
    when: other_mass_is_above
    verdict: evaluation-required
    reason: The measured SAR is above the limit, but is averaged over another mass than the limit.
    advice: Give the SAR over the mass of the limit.
    clause: RSS-102, adopting Safety Code 6
    evidence: primary
    sources: [sar-questions]
  - id: ised.exceeded-despite-exemption
    if_any_fails: [ised.measured-sar, ised.peak-e-field, ised.peak-h-field]
    verdict: exceeds
    clause: RSS-102, nerve stimulation and SAR limits
    evidence: single
    sources: [issue-6-article]
  - id: ised.readings-too-far
    when: far_reading_stands_alone
    verdict: evaluation-required
    reason: The fields were read farther away, and no prediction holds here to judge them with.
    advice: Measure both fields at the stated distance or closer.
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.readings-exceeded
    when: given(R_read) and not (near_body and given(SAR) and f <= 6000)
    if_any_fails: [ised.power-density, ised.e-field, ised.h-field]
    verdict: exceeds
    advice: Lower the power or keep people farther away, and measure again.
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.needs-stimulation-assessment
    when: not levels_apply and f <= 10
    verdict: evaluation-required
    reason: Up to 10 MHz the nerve stimulation limits apply, and they cannot be predicted this close.
    advice: >-
      Measure both fields, no farther away than the stated distance, and enter them under measured.
    clause: RSS-102, nerve stimulation limits
    evidence: single
    sources: [issue-6-article]
  - id: ised.stimulation-not-cleared
    if_any_fails: [ised.small-antenna-peak]
    verdict: evaluation-required
    reason: >-
      Inside λ/2π the field of a small antenna could be above the nerve stimulation limits, which no
      exemption lifts.
    advice: >-
      If the antenna is full-size, declare it with antenna: {model: full-size}. Otherwise measure
      both fields, and enter them under measured.
    clause: RSS-102, nerve stimulation limits
    evidence: single
    sources: [issue-6-article]
  - id: ised.exempt
    if_any_passes: [ised.exemption.eirp, ised.exemption.1-mw, ised.exemption.sar]
    verdict: exempt
    clause: RSS-102, exemptions from routine evaluation
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
  - id: ised.sar-met
    when: near_body
    if_all_pass: [ised.measured-sar]
    verdict: compliant
    clause: RSS-102, adopting Safety Code 6
    evidence: primary
    sources: [sar-questions]
  - id: ised.levels-exceeded
    if_any_fails: [ised.power-density, ised.e-field, ised.h-field]
    verdict: exceeds
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.small-antenna-not-cleared
    if_any_fails: [ised.small-antenna]
    verdict: evaluation-required
    reason: >-
      Inside λ/2π the field of a small antenna can be far above the far-field figure, and here it
      could be above the limit.
    advice: >-
      If the antenna is full-size, declare it with antenna: {model: full-size}. Otherwise measure
      both fields, and enter them under measured.
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.levels-met
    if_all_pass:
      [ised.power-density, ised.e-field, ised.h-field, ised.peak-e-field, ised.peak-h-field,
       ised.small-antenna, ised.small-antenna-peak]
    verdict: compliant
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.fields-unknown
    when: levels_apply
    verdict: evaluation-required
    reason: >-
      The fields here are not known. A prediction needs a power and a gain. Readings must be from no
      farther away and, inside λ/2π, of both fields.
    clause: Safety Code 6 (2015), Tables 3 to 6
    evidence: secondary
    sources: [sc6-calculator-1, sc6-calculator-2]
  - id: ised.needs-sar
    when: f <= 6000
    verdict: evaluation-required
    reason: No exemption applies, and closer than 20 cm the reference levels cannot stand in for SAR.
    advice: Have SAR evaluated, and enter the result as measured_sar.
    clause: RSS-102, SAR evaluation
    evidence: single
    sources: [exhibit-2.5.1]
  - id: ised.needs-measurement
    verdict: evaluation-required
    reason: No exemption applies, and closer than 20 cm local power density must be evaluated.
    advice: Have the incident power density measured, and enter it under measured.
    clause: RSS-102 Issue 5, Amendment 1
    evidence: primary
    sources: [rss-102-5]

group_procedure:
  - id: ised.group.stimulation-exceeded
    if_any_fails: [ised.sum.peak-e-field, ised.sum.peak-h-field]
    verdict: exceeds
    clause: Safety Code 6 (2015), notes to Tables 3 and 4
    evidence: unverified
  - id: ised.group.stimulation-not-cleared
    if_any_fails: [ised.sum.small-antenna-peak]
    verdict: evaluation-required
    reason: Close to the antennas, the fields of the sources together could be above the limits.
    advice: >-
      If the antenna is full-size, declare it with antenna: {model: full-size}. Otherwise measure
      both fields, and enter them under measured.
    clause: Safety Code 6 (2015), notes to Tables 3 and 4
    evidence: unverified
  - id: ised.group.exempt
    when: not given(R_read)
    if_any_passes: [ised.sum.eirp, ised.sum.estimated]
    verdict: exempt
    clause: RSS-102, exemptions from routine evaluation
    evidence: secondary
    sources: [clause-2.5.2, exhibit-2.5.2]
  - id: ised.group.levels-exceeded
    if_any_fails: [ised.sum.power-density, ised.sum.thermal]
    verdict: exceeds
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
  - id: ised.group.small-antenna-not-cleared
    if_any_fails: [ised.sum.small-antenna]
    verdict: evaluation-required
    reason: Close to the antennas, the fields of the sources together could be above the limits.
    advice: >-
      If the antenna is full-size, declare it with antenna: {model: full-size}. Otherwise measure
      both fields, and enter them under measured.
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
  - id: ised.group.levels-met
    when: levels_apply
    if_all_pass: [ised.sum.power-density, ised.sum.thermal, ised.sum.peak-e-field, ised.sum.peak-h-field]
    verdict: compliant
    clause: Safety Code 6 Technical Guide; BPR-1, 8.1
    evidence: single
    sources: [sc6-calculator-1]
  - id: ised.group.total-met
    if_all_pass: [ised.sum.total]
    verdict: compliant
    clause: Notice 2021-DRS0005
    evidence: primary
    sources: [drs0005]
  - id: ised.group.needs-evaluation
    verdict: evaluation-required
    reason: The total exposure ratio does not clear the sources together.
    advice: Have the simultaneous exposure evaluated, or keep the radios from transmitting together.
    clause: Notice 2021-DRS0005
    evidence: primary
    sources: [drs0005]

wording:
  exempt: The device is exempt from routine RF exposure evaluation under RSS-102.
  compliant: The exposure from the device is within the limits of RSS-102.
  exceeds: The exposure from the device is above the limits of RSS-102.
  evaluation-required: Calculation does not show compliance. The device needs an evaluation under RSS-102.
  user_manual: >-
    To meet ISED RF exposure requirements, keep at least {distance} between the antenna and any
    person.
  # Model-translated; the standard prescribes no sentence that we have seen.
  user_manual_fr: >-
    Pour respecter les exigences d’ISDE en matière d’exposition aux radiofréquences, maintenez une
    distance d’au moins {distance_comma} entre l’antenne et toute personne.
