# For rule sets that accept a prediction inside λ/2π.
format: 1
cases:
  # At λ/2π, which is 3.408 m, the bound is 16.4 W/m² and the far field 1.37 W/m².
  - name: A compliance distance that ends at λ/2π does not lie inside it
    given: {frequency: 14 MHz, distance: 10 m, power: 200 W, gain: 0 dBi}
    expect: {no_distance_notes: [inside-near-field]}
