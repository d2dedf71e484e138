# Where reference levels can be used, for rule sets that follow ICNIRP practice.
format: 1

sources:
  es1:
    title: Spain, Real Decreto 1066/2001, Annex II (es/BOE-A-2001-18256.md)
    address: https://github.com/legalize-dev/legalize-es
  bk:
    title: The book Bioelectromagnetism, Tables 7.3 and 7.8, reproducing ICNIRP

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
      The reactive near field is taken to end at λ/2π. Inside it nothing is predicted; beyond it E,
      H and S come from one plane wave and the strictest column counts.
