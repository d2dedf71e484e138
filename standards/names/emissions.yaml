# Names of emissions, and the duty cycle that each stands for. Model-transcribed.
format: 1

emissions:
  - clause: OET Bulletin 65, Supplement B, Table 2
    evidence: primary
    source: https://github.com/robinonsay/cwht/blob/2d3c4d879e1968805a0f41c81e42945e33de2f76/docs/references/md/regulatory/oet65-supplement-b-extracts.md
    names:
      SSB: {is: 20 %, title: speech with no processing, also: [USB, LSB, SSB speech, SSB voice]}
      SSB processed:
        is: 50 %
        title: speech with heavy processing
        also: [processed SSB, SSB compressed, SSB with processor, SSB heavy processing]
      CW: {is: 40 %, title: Morse in conversation, also: [Morse], may_mean: an unbroken carrier}
      FM: 100 %
      FSK: 100 %
      RTTY: 100 %
      AFSK: 100 %
      carrier: {is: 100 %, also: [tune, continuous]}
  # The turns that FT8 and FT4 take belong in the schedule.
  - clause: No credit, as the table has no such mode
    evidence: single
    source: The help text of a calculator named RFExposure
    names: {AM: 100 %, FT8: 100 %, FT4: 100 %}
  - called: GSM {}
    also: ["GPRS {}", "EGPRS {}", "EDGE {}"]
    clause: Uplink slots, of the 8 in a frame
    evidence: single
    source: https://fcc.report/FCC-ID/RI7UC864G/944564
    names:
      1 slot: {is: 12.5 %, also: [1 slots, 1 Tx slot]}
      2 slots: {is: 25 %, also: [2 slot, 2 Tx slots]}
      3 slots: {is: 37.5 %, also: [3 slot, 3 Tx slots]}
      4 slots: {is: 50 %, also: [4 slot, 4 Tx slots]}
