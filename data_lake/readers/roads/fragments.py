"""Tell a road network from a heap of lines that do not join."""

import numpy as np
import pandas as pd
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from data_lake.errors import SourceError

ENDS = ["from_lon", "from_lat", "to_lon", "to_lat"]

_KM_PER_DEGREE = 111.2
_CELL_DEGREES = 0.01  # roads in touching cells, about 1 km wide, are on one stretch of land
_NETWORK_SHARE = 0.1  # of its land's roads: a river bank with no bridge is still a network
_LEAST_JOINED_SHARE = 0.5


def refuse_fragments(pieces: pd.DataFrame) -> None:
    if (share := joined_share(pieces)) < _LEAST_JOINED_SHARE:
        raise SourceError(
            f"the roads are in fragments: only {share:.0%} of their length joins into a network. "
            "Address-range files and simplified lines are like this. "
            "Give the Census Bureau's TIGER roads or edges, or an OpenStreetMap extract."
        )


def joined_share(pieces: pd.DataFrame) -> float:
    """The share of length that lies in a main network of its own island or stretch of land."""
    ends = pieces[ENDS].to_numpy()
    points = ends.reshape(-1, 2)
    node, nodes = pd.factorize(points[:, 0] + 1j * points[:, 1])
    network = _components(node.reshape(-1, 2), len(nodes))[node[::2]]

    grid = np.floor(points / _CELL_DEGREES)
    cell, cells = pd.factorize(grid[:, 0] + 1j * grid[:, 1])
    touching = KDTree(np.column_stack([cells.real, cells.imag])).query_pairs(
        1.5, output_type="ndarray"
    )
    land = _components(np.vstack([touching, cell.reshape(-1, 2)]), len(cells))[cell[::2]]

    length = length_km(pieces)
    joined = (
        np.bincount(network, length)[network] >= _NETWORK_SHARE * np.bincount(land, length)[land]
    )
    return float(length[joined].sum() / length.sum())


def length_km(pieces: pd.DataFrame) -> np.ndarray:
    """True to half a percent."""
    ends = pieces[ENDS].to_numpy()
    east = (ends[:, 2] - ends[:, 0]) * np.cos(np.radians(ends[:, 1]))
    return np.hypot(east, ends[:, 3] - ends[:, 1]) * _KM_PER_DEGREE


def _components(links: np.ndarray, size: int) -> np.ndarray:
    graph = coo_array((np.ones(len(links), dtype=bool), tuple(links.T)), shape=(size, size))
    return connected_components(graph, directed=False)[1]
