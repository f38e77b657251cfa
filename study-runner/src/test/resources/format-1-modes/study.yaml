format: 1
program: gammatoys 0.2.0
name: modes
seed: 3
toys: 2
truth:
  gamma: 68.7
  modes:
    DK: {deltaB: 118.3, rB: 0.1}
    Dpi: {deltaB: 291, rB: 0.02}
decays:
  KSpipi:
    model: belle-babar-2018
    events:
      b: {DK: 4000, Dpi: 9000}
      d: 3000
      cpEven: 0
      cpOdd: 0
      dd: 0
      poisson: false
    detector:
      resolution: 0
      efficiency: {map: steps.txt}
      background: {fraction: 0, shape: flat, subtract: false}
      productionAsymmetry: 0
  KSKK:
    model: babar-2008-kskk
    events:
      b: {DK: 700, Dpi: 1500}
      d: 0
      cpEven: 0
      cpOdd: 0
      dd: 0
      poisson: false
    detector:
      resolution: 0
      background: {fraction: 0, shape: flat, subtract: false}
      productionAsymmetry: 0
estimators:
  - name: measured
    method: moments
    basis: bins
    binning: equal-phase
    phases: measured
    search:
      gamma: {from: 0, to: 360}
      deltaB: {from: 0, to: 360}
      rB: {from: 0, to: 5}
      deltaB.Dpi: {from: 0, to: 360}
      rB.Dpi: {from: 0, to: 5}
    constraints: [two-body.yaml]
    modes: [DK, Dpi]
    decays:
      KSpipi: {measured: kspipi.yaml}
      KSKK: {measured: kskk.yaml}
  - name: Dpi alone
    method: likelihood
    search:
      gamma: {from: 0, to: 360}
      deltaB.Dpi: {from: 0, to: 360}
      rB.Dpi: {from: 0, to: 1}
    modes: [Dpi]
    decays:
      KSpipi: {}
      KSKK: {}
  - name: lattice
    method: cumulative
    ordering: [R]
    axes: [s12, s13]
    statistic: standardised
    mirror: events
    balance: true
    normalisation: model
    spacing: 0.1
    bootstrap: 5
    modes: [DK]
    decays:
      KSpipi: {}
  - name: likelihood
    method: likelihood
    search:
      gamma: {from: 0, to: 360}
      deltaB: {from: 0, to: 360}
      rB: {from: 0, to: 5}
      deltaB.Dpi: {from: 0, to: 360}
      rB.Dpi: {from: 0, to: 5}
    modes: [DK, Dpi]
    decays:
      KSpipi: {}
      KSKK: {}
systematics:
  - {name: smeared, decays.KSpipi.detector.resolution: 0.01}
inputs:
  - {path: kskk.yaml, copy: inputs/26206dd1a129fda0.yaml}
  - {path: kspipi.yaml, copy: inputs/f3f5061edb303665.yaml}
  - {path: steps.txt, copy: inputs/2639776a4c22842b.txt}
  - {path: two-body.yaml, copy: inputs/658663b7d4c6b9c9.yaml}
