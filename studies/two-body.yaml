# What do the two-body decays (GLW and ADS) add at the nature point (rB near 0.1), above all where free phases leave rB barely measured?
name: two-body
seed: 1
toys: 1000
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {bPlus: 7000, bMinus: 7000, d: exact}
estimators:
  # With no input on the charm phases
  - {name: bins free, method: moments, basis: bins, bins: 8, phases: free}
  - {name: bins free + two-body, method: moments, basis: bins, bins: 8, phases: free, constraints: [measurements/two-body.yaml]}
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  - {name: optimal free + two-body, method: moments, basis: optimal, phases: free, constraints: [measurements/two-body.yaml]}
  # With the phases known exactly
  - {name: bins known, method: moments, basis: bins, bins: 8, phases: known}
  - {name: bins known + two-body, method: moments, basis: bins, bins: 8, phases: known, constraints: [measurements/two-body.yaml]}
  - {name: likelihood, method: likelihood}
  - {name: likelihood + two-body, method: likelihood, constraints: [measurements/two-body.yaml]}
