"""Steps of a derivation in SymPy, which is loaded only by the notebooks that use it."""

from typing import Any


def identical(left: Any, right: Any) -> bool:
    """Whether SymPy can reduce the difference of two expressions to zero.

    False means "not shown". To show that two expressions differ, evaluate them.
    """
    import sympy

    difference = sympy.sympify(left - right)
    quick = sympy.powsimp(sympy.expand(sympy.numer(sympy.together(difference))))
    return bool(quick == 0 or sympy.simplify(difference) == 0)


def equation(*sides: Any) -> None:
    """Display the sides joined by equals signs. A string is LaTeX; the rest goes through SymPy."""
    import sympy
    from IPython.display import Math, display

    display(
        Math(" = ".join(side if isinstance(side, str) else sympy.latex(side) for side in sides))
    )
