# Measured fields, and where a prediction is in doubt: the same for every rule set. The including
# file defines levels_apply, for where its field limits can settle a verdict.
format: 1

methods: [measured, far-field]

sources:
  footnote-143:
    title: FCC 19-126, footnote 143, on λ/2π
  oet65-reflection:
    title: Notes on OET Bulletin 65 (docs/research/rf-exposure-evaluation.md)
    address: https://github.com/robinonsay/cwht

inputs:
  R: {is: distance, unit: m}
  R_near: {is: band_near_field_radius, unit: m}
  R_read: {is: reading_distance, unit: m}
  R_emission: {is: measured_at, unit: m}
  E_read: {is: measured_e_field, unit: V/m}
  H_read: {is: measured_h_field, unit: A/m}
  B_read: {is: measured_b_field, unit: uT}
  S_read: {is: measured_power_density, unit: W/m2}
  tolerance: {is: tune_up}
  duty: {is: duty_cycle}

conditions:
  readings_count: given(R_read) and R_read <= R
  readings_are_too_far: given(R_read) and R_read > R
  magnetic_is_read: given(H_read) or given(B_read)
  readings_suffice: readings_count and (R_read >= R_near or (given(E_read) and magnetic_is_read))
  only_fields_are_read: readings_suffice and not given(S_read)

warnings:
  near-field:
    when: levels_apply and R < R_near and not readings_count
    verdicts: [compliant, evaluation-required, exceeds]
    message: >-
      The distance is inside λ/2π, where the far-field formula can be wrong in either direction.
    clause: FCC 19-126, footnote 143
    evidence: single
    sources: [footnote-143]
  field-strength-in-near-field:
    when: given(R_emission) and R_emission < R_near
    message: >-
      The field_strength was read inside λ/2π, so the EIRP worked out from it can be far too low.
      Measure both fields where people can be, and enter them under measured.
    clause: FCC 19-126, footnote 143
    evidence: single
    sources: [footnote-143]
  reading-not-scaled:
    when: readings_count and (tolerance > 1 or duty < 1 or scheduled)
    message: >-
      Tune-up, duty cycle and schedule do not change a reading. Enter the fields as they are during
      a transmission at full power.
    clause: Our interpretation
    evidence: unverified
  fails-with-reflection:
    when: fixed and not reflection_is_stated
    if_failing_with: ground_reflection
    message: >-
      This passes in free space, and would not with ground reflection. State ground_reflection as
      true or false.
    clause: OET Bulletin 65, edition 97-01, Equation 7
    evidence: single
    sources: [oet65-reflection]
