# Expected values are the regulator's table, or separate arithmetic on it.
format: 1
include:
  - common/cases/readings.yaml
  - peru/cases/2003-edges.yaml
defaults: {distance: 10 m, eirp: 1256.6 W}
cases:
  - name: The public limit at 900 MHz is 4.5 W/m²
    given: {frequency: 900 MHz}
    expect: {verdict: compliant, ratios: {peru.power-density: 0.22222}}
  - name: Above 10 GHz the averaging time is ICNIRP's
    given: {frequency: 28 GHz}
    expect: {values: {T_avg: 2.0559}}
