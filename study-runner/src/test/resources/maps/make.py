"""Writes maps.root and changed.root, with uproot 5."""
import numpy as np
import uproot

even = np.linspace(0.3, 3.1, 29)
i, j = np.meshgrid(np.arange(28), np.arange(28), indexing="ij")
s12, s13 = np.array([0.3, 0.7, 0.8, 1.5, 3.0]), np.array([0.0, 0.9, 2.0, 3.2])
with uproot.recreate("maps.root") as file:
    # Four stripes of 0.7 GeV^2 in s13, where s12 <= s13.
    file["bins"] = np.where(i <= j, 1.0 + j // 7, 0.0), even, even
    file["run1/eff"] = 1 / (3 + np.arange(12.0).reshape(4, 3)), s12, s13
    file["run2/eff"] = 1 / (14 - np.arange(12.0).reshape(4, 3)), s12, s13
    file["mev"] = np.ones((28, 28)), even * 1e6, even * 1e6
with uproot.recreate("changed.root") as file:
    file["efficiency"] = 1.0 + i, even, even
