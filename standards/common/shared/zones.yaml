# Where reference levels can be used, for rule sets that follow ICNIRP practice.
format: 1

include:
  - common/shared/readings.yaml

sources:
  es1:
    title: Spain, Real Decreto 1066/2001, Annex II (es/BOE-A-2001-18256.md)
    address: https://github.com/legalize-dev/legalize-es
  bk:
    title: The book Bioelectromagnetism, Tables 7.3 and 7.8, reproducing ICNIRP
  wpt-article:
    title: Wavecontrol on assessing wireless power transfer
    address: https://www.wavecontrol.com/news/emf-wireless-power-transfer-devices

inputs:
  f: {is: frequency, unit: MHz}
  R: {is: distance, unit: m}
  λ: {is: wavelength, unit: m}
  E: {is: e_field, unit: V/m}
  H: {is: h_field, unit: A/m}

conditions:
  near_body:
    title: used against the body
    when: R < 0.2 or implant
    clause: Recommendation 1999/519/EC, Annex III, on localised exposure
    evidence: single
    sources: [es1]
    interpretation: >-
      The texts say that strongly localised exposure is judged on SAR, and give no distance. Closer
      than 20 cm counts as localised.
  far_field:
    title: beyond the reactive near field
    when: R >= λ/(2·π)
    clause: ICNIRP 1998 and 2020, notes on the near field
    evidence: single
    sources: [bk]
    interpretation: >-
      The reactive near field is taken to end at λ/2π. Inside it nothing is predicted. Beyond it E,
      H and S come from one plane wave, and the power density decides where the table states one.
  measured_close_in:
    title: measured against the body, at a frequency where fields are assessed there
    when: readings_count and not implant and (f <= 30 or f > 6000)
    clause: IEC/IEEE 63184:2025, scope
    evidence: single
    sources: [wpt-article]
    note: >-
      Readings stand in for SAR up to 30 MHz, where the standard for chargers ends, and above 6 GHz.
  far_reading_stands_alone: >-
    readings_are_too_far and (near_body or not far_field) and (f <= 30 or f > 6000 or not near_body)
  levels_apply: not near_body or measured_close_in
  fields_are_known: readings_suffice or (far_field and not readings_count)

minimum_separation:
  distance: 20 cm
  message: >-
    A compliance distance under 20 cm does not clear use against the body: a prediction settles
    nothing that close.
  clause: Recommendation 1999/519/EC, Annex III, on localised exposure
  evidence: single
  sources: [es1]
