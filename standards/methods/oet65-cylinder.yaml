# Beside a collinear or sector antenna. The result is a mean over the antenna's height, and the true
# peak can be 1.7 times as high: list this method only for whole-body limits. Model-transcribed; the
# equation numbers are recalled.
format: 1
title: Cylindrical model
clause: OET Bulletin 65, edition 97-01, Equation 19
evidence: single
description: >-
  Beside the antenna, exposure is predicted as a mean over its height, out to where that meets the
  far field

sources:
  rooftop-tutorial:
    title: A tutorial on rooftop antennas
    address: https://rfessentials.com/rf-knowledge-base/how-do-i-perform-an-rf-safety-analysis-for-a-rooftop-antenna-installation/

only_if_declared: true
fixes_gain: true
# It says nothing above or below the antenna, so it is not for a person under a mast.
when: >-
  (collinear_antenna or (sector_antenna and given(sector_beamwidth))) and given(aperture_length)
  and given(gain) and not has_observer

hints:
  cylinder-not-used:
    when: >-
      (collinear_antenna or sector_antenna) and not has_observer
      and not (given(aperture_length) and given(gain) and (collinear_antenna or given(sector_beamwidth)))
    message: >-
      The cylindrical model needs the antenna's length and gain, and a sector's beamwidth. It is
      judged as a point source.

quantities:
  share:
    title: share of the circle that the beam covers
    cases:
      - when: given(sector_beamwidth)
        formula: sector_beamwidth/360
        clause: OET Bulletin 65, edition 97-01, Equation 20
        evidence: unverified
      - {formula: 1}
  h:
    title: radiating height
    unit: m
    formula: min(aperture_length, 2·gain·share·wavelength)
    interpretation: >-
      The length counts up to four times what an evenly fed antenna needs for its gain.
  G_most:
    title: highest gain for this length and beamwidth
    formula: 1.25·(2·aperture_length/wavelength + 0.7)/share
  R_c: {title: crossover distance, unit: m, formula: gain·share·h/2}

regions:
  beside:
    when: head_trunk and gain <= G_most and 0.2 <= distance < R_c
    interpretation: The mean over the height serves for the whole body, from 20 cm outwards.
    predicts: {power_density: reflection_factor·antenna_power/(2·π·share·distance·h)}
predicts:
  power_density: reflection_factor·eirp/(4·π·distance^2)

warnings:
  length-does-not-fit:
    when: aperture_length > 2·gain·share·wavelength
    message: The antenna is too long for its gain, so only part of its length counts. Check both.
  gain-does-not-fit:
    when: gain > G_most
    message: >-
      An antenna this short needs a narrower beam for this gain, so it is judged as a point source.
      Declare a panel as a sector, with its beamwidth.
  pattern-not-credited:
    when: given(relative_field)
    message: This antenna model is for the main beam, so the pattern earns no credit.
