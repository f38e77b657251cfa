"""Likelihood toys at the paper's point, as an analyst would write them with NumPy and iminuit.

Usage: peer.py LAUNCHER TOYS EVENTS

It takes the amplitude on a fine grid from gammatoys, so that both fit one model. Each toy draws EVENTS cells of that grid for each
charge, and is fitted with Migrad and then Minos. It prints the CPU seconds of one toy, without the set-up, and the toys' width.
"""

import io
import subprocess
import sys
import tempfile
import time

import numpy as np
from iminuit import Minuit

GAMMA, DELTA_B, R_B = 150.0, 60.0, 0.9
CELLS = 700
D, KAON, PION = 1.86484, 0.497611, 0.13957039


def amplitudes(launcher):
    """A and Abar at the centres of the cells that lie on the Dalitz plot."""
    edges = np.linspace((KAON + PION) ** 2, (D - PION) ** 2, CELLS + 1)
    s12, s13 = np.meshgrid(*2 * [(edges[1:] + edges[:-1]) / 2], indexing="ij")
    kaon = (s12 + KAON**2 - PION**2) / (2 * np.sqrt(s12))
    pion = (D**2 - s12 - PION**2) / (2 * np.sqrt(s12))
    inside = abs(s13 - KAON**2 - PION**2 - 2 * kaon * pion) < 2 * np.sqrt((kaon**2 - KAON**2) * (pion**2 - PION**2))
    inside &= inside.T
    with tempfile.NamedTemporaryFile(suffix=".txt") as points:
        np.savetxt(points, np.column_stack([s12[inside], s13[inside]]))
        points.flush()
        printed = subprocess.run([launcher, "model", "--at", points.name], check=True, capture_output=True).stdout
    table = np.loadtxt(io.BytesIO(printed), delimiter=",", skiprows=1)
    grid = np.zeros(inside.shape, complex)
    grid[inside] = table[:, 2] + 1j * table[:, 3]
    return grid[inside], grid.T[inside]


def coefficients(gamma, delta_b, r_b, sign):
    """Those of the four terms in the rate. B+, whose sign is 1, is taken on the mirrored plot."""
    phase = np.radians(delta_b + sign * gamma)
    return np.array([1, r_b**2, 2 * r_b * np.cos(phase), 2 * r_b * np.sin(phase)])


def main(launcher, toys, size):
    a, abar = amplitudes(launcher)
    product = a * abar.conj()
    terms = np.column_stack([abs(a) ** 2, abs(abar) ** 2, product.real, product.imag])
    means = terms.mean(axis=0)
    cumulative = {sign: np.cumsum(terms @ coefficients(GAMMA, DELTA_B, R_B, sign)) for sign in (1, -1)}
    random = np.random.default_rng(1)
    found = []
    start = time.process_time()
    for _ in range(toys):
        samples = {
            sign: np.asfortranarray(terms[np.searchsorted(sums, np.sort(random.uniform(0, sums[-1], size)))])
            for sign, sums in cumulative.items()
        }

        def cost(gamma, delta_b, r_b):
            total = 0
            for sign, events in samples.items():
                own = coefficients(gamma, delta_b, r_b, sign)
                total += 2 * (size * np.log(means @ own) - np.log(events @ own).sum())
            return total

        fit = Minuit(cost, GAMMA, DELTA_B, R_B)
        fit.errors = [1, 1, 0.01]
        found.append(fit.migrad().minos().values["gamma"])
    print((time.process_time() - start) / toys, np.std(found, ddof=1))


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
