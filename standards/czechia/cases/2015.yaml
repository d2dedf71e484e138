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
