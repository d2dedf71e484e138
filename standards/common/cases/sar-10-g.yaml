# Measured SAR against 2 W/kg over 10 g.
format: 1
defaults: {fixed: false, distance: 5 mm, frequency: 1900 MHz, power: 24 dBm, gain: 0 dBi}
cases:
  - name: A 1 g figure serves a 10 g limit
    given: {measured_sar: {1 g: 1.9 W/kg}}
    expect: {verdict: compliant, values: {SAR: 1.9}}
  - name: The 10 g figure counts where both are given
    given: {measured_sar: {1 g: 3 W/kg, 10 g: 1.5 W/kg}}
    expect: {verdict: compliant, values: {SAR: 1.5}}
  - name: A 1 g figure above a 10 g limit shows no excess
    given: {measured_sar: {1 g: 2.1 W/kg}}
    expect: {verdict: evaluation-required}
  - name: A 10 g figure above the limit does
    given: {measured_sar: {10 g: 2.1 W/kg}}
    expect: {verdict: exceeds}
