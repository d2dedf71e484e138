# An invented amateur station, judged for the neighbours. Only one rig transmits at a time.
name: Amateur station
distance: 25 ft
fixed: true
ground_reflection: true
transmitters:
  - name: 20 m SSB
    frequency: 14.0-14.35 MHz
    power: 1500 W       # peak envelope power
    duty_cycle: 20 %    # unprocessed speech
    cable_loss: 0.8 dB
    gain: 6 dBd
    schedule: {transmit: 2 min, receive: 3 min}
  - name: 2 m FM
    frequency: 144-148 MHz
    power: 50 W
    cable_loss: 1.5 dB
    gain: 6 dBi
    schedule: {transmit: 5 min, receive: 5 min}
simultaneous: []
