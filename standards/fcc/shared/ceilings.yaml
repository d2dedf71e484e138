# The power that the service rules allow cellular user equipment. These are no exposure limits, and
# never change a verdict. Model-transcribed from copies of 2005 to 2020; later amendments were not
# checked. Where a hand-held has a lower ceiling than a mobile, that one is taken. A ceiling per
# 5 or 10 MHz is taken for the whole emission.
format: 1

sources:
  cfr-services:
    title: 47 CFR parts 22, 24, 27, 90 and 96, copies of the eCFR of 2005 to 2020
    address: https://github.com/AlextheYounga/ecfr

ceilings:
  fcc.ceiling.600-mhz:
    title: 600 MHz service
    band: 663-698 MHz
    erp: 3 W
    when: not fixed
    clause: 47 CFR 27.50(c)(10)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.lower-700-mhz:
    title: Lower 700 MHz service, hand-held
    band: 698-716 MHz
    erp: 3 W
    when: not fixed
    clause: 47 CFR 27.50(c)(10)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.upper-700-mhz:
    title: Upper 700 MHz service, hand-held
    band: 776-788 MHz
    erp: 3 W
    when: not fixed
    clause: 47 CFR 27.50(b)(10)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.public-safety:
    title: 700 MHz public safety, hand-held
    band: 788-798 MHz
    erp: 3 W
    when: not fixed
    clause: 47 CFR 90.542(a)(7)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.smr:
    title: 800 MHz land mobile
    band: 814-824 MHz
    power: 100 W
    when: not fixed
    clause: 47 CFR 90.635(b)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.cellular:
    title: Cellular service
    band: 824-849 MHz
    erp: 7 W
    when: not fixed
    clause: 47 CFR 22.913(a)(5)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.1670-mhz:
    title: 1670 MHz service
    band: 1670-1675 MHz
    eirp: 4 W
    when: not fixed
    clause: 47 CFR 27.50(f)(2)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.aws:
    title: Advanced wireless services
    band: 1695-1780 MHz
    eirp: 1 W
    when: not fixed
    clause: 47 CFR 27.50(d)(4)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.pcs:
    title: Broadband PCS
    band: 1850-1915 MHz
    eirp: 2 W
    when: not fixed
    clause: 47 CFR 24.232(c)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.h-block:
    title: H block
    band: 1915-1920 MHz
    eirp: 0.3 W
    when: not fixed
    clause: 47 CFR 27.50(d)(9)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.aws-4-edge:
    title: AWS-4, lowest 5 MHz
    band: 2000-2005 MHz
    eirp: 5 mW
    when: not fixed
    clause: 47 CFR 27.50(d)(7)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.aws-4:
    title: AWS-4
    band: 2000-2020 MHz
    eirp: 2 W
    when: not fixed
    clause: 47 CFR 27.50(d)(7)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.wcs:
    title: Wireless communications service
    band: 2305-2315 MHz
    eirp: 250 mW
    when: not fixed
    clause: 47 CFR 27.50(a)(3)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.wcs-upper:
    title: Wireless communications service
    band: 2350-2360 MHz
    eirp: 250 mW
    when: not fixed
    clause: 47 CFR 27.50(a)(3)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.brs:
    title: Broadband radio service
    band: 2496-2690 MHz
    eirp: 2 W
    when: not fixed
    clause: 47 CFR 27.50(h)(2)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.brs-output:
    title: Broadband radio service, output
    band: 2496-2690 MHz
    power: 2 W
    when: not fixed
    clause: 47 CFR 27.50(h)(2)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.3450-mhz:
    title: 3.45 GHz service
    band: 3450-3550 MHz
    eirp: 1 W
    when: not fixed
    clause: 47 CFR 27.50(k)(3)
    evidence: unverified
  fcc.ceiling.cbrs:
    title: Citizens broadband radio service
    band: 3550-3700 MHz
    eirp: 23 dBm
    when: not fixed
    clause: 47 CFR 96.41(b)
    evidence: primary
    sources: [cfr-services]
  fcc.ceiling.3700-mhz:
    title: 3.7 GHz service
    band: 3700-3980 MHz
    eirp: 1 W
    when: not fixed
    clause: 47 CFR 27.50(j)(3)
    evidence: unverified
