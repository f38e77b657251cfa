# A D sample with another efficiency than the B samples' gives the largest shift in detector.yaml. Does Dpi in its place remove it?
name: no-d-sample
seed: 1
toys: 500
truth:
  gamma: 150
  modes:
    DK: {deltaB: 60, rB: 0.9}
    Dpi: {deltaB: 291, rB: 0.005}
events: {b: {DK: 14000, Dpi: 200000}}
detector: {efficiency: {polynomial: [[0, 0, 1], [1, 1, -0.2]]}}
estimators:
  # The efficiency enters only F+
  - {name: optimal free, method: moments, phases: free}
  - {name: not told, method: moments, phases: free, assume: {efficiency: uniform}}
