# The local SAR limits of ICNIRP 1998, which the EU acts repeat. Model-transcribed.
format: 1

include:
  - common/shared/sar-10-g.yaml

quantities:
  SAR_limit:
    title: local SAR limit, over 10 g
    unit: W/kg
    clause: ICNIRP 1998, basic restrictions
    evidence: secondary
    sources: [bmc, es1]
    cases:
      - {when: occupational and limb, formula: 20}
      - {when: occupational, formula: 10}
      - {when: limb, formula: 4}
      - {formula: 2}
  SAR_mass:
    title: mass over which SAR is averaged
    unit: g
    clause: ICNIRP 1998, basic restrictions
    evidence: secondary
    sources: [bmc, es1]
    formula: 10
