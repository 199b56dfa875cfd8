"""The codes of Tallini, Alqwaifly and Bose for deleted and inserted zeros.

A 0-error deletes or inserts one zero. A code for t errors corrects up to t of them. It also
detects t + 1, and any greater number if all are deletions or all are insertions.

>>> import zerogui
>>> code = zerogui.build_code(k=16, t=2)
>>> sent = code.encode("0100101000101110")
>>> received = zerogui.add_errors(sent, 2, seed=1)
>>> result = code.decode(received)
>>> result.data, result.errors
('0100101000101110', 2)

Start with `build_code`. `Code.trace` keeps the steps of a decode, and `show` draws them in a
window. `to_buckets`, `from_buckets`, `distance`, `add_errors` and `to_array` work on any word.

A word is returned as a str of "0" and "1". As an argument it may also be text such as "0100 1010"
or "0x4A", a list of bits, or a NumPy or galois array with a single row or column. Every bad
argument raises `InputError`.

`__all__` is the public interface; every submodule is internal.
"""

from zerogui.codes.code import Code, build_code
from zerogui.codes.design import Design, Part
from zerogui.codes.results import Result, Trace
from zerogui.errors import InputError
from zerogui.scripting import add_errors, distance, from_buckets, to_array, to_buckets
from zerogui.showing import show
from zerogui.version import __version__

__all__ = [
    "Code",
    "Design",
    "InputError",
    "Part",
    "Result",
    "Trace",
    "__version__",
    "add_errors",
    "build_code",
    "distance",
    "from_buckets",
    "show",
    "to_array",
    "to_buckets",
]
