# With LHCb's yields, its kinds of background and phases from charm tags, what do unbinned weights gain over bins?
name: lhcb-mass
seed: 1
toys: 1000
truth:
  gamma: 68.7
  modes:
    DK: {deltaB: 118.3, rB: 0.0904}
    Dpi: {deltaB: 291, rB: 0.005}
decays:
  KSpipi:
    model: belle-babar-2018
    events: {b: {DK: 12500, Dpi: 175000}, cpEven: 8000, cpOdd: 8000, dd: 4000}
    detector: &detector
      # The backgrounds are illustrative. Within 30 MeV of the peak, DK is 86% pure.
      mass:
        range: [5.2, 5.8]
        signal: {shape: gaussian, mean: 5.279, sigma: 0.014}
        backgrounds:
          # Dpi whose pion was taken for a kaon
          misID: {shape: gaussian, mean: 5.324, sigma: 0.022, dalitz: favoured, perSignal: {DK: 0.4}}
          combinatorial: {shape: exponential, slope: -3.5, dalitz: {flat: 0.5, d-mix: 0.5}, perSignal: {DK: 0.24, Dpi: 0.04}}
  KSKK:
    model: babar-2008-kskk
    events: {b: {DK: 1900, Dpi: 26600}, cpEven: 800, cpOdd: 800, dd: 100}
    detector: *detector
estimators:
  - {name: bins, method: moments, basis: bins, phases: tagged, decays: {KSpipi: {bins: 8}, KSKK: {bins: 2}}}
  - {name: optimised bins, method: moments, basis: bins, phases: tagged, decays: {KSpipi: {bins: 8, binning: optimised}, KSKK: {bins: 2}}}
  - {name: optimal, method: moments, basis: optimal, phases: tagged}
