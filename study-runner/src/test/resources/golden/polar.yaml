components:
  - {name: rho, shape: breit-wigner, pair: 23, spin: 1, mass: 0.775, width: 0.15, coefficient: {magnitude: 1, phase: 13.7}}
  - {name: K*, shape: breit-wigner, pair: 12, spin: 1, mass: 0.892, width: 0.05, coefficient: {magnitude: 1.7, phase: 136.8}}
  - {name: K2*, shape: breit-wigner, pair: 13, spin: 2, mass: 1.43, width: 0.1, coefficient: {magnitude: 0.4, phase: -44.1}}
  - name: S-wave
    shape: lass
    pair: 12
    mass: 1.44
    width: 0.19
    scatteringLength: 0.11
    effectiveRange: -33.8
    resonant: {magnitude: 1, phase: -109.7}
    background: {magnitude: 0.96, phase: 0.1}
    coefficient: {magnitude: 2.4, phase: 99.4}
  - {name: flat, shape: flat, coefficient: {magnitude: 3, phase: 211}}
