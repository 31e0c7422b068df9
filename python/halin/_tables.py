"""Graphs in the arrays of NumPy and SciPy, and in the data frames of pandas."""

import sys
from typing import Any

from . import _native, _remedies
from ._edge_lists import read_edges
from ._numbered import Numbered, refuse_loop
from ._objects import is_a
from ._remedies import Simplifier, filled

ENDS = [("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v")]


def read_table(table: Any, expects_weights: bool) -> Numbered:
    """An array of shape (2, 2) is two pairs, as every dense array with two columns is pairs."""
    if is_a(table, "pandas", "DataFrame"):
        return read_frame(table)
    shape = tuple(table.shape)
    is_square = len(shape) == 2 and shape[0] == shape[1]
    if hasattr(table, "mask"):
        remedy = _remedies.UNMASKED_PAIRS if shape[1:] == (2,) else _remedies.UNMASKED_MATRIX
        raise ValueError(
            "a masked array is not an array of pairs, or an adjacency matrix; to drop what is "
            f"masked, pass `{remedy}`"
        )
    if is_square and hasattr(table, "tocoo"):
        return read_sparse(table)
    if shape[1:] == (2,) and hasattr(table, "tolist"):
        return read_pairs(table)
    if is_square and is_a(table, "numpy", "ndarray"):
        return read_dense(sys.modules["numpy"].asarray(table))
    if expects_weights and shape[1:] == (3,) and hasattr(table, "tolist"):
        return read_edges(table.tolist(), has_data=True)
    raise ValueError(
        f"this {type(table).__name__} of shape {shape} is neither an array of pairs, of shape "
        f"(m, 2), nor a square adjacency matrix of NumPy or SciPy{advice_on_shape(table, shape)}"
    )


def advice_on_shape(table: object, shape: tuple[int, ...]) -> str:
    if len(shape) != 2 or hasattr(table, "tocoo"):
        return ""
    if shape[0] == shape[1]:
        return f"; pass `{_remedies.ROWS_OF_MATRIX}`"
    if shape[0] == 2:
        return f"; if each column is an edge, pass `{_remedies.TRANSPOSED}`"
    return f"; if each row is an edge and its data, pass `{_remedies.FIRST_COLUMNS}`"


def read_pairs(array: Any) -> Numbered:
    kind = array.dtype.kind if is_a(array, "numpy", "ndarray") else None
    if kind == "i" or (kind == "u" and (array.size == 0 or int(array.max()) < 2**63)):
        quick = _native.from_integer_array(array.astype("int64", copy=False).tobytes())
        if quick is not None:
            return Numbered(*quick)
    return read_edges(array.tolist(), has_data=False)


def read_dense(matrix: Any) -> Numbered:
    require_numbers(matrix)
    if not sys.modules["numpy"].isfinite(matrix).all():
        raise ValueError(
            "the adjacency matrix has NaN or infinity; if those stand for no edge, pass "
            f"`{_remedies.FINITE}`"
        )
    rows, columns = matrix.nonzero()
    return from_entries(len(matrix), rows, columns, matrix[rows, columns], _remedies.LOOPLESS_ARRAY)


def read_sparse(matrix: Any) -> Numbered:
    """A stored zero is no edge, as it would be none in the dense matrix."""
    require_numbers(matrix)
    by_rows = matrix.tocsr(copy=True)
    by_rows.sum_duplicates()
    by_rows.eliminate_zeros()
    entries = by_rows.tocoo()
    if not sys.modules["numpy"].isfinite(entries.data).all():
        raise ValueError("the adjacency matrix has NaN or infinity")
    return from_entries(
        matrix.shape[0], entries.row, entries.col, entries.data, _remedies.LOOPLESS_SPARSE
    )


def require_numbers(matrix: Any) -> None:
    if matrix.dtype.kind not in "biuf":
        advice = "" if matrix.dtype.kind == "c" else f"; pass `{_remedies.REAL_ENTRIES}`"
        raise ValueError(f"an adjacency matrix has real numbers, and not {matrix.dtype}{advice}")


def from_entries(n: int, rows: Any, columns: Any, values: Any, loopless: str) -> Numbered:
    """These are the entries that are not zero, sorted by row and then by column."""
    by_columns = columns.argsort(kind="stable")
    differs = (rows != columns[by_columns]) | (columns != rows[by_columns])
    differs |= values != values[by_columns]
    if differs.any():
        at = differs.argmax()
        mirrored = by_columns[at]
        u, v = min((rows[at], columns[at]), (columns[mirrored], rows[mirrored]))
        raise ValueError(
            f"the adjacency matrix is not symmetric: the entries [{u}, {v}] and [{v}, {u}] differ; "
            f"to drop the directions and change the weights, pass `{_remedies.SYMMETRIC}`"
        )
    if (on_diagonal := rows == columns).any():
        refuse_loop(int(rows[on_diagonal.argmax()]), Simplifier(loopless))
    above = rows < columns
    tails, heads = rows[above].tolist(), columns[above].tolist()
    numbered = Numbered(_native.from_pairs(n, list(zip(tails, heads, strict=True))), range(n))
    numbered.edge_data = lambda: zip(tails, heads, values[above].tolist(), strict=True)
    return numbered


def read_frame(frame: Any) -> Numbered:
    source, target = columns_of_ends(frame)
    ends = frame[[source, target]]
    if ends.isna().any(axis=None):
        raise ValueError(
            "an endpoint is missing in a row of the DataFrame; to drop such rows, pass "
            f"`{filled(_remedies.FULL_ROWS, U=source, V=target)}`"
        )
    if (ends.dtypes.iloc[0].kind in "iuf") != (ends.dtypes.iloc[1].kind in "iuf"):
        require_shared_vertex(ends)
    # Column by column, since a row of mixed types would turn integers into floats.
    pairs = list(zip(frame[source].tolist(), frame[target].tolist(), strict=True))
    simplifier = Simplifier(filled(_remedies.SIMPLE_FRAME, U=source, V=target))
    numbered = read_edges(pairs, has_data=False, simplifier=simplifier)
    if frame.shape[1] > 2:
        numbered.edge_data = lambda: (
            (*pair, data)
            for pair, data in zip(
                pairs, frame.drop(columns=[source, target]).to_dict("records"), strict=True
            )
        )
    return numbered


def require_shared_vertex(ends: Any) -> None:
    """One stray word makes read_csv keep a whole column as text."""
    first, second = (set(ends.iloc[:, i].tolist()) for i in (0, 1))
    if first.isdisjoint(second) and not set(map(str, first)).isdisjoint(map(str, second)):
        raise ValueError("one column of endpoints has numbers, and the other has them as text")


def columns_of_ends(frame: Any) -> tuple[Any, Any]:
    columns = list(frame.columns)
    by_name = {str(column).lower(): column for column in columns}
    if len(set(columns)) < len(columns):
        raise ValueError("two columns of the DataFrame have the same name")
    if columns != [0, 1] and len(columns) == len(frame) and set(columns) == set(frame.index):
        raise ValueError(
            "this DataFrame looks like an adjacency matrix, and halin takes one only as a list of "
            f"edges; pass `{_remedies.LABELLED_MATRIX}`"
        )
    for source, target in ENDS:
        if source in by_name and target in by_name:
            return by_name[source], by_name[target]
    if len(columns) == 2 and "weight" in by_name:
        advice = f"; if the index is the other, pass `{_remedies.WITH_INDEX}`"
        raise ValueError(f"the DataFrame has weights, and only one column of endpoints{advice}")
    if len(columns) == 2:
        return columns[0], columns[1]
    fault = "the DataFrame has no columns 'source' and 'target', and is not just two columns"
    if len(columns) < 2:
        raise ValueError(fault)
    remedy = filled(_remedies.TWO_COLUMNS, U=columns[0], V=columns[1])
    raise ValueError(f"{fault}; rename its endpoints, or choose them as in `{remedy}`")
