# Every ordering, axis, statistic and normalisation of the cumulative method.
seed: 5
toys: 3
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 3000, bMinus: 3000, d: 2500}
estimators:
  - {name: paper, method: cumulative, ordering: [R, Rtilde, Rbar, Rhat], statistic: paper, normalisation: truth}
  - {name: printed, method: cumulative, ordering: Rbar, statistic: inverse, mirror: arguments, balance: false}
  - {name: cos-sin, method: cumulative, axes: [cos, sin], normalisation: {cpEvenFraction: 0.54}}
  - {name: phase, method: cumulative, axes: [phase, asymmetry], normalisation: {rPlus: 0.6, rMinus: 0.55}}
  - {name: sum, method: cumulative, axes: [sum, difference], ordering: Rtilde}
  - {name: s23, method: cumulative, axes: [s23, s12], spacing: 0.04}
systematics:
  - {name: exact, events.d: exact, truth: {gamma: 65.9, deltaB: 127.7, rB: 0.2}}
  - name: weighted
    events.poisson: true
    detector:
      efficiency: {polynomial: [[0, 0, 1], [1, 1, -0.1]]}
      background: {fraction: 0.1, subtract: true}
