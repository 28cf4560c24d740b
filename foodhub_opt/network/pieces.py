"""What the columns of `Roads.pieces` say, with the defaults of the optional ones."""

from typing import Literal

import numpy as np
import pandas as pd

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.network.roads import ROLES

Mode = Literal["walk", "drive"]


def open_to(pieces: pd.DataFrame, mode: Mode) -> Bools:
    if mode == "walk":
        return pieces["walk"].to_numpy(dtype=bool)
    return (pieces[["forward_kmh", "backward_kmh"]].to_numpy(dtype=float) > 0).any(axis=1)


def can_stop_on(pieces: pd.DataFrame) -> Bools:
    if "can_stop" not in pieces:
        return np.ones(len(pieces), dtype=bool)
    return pieces["can_stop"].to_numpy(dtype=bool, na_value=True)


def passable(pieces: pd.DataFrame) -> Bools:
    """Private roads and paths can be crossed on foot. A highway closed to walkers cannot."""
    return can_stop_on(pieces) & ~open_to(pieces, "drive")


def speeds_kmh(pieces: pd.DataFrame, is_cruising: bool) -> Floats:
    """Forward and backward; 0 where that way is closed."""
    kmh = pieces[["forward_kmh", "backward_kmh"]].to_numpy(dtype=float)
    if not is_cruising or "cruise_kmh" not in pieces:
        return kmh
    cruise_kmh = pieces[["cruise_kmh"]].to_numpy(dtype=float, na_value=0)
    return np.where((kmh > 0) & (cruise_kmh > 0), cruise_kmh, kmh)


def roles(pieces: pd.DataFrame) -> Ints:
    """Each piece's position in ROLES."""
    names = pieces.reindex(columns=["role"])["role"].astype("str").fillna("street")
    role = pd.Index(ROLES).get_indexer(pd.Index(names))
    if (role < 0).any():
        raise ValueError(f"A role must be one of {ROLES}, not {names[role < 0].iloc[0]!r}.")
    return role
