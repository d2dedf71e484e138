# Measured fields and missing figures, with verdicts that hold under every rule set.
format: 1
defaults: {fixed: true, distance: 20 cm}
cases:
  - name: A charger with both fields well under every level
    given: {frequency: 111-148 kHz, measured: {e_field: 1 V/m, h_field: 5 mA/m, at: 15 cm}}
    expect: {verdict: compliant}
  - name: Inside λ/2π, H alone is not enough
    given: {frequency: 111-148 kHz, measured: {h_field: 5 mA/m, at: 15 cm}}
    expect: {verdict: evaluation-required}
  - name: Inside λ/2π, a power density is not enough
    given: {frequency: 13.56 MHz, measured: {power_density: 1 mW/m2, at: 15 cm}}
    expect: {verdict: evaluation-required}
  - name: One field above its level is enough to exceed
    given: {frequency: 13.56 MHz, measured: {h_field: 1 A/m, at: 20 cm}}
    expect: {verdict: exceeds}
  - name: A reading from farther away does not count
    given: {frequency: 2450 MHz, measured: {e_field: 1 V/m, at: 30 cm}}
    expect: {verdict: evaluation-required, warnings: [reading-too-far]}
  - name: A reading earns no duty credit
    given: {frequency: 2450 MHz, duty_cycle: 1 %, measured: {e_field: 70 V/m, at: 20 cm}}
    expect: {verdict: exceeds, warnings: [reading-not-scaled]}
  - name: A measured excess overrules an exemption
    given:
      frequency: 2450 MHz
      power: 0.5 mW
      gain: 0 dBi
      measured: {power_density: 11 W/m2, at: 20 cm}
    expect: {verdict: exceeds}
  - name: With no gain there is no prediction
    given: {frequency: 2450 MHz, power: 1 W}
    expect: {verdict: evaluation-required, warnings: [missing-input]}
  - name: An emission read at 3 m from an NFC loop
    given: {frequency: 13.56 MHz, field_strength: 60 dBuV/m, measured_at: 3 m}
    expect: {warnings: [field-strength-in-near-field]}
  - name: A reading from farther away leaves a charger open
    given:
      {distance: 5 cm, frequency: 127 kHz, power: 15 W, gain: 0 dBi,
       measured: {e_field: 1 V/m, h_field: 5 mA/m, at: 15 cm}}
    expect: {verdict: evaluation-required, warnings: [reading-too-far]}
