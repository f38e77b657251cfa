"""Writes the arrays in this folder with NumPy itself. Each holds the same three events."""
import numpy as np

s12, s13 = [0.75, 1.25, 2.0], [2.5, 1.0, 0.875]


def save(name, dtype, **columns):
    events = np.ones(3, dtype)
    events["s12"], events["s13"] = s12, s13
    for column, values in columns.items():
        events[column] = values
    np.save(name, events)


save("subarray", [("s12", "f8"), ("s13", "f8"), ("cov", "f8", (2,))])
save("types", [("event", "u8"), ("ok", "?"), ("s13", ">f4"), ("z", "c16"), ("when", "M8[ns]"), ("tag", "U3"), ("s12", "f8")])
save("padded", np.dtype([("flag", "i1"), ("s12", "f8"), ("n", "i2"), ("s13", "f4"), ("last", "u1")], align=True))
save("nested", [("vertex", [("x", "f4"), ("s12", "f8", (2, 2))]), (("a title", "s12"), "f8"), ("it's γ", "f2"), ("s13", "f8")])
save("labelled", [("sample", "U4"), ("s12", "f8"), ("s13", "f8")], sample="B+")
save("bytes", [("sample", "S6"), ("s12", "f8"), ("s13", "f8")], sample=b"bplus")
save("objects", [("s12", "f8"), ("s13", "f8"), ("note", "O")])
save("vectors", [("s12", "f8", (3,)), ("s13", "f8")])

points = np.column_stack([s12, s13])
np.savez("columns", note=np.array([{}, 1, 2], "O"), s13=np.float32(s13), cov=np.ones((3, 2, 2)), run=7, s12=s12)
np.savez_compressed("compressed", sample=["B+"] * 3, s12=s12, s13=points[:, 1:], ok=[True, False, True])
np.savez("unnamed", s12, s13)
np.savez_compressed("table", events=points)
np.savez("structured", np.load("labelled.npy"))
np.savez("samples", plus=points, minus=points[:2])
np.savez("uneven", s12=s12, s13=s13[:2])
np.savez("yields", sample=["B+", "B+", "B-", "B-"], bin=[1, -1, 1, -1], counts=[4, 5, 6, 7])
