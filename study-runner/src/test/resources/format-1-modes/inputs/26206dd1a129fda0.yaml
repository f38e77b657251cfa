# Not a measurement: the c_i and s_i of babar-2008-kskk in its 2 equal-phase bins, with illustrative errors. A toy uses only the errors.
name: KSKK
values: {c1: 0.729, c2: -0.710, s1: 0.183, s2: 0.381}
uncertainties:
  - {name: total, errors: [0.03, 0.04, 0.15, 0.2]}
