"""Prints Python's version, then the result of each `show` line."""

import platform
from decimal import Decimal


def show(_group, compute):
    try:
        print(compute())
    except ArithmeticError as error:
        print("throws", type(error).__name__)


print(platform.python_version())
show("sum", lambda: Decimal("1.10") + Decimal("2.20"))
show("equal", lambda: Decimal("1.0") == Decimal("1.00"))
show("third", lambda: Decimal(1) / 3)
show("by-zero", lambda: Decimal(1) / 0)
show("tie", lambda: round(Decimal("2.665"), 2))
show("long", lambda: Decimal("1e35") + 1)
show("double", lambda: Decimal(0.1))
