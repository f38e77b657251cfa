format: 1
program: gammatoys 0.1.0
name: format-1
seed: 1
toys: 2
model: crude.yaml
truth: {gamma: 150, deltaB: 60, rB: 0.5}
events: {b: 1000, d: 500, cpEven: 0, cpOdd: 0, dd: 0, poisson: true}
detector:
  resolution: 0
  efficiency:
    polynomial: [[0, 0, 1], [1, 1, -0.1]]
  background: {fraction: 0, shape: flat, subtract: false}
  productionAsymmetry: 0
estimators:
  - name: cumulative
    method: cumulative
    ordering: [R, Rbar]
    axes: [s12, s13]
    statistic: standardised
    mirror: events
    balance: true
    normalisation: model
    spacing: 0.1
    bootstrap: 3
  - name: moments
    method: moments
    basis: optimal
    phases: free
    normalisation: model
    search:
      gamma: {from: 0, to: 360}
      deltaB: {from: 0, to: 360}
      rB: {from: 0, to: 5}
  - name: likelihood
    method: likelihood
    search:
      gamma: {from: 0, to: 360}
      deltaB: {from: 0, to: 360}
      rB: {from: 0, to: 5}
scan:
  truth.rB: [0.5, 0.9]
systematics:
  - name: smeared
    detector: {resolution: 0.01}
inputs:
  - {path: crude.yaml, copy: inputs/d9dd4608795878ae.yaml}
