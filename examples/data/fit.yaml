# What is gamma in these ntuples of B -> DK and B -> Dpi, which hold a toy that make.py wrote?
data:
  - &dk
    file: ntuples.root
    tree: B2DK/DecayTree
    mode: DK
    charge: B_ID
    mass: B_M / 1000
    s12: m2(KS, pim) / 1e6
    s13: m2(KS, pip) / 1e6
    cut: bdt > 0.3
  - {<<: *dk, tree: B2Dpi/DecayTree, mode: Dpi}
detector:
  mass:
    range: [5.2, 5.8]
    signal: {shape: gaussian, mean: 5.28, sigma: 0.015, float: [mean, sigma]}
    backgrounds:
      misID: {DK: {shape: gaussian, mean: 5.324, sigma: 0.022, dalitz: favoured}}
      combinatorial: {shape: exponential, slope: -3, float: [slope], dalitz: {flat: 0.5, d-mix: 0.5}}
estimators:
  - {name: known, method: moments, basis: optimal, phases: known}
