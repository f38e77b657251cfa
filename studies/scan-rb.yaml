# How do the width, the pulls and the coverage change from the paper's rB down to nature's and below?
name: scan-rb
seed: 1
toys: 500
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.1}
events: {b: 14000, d: exact}
scan:
  truth.rB: [0.05, 0.1, 0.2, 0.4, 0.9]
estimators:
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  - {name: bins known, method: moments, basis: bins, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
  - {name: likelihood, method: likelihood}
