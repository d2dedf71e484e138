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

distance_notes:
  inside-near-field:
    when: R < R_near and (R_near > 0.2 or f > 6000)
    message: A compliance distance lies inside λ/2π, where a prediction is only an estimate.
    clause: FCC 19-126, footnote 143
    evidence: single
    sources: [footnote-143]
