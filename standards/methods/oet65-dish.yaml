# A round dish, on the axis of its beam. Model-transcribed from filed studies that quote the
# bulletin; its equation numbers are recalled.
format: 1
title: Aperture antenna
clause: OET Bulletin 65, edition 97-01, Equations 11 to 18
evidence: secondary
description: >-
  Exposure is estimated on the axis of the dish by the aperture model of OET Bulletin 65, which is
  no upper bound for a tapered illumination

sources:
  ku-band-study:
    title: A filed radiation hazard study of a 1.2 m earth station
    address: https://fcc.report/IBFS/SES-LIC-20180501-00417/1384505
  c-band-study:
    title: A filed radiation hazard study of a 2.4 m earth station
    address: https://fcc.report/IBFS/SES-LIC-20151231-00980/1117924
  subreflector-study:
    title: A filed study with the feed and the points off the axis
    address: https://fcc.report/IBFS/SES-LIC-INTR2009-07567/782395

only_if_declared: true
fixes_gain: true
when: dish_antenna and given(dish_diameter)

hints:
  may-be-a-dish:
    # Half of 0.6·D²/λ, for the dish of that gain with an efficiency of 65 %.
    when: >-
      undeclared_antenna and given(gain) and gain >= 300 and not given(reading_distance)
      and distance < 0.047·gain·wavelength
    message: >-
      An antenna of this gain has no far field this close, so a point source overstates it. If it is
      a dish, declare it with antenna: {model: dish, diameter: ...}.
  dish-size-missing:
    when: dish_antenna and not given(dish_diameter)
    message: The dish has no diameter, so it is judged as a point source.

quantities:
  A: {title: area of the aperture, unit: m2, formula: π·dish_diameter^2/4}
  η_gain: {title: efficiency that the gain implies, formula: gain·wavelength^2/(π^2·dish_diameter^2)}
  η:
    title: aperture efficiency
    cases:
      - {when: given(aperture_efficiency) and η_gain <= 1.25·aperture_efficiency, formula: aperture_efficiency}
      - {formula: η_gain}
  R_nf: {title: end of the near field, unit: m, formula: dish_diameter^2/(4·wavelength)}
  R_ff: {title: start of the far field, unit: m, formula: 0.6·dish_diameter^2/wavelength}
  S_surface: {title: density at the surface, unit: W/m2, formula: 4·antenna_power/A, evidence: single}
  S_nf:
    title: density in the near field
    unit: W/m2
    formula: reflection_factor·16·η·antenna_power/(π·dish_diameter^2)
  S_ff: {title: density where the far field starts, unit: W/m2, formula: reflection_factor·eirp/(4·π·R_ff^2)}

invalid:
  dish-gain-missing:
    when: not given(gain)
    message: The dish model needs the gain, since an EIRP alone does not give the power at the feed.
  dish-does-not-fit:
    when: given(gain) and (η_gain > 1 or η_gain < 0.2)
    message: >-
      This gain would take an efficiency above 100 % or under 20 % from a dish of this size. Check
      the gain, the diameter and the frequency.
  dish-too-small:
    when: dish_diameter < 2·wavelength
    message: The dish model does not hold for an aperture under two wavelengths. Leave the model out.

regions:
  surface:
    when: distance < 0.2
    interpretation: Closer than 20 cm, a person is taken to be at the surface of the dish.
    predicts: {power_density: reflection_factor·S_surface}
  near-field:
    when: distance <= R_nf
    predicts: {power_density: S_nf}
  before-the-step:
    when: has_observer and not place_is_stated and distance < R_ff and S_nf·R_nf/distance < S_ff
    interpretation: An observer who may stand anywhere also reaches the start of the far field.
    predicts: {power_density: S_ff}
  transition:
    when: distance < R_ff
    predicts: {power_density: S_nf·R_nf/distance}
predicts:
  power_density: reflection_factor·eirp/(4·π·distance^2)

warnings:
  efficiency-differs:
    when: >-
      given(gain) and given(aperture_efficiency)
      and (η_gain > 1.25·aperture_efficiency or aperture_efficiency > 1.25·η_gain)
    message: The stated efficiency is far from the one that the gain implies, so the higher counts.
  efficiency-below-gain:
    when: given(gain) and given(aperture_efficiency) and 1.03·aperture_efficiency < η_gain <= 1.25·aperture_efficiency
    message: >-
      The gain implies a higher efficiency than the stated one, and so a stronger near field. Leave the
      efficiency out to judge that.
  low-efficiency:
    when: given(gain) and 0.2 <= η_gain < 0.35
    message: This gain is low for a dish of this size. Too large a diameter would understate the field.
  higher-farther-out:
    when: given(gain) and R_nf < distance < R_ff and S_nf·R_nf/distance < S_ff
    message: >-
      The estimate is higher where the far field starts than at this distance. Check that region,
      and the compliance distance.
  small-dish:
    when: 2·wavelength <= dish_diameter < 5·wavelength
    message: The dish is under five wavelengths across, where the aperture model is rough.
  pattern-not-credited:
    when: given(relative_field)
    message: This antenna model is for the main beam, so the pattern earns no credit.

reported:
  feed:
    title: Feed or subreflector
    when: given(feed_diameter)
    from: 0
    to: 0
    power_density: 16·antenna_power/(π·feed_diameter^2)
    clause: Filing practice, 4P/a
    evidence: unverified
    if_above: >-
      The density at the feed is above the limit. Keep people from between the feed and the reflector,
      or switch off before any work there.
    slips: [{says: 2P/a in place of 4P/a, power_density: 0.5}]
  surface:
    title: Reflector surface
    from: 0
    to: 0
    power_density: S_surface
    evidence: single
    if_above: >-
      The density at the reflector's surface is above the limit. Keep people from the dish and its
      feed, or switch off before any work there.
    slips: [{says: 2P/A in place of 4P/A, power_density: 0.5}]
  near-field:
    title: Near field
    from: 0
    to: R_nf
    power_density: S_nf
    slips: [{says: &ten-times a wavelength ten times too long, to: 0.1}]
  transition:
    title: Transition
    from: R_nf
    to: R_ff
    power_density: S_nf
    slips: [{says: *ten-times, from: 0.1, to: 0.1}]
  far-field:
    title: Far field
    from: R_ff
    power_density: S_ff
    slips: [{says: *ten-times, from: 0.1, power_density: 100}]
  off-axis:
    title: A diameter off the axis
    from: 0
    to: R_ff
    power_density: S_nf/100
    evidence: single
  far-field-off-axis:
    title: Far field, off the beam
    from: R_ff
    power_density: S_ff/100
    clause: Filing practice, 20 dB down
    evidence: single
    slips: [{says: *ten-times, from: 0.1, power_density: 100}]
  ground:
    title: Reflector to ground
    from: 0
    to: 0
    power_density: antenna_power/A
    clause: Filing practice, P/A
    evidence: single
