# The action levels of Directive 2013/35/EU. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
defaults: {fixed: true, ground_reflection: false, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Action levels at 0.316 MHz
    given: {frequency: 0.316 MHz, exposure: occupational}
    expect: {values: {E_limit: 610, B_limit: 6.3291, S_limit: "-"}}
  - name: Action levels at 3.16 MHz
    given: {frequency: 3.16 MHz, exposure: occupational}
    expect: {values: {E_limit: 193.04, B_limit: 0.63291, S_limit: "-"}}
  - name: Action levels at 63.2 MHz
    given: {frequency: 63.2 MHz, exposure: occupational}
    expect: {values: {E_limit: 61, B_limit: 0.2, S_limit: "-"}}
  - name: Action levels at 894 MHz
    given: {frequency: 894 MHz, exposure: occupational}
    expect: {values: {E_limit: 89.699, B_limit: 0.299, S_limit: "-"}}
  - name: Action levels at 3460 MHz
    given: {frequency: 3460 MHz, exposure: occupational}
    expect: {values: {E_limit: 140, B_limit: 0.45, S_limit: "-"}}
  - name: Action levels at 42400 MHz
    given: {frequency: 42400 MHz, exposure: occupational}
    expect: {values: {E_limit: 140, B_limit: 0.45, S_limit: 50}}
  - name: The non-thermal levels apply up to 10 MHz
    given: {exposure: occupational, frequency: 2 MHz, distance: 100 m, power: 10 kW}
    expect: {verdict: compliant, values: {E_low: 170, B_low: 100}}
  - name: Pulses are held to 1000 times the density
    given: {exposure: occupational, frequency: 10 GHz, distance: 10 m, power: 1 kW}
    expect: {verdict: compliant, ratios: {workers.peak-power-density: 1.5915e-05}}
  - name: Above 6 GHz a measured SAR settles nothing for workers
    given:
      fixed: false
      distance: 5 mm
      exposure: occupational
      frequency: 8 GHz
      measured_sar: 5 W/kg
    expect: {verdict: evaluation-required}
  - name: Workers' measured SAR adds
    given:
      fixed: false
      distance: 5 mm
      exposure: occupational
      measured_sar: 4 W/kg
      transmitters: [{frequency: 900 MHz}, {frequency: 2450 MHz}]
    expect: {verdict: compliant, ratios: {eu.sum.evaluated: 0.8}}
  - name: Workers' pulses add
    given:
      exposure: occupational
      distance: 1 m
      power: 400 kW
      duty_cycle: 0.01 %
      transmitters: [{frequency: 9 GHz}, {frequency: 10 GHz}]
    expect: {verdict: evaluation-required, ratios: {workers.sum.pulses: 1.2732}}
  - name: Non-thermal ratios add unsquared
    given:
      exposure: occupational
      distance: 100 m
      power: 100 kW
      transmitters: [{frequency: 0.5 MHz}, {frequency: 4 MHz}]
    expect:
      verdict: compliant
      ratios: {workers.sum.stimulation-e: 0.20377, workers.sum.stimulation-b: 0.0011547}
