# Measured SAR, for limits that are averaged over 10 g.
# The including file gives SAR_limit.
format: 1

inputs:
  SAR: {is: sar_over_10_g, unit: W/kg}
  SAR_bare: {is: measured_sar, unit: W/kg}
  SAR_1g: {is: measured_sar_1g, unit: W/kg}
  SAR_10g: {is: measured_sar_10g, unit: W/kg}

conditions:
  other_mass_is_above: given(SAR_1g) and not given(SAR_10g) and SAR_1g > SAR_limit

warnings:
  sar-mass-assumed:
    when: given(SAR_bare)
    message: >-
      measured_sar states no mass, so it is taken as an average over 10 g. To state one, write
      it like measured_sar: {10 g: 0.8 W/kg}.
    clause: Our interpretation
    evidence: unverified
