# Every sample, under each detector effect alone and under all together.
seed: 20261
toys: 5
truth: {gamma: 65.9, deltaB: 127.7, rB: 0.3}
events: {bPlus: 1500, bMinus: 1400, d: 1300, cpEven: 600, cpOdd: 500, dd: 400}
estimators: [{method: likelihood}]
systematics:
  - {name: poisson, events.poisson: true}
  - {name: polynomial, detector: {efficiency: {polynomial: [[0, 0, 1], [1, 0, -0.1], [1, 1, -0.1]]}}}
  - {name: map, detector: {efficiency: {map: steps.txt}}}
  - {name: D map, detector: {dEfficiency: {map: steps.txt}}}
  - {name: resolution, detector: {resolution: 0.02}}
  - {name: flat, detector: {background: {fraction: 0.2, shape: flat}}}
  - {name: D mix, detector: {background: {fraction: 0.2, shape: d-mix, subtract: true}}}
  - {name: asymmetry, detector: {productionAsymmetry: 0.05}}
  - {name: model, model: polar.yaml}
  - name: all
    events.poisson: true
    detector:
      efficiency: {map: steps.txt}
      dEfficiency: {polynomial: [[0, 0, 1], [0, 1, -0.2]]}
      resolution: 0.005
      background: {fraction: 0.1, shape: flat, subtract: true}
      productionAsymmetry: -0.1
