"""What a number tells by itself: the type, the bore and the design of its series."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from .designation import Designation, marks_in

Version = dict[str, float | str]

_SMALL_BORES_MM = (10, 12, 15, 17)
_INSERTS = "UC|UEL|YAR|YAT|YEL|YET|SA|SB|CSA|CSB|HC|SUC"
_RIBS = {"NJ": "one_way", "NF": "one_way", "NUP": "both_ways", "NH": "both_ways"}
# Above 200 mm, bores come in steps of 20 mm: the cone 6379 is no ball bearing with a bore of 395 mm.
_CODE = "(?P<code>[0-3][0-9]|[468][048]|[579][26]|/[0-9]{1,3})"


@dataclass(frozen=True)
class _Series:
    pattern: str
    type: str
    # ISO 15's dimension series, which fixes D and B for a bore across types; a template on the pattern's groups.
    dimensions: str = ""
    version: Version = field(default_factory=dict)


_DEEP = "deep_groove_ball"
_ANGULAR = "angular_contact_ball"
_STAINLESS = "(?:S|SS|W|F)?"
_CYLINDRICAL = "(?:N|NU|NJ|NF|NH|NUP)"
_INSERT: Version = {"insert": True, "closure": "seals"}
_SERIES = (
    _Series(rf"{_STAINLESS}60{_CODE}", _DEEP, "10"),
    _Series(rf"{_STAINLESS}6([234]){_CODE}", _DEEP, r"0\1"),
    _Series(rf"{_STAINLESS}61?([789]){_CODE}", _DEEP, r"1\1"),
    _Series(rf"4([23]){_CODE}", _DEEP, r"2\1"),
    _Series(rf"160{_CODE}", _DEEP, "00"),
    _Series(rf"{_STAINLESS}6(22|23|30){_CODE}", _DEEP, r"\1", {"closure": "seals"}),
    _Series(rf"{_STAINLESS}6[0-9](?P<mm>[1-9])", _DEEP),
    _Series(rf"(?:{_INSERTS})[23]{_CODE}", _DEEP, "", _INSERT),
    _Series(rf"UCX{_CODE}", _DEEP, "", _INSERT),
    _Series(rf"UK[23X]{_CODE}", _DEEP, "", {**_INSERT, "tapered_bore": True}),
    _Series(rf"70{_CODE}", _ANGULAR, "10"),
    _Series(rf"7([234]){_CODE}", _ANGULAR, r"0\1"),
    _Series(rf"71?([89]){_CODE}", _ANGULAR, r"1\1"),
    _Series(rf"[35]([23]){_CODE}", _ANGULAR, r"3\1", {"arrangement": "double_row"}),
    _Series(rf"1([23]){_CODE}", "self_aligning_ball", r"0\1"),
    _Series(rf"(2[23]){_CODE}", "self_aligning_ball", r"\1"),
    _Series(rf"{_CYLINDRICAL}([234]){_CODE}", "cylindrical_roller", r"0\1"),
    _Series(rf"{_CYLINDRICAL}(10|19|20|22|23){_CODE}", "cylindrical_roller", r"\1"),
    # Two rows of rollers take no axial load either, and C is for both.
    _Series(rf"NNU?(30|49){_CODE}", "cylindrical_roller", r"\1"),
    _Series(rf"NA(48|49|69){_CODE}", "needle_roller", r"\1"),
    _Series(r"[HB]K(?P<mm>[0-9]{2})[0-9]{2}", "needle_roller", "", {"on_the_shaft": True}),
    _Series(r"NK(?P<mm>[0-9]{1,3})/[0-9]{2}", "needle_roller", "", {"on_the_shaft": True}),
    _Series(r"NKI(?P<mm>[0-9]{1,3})/[0-9]{2}", "needle_roller"),
    _Series(r"RNA(?:48|49|69)[0-9]{2}", "needle_roller", "", {"on_the_shaft": True}),
    _Series(rf"3(?:0[23]|13|2[0239]|3[012]){_CODE}", "tapered_roller"),
    _Series(rf"213{_CODE}", "spherical_roller", "03"),
    _Series(rf"2(2[23]|3[0-39]|4[01]){_CODE}", "spherical_roller", r"\1"),
    _Series(rf"51[1-4]{_CODE}", "thrust_ball"),
    _Series(rf"8(?:1[12]|9[34]){_CODE}", "cylindrical_roller_thrust"),
    _Series(rf"29[234]{_CODE}", "spherical_roller_thrust"),
    # Inch series, whose digits are no bore code.
    _Series(r"J?(?:LL|L|LM|M|HM|H|HH)[0-9]{5,6}(?:/[0-9]+)?", "tapered_roller"),
    _Series(r"[FS]?R[0-9]{1,4}(?:A|-[0-9])?|M[RF][0-9]{2,3}", _DEEP),
)
_SAME_BALL_SET = {"68": "618", "69": "619", "622": "62", "623": "63", "630": "60"}
_PATTERNS = [(re.compile(series.pattern), series) for series in _SERIES]
# The suffix that starts with these letters gives a single row's contact angle. C3 and CN are clearances.
_ANGLES_DEG = (("AC|A5|E(?![A-Z])", 25.0), ("A", 30.0), ("B", 40.0), ("C(?![0-5NM])", 15.0))


class Implied(NamedTuple):
    type: str
    bore_mm: float | None
    series: str  # The number without its bore.
    dimensions: str
    version: Version


def implied_by(parts: Designation) -> Implied | None:
    """None for a number that follows no series known here.

    >>> implied_by(Designation("", "NJ", "2324", "ECML"))[:3]
    ('cylindrical_roller', 120.0, 'NJ23')
    """
    for pattern, series in _PATTERNS:
        if found := pattern.fullmatch(parts.base):
            code = found.groupdict().get("code")
            mm = found.groupdict().get("mm")
            name = parts.base[: found.start("code" if code else "mm")] if code or mm else parts.letters
            bore_mm = bore_of_code(code) if code else float(mm) if mm else None
            version = {**series.version, **_rib_version(parts, name), **_series_number(series, name)}
            return Implied(series.type, bore_mm, name, found.expand(series.dimensions), version)
    return None


def bore_code(bore_mm: int) -> str | None:
    if bore_mm in _SMALL_BORES_MM:
        return f"{_SMALL_BORES_MM.index(bore_mm):02}"
    return f"{bore_mm // 5:02}" if 20 <= bore_mm < 500 and bore_mm % 5 == 0 else None


def contact_angle_deg(suffix: str) -> float | None:
    """Of a single-row angular contact bearing."""
    marks = marks_in(suffix)
    return next((angle for start, angle in _ANGLES_DEG if re.match(rf"\W*(?:{start})", marks)), None)


def bore_of_code(code: str) -> float:
    if code.startswith("/"):
        return float(code[1:])
    return float(_SMALL_BORES_MM[int(code)] if int(code) < len(_SMALL_BORES_MM) else 5 * int(code))


def _series_number(series: _Series, name: str) -> Version:
    """The series as friction tables print it."""
    digits = re.sub("[^0-9]", "", name)
    if digits and series.type == _DEEP:
        digits = f"6{digits}" if "insert" in series.version else _SAME_BALL_SET.get(digits, digits)
    return {"series": float(digits)} if digits else {}


def _rib_version(parts: Designation, series: str) -> Version:
    """e and Y by dimension series: SKF, PUB BU/P1 17000/1 EN (2018), p. 509."""
    if parts.letters not in _RIBS:
        return {}
    wide = series.removeprefix(parts.letters) in ("20", "22", "23")
    return {"ribs": _RIBS[parts.letters], "e": 0.3 if wide else 0.2, "Y": 0.4 if wide else 0.6}
