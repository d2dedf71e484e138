# Measured SAR against 1.6 W/kg over 1 g, and 4 W/kg over 10 g in a limb.
format: 1
defaults: {fixed: false, distance: 5 mm, frequency: 1900 MHz, power: 24 dBm, gain: 0 dBi}
cases:
  - name: A 10 g figure never serves a 1 g limit
    given: {measured_sar: {10 g: 0.5 W/kg}}
    expect: {verdict: evaluation-required, warnings: [sar-mass-unusable]}
  - name: A 10 g figure above a 1 g limit withholds every pass
    given: {power: 0.5 mW, measured_sar: {10 g: 1.7 W/kg}}
    expect: {verdict: evaluation-required}
  - name: The 1 g figure counts where both are given
    given: {measured_sar: {1 g: 1.7 W/kg, 10 g: 1 W/kg}}
    expect: {verdict: exceeds, values: {SAR: 1.7}}
  - name: A limb takes the 10 g figure
    given: {body_part: limb, measured_sar: {1 g: 6 W/kg, 10 g: 3.9 W/kg}}
    expect: {verdict: compliant, values: {SAR: 3.9}}
  - name: A 1 g figure above the limb limit shows no excess
    given: {body_part: limb, measured_sar: {1 g: 4.1 W/kg}}
    expect: {verdict: evaluation-required}
