"""A pocket calculator, set to degrees, for equations as the report prints them."""

import math
import re

KEYS = {
    "π": math.pi,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "ln": math.log,
    "exp": math.exp,
    "floor": math.floor,
    "max": max,
    "min": min,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "abs": abs,
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
}
SIGNS = str.maketrans(
    {"·": "*", "−": "-", "²": "**2", "³": "**3", "⁴": "**4", "^": "**", "√": "sqrt", "∛": "cbrt"}
)


def work_out(text):
    """Raises NameError if a name is left in the text."""
    return eval(re.sub(r"√([\d.]+)", r"√(\1)", text).translate(SIGNS), {"__builtins__": {}}, KEYS)
