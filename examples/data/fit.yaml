# What is gamma in these ntuples? They hold a toy with gamma = 70, deltaB = 130 and rB = 0.3, which make.py wrote.
#   gammatoys extract examples/data/fit.yaml
data:
  - file: ntuples.root
    tree: B2DK/DecayTree
    charge: B_ID
    s12: m2Minus / 1e6
    s13: m2Plus / 1e6
    weight: nSig_sw
    cut: bdt > 0.3 && abs(D_M - 1865) < 25
  - &flavour
    file: ntuples.root
    tree: Dstar/DecayTree
    sample: D
    s12: m2Minus / 1e6
    s13: m2Plus / 1e6
    cut: pis_ID > 0
  - {<<: *flavour, sample: Dbar, cut: pis_ID < 0}
estimators:
  - {name: known, method: moments, basis: optimal, phases: known}
