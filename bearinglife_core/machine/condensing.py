"""A long log as a few hundred steps, so that a whole catalogue can be put through it."""

import numpy as np
import pandas as pd

from ..rating.arrays import Floats, Ints, given
from .cycle import LOADS, SPEEDS, Cycle

MOST_STEPS = 240
# Between the ball and the roller exponent, so that a group's mean load is close to right for both.
_EXPONENT = 19 / 6
_FINEST_GRID = 400
_TEMPERATURE_SPAN_K = 40.0
_SPEED_SPAN = np.log(20)


def condensed(cycle: Cycle) -> Cycle:
    """Like steps grouped on the finest grid that gives few enough, plus the peaks as steps of no duration."""
    if len(cycle) <= MOST_STEPS:
        return cycle
    positions = [_position(name, column) for name, column in cycle.steps.items()]
    cells = float(_FINEST_GRID)
    while (groups := _groups(positions, cells)).max() >= MOST_STEPS and cells > 1:
        cells /= 1.25

    def total(weights: Floats) -> Floats:
        return np.bincount(groups, weights).astype(float)

    turning = np.fmax(*(np.abs(cycle.steps.get(name, 0.0)) for name in SPEEDS))
    revolutions = cycle.shares * np.nan_to_num(turning)
    # Stopped groups have no revolutions to weigh by, and groups of no duration no time either.
    by_time = np.where(total(cycle.shares)[groups] > 0, cycle.shares, 1.0)
    by_revolutions = np.where(total(revolutions)[groups] > 0, revolutions, by_time)

    steps = {}
    for name, column in cycle.steps.items():
        if name in LOADS:
            steps[name] = (total(by_revolutions * np.abs(column) ** _EXPONENT) / total(by_revolutions)) ** (
                1 / _EXPONENT
            )
        else:
            weights = by_time if name in SPEEDS else by_revolutions
            steps[name] = total(weights * (np.abs(column) if name in SPEEDS else column)) / total(weights)
    peaks = _peaks(cycle)
    return Cycle(
        {name: np.concatenate([means, cycle.steps[name][peaks]]) for name, means in steps.items()},
        np.concatenate([total(cycle.shares), np.zeros(len(peaks))]),
    )


def _position(name: str, column: Floats) -> Floats:
    """From 0 up to about 1. An empty cell is −1 and a standstill −2, so that neither is grouped with anything else."""
    size = np.abs(column)
    top = np.nanmax(size) or 1.0
    with np.errstate(divide="ignore"):
        if name in SPEEDS:
            position = np.where(size == 0, -2, np.log(top / size) / _SPEED_SPAN)
        elif name == "temperature_C":
            position = (column - np.nanmin(column)) / _TEMPERATURE_SPAN_K
        else:
            position = size / top
    return np.where(given(column), position, -1)


def _groups(positions: list[Floats], cells: float) -> Ints:
    groups = np.zeros(len(positions[0]), dtype=np.intp)
    for position in positions:
        cell = np.where(position < 0, position, position * cells).astype(np.intp) + 2
        groups, _ = pd.factorize(groups * (cell.max() + 1) + cell)
    return groups


def _peaks(cycle: Cycle) -> Ints:
    """The steps that can decide a static, speed or load-direction check for any type of bearing."""
    size = {name: np.nan_to_num(np.abs(column)) for name, column in cycle.steps.items()}
    Fr, Fa = (size.get(name, np.zeros(len(cycle))) for name in ("Fr_kN", "Fa_kN"))
    mixes = [Fr + axial_weight * Fa for axial_weight in (-0.55, *np.geomspace(0.3, 6, 12))]
    return np.unique([int(np.argmax(values)) for values in (*size.values(), *mixes)])
