"""Bearing numbers as people write them: maker, series letters, digits and suffixes."""

import re
from typing import NamedTuple

MAKERS = (
    "SKF", "FAG", "INA", "SCHAEFFLER", "NSK", "NTN", "SNR", "KOYO", "JTEKT", "TIMKEN", "FAFNIR", "NACHI", "NKE",
    "ZKL", "KRW", "FLT", "GMN", "RHP", "URB", "ZWZ",
)  # fmt: skip
_MAKER = re.compile(rf"(?<![A-Z])({'|'.join(MAKERS)})(?![A-Z])|^({'|'.join(MAKERS)})")
# Prefixes that one maker puts on its standard design.
_MAKER_OF_PREFIX = {"HR": "NSK", "4T": "NTN"}
_PREFIX = re.compile(rf"({'|'.join(_MAKER_OF_PREFIX)})[ -]?(?=3)")
_PARTS = re.compile(r"(?P<letters>[A-Z]*)[ -]?(?P<digits>[0-9]+(?:/[0-9]+(?![0-9A-Z]))?)(?P<suffix>.*)")
# These sizes exist, so "62202RS" may be a 62202 with one seal as well as a 6220 with two.
_REAL_SIZES_ENDING_IN_2 = {"6232", "6252", "6272", "62202", "62212", "62302", "62312", "63002"}


class Designation(NamedTuple):
    maker: str
    letters: str
    digits: str
    suffix: str

    @property
    def base(self) -> str:
        return self.letters + self.digits


def compact(text: str) -> str:
    """For comparing whole numbers: "nu 205-ecp" and "NU205ECP" are the same."""
    return re.sub(r"[\s_*-]", "", text.upper())


def parse_designation(text: str) -> Designation | None:
    """
    >>> parse_designation("SKF 6309-2Z/C3")
    Designation(maker='SKF', letters='', digits='6309', suffix='-2Z/C3')
    """
    cleaned = " ".join(re.sub("[‐‑–—]", "-", text).upper().split())
    named = _MAKER.search(cleaned)
    maker, number = named[0] if named else "", _MAKER.sub("", cleaned).strip(" -")
    if prefix := _PREFIX.match(number):
        maker, number = maker or _MAKER_OF_PREFIX[prefix[1]], number[prefix.end() :]
    parts = _PARTS.fullmatch(number)
    if parts is None:
        return None
    return Designation(maker, parts["letters"], parts["digits"], parts["suffix"].strip())


def with_seal_count_split_off(designation: Designation) -> Designation | None:
    """Reads "62052RS" as 6205-2RS; None when the last digit cannot be, or need not be, a count of seals."""
    digits, suffix = designation.digits, designation.suffix
    if digits.endswith("2") and digits not in _REAL_SIZES_ENDING_IN_2 and suffix.startswith(("RS", "RZ", "Z")):
        return designation._replace(digits=digits[:-1], suffix="2" + suffix)
    return None
