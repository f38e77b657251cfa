"""Writes ntuples.root with uproot: one of the program's toys, dressed as an analyst's trees. Run it in this folder."""
import io
import subprocess
import tempfile

import numpy as np
import uproot

STUDY = """
seed: 1
toys: 1
truth: {gamma: 70, modes: {DK: {deltaB: 130, rB: 0.3}, Dpi: {deltaB: 290, rB: 0.02}}}
events: {b: {DK: 1500, Dpi: 4000}}
detector:
  mass:
    range: [5.2, 5.8]
    signal: {shape: gaussian, mean: 5.279, sigma: 0.014}
    backgrounds:
      misID: {shape: gaussian, mean: 5.324, sigma: 0.022, dalitz: favoured, perSignal: {DK: 0.3}}
      combinatorial: {shape: exponential, slope: -3.5, dalitz: {flat: 0.5, d-mix: 0.5}, perSignal: {DK: 0.4, Dpi: 0.1}}
estimators: [{method: moments}]
"""
M_D, M_KS, M_PI = 1864.84, 497.611, 139.57039

with tempfile.NamedTemporaryFile("w", suffix=".yaml") as study:
    print(STUDY, file=study, flush=True)
    text = subprocess.check_output(["gammatoys", "generate", study.name, "--out", "-"], text=True)
toy = np.genfromtxt(io.StringIO(text), delimiter=",", names=True, dtype=None, encoding="utf-8")
random = np.random.default_rng(1)


def four_momenta(s12, s13):
    """Those of the KS, the pi- and the pi+ in MeV, for a D that flies along z."""
    e_pim = (M_D**2 + M_PI**2 - s13) / (2 * M_D)
    e_pip = (M_D**2 + M_PI**2 - s12) / (2 * M_D)
    e_ks = M_D - e_pim - e_pip
    p_ks, p_pim = np.sqrt(e_ks**2 - M_KS**2), np.sqrt(e_pim**2 - M_PI**2)
    cos = np.clip((M_KS**2 + M_PI**2 + 2 * e_ks * e_pim - s12) / (2 * p_ks * p_pim), -1, 1)
    ks = np.stack([p_ks, 0 * cos, 0 * cos])
    pim = p_pim * np.stack([cos, np.sqrt(1 - cos**2), 0 * cos])

    turns = np.linalg.qr(random.normal(size=(len(cos), 3, 3)))[0]
    rapidity = random.uniform(1, 2.5, len(cos))
    columns = {}
    for name, energy, momentum in (("KS", e_ks, ks), ("pim", e_pim, pim), ("pip", e_pip, -ks - pim)):
        x, y, z = np.einsum("nij,jn->in", turns, momentum)
        columns[name + "_PE"] = energy * np.cosh(rapidity) + z * np.sinh(rapidity)
        columns[name + "_PX"], columns[name + "_PY"] = x, y
        columns[name + "_PZ"] = z * np.cosh(rapidity) + energy * np.sinh(rapidity)
    return columns


with uproot.recreate("ntuples.root") as file:
    for mode in ("DK", "Dpi"):
        events = random.permutation(toy[toy["mode"] == mode])
        columns = dict(
            B_ID=np.where(events["sample"] == "B+", 521, -521),
            B_M=1000 * events["mass"],
            # One candidate in twenty fails the selection.
            bdt=random.uniform(0.265, 1, len(events)).round(2),
            **four_momenta(1e6 * events["s12"], 1e6 * events["s13"]),
        )
        arrays = {key: np.asarray(values, "i4" if key.endswith("_ID") else "f4") for key, values in columns.items()}
        file.mktree(f"B2{mode}/DecayTree", {key: values.dtype for key, values in arrays.items()}).extend(arrays)
