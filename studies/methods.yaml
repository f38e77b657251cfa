# At the paper's point, where rB is 0.9, which statistic is best, and how near does each come to the likelihood's limit?
name: methods
seed: 1
toys: 1000
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  # With no input on the charm phases
  - {name: cumulative, method: cumulative, bootstrap: 25, spacing: 0.02}
  - {name: cumulative cos-sin, method: cumulative, axes: [cos, sin], bootstrap: 25}
  - {name: bins free, method: moments, basis: bins, bins: 8, phases: free}
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  # With the phases known exactly
  - {name: bins known, method: moments, basis: bins, bins: 8, phases: known}
  - {name: fourier known, method: moments, basis: fourier, order: 2, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
  - {name: likelihood, method: likelihood}
