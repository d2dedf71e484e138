# Measured SAR, for limits that are averaged over 1 g, and over 10 g in the limbs.
# The including file gives SAR_limit.
format: 1

inputs:
  SAR: {is: sar_over_1_g_or_limb, unit: W/kg}
  SAR_bare: {is: measured_sar, unit: W/kg}
  SAR_1g: {is: measured_sar_1g, unit: W/kg}
  SAR_10g: {is: measured_sar_10g, unit: W/kg}

conditions:
  only_10_g_is_given: not limb and given(SAR_10g) and not given(SAR)
  other_mass_is_above: >-
    (limb and given(SAR_1g) and not given(SAR_10g) and SAR_1g > SAR_limit)
    or (only_10_g_is_given and SAR_10g > SAR_limit)

warnings:
  sar-mass-assumed:
    when: given(SAR_bare)
    message: >-
      measured_sar states no mass, so it is taken as an average over 1 g, or 10 g in a limb. To state one, write
      it like measured_sar: {1 g: 0.8 W/kg}.
    clause: Our interpretation
    evidence: unverified
  sar-mass-unusable:
    when: only_10_g_is_given
    message: >-
      The limit is for 1 g, and an average over 10 g is lower by an unknown amount, so it shows
      nothing here. Give the 1 g figure.
    clause: Our interpretation
    evidence: unverified
