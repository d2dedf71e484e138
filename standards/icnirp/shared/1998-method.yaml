# Averaging, checks and sums of ICNIRP 1998. The levels are in 1998-public.yaml and
# 1998-occupational.yaml, and the including rule set gives SAR, SAR_limit, SAR_mass,
# in_sar_range and the procedure. Model-transcribed.
format: 1

include:
  - common/shared/zones.yaml
  - common/shared/ground-reflection.yaml

left_to_judgement:
  - Fields below 100 kHz, contact and limb currents, and whole-body SAR.
  - Showing compliance with the basic restrictions where a reference level is exceeded.

sources:
  co:
    title: Colombia, Decreto 195 de 2005, Art. 4, copying ITU-T K.52 (co/DECRETO-195-2005.md)
    address: https://github.com/legalize-dev/legalize-co
  ch:
    title: Switzerland, NISV, Annex 2 (eli/cc/2000/38/20231101/de/html)
    address: https://github.com/droid-f/fedlex-assets
  bmc:
    title: BioMedical Engineering OnLine, table of basic restrictions
    address: https://biomedical-engineering-online.biomedcentral.com/articles/10.1186/s12938-018-0473-9/tables/5

inputs:
  S: {is: power_density, unit: W/m2}
  S_peak: {is: peak_power_density, unit: W/m2}
  E_peak: {is: peak_e_field, unit: V/m}
  H_peak: {is: peak_h_field, unit: A/m}
  P_peak: {is: peak_power, unit: mW}

tables:
  icnirp-1998.averaging:
    title: Averaging time (f in GHz)
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
    over: f
    where: {f: GHz}
    covers: 0.0001 <= f <= 300
    columns: {T_avg: min}
    rows:
      - {band: 0.0001 <= f <= 10, T_avg: 6}
      - {band: 10 < f <= 300,     T_avg: 68/f^1.05}
    known_steps:
      - {at: 10, up_to: 2 %, reason: The formula starts at 6.06 minutes.}

quantities:
  usage:
    title: share of the averaging time on the air
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
    cases:
      - {when: scheduled and stated(T_avg), formula: on_air(T_avg)}
      - {formula: 1}

prediction:
  usage_share: usage

checks:
  icnirp-1998.power-density:
    title: Power density
    kind: limit
    quantity: power_density
    when: levels_apply and stated(S_limit)
    value: S
    limit: S_limit
    unit: W/m2
    averaged_over: T_avg
    gives_way: {when: only_fields_are_read, to: [icnirp-1998.e-field, icnirp-1998.h-field]}
    clause: ICNIRP 1998, Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.e-field:
    title: Electric field
    kind: limit
    quantity: e_field
    when: levels_apply and stated(E_limit)
    value: E
    limit: E_limit
    unit: V/m
    averaged_over: T_avg
    gives_way:
      when: stated(S_limit) and not given(E_read)
      to: [icnirp-1998.power-density, icnirp-1998.h-field]
    clause: ICNIRP 1998, Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.h-field:
    title: Magnetic field
    kind: limit
    quantity: h_field
    when: levels_apply and stated(H_limit)
    value: H
    limit: H_limit
    unit: A/m
    averaged_over: T_avg
    gives_way:
      when: stated(S_limit) and not magnetic_is_read
      to: [icnirp-1998.power-density, icnirp-1998.e-field]
    clause: ICNIRP 1998, Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.peak-power-density:
    title: Peak power density
    kind: limit
    quantity: peak_power_density
    when: levels_apply and stated(k_density) and stated(S_limit)
    value: S_peak
    limit: k_density·S_limit
    unit: W/m2
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.peak-e-field:
    title: Peak electric field
    kind: limit
    quantity: peak_e_field
    when: levels_apply and stated(k_field)
    value: E_peak
    limit: k_field·E_limit
    unit: V/m
    gives_way: {when: not given(R_read), to: [icnirp-1998.peak-power-density]}
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.peak-h-field:
    title: Peak magnetic field
    kind: limit
    quantity: peak_h_field
    when: levels_apply and stated(k_field)
    value: H_peak
    limit: k_field·H_limit
    unit: A/m
    gives_way: {when: not given(R_read), to: [icnirp-1998.peak-power-density]}
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
  icnirp-1998.measured-sar:
    title: Measured SAR
    kind: limit
    quantity: sar
    when: given(SAR) and in_sar_range
    value: SAR
    limit: SAR_limit
    unit: W/kg
    clause: ICNIRP 1998, basic restrictions
    evidence: secondary
    sources: [bmc, es1]
  icnirp-1998.sar-bound:
    title: Highest possible SAR
    kind: bound
    quantity: sar
    when: >-
      (near_body or not far_field or not given(S)) and not (readings_count and levels_apply)
      and not given(SAR) and in_sar_range and f > 10
    value: P_peak·duty/SAR_mass
    limit: SAR_limit
    unit: W/kg
    clause: ICNIRP 1998, basic restrictions
    evidence: secondary
    sources: [bmc, es1]
    interpretation: >-
      No more than the conducted power can be absorbed, so SAR is at most that power over the
      averaging mass. This is our reading and no regulator's. It is not used up to 10 MHz, where the
      stimulation limits apply too.
  icnirp-1998.term.heating-e:
    title: Electric field over c
    kind: term
    quantity: e_field
    when: levels_apply and stated(c)
    value: E
    limit: c
    unit: V/m
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
  icnirp-1998.term.heating-h:
    title: Magnetic field over d
    kind: term
    quantity: h_field
    when: levels_apply and stated(d)
    value: H
    limit: d
    unit: A/m
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
  icnirp-1998.term.stimulation-e:
    title: Electric field over a
    kind: term
    quantity: e_field
    when: levels_apply and stated(a)
    value: E_peak
    limit: a
    unit: V/m
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    interpretation: >-
      Nerve stimulation does not average out, so the fields during a transmission are added. One
      source alone is held to the pulse limits instead.
  icnirp-1998.term.stimulation-h:
    title: Magnetic field over b
    kind: term
    quantity: h_field
    when: levels_apply and stated(b)
    value: H_peak
    limit: b
    unit: A/m
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    interpretation: >-
      Nerve stimulation does not average out, so the fields during a transmission are added. One
      source alone is held to the pulse limits instead.

sums:
  icnirp-1998.sum.power-density:
    title: Sum of power density ratios
    kind: limit
    over: levels_apply and stated(S_limit)
    terms: [icnirp-1998.power-density]
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    interpretation: The text sums fields only. The density ratios are added as well.
  icnirp-1998.sum.heating-e:
    title: Heating sum, electric field
    kind: limit
    over: levels_apply
    terms: [icnirp-1998.term.heating-e, icnirp-1998.e-field]
    each_takes: lowest
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    note: Below 1 MHz the divisor is c, which is never below the table value.
  icnirp-1998.sum.heating-h:
    title: Heating sum, magnetic field
    kind: limit
    over: levels_apply and stated(H_limit)
    terms: [icnirp-1998.term.heating-h, icnirp-1998.h-field]
    each_takes: lowest
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    note: Below 1 MHz the divisor is d, which is never below the table value.
  icnirp-1998.sum.stimulation-e:
    title: Stimulation sum, electric field
    kind: limit
    over: levels_apply and stated(a)
    terms: [icnirp-1998.term.stimulation-e]
    adding: linear
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
  icnirp-1998.sum.stimulation-h:
    title: Stimulation sum, magnetic field
    kind: limit
    over: levels_apply and stated(b)
    terms: [icnirp-1998.term.stimulation-h]
    adding: linear
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
  icnirp-1998.sum.pulses:
    title: Sum of pulse ratios
    kind: limit
    over: levels_apply and stated(k_field)
    terms: [icnirp-1998.peak-power-density, icnirp-1998.peak-e-field, icnirp-1998.peak-h-field]
    each_takes: highest
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
    interpretation: >-
      The text has no sum for pulses. They are added as if they coincided, so a total above 1 calls
      for an evaluation.
  icnirp-1998.sum.evaluated:
    title: Sum of SAR and reference-level ratios
    kind: limit
    when_any: near_body
    terms:
      [icnirp-1998.measured-sar, icnirp-1998.power-density, icnirp-1998.e-field,
       icnirp-1998.h-field, icnirp-1998.peak-power-density, icnirp-1998.peak-e-field,
       icnirp-1998.peak-h-field, icnirp-1998.sar-bound]
    each_takes: highest
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    interpretation: >-
      Local SAR ratios are added to reference-level ratios as if their peaks coincided. A sum above
      1 therefore calls for a joint evaluation.
