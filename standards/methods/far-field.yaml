# A point source in the far field. Every rule set that names no method uses this one, and so does
# every record that holds none, so its results never change: a new model is a new file.
# Model-transcribed.
format: 1
title: Far field
clause: OET Bulletin 65, edition 97-01, Equations 3 to 5
evidence: secondary
description: Exposure is predicted in the far field, in the direction of highest gain

sources:
  oet65-notes:
    title: Notes on OET Bulletin 65 (docs/research/rf-exposure-evaluation.md)
    address: https://github.com/robinonsay/cwht
  filed-exhibit:
    title: A filed exhibit that quotes the formula
    address: https://fcc.report/FCC-ID/XXMJN5189M16/4304587

predicts:
  power_density: reflection_factor·eirp/(4·π·distance^2)
  # A plane wave, at 377 Ω. These serve any method that gives no fields of its own.
  e_field: sqrt(377·power_density)
  h_field: sqrt(power_density/377)
  b_field: 0.4·π·h_field

warnings:
  near-field:
    when: distance < near_field_radius
    message: >-
      The distance is inside λ/2π, where the far-field formula can be wrong in either direction.
