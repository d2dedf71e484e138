# A filed 1.2 m Ku-band earth station (FCC IBFS SES-LIC-20180501-00417), with the figures that its
# hazard study printed. The distance is invented.
name: 1.2 m earth station
distance: 125 m
fixed: true
ground_reflection: false
transmitters:
  - name: uplink
    frequency: 14250 MHz
    power: 100 W
    cable_loss: 0.6 dB
    gain: 43.2 dBi
    antenna: {model: dish, diameter: 1.2 m, efficiency: 65 %}
    claimed:
      regions:
        surface: {power_density: 15.402 mW/cm2}
        near-field: {to: 17.112 m, power_density: 20.023 mW/cm2}
        far-field: {from: 41.068 m, power_density: 8.586 mW/cm2}
        ground: {power_density: 7.701 mW/cm2}
