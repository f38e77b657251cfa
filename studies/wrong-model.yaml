# model-dependence.yaml compares two real models at the measured rB. What does a badly wrong one cost, at the paper's rB of 0.9?
name: wrong-model
seed: 1
toys: 1000
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - {name: free right, method: moments, phases: free}
  - {name: free wrong, method: moments, phases: free, weightsModel: models/crude.yaml}
  - {name: known right, method: moments, phases: known}
  - {name: known wrong, method: moments, phases: known, weightsModel: models/crude.yaml}
  - {name: likelihood right, method: likelihood}
  - {name: likelihood wrong, method: likelihood, weightsModel: models/crude.yaml}
