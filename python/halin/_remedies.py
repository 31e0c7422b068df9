"""The code that error messages suggest. Each is an expression that turns the refused object into a
graph. They stand here together so that a test can run every one."""

import re
from typing import NamedTuple

# For a library's graph g.
UNDIRECTED = "g.to_undirected()"
UNDIRECTED_IGRAPH = "g.as_undirected()"
UNDIRECTED_RUSTWORKX = "g.to_undirected(multigraph=False)"
SIMPLE_NETWORKX = "nx.Graph(g)"
LOOPLESS_NETWORKX = "nx.restricted_view(g, [], nx.selfloop_edges(g, keys=True))"
SIMPLE_SAGE = "g.to_simple()"
SIMPLE_IGRAPH = "g.simplify()"
SIMPLE_RUSTWORKX = "{v: set(g.neighbors(v)) - {v} for v in g.node_indices()}"
NAMED_IGRAPH = "{v[KEY]: [w[KEY] for w in v.neighbors()] for v in g.vs}"
NAMED_RUSTWORKX = "{g[v]: [g[w] for w in g.neighbors(v)] for v in g.node_indices()}"

# For a dict d, or a pandas Series s.
SIMPLE_DICT = "{v: set(row) - {v} for v, row in d.items()}"
CHARACTERS = "{v: list(text) for v, text in d.items()}"
WORDS = "{v: text.replace(',', ' ').split() for v, text in d.items()}"
KEYS = "list(d)"
ITEMS = "[(u, v) for u, v in d.items() if v is not None]"
DICT_OF_DICTS = "nx.Graph(d)"
INTEGER_KEYS = "{int(v): row for v, row in d.items()}"
WITHOUT_WEIGHTS = "{v: [w for w, _ in row] for v, row in d.items()}"
EDGES_AT_VERTICES = "{v: [w for edge in row for w in edge if w != v] for v, row in d.items()}"
COLUMNS = "zip(*d.values())"
ONE_SIDE = "nx.from_dict_of_lists(d)"
LISTS_IN_SERIES = "dict(s)"
PAIRS_IN_SERIES = "list(s)"

# For lists.
SIMPLE_PAIRS = "{frozenset((u, v)) for u, v, *_ in edges if u != v}"
WITHOUT_DATA = "[(u, v) for u, v, *_ in edges]"
ROWS_FROM_0 = "dict(enumerate(rows))"
ROWS_FROM_1 = "dict(enumerate(rows, 1))"
ROWS_OF_MATRIX = "np.array(list(rows))"
ITEMS_OF_LISTS = "dict(items)"
ENDS_IN_RECORDS = "pd.DataFrame(edges)"

# For an array A, or a DataFrame df.
TRANSPOSED = "A.T"
FIRST_COLUMNS = "A[:, :2]"
UNMASKED_PAIRS = "np.ma.compress_rows(A)"
UNMASKED_MATRIX = "A.filled(0)"
SYMMETRIC = "abs(A) + abs(A.T)"
FINITE = "np.nan_to_num(A, posinf=0, neginf=0)"
REAL_ENTRIES = "A.astype(float)"
LOOPLESS_ARRAY = "np.triu(A, 1) + np.tril(A, -1)"
LOOPLESS_SPARSE = "scipy.sparse.triu(A, 1) + scipy.sparse.tril(A, -1)"
LABELLED_MATRIX = "nx.from_pandas_adjacency(df)"
WITH_INDEX = "df.reset_index()"
TWO_COLUMNS = "df[[U, V]]"
FULL_ROWS = "df.dropna(subset=[U, V])"
SIMPLE_FRAME = "{frozenset(ends) for ends in zip(df[U], df[V]) if ends[0] != ends[1]}"

# For a path.
TEXT_OF_FILE = "pathlib.Path(path).read_text()"
GML_FILE = "nx.read_gml(path)"
GRAPHML_FILE = "nx.read_graphml(path)"
GEXF_FILE = "nx.read_gexf(path)"
EDGE_LIST_FILE = "nx.read_edgelist(path, data=False)"
CSV_FILE = "pd.read_csv(path)"


class Simplifier(NamedTuple):
    """What removes the loops of a form of graph, and what merges its parallel edges."""

    loops: str
    parallel_edges: str = ""


def filled(remedy: str, **values: object) -> str:
    """Puts a repr in place of each word in capitals."""
    return re.sub(r"\b[A-Z]+\b", lambda word: repr(values[word[0]]), remedy)
