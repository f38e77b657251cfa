# A deliberately crude model, fitted to nothing: four Breit-Wigners and a constant, with rounded coefficients.
format: 1
name: crude
components:
  - {name: rho(770), shape: breit-wigner, pair: 23, spin: 1, mass: 0.775, width: 0.149, coefficient: {magnitude: 1, phase: 0}}
  - {name: K*(892)-, shape: breit-wigner, pair: 12, spin: 1, mass: 0.892, width: 0.051, coefficient: {magnitude: 1.7, phase: 120}}
  - {name: K0*(1430)-, shape: breit-wigner, pair: 12, spin: 0, mass: 1.425, width: 0.27, coefficient: {magnitude: 2, phase: 0}}
  - {name: f0(980), shape: breit-wigner, pair: 23, spin: 0, mass: 0.98, width: 0.06, coefficient: {magnitude: 0.4, phase: 200}}
  - {name: constant, shape: flat, coefficient: {magnitude: 3, phase: 150}}
