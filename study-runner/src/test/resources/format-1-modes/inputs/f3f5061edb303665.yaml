# Not a measurement: the c_i and s_i of belle-babar-2018 in its 8 equal-phase bins, with illustrative errors. A toy uses only the errors.
name: KSpipi
values: {c1: 0.674, c2: 0.593, c3: 0.031, c4: -0.622, c5: -0.943, c6: -0.622, c7: 0.002, c8: 0.436, s1: 0.005, s2: 0.451, s3: 0.841, s4: 0.672, s5: -0.064, s6: -0.564, s7: -0.817, s8: -0.401}
uncertainties:
  - name: total
    errors: [0.02, 0.04, 0.05, 0.05, 0.02, 0.06, 0.06, 0.04, 0.06, 0.11, 0.08, 0.12, 0.07, 0.12, 0.1, 0.08]
