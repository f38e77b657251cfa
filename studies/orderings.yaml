# Which ordering of the Dalitz plot makes the cumulative method most precise, does the paper's rule find it, and what does pooling buy?
name: orderings
seed: 1
toys: 1000
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - &plain
    name: s12-s13
    method: cumulative
    ordering: [R, Rtilde, Rbar, Rhat]
    normalisation: truth
    search:
      gamma: {from: 91, to: 179, step: 2}
      deltaB: {from: 1, to: 89, step: 2}
      rB: {from: 0.8, to: 1.0, step: 0.01}
  - {<<: *plain, name: sum-difference, ordering: R, axes: [sum, difference]}
  - {<<: *plain, name: phase-asymmetry, ordering: R, axes: [phase, asymmetry]}
  - {<<: *plain, name: cos-sin, ordering: R, axes: [cos, sin]}
  # The rest take F+ from the model, as real data must, and are to be compared with 'R alone'.
  - &alone
    name: R alone
    method: cumulative
    statistic: standardised
    normalisation: model
    search:
      gamma: {from: 91, to: 179, step: 2}
      deltaB: {from: 1, to: 89, step: 2}
      rB: {from: 0.6, to: 1.2, step: 0.01}
  - &four {<<: *alone, name: lowest of 4, ordering: [R, Rtilde, Rbar, Rhat], pooling: lowest, bootstrap: 25}
  - {<<: *four, name: max of 4, pooling: max}
  - {<<: *four, name: sum of 4, pooling: sum}
  - &twelve {<<: *four, name: lowest of 12, rotation: [0, 30, 60], bootstrap: 0}
  - {<<: *twelve, name: max of 12, pooling: max}
  - {<<: *twelve, name: sum of 12, pooling: sum}
