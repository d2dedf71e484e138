# Names of cables, and their matched loss at f in MHz. Model-transcribed.
# More loss means less exposure. So each curve of the form a·√f + b·f is fitted to lie under
# every figure of its source, and there is nothing for connectors or mismatch.
format: 1

cables:
  - unit: dB/100 ft
    clause: The formula of the maker's data sheet
    evidence: secondary
    source: Two programs that quote it, and https://scc-ares-races.org/operations/equipment/antenna/cable
    names: {LMR-400: 0.122290·√f + 0.000260·f}
  - unit: dB/100 ft
    clause: Fitted under a table for 10 to 450 MHz
    evidence: single
    source: https://scc-ares-races.org/operations/equipment/antenna/cable
    names:
      RG-8X: 0.285·√f + 0.0056·f
      LMR-240: 0.232·√f + 0.0008·f
      Belden 9913: {is: 0.13·√f, also: ["9913"]}
      LMR-600: 0.06·√f + 0.0009·f
  - unit: dB/100 ft
    clause: Fitted under a table for 50 to 850 MHz
    evidence: single
    source: https://www.manualsdir.com/manuals/761036/codan-radio-radio-repeater-systems-training-guide.html?page=73
    names:
      RG-58: {is: 0.418·√f + 0.0063·f, also: [RG-58C/U, RG-58C, RG-58/U]}
      RG-213: {is: 0.2·√f + 0.0016·f, also: [RG-213/U]}
      LDF4-50A: {is: 0.067·√f + 0.0001·f, also: [LDF4-50, LDF4]}
