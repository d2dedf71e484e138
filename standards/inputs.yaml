# Every figure that a device can state, declared once. The device schema, the flags, table headers,
# API columns, the names that rule files read and the probe devices all follow from this file.
# docs/reference/architecture.md describes the keys.

inputs:
  frequency:
    title: frequency
    help: One frequency or a band
    example: 2412-2462 MHz
    tried: [127 kHz, 13.56 MHz, 146 MHz, 900 MHz, 2450 MHz, 28 GHz]
    type: band
    unit: MHz
    symbol: f
    required: true
    carries: true
    worse: neither
    has_result_column: true
    headers: "(operating |operation |channel |test |centre |center )?freq(uency|uencies)?( range| band)?|f\
      |(low|lowest|lower|start|min) freq(uency|uencies)?|(freq(uency|uencies)?|f) (low|start|min|from)"
    lookalikes: [frequency, freq]
    variants:
      frequency_high:
        role: top-of-band
        headers: "(high|highest|upper|stop|end|max) freq(uency|uencies)?\
          |(freq(uency|uencies)?|f) (high|stop|end|max|to)"

  distance:
    title: separation distance
    label: Distance to people
    help: Smallest separation from a person
    example: 20 cm
    tried: [5 mm, 12 mm, 3 cm, 10 cm, 30 cm, 1 m, 10 m, 1 km]
    level: either
    unit: m
    symbol: R
    lowest: 0
    required: true
    has_result_column: true
    carries: true
    worse: lower
    headers: (min |minimum )?(evaluation )?(separation|(separation )?distance)|test separation( distance)?
    lookalikes: [distance, dist, separation]
    variants:
      test_distance: {role: test-range, headers: (min |minimum )?test distance}

  power:
    title: conducted power as stated
    label: Power
    help: Conducted power
    example: 14 dBm
    tried: [0.4 mW, 2 mW, 10 mW, 100 mW, 1 W, 8 W, 50 W, 1 kW, 100 kW]
    unit: W
    column: stated_power
    symbol: P_stated
    forms: [chains, tolerance]
    is_output: true
    has_result_column: true
    radiates: power·gain/cable_loss
    headers: (measured |peak |average |avg )?(power|pwr)( to antenna)?
    lookalikes: [power, pwr, chain, chains]
    variants:
      tune_up_power:
        role: tolerance-included
        headers: (target )?tune ?up( power| limit| power limit| range| power range)?
      target_power:
        role: tolerance-owed
        headers: (target|nominal|rated|declared)( power)?
      averaged_power:
        role: time-averaged
        headers: timeaveraged( tuneup)?( power)?

  eirp:
    title: EIRP as stated
    label: EIRP
    help: Radiated power over isotropic, instead of power
    example: 17 dBm
    tried: [0.4 mW, 10 mW, 1 W, 50 W, 1 kW]
    unit: W
    column: stated_eirp
    symbol: EIRP_stated
    forms: [chains, tolerance]
    is_output: true
    headers: (peak |tuneup |target |timeaveraged )?(eirp|e i r p)( power)?
    lookalikes: [eirp]

  erp:
    title: ERP as stated
    label: ERP
    help: Radiated power over a dipole, instead of power
    example: 100 W
    unit: W
    column: stated_eirp
    formula: erp·1.64
    forms: [chains, tolerance]
    is_output: true
    headers: (peak |tuneup |target |timeaveraged )?(erp|e r p)( power)?
    lookalikes: [erp]

  field_strength:
    title: field strength
    help: Field measured at measured_at, instead of power
    example: 86.9 dBuV/m
    unit: V/m
    column: stated_eirp
    formula: 4·π·(field_strength·measured_at)^2/377
    forms: [tolerance]
    is_output: true
    needs: [measured_at]
    lookalikes: [strength]

  measured_at:
    title: measurement distance
    help: Distance at which field_strength was measured
    example: 3 m
    unit: m
    needs: [field_strength]
    carries: true

  tune_up:
    title: tune-up factor
    label: Tune-up
    help: Upper tolerance of the power, in dB or %
    example: 0.5 dB
    type: tolerance
    dimensions: [level, share]
    symbol: T
    default: 1
    lowest: 1
    if_outside: would lower the power; give the upper tolerance
    has_result_column: true
    headers: tune ?up( tolerance)?|(tuneup )?(power )?tolerance
    lookalikes: [tune, tuneup, tolerance]

  cable_loss:
    title: cable loss factor
    label: Cable loss
    help: Loss between transmitter and antenna
    example: 1 dB
    dimensions: [level]
    symbol: L
    default: 1
    lowest: 1
    if_outside: is negative; write a loss as a positive number
    worse: lower
    headers: (cable|feeder|feed ?line|line) loss
    lookalikes: [loss, attenuation]

  gain:
    title: antenna gain, linear
    label: Gain
    help: Antenna gain in dBi, dBd or linear
    example: 2 dBi
    tried: [0 dBi, 6 dBi, -5 dBi, -30 dBi, 30 dBi]
    dimensions: [gain]
    symbol: G
    forms: [antennas]
    # From a 1997 worksheet for OET Bulletin 65, Supplement B; one source, model-transcribed:
    # http://lists.contesting.com/archives/html/Towertalk/1997-11/msg00721.html
    # Its 2 dBi for a dipole is given here as the half-wave dipole's 2.15 dBi.
    suggested:
      1 dBi: Quarter-wave vertical
      2 dBi: Discone
      2.15 dBi: Half-wave dipole
      4 dBi: 5/8-wave vertical
      6.5 dBi: Three-element tribander on 20 m
      7 dBi: Three-element tribander on 15 m
      8 dBi: Three-element tribander on 10 m
      16.8 dBi: 17-element Yagi
    has_result_column: true
    carries: true
    headers: (peak )?gain
    lookalikes: [gain, antennas, beamforming]
    variants:
      directional_gain: {role: combined, headers: (directional|composite) gain}

  duty_cycle:
    title: duty cycle
    help: Source-based duty cycle
    example: 50 %
    tried: [50 %, 10 %, 1 %, 0.01 %]
    dimensions: [share]
    symbol: D
    default: 1
    highest: 1
    if_outside: must be above 0 % and at most 100 %; correct it
    has_result_column: true
    api_names: {duty_cycle: ""}
    headers: duty( cycle| factor)?
    lookalikes: [duty]

  exposure:
    title: exposure
    label: Exposure tier
    help: "Exposure tier: general (default) or occupational"
    type: choice
    level: device
    options:
      general:
        says: exposure is{} general
        words:
          [public, general-public, general-population, uncontrolled, general-population-uncontrolled]
      occupational:
        says: exposure is{} occupational
        words: [controlled, worker, workers, occupational-controlled]
    headers: exposure( tier| category| environment)?
    lookalikes: [exposure, tier, occupational, controlled]

  fixed:
    title: fixed installation
    help: A fixed installation
    type: flag
    level: device
    default: 0
    says: the device is{} fixed
    lookalikes: [fixed]

  body_part:
    title: body part
    help: "What is exposed: head-trunk (default), limb or implant"
    type: choice
    level: device
    options:
      head-trunk: {says: "the body part is{} head or trunk"}
      limb: {says: "the body part is{} a limb"}
      implant: {says: "the device is{} an implant"}
    lookalikes: [implant, limb]

  ground_reflection:
    title: with ground reflection
    label: Ground reflection
    help: Whether to apply the rule set's reflection factor
    type: flag
    level: device
    default: 0
    says: ground reflection is{} asked for
    flag_if_given: reflection_is_stated
    headers: ground reflection
    lookalikes: [reflection]

  transmit_time:
    title: time transmitting in each cycle
    label: Transmit time
    help: Time transmitting in each cycle of a usage schedule
    example: 2 min
    tried: [1 s, 30 s, 2 min, 5 min, 20 min]
    in_file: [schedule, transmit]
    unit: min
    needs: [receive_time]
    flag_if_given: scheduled
    says: a schedule is{} given
    api_names: {transmit_min: min}
    headers: transmit time
    lookalikes: [schedule]

  receive_time:
    title: time receiving in each cycle
    label: Receive time
    help: Time receiving in each cycle of a usage schedule
    example: 3 min
    tried: [1 min, 5 min, 60 min]
    in_file: [schedule, receive]
    unit: min
    lowest: 0
    needs: [transmit_time]
    worse: lower
    api_names: {receive_min: min}
    headers: receive time

  measured_sar:
    title: measured SAR
    help: Highest reported SAR for the body part, over the mass (1 g or 10 g) of the rule set's limit
    example: 0.8 W/kg
    tried: [0.3 W/kg, 1.2 W/kg, 3 W/kg, 9 W/kg, 30 W/kg]
    unit: W/kg
    lowest: 0
    is_measured: true
    headers: (measured |reported )?sar
    lookalikes: [sar]

  measured_sar_1g:
    title: SAR measured over 1 g
    label: Measured SAR, 1 g
    help: Highest reported SAR, averaged over 1 g
    example: 1.2 W/kg
    tried: [0.3 W/kg, 1.2 W/kg, 3 W/kg, 9 W/kg, 30 W/kg]
    in_file: [measured_sar, 1 g]
    unit: W/kg
    lowest: 0
    is_measured: true
    excludes: [measured_sar]
    if_unread: &no-mass These rules take no SAR figure with a mass, so it is not used.
    headers: (measured |reported )?(sar 1 ?g|1 ?g sar)

  measured_sar_10g:
    title: SAR measured over 10 g
    label: Measured SAR, 10 g
    help: Highest reported SAR, averaged over 10 g
    example: 0.7 W/kg
    tried: [0.3 W/kg, 1.2 W/kg, 3 W/kg, 9 W/kg, 30 W/kg]
    in_file: [measured_sar, 10 g]
    unit: W/kg
    lowest: 0
    is_measured: true
    excludes: [measured_sar]
    at_most: measured_sar_1g
    if_unread: *no-mass
    headers: (measured |reported )?(sar 10 ?g|10 ?g sar)
    lookalikes: [mass]

  measured_e_field:
    title: electric field as measured
    label: Measured E
    help: Electric field at full power, read at reading_distance
    example: 5 V/m
    tried: [0.5 V/m, 5 V/m, 40 V/m, 300 V/m]
    in_file: [measured, e_field]
    unit: V/m
    symbol: E_read
    lowest: 0
    is_measured: true
    is_reading: true
    needs: [reading_distance]
    if_unread: &no-readings These rules take no measured fields, so the readings are not used.
    headers: meas(ured)? (e|electric)( field)?( strength)?

  measured_h_field:
    title: magnetic field as measured
    label: Measured H
    help: Magnetic field at full power, read at reading_distance
    example: 0.3 A/m
    tried: [0.002 A/m, 0.03 A/m, 0.5 A/m, 30 A/m]
    in_file: [measured, h_field]
    unit: A/m
    symbol: H_read
    lowest: 0
    is_measured: true
    is_reading: true
    needs: [reading_distance]
    if_unread: *no-readings
    headers: meas(ured)? (h|magnetic)( field)?( strength)?

  measured_b_field:
    title: flux density as measured
    label: Measured B
    help: Magnetic flux density at full power, read at reading_distance
    example: 0.4 uT
    tried: [0.003 uT, 0.05 uT, 1 uT, 40 uT]
    in_file: [measured, b_field]
    unit: uT
    symbol: B_read
    lowest: 0
    is_measured: true
    is_reading: true
    needs: [reading_distance]
    if_unread: *no-readings
    headers: meas(ured)? (b( field)?|(magnetic )?flux density)

  measured_power_density:
    title: power density as measured
    label: Measured density
    help: Incident power density at full power, read at reading_distance
    example: 2 W/m2
    tried: [0.01 W/m2, 1 W/m2, 30 W/m2]
    in_file: [measured, power_density]
    unit: W/m2
    symbol: S_read
    lowest: 0
    is_measured: true
    is_reading: true
    needs: [reading_distance]
    if_unread: *no-readings
    headers: meas(ured)? (incident )?power density

  reading_distance:
    title: distance of the readings
    label: Read at
    help: Distance at which the measured fields were read
    example: 15 cm
    tried: [5 mm, 15 cm, 1 m, 10 m]
    in_file: [measured, at]
    unit: m
    symbol: R_read
    lowest: 0
    needs_one_of: [measured_e_field, measured_h_field, measured_b_field, measured_power_density]
    is_reading: true
    carries: true
    headers: (reading|probe) distance

  antenna_model:
    title: antenna model
    help: "The kind of antenna: full-size, small (a coil, small loop or shortened one), dish, collinear or sector"
    type: choice
    in_file: [antenna, model]
    options:
      undeclared: {flag: undeclared_antenna, says: "the antenna is{} undeclared"}
      full-size: {flag: full_size_antenna, says: "the antenna is{} declared full-size", words: [fullsize]}
      small:
        flag: small_antenna
        says: the antenna is{} declared small
        words: [coil, shortened, loop, small-loop, magnetic-loop, mag-loop]
      dish:
        {flag: dish_antenna, says: "the antenna is{} declared a dish", words: [parabolic], is_rare: true}
      collinear:
        {flag: collinear_antenna, says: "the antenna is{} declared collinear", words: [colinear], is_rare: true}
      sector: {flag: sector_antenna, says: "the antenna is{} declared a sector", is_rare: true}
    if_unread: These rules name no prediction methods, so the antenna model is not used.
    # Under this header, laboratories list part numbers.
    other_cells_pass: true

  antenna_separation:
    title: distance between antennas
    help: Smallest distance between the device's radiators
    example: 2 cm
    tried: [1 cm, 5 cm]
    level: device
    unit: m
    lowest: 0
    worse: lower
    headers: antenna (separation|spacing)

  carriers:
    title: number of carriers
    label: Carriers
    help: Number of carriers, each with the stated power
    example: "4"
    default: 1
    lowest: 1
    highest: 100000
    multiplies_outputs: true
    is_rare: true
    # Tables read such a count with its doubts, by headers.yaml.
    headers: ""

  cable_length:
    title: length of the cable
    label: Cable length
    help: Length of the cable to the antenna
    example: 60 ft
    in_file: [cable, length]
    unit: m
    lowest: 0
    worse: lower
    is_rare: true
    other_cells_pass: true
    headers: (cable|coax|feeder|feed ?line) length

  cable_loss_rate:
    title: loss of the cable per length
    label: Cable loss per length
    help: Loss of the cable per length, instead of cable_loss
    example: 2.5 dB/100 ft
    in_file: [cable, loss]
    unit: dB/m
    column: cable_loss
    formula: 10^(cable_loss_rate·cable_length/10)
    lowest: 0
    highest: 20
    needs: [cable_length]
    excludes: [cable_loss]
    worse: lower
    is_rare: true
    headers: cable loss( rate)?

  dish_diameter:
    title: diameter of the dish
    label: Dish diameter
    help: Diameter of a dish
    example: 2.4 m
    tried: [2 m]
    tried_with: {antenna_model: dish, frequency: 2450 MHz, gain: 32 dBi}
    in_file: [antenna, diameter]
    unit: m
    symbol: D_dish
    worse: lower
    is_rare: true
    other_cells_pass: true
    if_unread: >-
      The diameter is not used, and the antenna is judged as a point source. The dish model needs
      model: dish, and rules that accept it.
    headers: (dish|reflector) diameter

  aperture_efficiency:
    title: aperture efficiency as stated
    label: Efficiency
    help: Aperture efficiency of a dish
    example: 65 %
    in_file: [antenna, efficiency]
    dimensions: [share]
    symbol: η_stated
    highest: 1
    if_outside: must be above 0 % and at most 100 %; correct it
    is_rare: true
    other_cells_pass: true
    headers: aperture efficiency

  feed_diameter:
    title: diameter of the feed
    label: Feed diameter
    help: Diameter of a dish's feed or subreflector
    example: 10 cm
    in_file: [antenna, feed_diameter]
    unit: m
    at_most: dish_diameter
    worse: lower
    is_rare: true
    other_cells_pass: true
    headers: (feed|subreflector) diameter

  aperture_length:
    title: radiating length of the antenna
    label: Antenna length
    help: Radiating length of a collinear or sector antenna
    example: 2 m
    tried_with: {antenna_model: collinear, frequency: 900 MHz, gain: 11 dBi}
    in_file: [antenna, length]
    unit: m
    symbol: L_antenna
    worse: lower
    is_rare: true
    other_cells_pass: true
    if_unread: >-
      The length is not used, and the antenna is judged as a point source. The cylindrical model
      needs model: collinear or sector, a distance, and rules that accept it.
    headers: (aperture|radiating) length

  sector_beamwidth:
    title: horizontal beamwidth
    help: Horizontal half-power beamwidth of a sector antenna
    example: 65 deg
    in_file: [antenna, beamwidth]
    unit: deg
    symbol: θ
    lowest: 1
    highest: 360
    worse: lower
    is_rare: true
    other_cells_pass: true
    headers: (sector|horizontal) beamwidth

  antenna_height:
    title: height of the antenna
    label: Antenna height
    help: Height of the antenna above the ground
    example: 30 m
    in_file: [antenna, height]
    unit: m
    lowest: 0
    worse: lower
    is_rare: true
    other_cells_pass: true
    headers: antenna height

  relative_field:
    title: relative field
    help: Field towards the person over that in the main beam, from 0 to 1
    example: "0.5"
    tried: ["0.5", "0.05"]
    in_file: [antenna, relative_field]
    symbol: F_stated
    lowest: 0
    highest: 1
    if_outside: is no share of the main beam's field; give 0 to 1, which is 10^(-dB/20)
    is_rare: true
    if_unread: These rules accept no credit for an antenna's pattern, so its main beam counts.
    headers: relative field( factor)?

  antenna_tilt:
    title: mechanical downtilt
    help: Mechanical downtilt, for a pattern file
    example: 4 deg
    in_file: [antenna, tilt]
    unit: deg
    lowest: -90
    highest: 90
    is_rare: true
    headers: ""

  observer_height:
    title: height of the observer
    help: Height of a person's head above the ground, instead of distance
    example: 2 m
    level: device
    in_file: [observer, height]
    unit: m
    column: distance
    # A person stands on the ground, so an antenna below the head is level with the body.
    formula: sqrt(max(antenna_height - observer_height, 0)^2 + ground_distance^2)
    lowest: 0
    needs: [antenna_height]
    excludes: [distance]
    flag_if_given: has_observer
    says: an observer is{} given
    is_rare: true

  ground_distance:
    title: distance along the ground
    help: The observer's distance from the foot of the mast, if not the worst one
    example: 20 m
    level: device
    in_file: [observer, ground_distance]
    unit: m
    default: 0
    lowest: 0
    needs: [observer_height]
    worse: lower
    flag_if_given: place_is_stated
    says: the observer's place is{} stated
    is_rare: true
    headers: ground distance

# Keys that take a name in place of a figure. "among" is the section of the name files.
named:
  band:
    title: band
    help: A band by its name, instead of frequency
    example: LTE B12
    stands_for: frequency
    among: bands
    headers: ((operating|amateur|ham|lte|nr|wcdma|umts|gsm|u nii) )?bands?( name| m)?|(mode|technology) band|band mode
  emission:
    title: emission
    help: An emission by its name, instead of duty_cycle
    example: SSB
    stands_for: duty_cycle
    among: emissions
    headers: emission( type| mode)?
  cable_type:
    title: type of cable
    label: Cable
    help: A cable by its name, instead of cable_loss
    example: LMR-400
    in_file: [cable, type]
    stands_for: cable_loss_rate
    excludes: [cable_loss]
    among: cables
    headers: (cable|coax|feeder|feed ?line)( type)?
  antenna_pattern:
    title: pattern file
    help: An MSI or Planet file, which gives the gain and the pattern
    example: panel.msi
    in_file: [antenna, pattern]
    stands_for: gain
    excludes: [relative_field]
    headers: ""

# What a file that a device names gives to the methods.
supplied:
  pattern_beamwidth: {title: vertical half-power beamwidth of the pattern, unit: deg, symbol: β}

# The flags whose names no rule file can take. A later flag gives way to a stored file's own name.
reserved_flags:
  [general, occupational, fixed, ground_reflection, head_trunk, limb, implant, scheduled]

# What people write for nothing, and for the entry above, in a table or as a radio's name.
marks:
  nothing: ["-", "--", "---", "/", "\\", n/a, na, n.a., n.a, none, nil, not applicable, 无, 無, なし, 없음, entfällt, k.a., s/o, néant]
  ditto: ['"', "〃", "''", ditto, same, same as above, as above, idem, dito, 同上, 상동]

# With one of these labels, a fixed device is a product and gets an exhibit, not a station's record.
product_labels: [model, fcc_id, ic_number]

# Text that names the device in its exhibit.
labels:
  model: Model
  fcc_id: FCC ID
  ic_number: IC number
  applicant: Applicant
  report_number: Report number
  licensee: Licensee
  call_sign: Call sign
  location: Location

# What follows from the inputs under any method. A rule set may put a quantity of its own in place
# of a setting; where it does not, a device with the flag gets the warning.
derived:
  usage_share:
    title: share of time on the air
    symbol: u
    formula: 1
    setting:
      flag: scheduled
      warning: schedule-not-credited
      message: This rule set has no averaging over usage, so the schedule earns no credit.
  reflection_factor:
    title: reflection factor
    symbol: k
    formula: 1
    setting:
      flag: ground_reflection
      warning: no-reflection-factor
      message: This rule set has no reflection factor, so the prediction is for free space.
  wavelength: {title: wavelength, unit: m, symbol: λ, formula: 299.792458/frequency}
  near_field_radius: {title: reactive near-field radius, unit: m, formula: wavelength/(2·π)}
  band_near_field_radius:
    title: reactive near-field radius at the lowest frequency
    unit: m
    formula: 299.792458/(2·π·lowest_frequency)
  peak_power:
    title: conducted power with tune-up
    unit: W
    symbol: P_max
    cases:
      - {when: given(stated_power), formula: stated_power·tune_up}
      - {formula: stated_eirp·tune_up·cable_loss/gain}
  peak_eirp:
    title: EIRP with tune-up
    unit: W
    symbol: EIRP_max
    cases:
      - {when: given(stated_power), formula: peak_power·gain/cable_loss}
      - {formula: stated_eirp·tune_up}
  peak_erp: {title: ERP with tune-up, unit: W, symbol: ERP_peak, formula: peak_eirp/1.64}
  power: {title: time-averaged conducted power, unit: W, symbol: P_avg, formula: peak_power·duty_cycle·usage_share}
  eirp: {title: time-averaged EIRP, unit: W, symbol: EIRP, formula: peak_eirp·duty_cycle·usage_share}
  erp: {title: time-averaged ERP, unit: W, symbol: ERP, formula: eirp/1.64}
  peak_antenna_power:
    title: power reaching the antenna, or 0 if unknown
    unit: W
    symbol: P_fed_peak
    cases:
      - {when: given(stated_power) or given(gain), formula: peak_power/cable_loss}
      - {formula: 0}
  antenna_power:
    title: time-averaged power reaching the antenna, or 0 if unknown
    unit: W
    symbol: P_fed
    formula: peak_antenna_power·duty_cycle·usage_share
  nearness: {title: λ/2π over the distance, symbol: u_near, formula: near_field_radius/distance}
  # An average over 1 g is never below that over 10 g, so it serves for both.
  sar_over_10_g:
    title: measured SAR for a limit over 10 g
    unit: W/kg
    cases:
      - {when: given(measured_sar_10g), formula: measured_sar_10g}
      - {when: given(measured_sar_1g), formula: measured_sar_1g}
      - {formula: measured_sar}
  sar_over_1_g_or_limb:
    title: measured SAR for a limit over 1 g, or over 10 g in a limb
    unit: W/kg
    cases:
      - {when: limb, formula: sar_over_10_g}
      - {when: given(measured_sar_1g), formula: measured_sar_1g}
      - {formula: measured_sar}

# What a method under methods/ predicts. Each has a twin, peak_NAME, for during a transmission.
predicted:
  power_density: {title: power density, unit: W/m2, symbol: S}
  e_field: {title: electric field, unit: V/m, symbol: E}
  h_field: {title: magnetic field, unit: A/m, symbol: H}
  b_field: {title: flux density, unit: uT, symbol: B}
