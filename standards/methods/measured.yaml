# Readings in place of a prediction. They are never scaled: not for distance, duty or tune-up.
format: 1
title: Measured fields
clause: ISED Notice 2020-DRS0019, on measuring both fields
evidence: single
description: Measured fields are taken as they were read, and are never rescaled
interpretation: >-
  A reading counts if it was taken no farther away than the stated distance. Inside λ/2π both fields
  must be read; beyond it, one that was not read is that of a plane wave.

sources:
  drs0019:
    title: ISED Notice 2020-DRS0019, on wireless chargers
    address: https://ised-isde.canada.ca/site/certification-engineering-bureau/en/general-notices/notice-2020-drs0019

when: given(reading_distance)

quantities:
  H_highest:
    title: magnetic field, from the higher of H and B
    unit: A/m
    cases:
      - when: given(measured_h_field) and given(measured_b_field)
        formula: max(measured_h_field, measured_b_field/(0.4·π))
      - {when: given(measured_b_field), formula: measured_b_field/(0.4·π)}
      - {formula: measured_h_field}
  S_of_E:
    title: plane-wave density of the electric reading
    unit: W/m2
    cases: [{when: given(measured_e_field), formula: measured_e_field^2/377}, {formula: 0}]
  S_of_H:
    title: plane-wave density of the magnetic reading
    unit: W/m2
    cases:
      - {when: given(measured_h_field) or given(measured_b_field), formula: 377·H_highest^2}
      - {formula: 0}
  S_highest:
    title: highest plane-wave density of the readings
    unit: W/m2
    cases:
      - {when: given(measured_power_density), formula: "max(measured_power_density, S_of_E, S_of_H)"}
      - {formula: "max(S_of_E, S_of_H)"}
  S_predicted:
    title: power density in the far field
    unit: W/m2
    formula: reflection_factor·eirp/(4·π·distance^2)
  E_of_wave:
    title: electric field as read, or else that of a plane wave
    unit: V/m
    cases:
      - {when: given(measured_e_field), formula: measured_e_field}
      - {formula: sqrt(377·S_highest)}
  H_of_wave:
    title: magnetic field as read, or else that of a plane wave
    unit: A/m
    cases:
      - {when: given(measured_h_field) or given(measured_b_field), formula: H_highest}
      - {formula: sqrt(S_highest/377)}

regions:
  too-far:
    when: reading_distance > distance
    interpretation: A reading from farther away can raise the prediction, and never lowers it.
    predicts:
      power_density: max(S_predicted, S_highest)
      e_field: sqrt(377·max(S_predicted, S_of_E))
      h_field: sqrt(max(S_predicted, S_of_H)/377)
  reactive:
    when: reading_distance < band_near_field_radius
    predicts:
      power_density: max(measured_e_field^2/377, 377·H_highest^2, S_highest)
      e_field: measured_e_field
      h_field: H_highest

predicts: {power_density: S_highest, e_field: E_of_wave, h_field: H_of_wave}

warnings:
  reading-too-far:
    when: reading_distance > distance
    message: >-
      The fields were read farther away than the stated distance, so they cannot show compliance
      there. A reading is never rescaled; measure at that distance or closer.
