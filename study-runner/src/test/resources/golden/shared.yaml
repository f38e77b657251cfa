# B events shared between the charges, where the numbers depend on kappa.
seed: -3
toys: 5
truth: {gamma: 150, deltaB: 60, rB: 0.9}
events: {b: 20000, d: exact}
estimators: [{method: likelihood}]
scan: {truth.rB: [0.1, 0.9]}
systematics:
  - {name: poisson, events.poisson: true}
  - {name: map, detector: {efficiency: {map: steps.txt}, productionAsymmetry: 0.05}}
