# What do the paper's formulas give exactly as printed, with swapped arguments for the mirror and no balance?
name: paper-as-printed
seed: 1
toys: 1000
model: belle-babar-2018
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - name: printed
    method: cumulative
    ordering: [R, Rtilde, Rbar]
    statistic: paper
    mirror: arguments
    balance: false
    normalisation: truth
    spacing: 0.01
    search:
      gamma: {from: 91, to: 179, step: 2}
      deltaB: {from: 1, to: 89, step: 2}
      rB: {from: 0.8, to: 1.0, step: 0.01}
