# Expected values are the regulator's table, or separate arithmetic on it. At 100 m, 6750 W EIRP
# gives 4.5 V/m.
format: 1
include:
  - switzerland/cases/2000-edges.yaml
defaults: {fixed: true, distance: 100 m, eirp: 6750 W, facts: {sensitive_place: true, mobile_network: true}}
cases:
  - name: A mast at 900 MHz alone is held to 4 V/m
    given: {frequency: 925-960 MHz}
    expect: {verdict: exceeds, ratios: {switzerland.sum.mobile: 1.2656}}
  - name: One at 1800 MHz alone is held to 6 V/m
    given: {frequency: 1805-1880 MHz}
    expect: {verdict: compliant, ratios: {switzerland.sum.mobile: 0.5625}}
  - name: One with both is held to 5 V/m
    given: {eirp: 3375 W, transmitters: [{frequency: 925-960 MHz}, {frequency: 1805-1880 MHz}]}
    expect: {verdict: compliant, ratios: {switzerland.sum.mobile: 0.81}}
  - name: The installation limit gives no credit for duty
    given: {frequency: 925-960 MHz, duty_cycle: 10 %}
    expect: {verdict: exceeds}
  - name: Elsewhere only the immission limits apply
    given: {frequency: 925-960 MHz, facts: {sensitive_place: false}}
    expect: {verdict: compliant, ratios: {switzerland.e-field: 0.011579}}
  - name: An FM transmitter is held to 3 V/m
    given: {frequency: 98 MHz, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: exceeds, ratios: {switzerland.sum.other: 2.25}}
  - name: A medium-wave transmitter is held to 8.5 V/m
    given: {frequency: 765 kHz, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: compliant, ratios: {switzerland.sum.other: 0.28028}}
  - name: Up to 6 W ERP, other uses are outside Annex 1
    given:
      {frequency: 446 MHz, distance: 2 m, eirp: 9.84 W, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: compliant, decided_by: switzerland.sum.6-w}
  - name: Above the lowest installation limit, the facts are needed
    given: {frequency: 1805-1880 MHz, facts: {}}
    expect: {verdict: evaluation-required, warnings: [missing-input]}
  - name: Within it, they are not
    given: {frequency: 1805-1880 MHz, eirp: 2900 W, facts: {}}
    expect: {verdict: compliant, ratios: {switzerland.sum.lowest: 0.96667}}
