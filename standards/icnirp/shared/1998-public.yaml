# The public reference levels of ICNIRP 1998 (Health Physics 74(4):494-522), read in national
# copies. Model-transcribed.
format: 1

include:
  - icnirp/shared/1998-method.yaml

tables:
  icnirp-1998.levels.general:
    title: Reference levels for the general public
    clause: ICNIRP 1998, Table 7
    evidence: secondary
    sources: [co, es1, ch]
    interpretation: >-
      The table does not say which row owns a band edge, so the lower value counts there.
    when: general
    over: f
    covers: 0.1 <= f <= 300000
    shared_edges: lower
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2}
    rows:
      - {band: 0.1 <= f <= 0.15,    E_limit: 87,          H_limit: 5,            S_limit: "-"}
      - {band: 0.15 <= f <= 1,      E_limit: 87,          H_limit: 0.73/f,       S_limit: "-"}
      - {band: 1 <= f <= 10,        E_limit: 87/f^0.5,    H_limit: 0.73/f,       S_limit: "-"}
      - {band: 10 <= f <= 400,      E_limit: 28,          H_limit: 0.073,        S_limit: 2}
      - {band: 400 <= f <= 2000,    E_limit: 1.375·f^0.5, H_limit: 0.0037·f^0.5, S_limit: f/200}
      - {band: 2000 <= f <= 300000, E_limit: 61,          H_limit: 0.16,         S_limit: 10}
    known_steps:
      - {at: 0.15, up_to: 3 %, reason: The published constants are rounded.}
      - {at: 10, up_to: 2 %, reason: The published constants are rounded.}
      - {at: 400, up_to: 2 %, reason: The published constants are rounded.}
      - {at: 2000, up_to: 4 %, reason: The published constants are rounded.}
    known_disagreements:
      - {band: 0.1 <= f <= 1, up_to: 47000 %,
         reason: The E and H levels are set separately here.}
      - {band: 1 <= f <= 10, up_to: 910 %,
         reason: The E and H levels are set separately here.}

  icnirp-1998.pulses.general:
    title: Factors on the levels for pulsed fields
    clause: ICNIRP 1998, notes to Tables 6 and 7
    evidence: secondary
    sources: [co, es1]
    when: general
    over: f
    covers: 0.1 <= f <= 300000
    columns: {k_field: "", k_density: ""}
    rows:
      - {band: 0.1 <= f <= 10,   k_field: 10^(0.665·log10(f/0.1) + 0.176), k_density: "-",
         evidence: single, note: The factor rises from 1.5 to 32}
      - {band: 10 < f <= 300000, k_field: 32,                              k_density: 1000}

  icnirp-1998.divisors.general:
    title: Divisors of the sums
    clause: ICNIRP 1998, simultaneous exposure
    evidence: secondary
    sources: [ch, es1]
    note: Up to 1 MHz the stimulation sum divides by the table value, which equals a.
    when: general
    over: f
    covers: 0.1 <= f <= 10
    columns: {a: V/m, b: A/m, c: V/m, d: A/m}
    rows:
      - {band: 0.1 <= f < 1, a: 87, b: 5, c: 87/f^0.5, d: 0.73/f}
      - {band: 1 <= f <= 10, a: 87, b: 5, c: "-",      d: "-"}
