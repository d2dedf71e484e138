# For rule sets that accept a prediction inside λ/2π.
format: 1
cases:
  # At λ/2π, which is 3.408 m, the bound is 16.4 W/m² and the far field 1.37 W/m².
  - name: A compliance distance that ends at λ/2π does not lie inside it
    given: {frequency: 14 MHz, distance: 10 m, power: 200 W, gain: 0 dBi}
    expect: {no_distance_notes: [inside-near-field]}
  - name: Under 238.57 MHz, λ/2π is over 20 cm, and a distance inside it is only an estimate
    use_defaults: false
    given: {frequency: 237.4 MHz, distance: 1 m, power: 400 uW, gain: 0 dBi}
    expect: {distance_notes: [inside-near-field]}
  - name: Above it, the note on 20 cm says enough
    use_defaults: false
    given: {frequency: 239.8 MHz, distance: 1 m, power: 400 uW, gain: 0 dBi}
    expect: {no_distance_notes: [inside-near-field]}
