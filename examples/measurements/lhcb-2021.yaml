# LHCb's x and y of B -> DK, D -> KS h h, from arXiv:2010.08483, which gives gamma = 68.7 +5.2 -5.1.
# Each error is the statistical, systematic and strong-phase errors added in quadrature.
# The correlations are left out, and so is B -> D pi.
name: LHCb 2021
values: {xMinus: 0.0568, yMinus: 0.0655, xPlus: -0.0930, yPlus: -0.0125}
uncertainties:
  - {name: total, errors: [0.0101, 0.0122, 0.0103, 0.0129]}
