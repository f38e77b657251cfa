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
