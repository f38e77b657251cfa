"""Writes objects.root, objects.txt and four small files, with ROOT 6.38.

A line of objects.txt has an object's name and ROOT's own value for each cell, with y running fastest.
A cell into which nothing was filled has the word 'empty'.
"""
from array import array

import ROOT

ROOT.gROOT.SetBatch(True)
ROOT.TH1.AddDirectory(False)
X, Y = array("d", [0.3, 0.7, 1.5, 2.4, 3.0]), array("d", [0.3, 0.9, 2.0, 3.0])
AXES = 4, X, 3, Y
CELLS = [(i, j) for i in range(1, 5) for j in range(1, 4)]
E = ROOT.TEfficiency


def kept(thing):
    ROOT.SetOwnership(thing, False)
    return thing


def events():
    """Yields x, y, whether it passed, and a weight. None passes in cell (2, 2), all do in (3, 1), and (4, 3) is empty."""
    random = ROOT.TRandom3(1)
    for i, j in CELLS[:-1]:
        chance = {(2, 2): 0, (3, 1): 1}.get((i, j), 0.1 * (i + j))
        for _ in range(20 + 3 * i + j):
            yield X[i] - 0.1, Y[j] - 0.1, random.Rndm() < chance, random.Uniform(0.2, 3)


def efficiency(name, weighted=False, option=None, mode=False, prior=None, cell_prior=None):
    made = kept(E(name, "", *AXES))
    if weighted:
        made.SetUseWeightedEvents()
    for x, y, passed, weight in events():
        made.FillWeighted(passed, weight, x, y) if weighted else made.Fill(passed, x, y)
    if option is not None:
        made.SetStatisticOption(option)
    if prior:
        made.SetBetaAlpha(prior[0])
        made.SetBetaBeta(prior[1])
    if cell_prior:
        made.SetBetaBinParameters(made.GetGlobalBin(2, 3), *cell_prior)
    made.SetPosteriorMode(mode)
    return made


def profile(name, weighted=False):
    made = kept(ROOT.TProfile2D(name, "", *AXES))
    for x, y, passed, weight in events():
        made.Fill(x, y, float(passed), weight if weighted else 1.0)
    return made


def histogram(name, only_passed=False):
    made = kept(ROOT.TH2F(name, "", *AXES))
    for x, y, passed, _ in events():
        if passed or not only_passed:
            made.Fill(x, y)
    return made


def canvas(drawn):
    made = kept(ROOT.TCanvas("other_" + drawn.GetName()))
    made.Divide(2)
    made.cd(2)
    drawn.Draw()
    return made


def write(path, things):
    with ROOT.TFile(path, "recreate", "", 207) as file:
        for name, thing in things.items():
            folder, _, name = name.rpartition("/")
            (file.mkdir(folder, "", True) if folder else file).WriteTObject(thing, name)


scaled = efficiency("scaled")
scaled.SetWeight(3)
maps = [
    efficiency("plain"),
    scaled,
    kept(E(histogram("floats", True), histogram("floats_total"))),
    efficiency("weighted", weighted=True),
    efficiency("wilson", option=E.kFWilson, prior=(2, 5), mode=True),
    efficiency("uniform", option=E.kBUniform),
    efficiency("jeffrey", option=E.kBJeffrey),
    efficiency("jeffrey_mode", option=E.kBJeffrey, mode=True),
    efficiency("prior", option=E.kBBayesian, prior=(2, 5)),
    efficiency("prior_mode", option=E.kBBayesian, prior=(2, 5), mode=True),
    efficiency("cell_prior", option=E.kBBayesian, prior=(2, 5), cell_prior=(7, 3)),
    efficiency("weighted_prior", weighted=True, option=E.kBBayesian, prior=(2, 5)),
    efficiency("weighted_mode", weighted=True, option=E.kBUniform, mode=True),
    profile("profile"),
    profile("weighted_profile", weighted=True),
]
with open("objects.txt", "w") as out:
    for made in maps:
        if isinstance(made, E):
            bins = [made.GetGlobalBin(i, j) for i, j in CELLS]
            values = [(made.GetTotalHistogram().GetBinContent(k), made.GetEfficiency(k)) for k in bins]
        else:
            values = [(made.GetBinEntries(made.GetBin(i, j)), made.GetBinContent(i, j)) for i, j in CELLS]
        print(made.GetName(), *(repr(value) if filled else "empty" for filled, value in values), file=out)

line = kept(ROOT.TH1D("line", "", 2, 0, 1))
curve = kept(E("curve", "", 2, 0, 1))
polygons = kept(ROOT.TH2Poly("polygons", "", 0, 3, 0, 3))
polygons.AddBin(0, 0, 3, 3)
in_list = kept(ROOT.TList())
in_list.Add(profile("listed"))
unread = {
    "curve": curve,
    "solid": kept(E("solid", "", 1, 0, 3, 1, 0, 3, 1, 0, 1)),
    "polygons": polygons,
    "cube": kept(ROOT.TH3F("cube", "", 1, 0, 3, 1, 0, 3, 1, 0, 1)),
    "graph": kept(ROOT.TGraph2D(3, X, Y, Y)),
    "function": kept(ROOT.TF2("function", "1 + x * y", 0, 3, 0, 3)),
    "canvas": canvas(histogram("drawn")),
    "list": in_list,
}
write("objects.root", {made.GetName(): made for made in maps} | unread | {"line": line})

# Files whose map is not named.
total = histogram("total")
write("with-efficiency.root", {"total": total, "run1/other": maps[0]})
write("with-canvas.root", {"total": total, "run1/other": unread["canvas"]})
write("with-curves.root", {"total": total, "line": line, "curve": curve, "canvas": canvas(line)})
write("only-efficiency.root", {"line": line, "run1/eff": maps[0]})
