# The events follow one collaboration's model, and every estimator assumes the other's. Which methods survive?
name: model-dependence
seed: 1
toys: 1000
model: belle-babar-2018
assume: {model: babar-2008}
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {bPlus: 7000, bMinus: 7000, d: exact, cpEven: 2000, cpOdd: 2000, dd: 1000}
estimators:
  # The model gives only the weights. F+ is measured.
  - &free
    name: optimal free
    method: moments
    phases: free
    normalisation: {cpEvenFraction: 0.5441, error: 0.01}
  - {<<: *free, name: bins tagged, basis: bins, phases: tagged}
  - {<<: *free, name: optimal tagged, phases: tagged}
  # The model gives F+ too
  - {name: cumulative, method: cumulative}
  - {name: optimal free with its F+, method: moments, phases: free}
  # The model gives the phases too
  - {name: bins known, method: moments, basis: bins, phases: known}
  - {name: optimal known, method: moments, phases: known}
  # The model gives the magnitudes too
  - {name: corrected likelihood, method: likelihood, phaseCorrection: 4}
  - {name: likelihood, method: likelihood}
