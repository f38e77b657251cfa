# Does a sum of squares over the nodes beat the paper's maximum, on the paper's own ensemble?
# It needs --extension examples/CramerVonMises.java.
name: cramer-von-mises
seed: 1
toys: 1000
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - &maximum
    name: maximum
    method: cumulative
    ordering: [R, Rtilde, Rbar]
    normalisation: truth
    search:
      gamma: {from: 91, to: 179, step: 2}
      deltaB: {from: 1, to: 89, step: 2}
      rB: {from: 0.8, to: 1.0, step: 0.01}
  - {<<: *maximum, name: squares, method: cramer-von-mises}
  - {<<: *maximum, name: maximum-cos-sin, ordering: R, axes: [cos, sin]}
  - {<<: *maximum, name: squares-cos-sin, ordering: R, axes: [cos, sin], method: cramer-von-mises}
