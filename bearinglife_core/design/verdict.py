"""Which candidates are adequate, and which one to recommend."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..cases.checks import FAILURES
from ..cases.model import Rated
from ..rating.arrays import Bools, Floats, Ints, given

# Sizes typed in inches and in millimetres must tie when they are the same.
_SIZE_DECIMALS = 6


class Ground(Enum):
    ONLY = "only"
    CHEAPEST = "cheapest"
    SMALLEST = "smallest"
    LOWEST_RATING = "lowest rating"  # Stands in for size where sizes are not known.
    LONGEST_LIVED = "longest-lived"  # Among equals.


@dataclass(frozen=True)
class Verdict:
    meets_target: Bools
    adequate: Bools  # Meets the target and fails no check.
    recommended: int | None = None
    ground: Ground | None = None


def by_size(rated: Rated) -> Ints:
    """Smallest first: by outside diameter, then overall width, then the longer life."""
    return np.lexsort((-rated["Lnmh"], *reversed(_size_keys(rated))))


def decide(rated: Rated, target_h: float, prices: Floats) -> Verdict:
    """The cheapest adequate candidate when all of those have a price, else the smallest."""
    meets_target = rated["Lnmh"] >= target_h
    adequate = meets_target & (rated["checks"] & FAILURES == 0)
    rows = np.flatnonzero(adequate)
    if len(rows) < 2:
        return Verdict(meets_target, adequate, *((int(rows[0]), Ground.ONLY) if len(rows) else ()))

    criteria = [(Ground.CHEAPEST, prices)] if given(prices[rows]).all() else []
    if given(rated["outside_mm"][rows]).all():
        criteria += [(Ground.SMALLEST, key) for key in _size_keys(rated) if given(key[rows]).all()]
    else:
        criteria.append((Ground.LOWEST_RATING, np.round(rated["C_kN"] * rated["set_factor"], _SIZE_DECIMALS)))
    criteria.append((Ground.LONGEST_LIVED, -rated["Lnmh"]))

    best = int(rows[np.lexsort([key[rows] for _, key in reversed(criteria)])[0]])
    ground = next((ground for ground, key in criteria if np.ptp(key[rows]) > 0), Ground.LONGEST_LIVED)
    return Verdict(meets_target, adequate, best, ground)


def _size_keys(rated: Rated) -> tuple[Floats, Floats]:
    width_mm = rated["width_mm"] * np.where(rated["set_factor"] > 1, 2, 1)
    return np.round(rated["outside_mm"], _SIZE_DECIMALS), np.round(width_mm, _SIZE_DECIMALS)
