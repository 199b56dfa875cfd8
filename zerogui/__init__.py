"""The codes of Tallini, Alqwaifly and Bose for deleted and inserted zeros.

`__all__` is the public interface; every submodule is internal.
"""

from zerogui.codes.code import Code, build_code
from zerogui.codes.results import Result, Trace
from zerogui.errors import InputError
from zerogui.showing import show
from zerogui.version import __version__

__all__ = ["Code", "InputError", "Result", "Trace", "__version__", "build_code", "show"]
