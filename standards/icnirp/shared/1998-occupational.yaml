# The occupational reference levels of ICNIRP 1998, read in national copies. Model-transcribed.
format: 1

include:
  - icnirp/shared/1998-method.yaml

sources:
  pe:
    title: Peru, Decreto Supremo Nº 038-2003-MTC, Art. 3 (pe/DS-038-2003-MTC.md)
    address: https://github.com/crafter-research/legalize-pe

tables:
  icnirp-1998.levels.occupational:
    title: Reference levels for occupational exposure
    clause: ICNIRP 1998, Table 6
    evidence: secondary
    sources: [co, pe]
    interpretation: >-
      The table does not say which row owns a band edge, so the lower value counts there.
    when: occupational
    over: f
    covers: 0.1 <= f <= 300000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2}
    rows:
      - {band: 0.1 <= f <= 1,       E_limit: 610,     H_limit: 1.6/f,       S_limit: "-"}
      - {band: 1 <= f <= 10,        E_limit: 610/f,   H_limit: 1.6/f,       S_limit: "-"}
      - {band: 10 <= f <= 400,      E_limit: 61,      H_limit: 0.16,        S_limit: 10}
      - {band: 400 <= f <= 2000,    E_limit: 3·f^0.5, H_limit: 0.008·f^0.5, S_limit: f/40}
      - {band: 2000 <= f <= 300000, E_limit: 137,     H_limit: 0.36,        S_limit: 50}
    known_steps:
      - {at: 400, up_to: 2 %, reason: The published constants are rounded.}
      - {at: 2000, up_to: 3 %, reason: The published constants are rounded.}
    known_disagreements:
      - {band: 0.1 <= f <= 1, up_to: 9800 %,
         reason: The E and H levels are set separately here.}

  icnirp-1998.pulses.occupational:
    title: Factors on the levels for pulsed fields
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
    when: occupational
    over: f
    covers: 0.1 <= f <= 300000
    columns: {k_field: "", k_density: ""}
    rows:
      - {band: 0.1 <= f <= 10,   k_field: 10^(0.665·log10(f/0.1) + 0.176), k_density: "-",
         evidence: single, note: The factor rises from 1.5 to 32}
      - {band: 10 < f <= 300000, k_field: 32,                              k_density: 1000}

  icnirp-1998.divisors.occupational:
    title: Divisors of the sums
    clause: ICNIRP 1998, simultaneous exposure
    evidence: unverified
    when: occupational
    over: f
    covers: 0.1 <= f <= 10
    columns: {a: V/m, b: A/m, c: V/m, d: A/m}
    rows:
      - {band: 0.1 <= f < 1, a: 610, b: 24.4, c: 610/f, d: 1.6/f}
      - {band: 1 <= f <= 10, a: 610, b: 24.4, c: "-",   d: "-"}
