# At the nature point, the measured values with rB near 0.1, can an unbinned method compete with binning?
name: nature
seed: 1
toys: 1000
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {bPlus: 7000, bMinus: 7000, d: exact}
estimators:
  # With no input on the charm phases
  - {name: cumulative, method: cumulative}
  - {name: bins free, method: moments, basis: bins, bins: 8, phases: free}
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  # With the phases known exactly
  - {name: bins known, method: moments, basis: bins, bins: 8, phases: known}
  - {name: optimised bins known, method: moments, basis: bins, bins: 8, binning: optimised, phases: known}
  - {name: fourier known, method: moments, basis: fourier, order: 2, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
  - {name: likelihood, method: likelihood}
