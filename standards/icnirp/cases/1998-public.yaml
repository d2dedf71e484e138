# The public levels of ICNIRP 1998. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
defaults: {fixed: true, ground_reflection: false, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Public levels at 0.122 MHz
    given: {frequency: 0.122 MHz}
    expect: {values: {E_limit: 87, H_limit: 5, S_limit: "-"}}
  - name: Public levels at 0.387 MHz
    given: {frequency: 0.387 MHz}
    expect: {values: {E_limit: 87, H_limit: 1.8863, S_limit: "-"}}
  - name: Public levels at 3.16 MHz
    given: {frequency: 3.16 MHz}
    expect: {values: {E_limit: 48.941, H_limit: 0.23101, S_limit: "-"}}
  - name: Public levels at 63.2 MHz
    given: {frequency: 63.2 MHz}
    expect: {values: {E_limit: 28, H_limit: 0.073, S_limit: 2}}
  - name: Public levels at 894 MHz
    given: {frequency: 894 MHz}
    expect: {values: {E_limit: 41.112, H_limit: 0.11063, S_limit: 4.47}}
  - name: Public levels at 24500 MHz
    given: {frequency: 24500 MHz}
    expect: {values: {E_limit: 61, H_limit: 0.16, S_limit: 10}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill five sixths of 6 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.83333}}
  - name: The averaging time is 2.06 minutes at 28 GHz
    given: {frequency: 28 GHz}
    expect: {values: {T_avg: 2.0559, k_field: 32, k_density: 1000}}
  - name: The pulse factor starts at 1.5
    given: {frequency: 0.1 MHz}
    expect: {values: {k_field: 1.5}}
  - name: Below 1 MHz the heating sums have divisors of their own
    given: {frequency: 0.5 MHz}
    expect: {values: {a: 87, b: 5, c: 123.04, d: 1.46}}
  - name: From 1 to 10 MHz only the stimulation sums have
    given: {frequency: 5 MHz}
    expect: {values: {a: 87, b: 5, c: "-", d: "-"}}
  - name: A pulse can exceed where the average does not
    given: {distance: 10 m, frequency: 3 GHz, power: 20000 kW, duty_cycle: 0.01 %}
    expect:
      verdict: exceeds
      ratios: {icnirp-1998.peak-power-density: 1.5915, icnirp-1998.power-density: 0.15915}
  - name: Pulses that each pass leave the group open
    given:
      distance: 1 m
      power: 100 kW
      duty_cycle: 0.01 %
      transmitters: [{frequency: 3 GHz}, {frequency: 5 GHz}]
    expect: {verdict: evaluation-required, ratios: {icnirp-1998.sum.pulses: 1.5915}}
  - name: Heating adds squared, and stimulation unsquared
    given:
      distance: 100 m
      power: 100 kW
      transmitters: [{frequency: 0.5 MHz}, {frequency: 4 MHz}]
    expect:
      verdict: compliant
      ratios: {icnirp-1998.sum.heating-e: 0.17836, icnirp-1998.sum.heating-h: 0.064366, icnirp-1998.sum.stimulation-e: 0.39818, icnirp-1998.sum.stimulation-h: 0.018377}
