# The build runs this once, and keeps the classes that it loads in an archive, from which Java starts faster.
seed: 1
toys: 2
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 900, bMinus: 900, d: 900}
estimators:
  - {name: paper, method: cumulative, ordering: [R, Rbar], spacing: 0.1, bootstrap: 2, search: {rB: {from: 0.8, to: 1, step: 0.1}}}
  - {name: optimal, method: moments}
  - {name: likelihood, method: likelihood}
