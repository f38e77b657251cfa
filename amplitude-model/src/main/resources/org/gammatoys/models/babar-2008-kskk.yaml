# D0 -> KS(1) K-(2) K+(3), from BaBar's fit, arXiv:0804.2089, with the numbers that EvtGen carries.
# Masses, widths and couplings are in GeV, and radii in 1/GeV.
format: 1
name: babar-2008-kskk
masses: {d: 1.86484, kaon: 0.497611, pion: 0.493677} # pion is the mass of each charged daughter
radii: {resonance: 1.5, d: 0}
components:
  - name: a0(980)0
    shape: flatte
    pair: 23
    spin: 0
    coefficient: {re: 1, im: 0}
    mass: 0.999
    coupling: 0.550173
    otherChannels:
      - {coupling: 0.324, masses: [0.547862, 0.13957039]} # eta pi
  - name: phi(1020)
    shape: breit-wigner
    pair: 23
    spin: 1
    coefficient: {re: -0.126314, im: 0.188701}
    mass: 1.01943
    width: 0.00459319
  - name: a0(980)+
    shape: flatte
    pair: 13
    spin: 0
    coefficient: {re: -0.561428, im: 0.0135338}
    mass: 0.999
    coupling: 0.550173
    otherChannels:
      - {coupling: 0.324, masses: [0.547862, 0.13957039]} # eta pi
  - name: f0(1370)
    shape: breit-wigner
    pair: 23
    spin: 0
    coefficient: {re: 0.035, im: -0.00110488}
    mass: 1.350
    width: 0.265
  - name: a0(980)-
    shape: flatte
    pair: 12
    spin: 0
    coefficient: {re: -0.0872735, im: 0.079119}
    mass: 0.999
    coupling: 0.550173
    otherChannels:
      - {coupling: 0.324, masses: [0.547862, 0.13957039]} # eta pi
  - name: f2(1270)
    shape: breit-wigner
    pair: 23
    spin: 2
    coefficient: {re: 0.257341, im: -0.0408343}
    mass: 1.2754
    width: 0.1851
  - name: a0(1450)0
    shape: breit-wigner
    pair: 23
    spin: 0
    coefficient: {re: -0.0614342, im: -0.64993}
    mass: 1.474
    width: 0.265
  - name: a0(1450)+
    shape: breit-wigner
    pair: 13
    spin: 0
    coefficient: {re: -0.104629, im: 0.83012}
    mass: 1.474
    width: 0.265
