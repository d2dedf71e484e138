# The workers' action levels of Directive 2013/35/EU, read in the British and Spanish
# transpositions. The legal text has f in Hz, gives B in place of H, and has no power density below
# 6 GHz. Model-transcribed.
format: 1

include:
  - icnirp/shared/1998-method.yaml

left_to_judgement:
  - >-
    The workers' high action level for E (610 V/m) and the limb level for B, which need protective
    measures.

sources:
  uk1:
    title: SI 2016/588, Schedule, Part 2 (uk/uksi-2016-588.md)
    address: https://github.com/legalize-dev/legalize-uk
  es2:
    title: Spain, Real Decreto 299/2016, Annex III (es/BOE-A-2016-7303.md)
    address: https://github.com/legalize-dev/legalize-es

official_texts:
  2013/35/EU: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=celex%3A32013L0035

inputs:
  B: {is: b_field, unit: uT}
  B_peak: {is: peak_b_field, unit: uT}

tables:
  workers.thermal:
    title: Thermal action levels for workers (f in Hz)
    clause: Directive 2013/35/EU, Annex III
    evidence: secondary
    sources: [uk1, es2]
    interpretation: >-
      Above 10 GHz the fields are averaged over the shorter time that is given for density.
    when: occupational
    over: f
    where: {f: Hz}
    covers: 1e5 <= f <= 3e11
    columns: {E_limit: V/m, B_limit: uT, S_limit: W/m2}
    rows:
      - {band: 1e5 <= f < 1e6,   E_limit: 610,        B_limit: 2e6/f,      S_limit: "-"}
      - {band: 1e6 <= f < 1e7,   E_limit: 6.1e8/f,    B_limit: 2e6/f,      S_limit: "-"}
      - {band: 1e7 <= f < 4e8,   E_limit: 61,         B_limit: 0.2,        S_limit: "-"}
      - {band: 4e8 <= f < 2e9,   E_limit: 3e-3·f^0.5, B_limit: 1e-5·f^0.5, S_limit: "-"}
      - {band: 2e9 <= f < 6e9,   E_limit: 140,        B_limit: 0.45,       S_limit: "-"}
      - {band: 6e9 <= f <= 3e11, E_limit: 140,        B_limit: 0.45,       S_limit: 50}
    known_steps:
      - {at: 400000000, up_to: 2 %, reason: The published constants are rounded.}
      - {at: 2000000000, up_to: 5 %, reason: The published constants are rounded.}
    known_disagreements:
      - {band: 1e5 <= f <= 1e6, up_to: 9700 %,
         reason: The E and B levels are set separately here.}
      - {band: 2e9 <= f <= 3e11, up_to: 8 %,
         reason: The published constants are rounded.}

  workers.non-thermal:
    title: Non-thermal action levels for workers
    clause: Directive 2013/35/EU, Annex II
    evidence: secondary
    sources: [uk1, es2]
    interpretation: The low action level for E is applied.
    when: occupational
    over: f
    covers: 0.1 <= f <= 10
    columns: {E_low: V/m, B_low: uT}
    rows:
      - {band: 0.1 <= f <= 10, E_low: 170, B_low: 100}

checks:
  eu.b-field:
    title: Magnetic flux density
    kind: limit
    quantity: b_field
    when: levels_apply and stated(B_limit)
    value: B
    limit: B_limit
    unit: uT
    averaged_over: T_avg
    gives_way:
      when: >-
        (stated(S_limit) and not magnetic_is_read)
        or (stated(H_limit) and given(H_read) and not given(B_read))
      to: [icnirp-1998.power-density, icnirp-1998.e-field, icnirp-1998.h-field]
    clause: Directive 2013/35/EU, Annex III
    evidence: secondary
    sources: [uk1, es2]
  workers.peak-e-field:
    title: Peak electric field (workers)
    kind: limit
    quantity: peak_e_field
    when: levels_apply and stated(E_low)
    value: E_peak
    limit: E_low
    unit: V/m
    clause: Directive 2013/35/EU, Annex II
    evidence: secondary
    sources: [uk1, es2]
  workers.peak-b-field:
    title: Peak magnetic flux density (workers)
    kind: limit
    quantity: peak_b_field
    when: levels_apply and stated(B_low)
    value: B_peak
    limit: B_low
    unit: uT
    clause: Directive 2013/35/EU, Annex II
    evidence: secondary
    sources: [uk1, es2]
  workers.peak-power-density:
    title: Peak power density (workers)
    kind: limit
    quantity: peak_power_density
    when: occupational and levels_apply and stated(S_limit)
    value: S_peak
    limit: 1000·S_limit
    unit: W/m2
    clause: Directive 2013/35/EU, Annex III
    evidence: secondary
    sources: [uk1, es2]

sums:
  eu.sum.heating-b:
    title: Heating sum, flux density
    kind: limit
    over: occupational and levels_apply
    terms: [eu.b-field]
    clause: Directive 2013/35/EU, multiple frequencies
    evidence: unverified
    interpretation: >-
      The text requires summation and gives no formula. The sums of ICNIRP 1998 are used.
  eu.sum.evaluated:
    title: Sum of SAR and flux density ratios
    kind: limit
    when: occupational
    when_any: near_body
    terms: [icnirp-1998.measured-sar, eu.b-field, workers.peak-power-density, icnirp-1998.sar-bound]
    each_takes: highest
    clause: Directive 2013/35/EU, multiple frequencies
    evidence: unverified
    interpretation: >-
      Local SAR ratios are added to reference-level ratios as if their peaks coincided. A sum above
      1 therefore calls for a joint evaluation.
  workers.sum.pulses:
    title: Sum of pulse ratios for workers
    kind: limit
    over: occupational and levels_apply and stated(S_limit)
    terms: [workers.peak-power-density]
    clause: Directive 2013/35/EU, multiple frequencies
    evidence: unverified
    interpretation: >-
      The text has no sum for pulses. They are added as if they coincided, so a total above 1 calls
      for an evaluation.
  workers.sum.stimulation-e:
    title: Stimulation sum for workers, electric field
    kind: limit
    over: levels_apply and stated(E_low)
    terms: [workers.peak-e-field]
    adding: linear
    clause: Directive 2013/35/EU, multiple frequencies
    evidence: unverified
    interpretation: >-
      The text requires summation and gives no formula. The sums of ICNIRP 1998 are used.
  workers.sum.stimulation-b:
    title: Stimulation sum for workers, flux density
    kind: limit
    over: levels_apply and stated(B_low)
    terms: [workers.peak-b-field]
    adding: linear
    clause: Directive 2013/35/EU, multiple frequencies
    evidence: unverified
    interpretation: >-
      The text requires summation and gives no formula. The sums of ICNIRP 1998 are used.
