# Does the width fall as 1/sqrt(N), and from how many B events on can the errors be trusted?
name: scan-yield
seed: 1
toys: 500
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {b: 14000, d: exact, poisson: true}
scan:
  events.b: [3000, 10000, 30000, 100000]
estimators:
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  - {name: bins known, method: moments, basis: bins, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
  - {name: likelihood, method: likelihood}
