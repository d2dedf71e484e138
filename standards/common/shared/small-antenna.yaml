# For rule sets that accept a prediction inside λ/2π. There a pass must also hold for the field on
# the axis of a short dipole or loop, which the far-field formula misses.
format: 1

include:
  - common/shared/readings.yaml

inputs:
  f: {is: frequency, unit: MHz}
  G: {is: gain}
  u_near: {is: nearness}
  P_fed: {is: antenna_power, unit: W}
  EIRP_avg: {is: eirp, unit: W}

conditions:
  may_be_small: small_antenna or (undeclared_antenna and not (fixed and given(G) and G >= 1))
  near_small_antenna: R < R_near and may_be_small and not readings_count

warnings:
  full-size-assumed:
    when: levels_apply and R < R_near and undeclared_antenna and not may_be_small and not readings_count
    verdicts: [exempt, compliant]
    message: >-
      The antenna of this fixed station is taken to be full-size, since its gain is 0 dBi or more. A
      coil or small loop has a far stronger field here; declare one with antenna: {model: small}.
    clause: Our interpretation
    evidence: unverified
  gain-too-low-for-full-size:
    when: levels_apply and R < R_near and full_size_antenna and given(G) and G < 0.01 and not readings_count
    verdicts: [exempt, compliant]
    message: >-
      The antenna is declared full-size, but a gain under -20 dBi is that of a coil or a small loop.
      The pass does not hold for one of those.
    clause: Our interpretation
    evidence: unverified

distance_notes:
  inside-near-field:
    when: R < R_near and (R_near > 0.2 or f > 6000)
    message: A compliance distance lies inside λ/2π, where a prediction is only an estimate.
    clause: FCC 19-126, footnote 143
    evidence: single
    sources: [footnote-143]
