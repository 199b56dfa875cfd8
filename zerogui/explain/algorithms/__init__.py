"""One package for each algorithm, named as in `codes` and `trace.records`.

Importing a package registers its explanations. The registry of base codes says which there are.
"""

from importlib import import_module

from zerogui.codes.bases.registry import algorithm_modules

for _name in ("common", *algorithm_modules()):
    import_module(f"{__name__}.{_name}")
