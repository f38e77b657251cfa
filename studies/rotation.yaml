# How does the width of the cumulative method change as its axes, s12 and s13, are turned?
name: rotation
seed: 1
toys: 400
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
scan:
  estimators.R.rotation: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165]
estimators:
  - {name: R, method: cumulative}
