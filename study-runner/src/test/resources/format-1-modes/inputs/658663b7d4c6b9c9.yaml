# The four DK observables are LHCb's (arXiv:2012.09903), with their correlations left out. rD and deltaD are illustrative.
# A toy uses only the errors, rD and deltaD.
name: two-body decays
values: {aCP: 0.136, rCP: 0.95, adsMinus: 0.0095, adsPlus: 0.0252, rD: 0.0586, deltaD: 190}
uncertainties:
  - {name: statistical, errors: [0.009, 0.009, 0.0005, 0.0008, 0.0002, 3]}
  - {name: systematic, errors: [0.001, 0.01, 0.0003, 0.0004, 0, 0]}
