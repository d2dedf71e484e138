# The ground reflection factor, for rule sets whose own text gives none.
format: 1

sources:
  fcc-formulas:
    title: An open-source implementation of the FCC exposure formulas
    address: https://github.com/zimolzak/fcc-rf-formulas
  oet65-notes:
    title: Notes on OET Bulletin 65 (docs/research/rf-exposure-evaluation.md)
    address: https://github.com/robinonsay/cwht

quantities:
  reflection:
    title: ground reflection factor
    clause: OET Bulletin 65, edition 97-01, Equation 7
    evidence: secondary
    sources: [fcc-formulas, oet65-notes]
    cases:
      - when: ground_reflection
        formula: 2.56
        interpretation: >-
          Ground reflection raises the field 1.6 times, as in OET Bulletin 65. The factor is
          guidance, not part of the limit.
      - formula: 1

prediction:
  reflection_factor: reflection
