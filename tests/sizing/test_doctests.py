import doctest
import pkgutil
from importlib import import_module

import steamwright.sizing


def test_examples_in_docstrings():
    modules = pkgutil.walk_packages(steamwright.sizing.__path__, "steamwright.sizing.")
    tried = 0
    for module in (import_module(each.name) for each in modules):
        # A formula is an object that holds its function.
        functions = [getattr(each, "function", each) for each in vars(module).values() if callable(each)]
        for function in (each for each in functions if getattr(each, "__module__", "") == module.__name__):
            for test in doctest.DocTestFinder().find(function, "example", globs=vars(module)):
                result = doctest.DocTestRunner().run(test)
                assert not result.failed
                tried += result.attempted
    assert tried
