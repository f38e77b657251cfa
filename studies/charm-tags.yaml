# How much do correlated charm data help, and does the unbinned basis keep its lead when the phases are measured?
name: charm-tags
seed: 1
toys: 1000
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.0984}
events: {bPlus: 7000, bMinus: 7000, d: exact, cpEven: 2000, cpOdd: 2000, dd: 1000}
estimators:
  - &free
    name: optimal free
    method: moments
    phases: free
    normalisation: {cpEvenFraction: 0.5441, error: 0.01}
  - {<<: *free, name: bins tagged, basis: bins, bins: 8, phases: tagged}
  - {<<: *free, name: fourier tagged, basis: fourier, order: 2, phases: tagged}
  - {<<: *free, name: optimal tagged, basis: optimal, phases: tagged}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
