# Two modes in two decays, with charm tags, under the detector effects that may differ between modes.
seed: 20262
toys: 5
truth:
  gamma: 68.7
  modes:
    DK: {deltaB: 118.3, rB: 0.3}
    Dpi: {deltaB: 291, rB: 0.02}
decays:
  KSpipi:
    events: {b: {DK: 900, Dpi: 2000}, d: 500, cpEven: 300, cpOdd: 300, dd: 200}
  KSKK:
    model: babar-2008-kskk
    events: {bPlus: {DK: 150, Dpi: 400}, bMinus: {DK: 160, Dpi: 390}, cpEven: 100, cpOdd: 100, dd: 50}
estimators: [{method: likelihood}]
systematics:
  - {name: poisson, decays.KSpipi.events.poisson: true, decays.KSKK.events.poisson: true}
  - {name: model, decays.KSpipi.model: babar-2008}
  - name: detector
    decays:
      KSpipi:
        detector:
          efficiency: {map: steps.txt}
          resolution: 0.005
          background: {fraction: {DK: 0.2}, shape: d-mix, subtract: true}
          productionAsymmetry: {Dpi: 0.05}
      KSKK:
        detector: {efficiency: {polynomial: [[0, 0, 1], [1, 1, -0.1]]}, background: {fraction: 0.1}}
