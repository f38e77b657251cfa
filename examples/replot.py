"""Runs a study, loads its toys in pandas and draws the pulls of gamma: python3 examples/replot.py [STUDY] [TOYS]"""

import pathlib
import subprocess
import sys

import matplotlib.pyplot as plt
import pandas as pd

study = sys.argv[1] if len(sys.argv) > 1 else "methods"
toys = sys.argv[2] if len(sys.argv) > 2 else "50"
out = pathlib.Path("results/replot")
launcher = pathlib.Path(__file__).resolve().parent.parent / "gammatoys"
subprocess.run([launcher, "run", study, "--toys", toys, "--no-plots", "--out", out], check=True)

rows = pd.read_csv(out / "residuals.csv", float_precision="round_trip")
gamma = rows.query("point == 0 and parameter == 'gamma'").dropna(subset="pull")
for name, own in gamma.groupby("estimator", sort=False):
    label = f"{name}: mean {own.pull.mean():.2f}, width {own.pull.std():.2f}"
    plt.hist(own.pull, bins=20, range=(-5, 5), histtype="step", label=label)
    print(label)
plt.gca().set(xlabel="pull of γ", ylabel="toys")
plt.legend(fontsize="small")
plt.savefig(out / "pulls.pdf")
