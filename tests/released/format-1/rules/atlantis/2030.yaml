format: 1
id: atlantis@2030
revision: 1
title: Atlantis Radio Act
jurisdiction: Atlantis

inputs:
  f: {is: frequency, unit: MHz}
  d: {is: distance, unit: cm}
  S: {is: power_density, unit: W/m2}
  EIRP: {is: eirp, unit: mW}

tables:
  act.table:
    {title: Limits, clause: Section 2, evidence: unverified,
     over: f, covers: 100 <= f <= 10000, columns: {S_limit: W/m2},
     rows: [{band: 100 <= f < 1000, S_limit: f/500}, {band: 1000 <= f <= 10000, S_limit: 2}]}

checks:
  act.low-power:
    {title: Low power, kind: exemption, quantity: eirp, value: EIRP, limit: 50, unit: mW,
     clause: Section 1, evidence: unverified}
  act.density:
    {title: Power density, kind: limit, quantity: power_density,
     when: d >= 30 and stated(S_limit), value: S, limit: S_limit, unit: W/m2,
     clause: Section 2, evidence: unverified}

sums:
  act.sum: {title: Sum of ratios, kind: limit, terms: [act.density], clause: Section 3, evidence: unverified}

procedure:
  - {id: act.exempt, if_any_passes: [act.low-power], verdict: exempt, clause: Section 1, evidence: unverified}
  - {id: act.above, if_any_fails: [act.density], verdict: exceeds, clause: Section 2, evidence: unverified}
  - {id: act.within, if_all_pass: [act.density], verdict: compliant, clause: Section 2, evidence: unverified}

group_procedure:
  - {id: act.sum-above, if_any_fails: [act.sum], verdict: exceeds, clause: Section 3, evidence: unverified}
  - {id: act.sum-within, if_all_pass: [act.sum], verdict: compliant, clause: Section 3, evidence: unverified}
