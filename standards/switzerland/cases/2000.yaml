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
  - name: A mobile network at 999 MHz is held to 4 V/m
    given: {frequency: 999 MHz}
    expect: {ratios: {switzerland.sum.mobile: 1.2656}}
  - name: A mobile network at 1000 MHz is held to 5 V/m
    given: {frequency: 1000 MHz}
    expect: {ratios: {switzerland.sum.mobile: 0.81}}
  - name: A mobile network at 1709 MHz is held to 5 V/m
    given: {frequency: 1709 MHz}
    expect: {ratios: {switzerland.sum.mobile: 0.81}}
  - name: A mobile network at 1710 MHz is held to 6 V/m
    given: {frequency: 1710 MHz}
    expect: {ratios: {switzerland.sum.mobile: 0.5625}}
  - name: A mobile network at 900-6000 MHz is held to 5 V/m
    given: {frequency: 900-6000 MHz}
    expect: {ratios: {switzerland.sum.mobile: 0.81}}
  - name: A mobile network at 900-6001 MHz is held to 4 V/m
    given: {frequency: 900-6001 MHz}
    expect: {ratios: {switzerland.sum.mobile: 1.2656}}
  - name: A mobile network at 999-6001 MHz is held to 4 V/m
    given: {frequency: 999-6001 MHz}
    expect: {ratios: {switzerland.sum.mobile: 1.2656}}
  - name: A mobile network at 1000-6001 MHz is held to 5 V/m
    given: {frequency: 1000-6001 MHz}
    expect: {ratios: {switzerland.sum.mobile: 0.81}}
  - name: A broadcast at 148.5 kHz is held to 8.5 V/m
    given: {frequency: 148.5 kHz, facts: {sensitive_place: true, mobile_network: false}}
    expect: {ratios: {switzerland.sum.other: 0.28028}}
  - name: A broadcast at 1606.5 kHz is held to 8.5 V/m
    given: {frequency: 1606.5 kHz, facts: {sensitive_place: true, mobile_network: false}}
    expect: {ratios: {switzerland.sum.other: 0.28028}}
  - name: A broadcast at 1607 kHz is held to 3 V/m
    given: {frequency: 1607 kHz, facts: {sensitive_place: true, mobile_network: false}}
    expect: {ratios: {switzerland.sum.other: 2.25}}
  - name: Beside a link that is left out, 6750 W is held to 3 V/m
    given:
      eirp: 6750 W
      transmitters: [{frequency: 1800 MHz}, {frequency: 23 GHz, facts: {sensitive_place: false}}]
    expect:
      {verdict: evaluation-required, decided_by: switzerland.sum.beside-excluded, ratios: {switzerland.sum.beside-excluded: 2.25}}
  - name: Beside a link that is left out, 2700 W is held to 3 V/m
    given:
      eirp: 2700 W
      transmitters: [{frequency: 1800 MHz}, {frequency: 23 GHz, facts: {sensitive_place: false}}]
    expect: {verdict: compliant, ratios: {switzerland.sum.beside-excluded: 0.9}}
  - name: Beside a link that is left out, a reading of just 3 V/m passes
    given:
      eirp: null
      transmitters:
        - {frequency: 1800 MHz, measured: {e_field: 3 V/m, at: 100 m}}
        - {frequency: 23 GHz, eirp: 1 W, facts: {sensitive_place: false}}
    expect: {verdict: compliant, ratios: {switzerland.sum.beside-excluded: 1}}
  - name: An antenna that is left out must still be beyond its near field
    given:
      transmitters:
        - {frequency: 1.3 MHz, distance: 10 m, eirp: 118.4 kW, facts: {sensitive_place: false, mobile_network: false}}
        - {frequency: 2.01 GHz, distance: 20 cm, eirp: 20 uW}
    expect: {verdict: evaluation-required, decided_by: switzerland.group.needs-evaluation}
  - name: With a source in its near field, a sum far above the installation limit asks for an evaluation
    use_defaults: false
    given:
      fixed: true
      transmitters:
        - {frequency: 110 MHz, distance: 1.414 m, eirp: 500 mW, facts: {sensitive_place: true}}
        - {frequency: 120 kHz, distance: 20 cm, eirp: 1 W, facts: {sensitive_place: true, mobile_network: false}}
    expect: {verdict: evaluation-required, decided_by: switzerland.near-field}
