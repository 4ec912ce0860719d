"""Bearings in service, at one operating point or through a cycle, and the same with something changed."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ..cases.method import rate_cases
from ..cases.model import Cases, Rated
from ..rating.arrays import Floats, Ints, Values
from .cycle import LOADS, SPEEDS, Cycle, summed


@dataclass(frozen=True)
class Service:
    """The changes are kept apart from the cases so that they reach every step of a cycle."""

    cases: Cases
    cycle: Cycle | None = None
    load_scale: Values = 1.0
    speed_scale: Values = 1.0
    cooling_K: Values = 0.0

    def __len__(self) -> int:
        return len(self.cases)

    def take(self, rows: Ints) -> Self:
        load, speed, cooling = (self._per_case(x)[rows] for x in (self.load_scale, self.speed_scale, self.cooling_K))
        return replace(self, cases=self.cases.take(rows), load_scale=load, speed_scale=speed, cooling_K=cooling)

    def repeat(self, times: int) -> Self:
        return self.take(np.repeat(np.arange(len(self)), times))

    def changed(self, *, load: Values = 1.0, speed: Values = 1.0, cooling_K: Values = 0.0) -> Self:
        return replace(
            self,
            load_scale=self.load_scale * load,
            speed_scale=self.speed_scale * speed,
            cooling_K=self.cooling_K + cooling_K,
        )

    def rate(self) -> Rated:
        """One row a case."""
        steps = len(self.cycle) if self.cycle else 1
        load, speed, cooling = (
            np.repeat(self._per_case(x), steps) for x in (self.load_scale, self.speed_scale, self.cooling_K)
        )
        cases = self.cycle.applied_to(self.cases) if self.cycle else self.cases
        cases = cases.scaled(LOADS, load).scaled(SPEEDS, speed)
        rated = rate_cases(cases.with_values(temperature_C=cases["temperature_C"] - cooling), in_cycle=bool(self.cycle))
        return summed(rated, self.cycle.shares) if self.cycle else rated

    def _per_case(self, values: Values) -> Floats:
        return np.broadcast_to(values, len(self))
