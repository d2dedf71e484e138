# Italy's exposure limits, checks and procedure. Each edition adds its attention value.
# Model-transcribed.
format: 1

include:
  - common/shared/zones.yaml
  - common/shared/ground-reflection.yaml

left_to_judgement:
  - Whether a place is occupied four hours a day or more. Elsewhere only the exposure limits apply.
  - Quality objectives for busy outdoor areas, which have the same numbers as the attention value.
  - Sources other than fixed telecommunication and broadcast systems, which follow the eu rule set.

sources:
  it1:
    title: DPCM of 8 July 2003, Art. 3 (Gazzetta Ufficiale, act 03A09711)
    address: http://www.gazzettaufficiale.it/atto/serie_generale/caricaArticolo
  it2:
    title: DM 381/1998, Art. 3 (Gazzetta Ufficiale, act 098G0430)
    address: http://www.gazzettaufficiale.it/atto/serie_generale/caricaArticolo
  el2:
    title: Elettra 2000, Italian limits
    address: https://www.elettra2000.it/en/raccolta-normative/102-limiti/limiti-italia/93-limitirf.html
  it4:
    title: A municipal notice on Law 214/2023
    address: https://sueolivetocitra.eu/adeguamento-dei-limiti-dei-campi-elettromagnetici-art-10-della-legge-n-214-del-30-dicembre-2023
  it5:
    title: ISPRA, Focus CEM
    address: https://isprambiente.gov.it/public_files/Focus_CEM/files/assets/basic-html/page-67.html
  it6:
    title: A summary of the Italian law
    address: https://www.terapiadellacasa.it/la-legge-italiana-dice-che/

inputs:
  S: {is: power_density, unit: W/m2}
  S_peak: {is: peak_power_density, unit: W/m2}
  E_peak: {is: peak_e_field, unit: V/m}
  H_peak: {is: peak_h_field, unit: A/m}
  duty: {is: duty_cycle}

tables:
  italy.exposure-limits:
    title: Exposure limits, averaged over 6 minutes
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
    note: One copy prints H = 0.01 in the last row, where 4 W/m² implies 0.1.
    over: f
    covers: 0.1 <= f <= 300000
    columns: {E_limit: V/m, H_limit: A/m, S_limit: W/m2}
    rows:
      - {band: 0.1 <= f <= 3,      E_limit: 60, H_limit: 0.2,  S_limit: "-"}
      - {band: 3 < f <= 3000,      E_limit: 20, H_limit: 0.05, S_limit: 1}
      - {band: 3000 < f <= 300000, E_limit: 40, H_limit: 0.1,  S_limit: 4}
    known_steps:
      - {at: 3, up_to: 300 %, reason: The limits change by design at this edge.}
      - {at: 3000, up_to: 300 %, reason: The limits change by design at this edge.}
    known_disagreements:
      - {band: 0.1 <= f <= 3, up_to: 58 %,
         reason: The E and H levels are set separately here.}
      - {band: 3 <= f <= 300000, up_to: 13 %,
         reason: The published constants are rounded.}

quantities:
  usage:
    title: share of the averaging time on the air
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
    cases:
      - {when: scheduled, formula: on_air(6)}
      - {formula: 1}
  share_24_h:
    title: share of 24 hours with the carrier on
    clause: Law 221/2012, Art. 14(8)
    evidence: secondary
    sources: [it5, it6]
    cases:
      - {when: given(R_read), formula: 1, note: A reading is never scaled.}
      - {formula: duty·on_air(1440)}

prediction:
  usage_share: usage

checks:
  italy.power-density:
    title: Power density
    kind: limit
    quantity: power_density
    when: levels_apply and stated(S_limit)
    value: S
    limit: S_limit
    unit: W/m2
    averaged_over: 6
    gives_way: {when: only_fields_are_read, to: [italy.e-field, italy.h-field]}
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  italy.e-field:
    title: Electric field
    kind: limit
    quantity: e_field
    when: levels_apply and stated(E_limit)
    value: E
    limit: E_limit
    unit: V/m
    averaged_over: 6
    gives_way:
      when: stated(S_limit) and not given(E_read)
      to: [italy.power-density, italy.h-field]
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  italy.h-field:
    title: Magnetic field
    kind: limit
    quantity: h_field
    when: levels_apply and stated(H_limit)
    value: H
    limit: H_limit
    unit: A/m
    averaged_over: 6
    gives_way:
      when: stated(S_limit) and not magnetic_is_read
      to: [italy.power-density, italy.e-field]
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  italy.attention-power-density:
    title: Attention value, power density
    kind: limit
    quantity: power_density
    when: levels_apply and stated(S_attention)
    value: S_peak·share_24_h
    limit: S_attention
    unit: W/m2
    averaged_over: 1440
    gives_way: {when: only_fields_are_read, to: [italy.attention-e-field, italy.attention-h-field]}
    clause: DPCM of 8 July 2003, Art. 3, attention value
    evidence: primary
    sources: [it1]
    interpretation: >-
      The attention value is applied by default. By law it holds only in buildings occupied four
      hours a day or more, with their balconies and yards.
  italy.attention-e-field:
    title: Attention value, electric field
    kind: limit
    quantity: e_field
    when: levels_apply and stated(E_attention)
    value: E_peak·√share_24_h
    limit: E_attention
    unit: V/m
    averaged_over: 1440
    gives_way:
      when: stated(S_attention) and not given(E_read)
      to: [italy.attention-power-density, italy.attention-h-field]
    clause: DPCM of 8 July 2003, Art. 3, attention value
    evidence: primary
    sources: [it1]
    interpretation: >-
      The attention value is applied by default. By law it holds only in buildings occupied four
      hours a day or more, with their balconies and yards.
  italy.attention-h-field:
    title: Attention value, magnetic field
    kind: limit
    quantity: h_field
    when: levels_apply and stated(H_attention)
    value: H_peak·√share_24_h
    limit: H_attention
    unit: A/m
    averaged_over: 1440
    gives_way:
      when: stated(S_attention) and not magnetic_is_read
      to: [italy.attention-power-density, italy.attention-e-field]
    clause: DPCM of 8 July 2003, Art. 3, attention value
    evidence: primary
    sources: [it1]
    interpretation: >-
      The attention value is applied by default. By law it holds only in buildings occupied four
      hours a day or more, with their balconies and yards.

sums:
  italy.sum.limits:
    title: Sum against the exposure limits
    kind: limit
    over: levels_apply
    terms: [italy.power-density, italy.e-field, italy.h-field]
    each_takes: highest
    strict: true
    clause: DM 381/1998, Art. 3; DPCM of 8 July 2003
    evidence: unverified
    note: That the total must be below 1 is in the text; that its terms are squared is recalled.
  italy.sum.attention:
    title: Sum against the attention value
    kind: limit
    over: levels_apply
    terms: [italy.attention-power-density, italy.attention-e-field, italy.attention-h-field]
    each_takes: highest
    strict: true
    clause: DM 381/1998, Art. 3; DPCM of 8 July 2003
    evidence: unverified
    interpretation: >-
      The attention value is applied by default. By law it holds only in buildings occupied four
      hours a day or more, with their balconies and yards.

procedure:
  - id: italy.not-fixed
    when: not fixed
    verdict: not-covered
    reason: The DPCM of 8 July 2003 covers fixed installations only.
    advice: >-
      If this is a fixed installation, add "fixed: true". For products, see the eu rule set.
    clause: DPCM of 8 July 2003, scope
    evidence: single
    sources: [it6]
  - id: italy.not-public
    when: occupational
    verdict: not-covered
    reason: The DPCM of 8 July 2003 protects the public, not workers.
    advice: For workers, see the eu rule set.
    clause: DPCM of 8 July 2003, scope
    evidence: single
    sources: [it6]
  - id: italy.out-of-range
    when: f < 0.1 or f > 300000
    verdict: not-covered
    reason: This rule set runs from 100 kHz to 300 GHz.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.readings-too-far
    when: far_reading_stands_alone
    verdict: evaluation-required
    reason: The fields were read farther away, and no prediction holds here to judge them with.
    advice: Measure both fields at the stated distance or closer.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.readings-exceeded
    when: given(R_read)
    if_any_fails: &levels
      [italy.power-density, italy.e-field, italy.h-field, italy.attention-power-density,
       italy.attention-e-field, italy.attention-h-field]
    verdict: exceeds
    advice: Lower the power or keep people farther away, and measure again.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.near-body
    when: not levels_apply
    verdict: evaluation-required
    reason: Reference levels cannot clear a device that is used against the body.
    advice: >-
      Have the exposure measured or simulated. Readings up to 30 MHz and above 6 GHz go under
      measured.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.near-field
    title: Reactive near field, out to λ/2π
    when: not fields_are_known
    bounds_distance: true
    verdict: evaluation-required
    reason: >-
      Inside λ/2π the electric and magnetic fields follow neither from EIRP nor from each other.
    advice: >-
      Measure both fields, no farther away than the stated distance, and enter them under measured.
    clause: ICNIRP 1998 and 2020, notes on the near field
    evidence: single
    sources: [bk]
  - id: italy.exceeded
    if_any_fails: *levels
    verdict: exceeds
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.met
    if_all_pass: *levels
    verdict: compliant
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.fields-unknown
    verdict: evaluation-required
    reason: >-
      The fields here are not known. A prediction needs a power and a gain. Readings must be from no
      farther away and, inside λ/2π, of both fields.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]

group_procedure:
  - id: italy.group.exceeded
    when: fields_are_known or not levels_apply
    if_any_fails: [italy.sum.limits, italy.sum.attention]
    verdict: exceeds
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.group.met
    when: fields_are_known and levels_apply
    if_all_pass: [italy.sum.limits, italy.sum.attention]
    verdict: compliant
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]
  - id: italy.group.needs-evaluation
    verdict: evaluation-required
    reason: Calculation does not clear the sources together.
    advice: Have the simultaneous exposure evaluated, or keep the radios from transmitting together.
    clause: DPCM of 8 July 2003, Art. 3, Annex B
    evidence: single
    sources: [it1, it2, el2]

wording:
  standard: >-
    The DPCM of 8 July 2003 sets exposure limits for fixed telecommunication and broadcast sources,
    and a lower attention value where people stay four hours a day or more.
  compliant: >-
    The exposure from the device is within the limits of the DPCM of 8 July 2003.
  exceeds: >-
    The exposure from the device is above the limits of the DPCM of 8 July 2003.
