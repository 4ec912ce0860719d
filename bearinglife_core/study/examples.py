"""The worked examples. Each page opens on its first."""

from dataclasses import dataclass

from ..catalogue.builtin import builtin_catalogue
from .bearing import entries_of_bearing
from .candidates import add_by_number
from .model import Entries, Study


@dataclass(frozen=True)
class Example:
    label: str
    entries: Entries
    units: str = ""  # The unit that its source uses, when that is not kN.
    candidates: tuple[str, ...] = ()


def _listed(number: str) -> Entries:
    return entries_of_bearing(builtin_catalogue().match(number).bearing)


_DAY_SHIFT = {"hours_per_day": "8", "days_per_year": "250"}
_ROUND_THE_CLOCK = {"hours_per_day": "24", "days_per_year": "365"}
_USUAL = {"reliability_pct": "90", "temperature_C": "70 °C"}

_BASIC = {"C_kN": "35 kN", "speed_rpm": "1200", "reliability_pct": "95", "a1_edition": "1990", **_DAY_SHIFT}
_TABLE_FACTORS = {
    "type": "deep_groove_ball", "C_kN": "50 kN", "C0_kN": "32 kN", "Fr_kN": "10 kN", "Fa_kN": "3 kN",
    "speed_rpm": "1500", "target_h": "10000", **_USUAL, **_DAY_SHIFT,
}  # fmt: skip
_IDLER_LOAD = {
    "Fr_kN": "2.1 kN",
    "Fa_kN": "0.85 kN",
    "speed_rpm": "1450",
    "target_h": "15000",
    **_USUAL,
    **_ROUND_THE_CLOCK,
}
_TYPED_BALL = {"type": "deep_groove_ball", "own_factors": "yes", "own_X": "0.56"}
_IDLER = {**_TYPED_BALL, **_IDLER_LOAD, "C_kN": "22.9 kN", "own_e": "0.22", "own_Y": "1.4"}
_FAN = {
    **_TYPED_BALL, "C_kN": "2810 lbf", "Fr_kN": "485 lbf", "Fa_kN": "192 lbf", "speed_rpm": "1750",
    "own_e": "0.29", "own_Y": "1.3", "target_h": "20000", **_USUAL, **_DAY_SHIFT,
}  # fmt: skip
_PROFILE = {
    "profile": "standard_ball", "Fr_kN": "5000 N", "Fa_kN": "2000 N", "C_kN": "30000 N", "speed_rpm": "1500",
    "interval_years": "3", "hours_per_day": "24",
}  # fmt: skip
_FIVE_TO_ONE = {**_PROFILE, "Fr_kN": "6000 N", "Fa_kN": "0 N"}

EXAMPLES: dict[str, tuple[Example, ...]] = {
    "basic_life": tuple(Example(f"C 35 kN under {P} kN", _BASIC | {"P_kN": f"{P} kN"}) for P in (8, 5, 7, 10, 12)),
    "combined_load": (
        Example("Table factors", _TABLE_FACTORS),
        Example("Typed factors", _TABLE_FACTORS | {"own_factors": "yes", "own_X": "1", "own_Y": "1.6"}),
        Example("Conveyor idler", _IDLER),
        Example("Conveyor idler, typed a_ISO", _IDLER | {"lubrication": "a_iso", "a_iso": "0.38"}),
        Example("Fan motor, in lbf", _FAN, "lbf"),
        Example("Fan motor, typed a_ISO", _FAN | {"lubrication": "a_iso", "a_iso": "0.71"}, "lbf"),
        Example(
            "6309 in ISO VG 68 oil",
            _TABLE_FACTORS | _listed("6309") | {"Fa_kN": "0 kN", "speed_rpm": "3000", "lubrication": "grade"},
        ),
    ),
    "load_profiles": (
        Example("Standard ball", _PROFILE, "N"),
        Example("Small axial load: P stays at Fr", _PROFILE | {"Fr_kN": "10000 N", "Fa_kN": "50 N"}, "N"),
        Example("C/P = 5, ball", _FIVE_TO_ONE | {"profile": "radial_ball"}, "N"),
        Example("C/P = 5, roller", _FIVE_TO_ONE | {"profile": "radial_roller"}, "N"),
    ),
    "compare": (
        Example("Conveyor idler", _IDLER_LOAD, candidates=("6205", "6305", "7305 BEP", "30205")),
        Example(
            "Gearbox shaft in oil",
            _IDLER_LOAD
            | {"Fr_kN": "9 kN", "Fa_kN": "0 kN", "target_h": "25000", "lubrication": "grade", "grade": "150"},
            candidates=("6309", "NU 209 ECP", "22209 E"),
        ),
    ),
    "find_bearing": (Example("Conveyor idler", _IDLER_LOAD | {"min_bore_mm": "25 mm", "max_bore_mm": "35 mm"}),),
}


def new_study() -> Study:
    study = Study()
    for page, examples in EXAMPLES.items():
        load_example(study, page, examples[0])
    study.units = Study.units
    return study


def load_example(study: Study, page: str, example: Example) -> None:
    study.forms[page] = dict(example.entries)
    study.units = example.units or study.units
    if example.candidates:
        study.candidates.clear()
        for number in example.candidates:
            add_by_number(study, number)
