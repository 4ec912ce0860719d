"""The operating case that Compare and Find a bearing put many bearings through."""

from dataclasses import dataclass

from ..cases.method import rate_cases
from ..cases.model import Case
from ..cases.reading import cases_of
from ..machine.cycle import Cycle
from ..study.conditions import DEMANDS, read_lubrication, read_operating_point
from ..study.model import Study
from ..study.reader import Reader

# Takes any mix of loads, so whatever is refused for it is wrong with the case and not with a bearing.
_STAND_IN: Case = {"type": "deep_groove_ball", "C_kN": 1.0, "C0_kN": 1.0}


@dataclass(frozen=True)
class Operation:
    loading: Case  # The operating point, unless there is a cycle, and the demands.
    lubrication: Case
    target_h: float
    cycle: Cycle | None
    notes: tuple[str, ...] = ()


def read_operation(reader: Reader, study: Study) -> Operation:
    point = read_operating_point(reader)
    target_h = reader.needed("target_h")
    operation = Operation(point | reader.values(DEMANDS), read_lubrication(reader), target_h, None)
    if not reader.mistakes:
        trial = rate_cases(cases_of([{**_STAND_IN, **operation.loading, **operation.lubrication}])).row()
        if trial.problem:
            reader.refuse(*trial.problem)
        elif trial.is_set("stopped"):
            reader.refuse("speed_rpm", "must be above zero to compare lives in hours")
    return operation
