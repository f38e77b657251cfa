# What error on gamma will LHCb have with 9, 50 and 300/fb, how much charm data does that need, and when does D mixing matter?
name: upgrade
seed: 1
toys: 1000
sampling: sums
truth:
  gamma: 68.7
  modes:
    DK: {deltaB: 118.3, rB: 0.0904}
    Dpi: {deltaB: 291, rB: 0.005}
decays:
  KSpipi:
    model: belle-babar-2018
    events: {b: {DK: 12500, Dpi: 175000}, cpEven: 8000, cpOdd: 8000, dd: 4000}
  KSKK:
    model: babar-2008-kskk
    events: {b: {DK: 1900, Dpi: 26600}, cpEven: 800, cpOdd: 800, dd: 100}
estimators:
  - {name: bins, method: moments, basis: bins, phases: tagged, decays: {KSpipi: {bins: 8}, KSKK: {bins: 2}}}
  - {name: optimal, method: moments, basis: optimal, phases: tagged}
scan:
  luminosity.b: [1, 5.6, 33]    # 9, 50 and 300/fb, since the yields are those of 9/fb
  luminosity.charm: [1, 10]
systematics:
  - name: D mixing ignored
    truth: {mixing: {x: 0.004, y: 0.0061}}
