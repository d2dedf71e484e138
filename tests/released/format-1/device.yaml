format: 1
name: Every key
model: M-1
fcc_id: XXX-M1
ic_number: 0000-M1
applicant: An invented maker
report_number: R-1
rules: [fcc, ised]
distance: 50 cm
exposure: general
body_part: head-trunk
fixed: true
ground_reflection: true
antenna_separation: 3 cm
transmitters:
  - name: chains
    radio: wifi
    frequency: 2412-2462 MHz
    power: [100 mW, 100 mW]
    tune_up: 20 %
    gain: {antennas: [2 linear, 2 linear], combining: correlated}
    cable_loss: 0 dB
    duty_cycle: 50 %
    schedule: {transmit: 1 min, receive: 2 min}
    claimed: {eirp: 160 mW}
  - {name: streams, radio: wifi, frequency: 5500 MHz, power: 10 dBm, gain: {antennas: [0 dBi, 0 dBi], streams: 2}}
  - {name: radiated, frequency: 915 MHz, erp: 100 mW, distance: 1 m}
  - {name: isotropic, frequency: 868 MHz, eirp: 25 mW, gain: 0 dBd, measured_sar: 0.1 W/kg}
  - {name: field, frequency: 433.92 MHz, field_strength: 80 dBuV/m, measured_at: 3 m}
simultaneous: [[wifi, radiated], [isotropic, field]]
claimed: {sum: 0.026}
