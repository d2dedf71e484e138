# Expected values are the regulator's table, or separate arithmetic on it. At 10 m, 1256.6 W EIRP
# gives 1 W/m².
format: 1
include:
  - common/cases/readings.yaml
  - common/cases/sar-10-g.yaml
  - czechia/cases/2015-edges.yaml
defaults: {frequency: 100 MHz, distance: 10 m, eirp: 1256.6 W}
cases:
  - name: The public's sums are limited to 0.2
    given: {}
    expect: {verdict: exceeds, ratios: {czechia.power-density: 0.5, czechia.fields: 1.0302}}
  - name: Those of workers are limited to 1
    given: {exposure: occupational}
    expect: {verdict: compliant, ratios: {czechia.power-density: 0.1, czechia.fields: 0.20603}}
  - name: 1.5 W/m² at 100 MHz is within the density limit of 2, and over the sum of both fields
    use_defaults: false
    given: {frequency: 100 MHz, eirp: 1885 W, distance: 10 m}
    expect: {verdict: exceeds, warnings: [both-fields-added]}
  - name: At 2 W/m² read, the density is still within its limit
    use_defaults: false
    given: {frequency: 100 MHz, distance: 10 m, measured: {power_density: 2 W/m2, at: 10 m}}
    expect: {verdict: exceeds, warnings: [both-fields-added]}
  - name: At 3 W/m² it is not, so the sum of both fields needs no remark
    use_defaults: false
    given: {frequency: 100 MHz, eirp: 3770 W, distance: 10 m, measured: {power_density: 1 W/m2, at: 20 m}}
    expect: {verdict: exceeds, no_warnings: [both-fields-added]}
  - name: Nor does it at 0.5 W/m², which passes
    use_defaults: false
    given: {frequency: 100 MHz, eirp: 628 W, distance: 10 m}
    expect: {verdict: compliant, no_warnings: [both-fields-added]}
  - name: Nor against the body, where SAR fails
    use_defaults: false
    given: {frequency: 300 MHz, eirp: 100 mW, distance: 15 cm, measured_sar: {10 g: 3 W/kg}}
    expect: {verdict: exceeds, no_warnings: [both-fields-added]}
  - name: Nor below 10 MHz, where no density is stated
    use_defaults: false
    given: {frequency: 1 MHz, eirp: 1 mW, distance: 1 m, measured_sar: {10 g: 3 W/kg}}
    expect: {verdict: exceeds, no_warnings: [both-fields-added]}
