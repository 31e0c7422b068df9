"""Tree decompositions: a graph whose vertices are the bags, or the program's JSON object."""

import operator
from collections.abc import Mapping
from typing import Any

from . import _native
from ._numbered import numbering
from ._objects import is_a, is_bool, is_collection, is_rustworkx_graph, is_sage_graph
from ._results import Rejected
from ._witness_parts import PartReader, is_list, pairs_in_graph, plain, refuse_shape

EXPECTED = "a tree whose vertices are bags, or a pair of its width and that tree"
Parts = tuple[list[Any], list[tuple[int, int]]]  # The bags, and the tree on their numbers.


def tree_decomposition_in(reader: PartReader, witness: Any) -> _native.Witness:
    width = None
    if isinstance(witness, (tuple, list)) and len(witness) == 2 and is_integer(witness[0]):
        width, witness = witness
    if isinstance(witness, Mapping) and "bags" in witness:
        width = witness.get("width", width)
        bags, tree = parts_of_object(witness)
    else:
        bags, tree = parts_of_tree(plain(witness))
    if width is not None and not is_integer(width):
        refuse_shape("a width", width)
    numbered = [bag_in(reader, bag) for bag in bags]
    if width is not None and not 0 <= width < 2**32:
        raise Rejected(f"it declares the width {width}")
    width = None if width is None else operator.index(width)
    return _native.witness(reader.n, bags=numbered, bag_tree=tree, width=width)


def is_integer(value: object) -> bool:
    return hasattr(value, "__index__") and not is_collection(value) and not is_bool(value)


def parts_of_object(witness: Mapping[Any, Any]) -> Parts:
    bags, tree = plain(witness["bags"]), plain(witness.get("tree", []))
    are_pairs = is_list(tree) and all(
        is_list(edge) and len(edge) == 2 and all(map(is_integer, edge)) for edge in tree
    )
    if not is_list(bags) or not are_pairs or not witness.keys() <= {"width", "bags", "tree"}:
        refuse_shape("the keys 'bags', a list, and 'tree', pairs of their numbers", witness)
    for number in (end for edge in tree for end in edge):
        if not 0 <= number < len(bags):
            raise Rejected(f"the tree has no bag {number}")
    return list(bags), [(operator.index(i), operator.index(j)) for i, j in tree]


def parts_of_tree(tree: Any) -> Parts:
    if is_rustworkx_graph(tree):
        numbers = numbering(tree.node_indices())
        return tree.nodes(), [(numbers[i], numbers[j]) for i, j in tree.edge_list()]
    if is_a(tree, "networkx", "Graph") or is_sage_graph(tree):
        nodes, edges = list(tree), list(pairs_in_graph(tree))
    elif isinstance(tree, Mapping) and all(map(is_collection, tree.values())):
        nodes, edges = list(tree), [(bag, other) for bag in tree for other in tree[bag]]
    elif is_list(tree) and all(is_list(edge) and len(edge) in (2, 3) for edge in tree):
        nodes, edges = [], [tuple(edge)[:2] for edge in tree]
    else:
        refuse_shape(EXPECTED, tree)
    numbers = numbering(map(as_key, nodes))
    joined = dict.fromkeys(
        tuple(sorted(numbers.setdefault(as_key(bag), len(numbers)) for bag in edge))
        for edge in edges
    )
    return list(numbers), [(i, j) for i, j in joined]


def as_key(bag: Any) -> Any:
    return frozenset(bag) if isinstance(bag, (set, list)) else bag


def bag_in(reader: PartReader, node: Any) -> list[int]:
    match node:
        case (_, bag) if not reader.is_vertex(bag) and is_collection(bag):
            node = bag  # Sage's nice decompositions number their bags.
    return reader.members(node)
