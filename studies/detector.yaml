# How far does each detector effect move gamma, for each method, at the paper's point (rB = 0.9)?
name: detector
seed: 1
toys: 1000
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {bPlus: 7000, bMinus: 7000, d: 5500}
estimators:
  - {name: cumulative, method: cumulative}
  - {name: optimal free, method: moments, basis: optimal, phases: free}
  - {name: bins known, method: moments, basis: bins, phases: known}
  - {name: optimal known, method: moments, basis: optimal, phases: known}
  - {name: likelihood, method: likelihood}
systematics:
  - name: shared efficiency
    detector: {efficiency: {polynomial: [[0, 0, 1], [1, 1, -0.2]]}}
  - name: unequal D efficiency
    detector: {dEfficiency: {polynomial: [[0, 0, 1], [1, 1, -0.2]]}}
  - name: asymmetric efficiency
    detector: {efficiency: {polynomial: [[0, 0, 1], [1, 0, -0.05], [0, 1, 0.05]]}}
  - name: resolution 0.005 GeV^2
    detector: {resolution: 0.005}
  - name: resolution 0.02 GeV^2
    detector: {resolution: 0.02}
  - name: flat 20% subtracted
    detector: {background: {fraction: 0.2, shape: flat, subtract: true}}
  - name: D mix 20% subtracted
    detector: {background: {fraction: 0.2, shape: d-mix, subtract: true}}
  - name: flat 5% ignored
    detector: {background: {fraction: 0.05, shape: flat, subtract: false}}
  - name: D mix 5% ignored
    detector: {background: {fraction: 0.05, shape: d-mix, subtract: false}}
  - name: production asymmetry 5%
    detector: {productionAsymmetry: 0.05}
