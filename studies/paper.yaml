# What does the method of arXiv:2211.05133 give on the paper's own ensemble?
# The statistic, lattice and normalisation are the paper's. The mirror and the balance are our defaults;
# paper-as-printed.yaml shows what they change.
name: paper
seed: 1
toys: 1000
model: belle-babar-2018
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - name: paper
    method: cumulative
    ordering: [R, Rtilde, Rbar]
    statistic: paper
    mirror: events
    balance: true
    normalisation: truth
    spacing: 0.01
    bootstrap: 25
    search:
      gamma: {from: 91, to: 179, step: 2}
      deltaB: {from: 1, to: 89, step: 2}
      rB: {from: 0.8, to: 1.0, step: 0.01}
