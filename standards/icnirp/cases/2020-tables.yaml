# The tables of ICNIRP 2020. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Public whole-body levels at 1.73 MHz
    given: {frequency: 1.73 MHz}
    expect: {values: {E_limit: 204.4, H_limit: 1.2717, S_limit: "-"}}
  - name: Public whole-body levels at 110 MHz
    given: {frequency: 110 MHz}
    expect: {values: {E_limit: 27.7, H_limit: 0.073, S_limit: 2}}
  - name: Public whole-body levels at 894 MHz
    given: {frequency: 894 MHz}
    expect: {values: {E_limit: 41.112, H_limit: 0.11063, S_limit: 4.47}}
  - name: Public whole-body levels at 24500 MHz
    given: {frequency: 24500 MHz}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 10}}
  - name: Occupational whole-body levels at 1.73 MHz
    given: {frequency: 1.73 MHz, exposure: occupational}
    expect: {values: {E_limit: 449.69, H_limit: 2.8324, S_limit: "-"}}
  - name: Occupational whole-body levels at 110 MHz
    given: {frequency: 110 MHz, exposure: occupational}
    expect: {values: {E_limit: 61, H_limit: 0.16, S_limit: 10}}
  - name: Occupational whole-body levels at 894 MHz
    given: {frequency: 894 MHz, exposure: occupational}
    expect: {values: {E_limit: 89.699, H_limit: 0.2392, S_limit: 22.35}}
  - name: Occupational whole-body levels at 24500 MHz
    given: {frequency: 24500 MHz, exposure: occupational}
    expect: {values: {E_limit: "-", H_limit: "-", S_limit: 50}}
  - name: Public local levels at 1.73 MHz
    given: {frequency: 1.73 MHz}
    expect: {values: {E_local: 457.18, H_local: 2.8324, S_local: "-"}}
  - name: Public local levels at 110 MHz
    given: {frequency: 110 MHz}
    expect: {values: {E_local: 62, H_local: 0.163, S_local: 10}}
  - name: Public local levels at 894 MHz
    given: {frequency: 894 MHz}
    expect: {values: {E_local: 87.704, H_local: 0.22855, S_local: 20.025}}
  - name: Public local levels at 3460 MHz
    given: {frequency: 3460 MHz}
    expect: {values: {E_local: "-", H_local: "-", S_local: 40}}
  - name: Public local levels at 42400 MHz
    given: {frequency: 42400 MHz}
    expect: {values: {E_local: "-", H_local: "-", S_local: 28.335}}
  - name: Public local levels at 300000 MHz
    given: {frequency: 300000 MHz}
    expect: {values: {E_local: "-", H_local: "-", S_local: 20}}
  - name: Occupational local levels at 1.73 MHz
    given: {frequency: 1.73 MHz, exposure: occupational}
    expect: {values: {E_local: 1024.7, H_local: 6.2428, S_local: "-"}}
  - name: Occupational local levels at 110 MHz
    given: {frequency: 110 MHz, exposure: occupational}
    expect: {values: {E_local: 139, H_local: 0.36, S_local: 50}}
  - name: Occupational local levels at 894 MHz
    given: {frequency: 894 MHz, exposure: occupational}
    expect: {values: {E_local: 196.59, H_local: 0.50913, S_local: 100.13}}
  - name: Occupational local levels at 3460 MHz
    given: {frequency: 3460 MHz, exposure: occupational}
    expect: {values: {E_local: "-", H_local: "-", S_local: 200}}
  - name: Occupational local levels at 42400 MHz
    given: {frequency: 42400 MHz, exposure: occupational}
    expect: {values: {E_local: "-", H_local: "-", S_local: 141.67}}
  - name: Occupational local levels at 300000 MHz
    given: {frequency: 300000 MHz, exposure: occupational}
    expect: {values: {E_local: "-", H_local: "-", S_local: 100}}
  - name: Public peak fields
    given: {frequency: 1 MHz}
    expect: {values: {E_ns: 83, H_ns: 21}}
  - name: Occupational peak fields
    given: {exposure: occupational, frequency: 1 MHz}
    expect: {values: {E_ns: 170, H_ns: 80}}
  - name: Ground reflection multiplies the density by 2.56
    given: {frequency: 900 MHz, ground_reflection: true}
    expect: {values: {reflection: 2.56}}
  - name: Five minutes on and five off fill half of 30 minutes
    given: {frequency: 900 MHz, schedule: {transmit: 5 min, receive: 5 min}}
    expect: {values: {usage: 0.5}}
  - name: A measured SAR equal to the limit for head and trunk passes
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2 W/kg}
    expect: {verdict: compliant, decided_by: icnirp-2020.measured-sar, values: {SAR_limit: 2}}
  - name: A measured SAR equal to the limit for limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 4 W/kg
      body_part: limb
    expect: {verdict: compliant, decided_by: icnirp-2020.measured-sar, values: {SAR_limit: 4}}
  - name: A measured SAR equal to the limit for workers passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 10 W/kg
      exposure: occupational
    expect: {verdict: compliant, decided_by: icnirp-2020.measured-sar, values: {SAR_limit: 10}}
  - name: A measured SAR equal to the limit for workers' limbs passes
    given:
      fixed: false
      distance: 5 mm
      frequency: 2450 MHz
      measured_sar: 20 W/kg
      body_part: limb
      exposure: occupational
    expect: {verdict: compliant, decided_by: icnirp-2020.measured-sar, values: {SAR_limit: 20}}
  - name: A measured SAR above the limit exceeds
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, measured_sar: 2.02 W/kg}
    expect: {verdict: exceeds, decided_by: icnirp-2020.measured-sar}
  - name: At 1 MHz the peak table governs
    given: {distance: 50 m, frequency: 1 MHz, power: 1000 kW}
    expect:
      verdict: exceeds
      decided_by: icnirp-2020.peak-e-field
      ratios: {icnirp-2020.peak-e-field: 1.7419}
  - name: One strong second in half an hour exceeds on its energy
    given:
      distance: 1 m
      frequency: 3 GHz
      power: 25 kW
      schedule: {transmit: 1 s, receive: 30 min}
    expect:
      verdict: exceeds
      decided_by: icnirp-2020.brief-exposure
      values: {S_brief: 1441, share_6: 0.0027778}
  - name: Brief transmissions that each pass leave the group open
    given:
      distance: 1 m
      power: 16 kW
      schedule: {transmit: 1 s, receive: 30 min}
      transmitters: [{frequency: 3 GHz}, {frequency: 5 GHz}]
    expect: {verdict: evaluation-required, ratios: {icnirp-2020.sum.brief: 1.7672}}
  - name: 20 mW cannot exceed the SAR limit
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 20 mW}
    expect: {verdict: compliant, ratios: {icnirp-2020.sar-bound: 1}}
  - name: A little more might
    given: {fixed: false, distance: 5 mm, frequency: 2450 MHz, power: 20.2 mW}
    expect: {verdict: evaluation-required}
  - name: The bound does not settle stimulation
    given: {fixed: false, distance: 5 mm, frequency: 10 MHz, power: 0.1 mW}
    expect: {verdict: evaluation-required}
  - name: In a band past 300 GHz, the local level goes no lower than 20 W/m²
    given: {frequency: 100-900 GHz, distance: 1 m}
    expect: {verdict: not-covered, ratios: {icnirp-2020.local-power-density: 0.0039789}}
