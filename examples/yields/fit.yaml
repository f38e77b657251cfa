estimators:
  - name: binned
    method: moments
    basis: bins
    phases: measured
    decays:
      KSpipi: {measured: phases-kspipi.yaml}
      KSKK: {measured: phases-kskk.yaml}
