"""Writes ntuples.root with uproot: one of the program's toys, dressed as an analyst's trees. Run it in this folder."""
import io
import subprocess
import tempfile

import numpy as np
import uproot

STUDY = """
seed: 1
toys: 1
truth: {gamma: 70, deltaB: 130, rB: 0.3}
events: {b: 2000, d: 2000}
detector: {background: {fraction: 0.1, subtract: true}}
estimators: [{method: moments}]
"""
with tempfile.NamedTemporaryFile("w", suffix=".yaml") as study:
    print(STUDY, file=study, flush=True)
    text = subprocess.check_output(["gammatoys", "generate", study.name, "--out", "-"], text=True)
toy = np.genfromtxt(io.StringIO(text), delimiter=",", names=True, dtype=None, encoding="utf-8")
b, d = toy[toy["sample"] != "D"], toy[toy["sample"] == "D"]
random = np.random.default_rng(1)


def save(file, name, **columns):
    arrays = {key: np.asarray(values, "i4" if key.endswith("_ID") else "f4") for key, values in columns.items()}
    file.mktree(name, {key: values.dtype for key, values in arrays.items()}).extend(arrays)


with uproot.recreate("ntuples.root") as file:
    # The last 200 candidates fail the selection. The mass fit never saw them, so they have no weight.
    junk = 200
    save(
        file,
        "B2DK/DecayTree",
        B_ID=np.r_[np.where(b["sample"] == "B+", 521, -521), random.choice([521, -521], junk)],
        m2Minus=1e6 * np.r_[b["s12"], random.uniform(0.4, 3, junk)],
        m2Plus=1e6 * np.r_[b["s13"], random.uniform(0.4, 3, junk)],
        nSig_sw=np.r_[b["weight"], np.full(junk, np.nan)],
        bdt=np.r_[random.uniform(0.31, 1, len(b)), random.uniform(-1, 0.29, junk)].round(2),
        D_M=random.normal(1865, 7, len(b) + junk).clip(1841, 1889).round(),
    )
    # A slow pi- tags a D0bar, whose plot is the mirror image.
    bar = random.random(len(d)) < 0.5
    save(
        file,
        "Dstar/DecayTree",
        pis_ID=np.where(bar, -211, 211),
        m2Minus=1e6 * np.where(bar, d["s13"], d["s12"]),
        m2Plus=1e6 * np.where(bar, d["s12"], d["s13"]),
    )
