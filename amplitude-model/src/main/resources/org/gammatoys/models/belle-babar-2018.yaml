# D0 -> KS(1) pi-(2) pi+(3), from the joint BaBar and Belle fit, arXiv:1804.06153.
# Masses and widths are in GeV, radii and lengths in 1/GeV, and phases in degrees.
format: 1
name: belle-babar-2018
masses: {d: 1.86484, kaon: 0.497611, pion: 0.13957039}
radii: {resonance: 1.5, d: 5}
components:
  - name: rho(770)
    shape: breit-wigner
    pair: 23
    spin: 1
    coefficient: {re: 1, im: 0}
    mass: 0.77155
    width: 0.13469
  - name: omega(782)
    shape: breit-wigner
    pair: 23
    spin: 1
    coefficient: {re: -0.019829903319132, im: 0.033339785741436}
    mass: 0.78265
    width: 0.00849
  - name: f2(1270)
    shape: breit-wigner
    pair: 23
    spin: 2
    coefficient: {re: 1.151785277682948, im: -0.845612891825272}
    mass: 1.2751
    width: 0.1842
  - name: rho(1450)
    shape: breit-wigner
    pair: 23
    spin: 1
    coefficient: {re: -0.597963342540235, im: 2.787903868470057}
    mass: 1.465
    width: 0.400
  - name: K*(892)-
    shape: breit-wigner
    pair: 12
    spin: 1
    coefficient: {re: -1.255025021860793, im: 1.176780750003210}
    mass: 0.893709298220334
    width: 0.047193287094108
  - name: K2*(1430)-
    shape: breit-wigner
    pair: 12
    spin: 2
    coefficient: {re: 0.914470111251261, im: -0.885129049790117}
    mass: 1.4256
    width: 0.0985
  - name: K*(1680)-
    shape: breit-wigner
    pair: 12
    spin: 1
    coefficient: {re: -1.560837188791231, im: -2.916210561577914}
    mass: 1.717
    width: 0.322
  - name: K*(1410)-
    shape: breit-wigner
    pair: 12
    spin: 1
    coefficient: {re: -0.046795079734847, im: 0.283085379985959}
    mass: 1.414
    width: 0.232
  - name: K*(892)+
    shape: breit-wigner
    pair: 13
    spin: 1
    coefficient: {re: 0.121693743404499, im: -0.110206354657867}
    mass: 0.893709298220334
    width: 0.047193287094108
  - name: K2*(1430)+
    shape: breit-wigner
    pair: 13
    spin: 2
    coefficient: {re: 0.000699701539252, im: -0.102571188336701}
    mass: 1.4256
    width: 0.0985
  - name: K*(1410)+
    shape: breit-wigner
    pair: 13
    spin: 1
    coefficient: {re: -0.181330401419455, im: 0.103990039950039}
    mass: 1.414
    width: 0.232
  - name: K0*(1430)-
    shape: lass
    pair: 12
    spin: 0
    coefficient: {re: -0.386469884688245, im: 2.330315087713914}
    mass: 1.440549945739415
    width: 0.192611512914605
    scatteringLength: 0.112673863011817
    effectiveRange: -33.799002116066454
    resonant: {magnitude: 1, phase: -109.69298970261345}
    background: {magnitude: 0.955319683174069, phase: 0.0995246300243436}
  - name: K0*(1430)+
    shape: lass
    pair: 13
    spin: 0
    coefficient: {re: -0.101484805664368, im: 0.032368302993344}
    mass: 1.440549945739415
    width: 0.192611512914605
    scatteringLength: 0.112673863011817
    effectiveRange: -33.799002116066454
    resonant: {magnitude: 1, phase: -109.69298970261345}
    background: {magnitude: 0.955319683174069, phase: 0.0995246300243436}
  - name: pipi S-wave
    shape: k-matrix
    pair: 23
    spin: 0
    coefficient: {re: 1, im: 0}
    # The channels are pi pi, K K, 4 pi, eta eta and eta eta'.
    poles:
      - mass: 0.65100
        couplings: [0.22889, -0.55377, 0, -0.39899, -0.34639]
        beta: {re: 3.122415682166643, im: 7.928823290976309}
      - mass: 1.20360
        couplings: [0.94128, 0.55095, 0, 0.39065, 0.31503]
        beta: {re: 11.139907856904129, im: 4.948420661321371}
      - mass: 1.55817
        couplings: [0.36856, 0.23888, 0.55639, 0.18340, 0.18681]
        beta: {re: 29.146102368470210, im: -0.053588781806890}
      - mass: 1.21000
        couplings: [0.33650, 0.40907, 0.85679, 0.19906, -0.00984]
        beta: {re: 6.631556203215280, im: -8.455370251307063}
      - mass: 1.82206
        couplings: [0.18171, -0.17558, -0.79658, -0.00355, 0.22358]
        beta: {re: 0, im: 0}
    scattering: [0.23399, 0.15044, -0.20545, 0.32825, 0.35412]
    production:
      - {re: -4.724094278696236, im: -6.511009103363590}
      - {re: -23.289333360304212, im: -12.215597571354197}
      - {re: -1.860311896516422, im: -32.982507366353126}
      - {re: -13.638752211193912, im: -22.339804683783186}
      - {re: 0, im: 0}
    sScattering: -3.92637
    sProduction: -0.07
    sAdler: -0.15
