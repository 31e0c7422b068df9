"""Arguments that are names or numbers."""

import operator
from collections.abc import Mapping
from enum import Enum
from typing import Literal, SupportsIndex, TypeAlias, TypeVar

# As at run time, an underscore will do for a hyphen.
GraphClass: TypeAlias = Literal[
    "halin", "d3-reducible", "wheel", "dual-3-tree", "d3_reducible", "dual_3_tree"
]
Layout: TypeAlias = Literal["auto", "lombardi", "radial", "planar", "force", "rectangles"]
WitnessKind: TypeAlias = Literal[
    "decomposition",
    "hamiltonian-cycle",
    "hamiltonian_cycle",
    "embedding",
    "kuratowski",
    "planarity",
    "tree-decomposition",
    "tree_decomposition",
    "rectangles",
    "explanation",
    "certificate",
]
Problem: TypeAlias = Literal[
    "tour",
    "independent-set",
    "independent_set",
    "dominating-set",
    "dominating_set",
    "colouring",
    "coloring",
]
AuditKind: TypeAlias = Literal[
    "planarity",
    "hamiltonicity",
    "treewidth",
    GraphClass,
    "decomposition",
    "hamiltonian-cycle",
    "hamiltonian_cycle",
    "embedding",
]

T = TypeVar("T")
E = TypeVar("E", bound=Enum)


def chosen(name: str, choices: Mapping[str, T], what: str) -> T:
    """The names are those of the command line. An underscore will do for a hyphen."""
    by_name = {key.replace("_", "-"): value for key, value in choices.items()}
    if not isinstance(name, str):
        raise TypeError(f"expected the name of a {what}, and got a {type(name).__name__}")
    if name.replace("_", "-") not in by_name:
        raise ValueError(f"there is no {what} {name!r}; choose among {', '.join(by_name)}")
    return by_name[name.replace("_", "-")]


def member_named(name: str, members: type[E], what: str) -> E:
    return chosen(name, members.__members__, what)


def natural(value: SupportsIndex, what: str) -> int:
    """Integers of NumPy and Sage will do."""
    number = operator.index(value)
    if not 0 <= number < 2**64:
        raise ValueError(f"{what} must be from 0 to 2**64 - 1, and is {number}")
    return number
