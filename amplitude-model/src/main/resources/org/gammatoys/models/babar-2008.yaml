# D0 -> KS(1) pi-(2) pi+(3), from BaBar's fit, arXiv:0804.2089, with the numbers that EvtGen carries.
# Masses and widths are in GeV, radii and lengths in 1/GeV, and phases in degrees.
format: 1
name: babar-2008
masses: {d: 1.86484, kaon: 0.497611, pion: 0.13957039}
radii: {resonance: 1.5, d: 0}
components:
  - name: rho(770)
    shape: gounaris-sakurai
    pair: 23
    spin: 1
    coefficient: {re: 1, im: 0}
    mass: 0.7758
    width: 0.1464
  - name: omega(782)
    shape: breit-wigner
    pair: 23
    spin: 1
    coefficient: {re: -0.0313343, im: 0.0424013}
    mass: 0.78259
    width: 0.00849
  - name: f2(1270)
    shape: breit-wigner
    pair: 23
    spin: 2
    coefficient: {re: 0.559412, im: -0.232336}
    mass: 1.2754
    width: 0.1851
  - name: K*(892)-
    shape: breit-wigner
    pair: 12
    spin: 1
    coefficient: {re: -1.31394, im: 1.14072}
    mass: 0.893619
    width: 0.0466508
  - name: K2*(1430)-
    shape: breit-wigner
    pair: 12
    spin: 2
    coefficient: {re: 1.05397, im: -0.936297}
    mass: 1.4256
    width: 0.0985
  - name: K*(1680)-
    shape: breit-wigner
    pair: 12
    spin: 1
    coefficient: {re: -1.45336, im: -0.164494}
    mass: 1.677
    width: 0.205
  - name: K*(892)+
    shape: breit-wigner
    pair: 13
    spin: 1
    coefficient: {re: 0.116239, im: -0.107287}
    mass: 0.893619
    width: 0.0466508
  - name: K2*(1430)+
    shape: breit-wigner
    pair: 13
    spin: 2
    coefficient: {re: -0.00760136, im: -0.0908624}
    mass: 1.4256
    width: 0.0985
  - name: K0*(1430)-
    shape: plain-lass
    pair: 12
    spin: 0
    coefficient: {re: 7.354, im: -3.67637}
    mass: 1.46312
    width: 0.232393
    scatteringLength: 1.0746
    effectiveRange: -1.83214
    resonant: {magnitude: 1, phase: -304.41591429977717} # -5.31306 rad
    background: {magnitude: 0.803516, phase: 133.37769921291408} # 2.32788 rad
  - name: K0*(1430)+
    shape: plain-lass
    pair: 13
    spin: 0
    coefficient: {re: 0.255913, im: -0.190459}
    mass: 1.46312
    width: 0.232393
    scatteringLength: 1.0746
    effectiveRange: -1.83214
    resonant: {magnitude: 1, phase: -304.41591429977717} # -5.31306 rad
    background: {magnitude: 0.803516, phase: 133.37769921291408} # 2.32788 rad
  - name: pipi S-wave
    shape: k-matrix
    pair: 23
    spin: 0
    coefficient: {re: 1, im: 0}
    # The channels are pi pi, K K, 4 pi, eta eta and eta eta'.
    poles:
      - mass: 0.65100
        couplings: [0.22889, -0.55377, 0, -0.39899, -0.34639]
        beta: {re: -1.8183, im: 9.1068}
      - mass: 1.20360
        couplings: [0.94128, 0.55095, 0, 0.39065, 0.31503]
        beta: {re: 10.1751, im: 3.87961}
      - mass: 1.55817
        couplings: [0.36856, 0.23888, 0.55639, 0.18340, 0.18681]
        beta: {re: 23.6569, im: -4.94551}
      - mass: 1.21000
        couplings: [0.33650, 0.40907, 0.85679, 0.19906, -0.00984]
        beta: {re: 0.0725431, im: -9.16264}
      - mass: 1.82206
        couplings: [0.18171, -0.17558, -0.79658, -0.00355, 0.22358]
        beta: {re: 0, im: 0}
    scattering: [0.23399, 0.15044, -0.20545, 0.32825, 0.35412]
    production:
      - {re: -2.19449, im: -7.62666}
      - {re: -8.91764960438, im: -12.95770249738}
      - {re: 11.4853504074, im: -39.0144676251}
      - {re: -5.00644034672, im: -25.17828290312}
      - {re: 0, im: 0}
    sScattering: -3.92637
    sProduction: -0.0694725
    sAdler: -0.15
