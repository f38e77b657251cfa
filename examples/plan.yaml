# How precise would gamma be with these yields and this background, and how far would a wrong model move it?
# The truth is the nature point. Copy this file to plan your own measurement.
name: plan
seed: 1
toys: 500
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {b: 15000, d: exact, poisson: true}
detector:
  background: {fraction: 0.1, shape: flat, subtract: true}
estimators:
  - {name: bins known, method: moments, basis: bins, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
scan:
  events.b: [15000, 60000]
systematics:
  - {name: wrong model, assume: {model: babar-2008}}
