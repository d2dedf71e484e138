# Away from the main beam of a point source. Model-transcribed; the equation number is recalled.
format: 1
title: Relative field
clause: OET Bulletin 65, edition 97-01, Equation 10
evidence: single
description: Exposure is predicted in the far field, with the antenna's pattern towards the person

sources:
  repeater-manual:
    title: A repeater's manual, on the density at ground level
    address: https://www.easymanua.ls/motorola/mtr3000/manual?p=323

only_if_declared: true
when: given(relative_field)

quantities:
  F:
    title: relative field that is credited
    formula: max(relative_field, 0.1)
    interpretation: Nulls fill in on real sites, so a pattern earns at most 20 dB.
  size:
    title: size of the antenna
    unit: m
    cases:
      - {when: given(aperture_length), formula: aperture_length}
      - {when: given(pattern_beamwidth), formula: 51·wavelength/pattern_beamwidth}
      - {when: given(dish_diameter), formula: dish_diameter}
      - when: given(gain)
        formula: max(min(gain, 100)·wavelength/6, wavelength·sqrt(gain/0.65)/π)
        interpretation: With no length given, an antenna is as large as a panel or a dish of its gain.
      - {formula: wavelength}
  R_formed: {title: distance at which the pattern has formed, unit: m, formula: "max(0.6·size^2/wavelength, wavelength)"}

regions:
  level:
    when: has_observer and distance <= ground_distance
    interpretation: An antenna that is no higher than the head has the body in its main beam.
    predicts: {power_density: reflection_factor·eirp/(4·π·distance^2)}
  unformed:
    when: distance < R_formed
    interpretation: A pattern earns no credit in the near field.
    predicts: {power_density: reflection_factor·eirp/(4·π·distance^2)}
predicts:
  power_density: reflection_factor·eirp·F^2/(4·π·distance^2)

warnings:
  pattern-not-formed:
    when: distance < R_formed and relative_field < 1
    message: The pattern has not formed this close, so it earns no credit.
  pattern-capped:
    when: distance >= R_formed and relative_field < 0.1
    message: The pattern is more than 20 dB down here. Only 20 dB is credited, as nulls fill in.
  level-with-the-antenna:
    when: has_observer and distance <= ground_distance
    message: The antenna is no higher than the head, so its pattern earns no credit.
  one-direction-only:
    when: not has_observer and relative_field < 1
    message: >-
      The verdict, the compliance distance and the maximum gain hold only in the direction of this
      relative field. The distance command gives the main beam's.
