# The occupational levels of ICNIRP 1998. Expected values are the regulator's table, or separate arithmetic on it.
format: 1
defaults: {fixed: true, distance: 1000 m, power: 1 W, gain: 0 dBi}
cases:
  - name: Occupational levels at 0.316 MHz
    given: {frequency: 0.316 MHz, exposure: occupational}
    expect: {values: {E_limit: 610, H_limit: 5.0633, S_limit: "-"}}
  - name: Occupational levels at 3.16 MHz
    given: {frequency: 3.16 MHz, exposure: occupational}
    expect: {values: {E_limit: 193.04, H_limit: 0.50633, S_limit: "-"}}
  - name: Occupational levels at 63.2 MHz
    given: {frequency: 63.2 MHz, exposure: occupational}
    expect: {values: {E_limit: 61, H_limit: 0.16, S_limit: 10}}
  - name: Occupational levels at 894 MHz
    given: {frequency: 894 MHz, exposure: occupational}
    expect: {values: {E_limit: 89.699, H_limit: 0.2392, S_limit: 22.35}}
  - name: Occupational levels at 24500 MHz
    given: {frequency: 24500 MHz, exposure: occupational}
    expect: {values: {E_limit: 137, H_limit: 0.36, S_limit: 50}}
  - name: Divisors and pulse factor below 1 MHz
    given: {exposure: occupational, frequency: 0.1 MHz}
    expect: {values: {a: 610, b: 24.4, c: 6100, d: 16, k_field: 1.5}}
  - name: Divisors from 1 to 10 MHz
    given: {exposure: occupational, frequency: 5 MHz}
    expect: {values: {a: 610, b: 24.4}}
  - name: Pulse factors above 10 MHz
    given: {exposure: occupational, frequency: 900 MHz}
    expect: {values: {k_field: 32, k_density: 1000}}
