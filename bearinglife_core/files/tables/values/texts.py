"""Columns of names and choices."""

from contextlib import suppress

import pandas as pd

from ....errors import InputError
from ....fields.kinds import Choice, Field
from ..sheet import Cells
from .bearing_types import bearing_type_key

_MOST_TRANSLATED = 1000


def read_texts(cells: Cells, field: Field) -> "pd.Series[str]":
    """Choices become their keys. What is not known stays as it is, for `rate_table` to refuse."""
    text = cells.text
    if field.name in ("designation", "a1_edition"):
        text = text.str.replace(r"^(\d+)[.,]0+$", r"\1", regex=True)
    if isinstance(field, Choice):
        known = {cell: _key(cell, field) for cell in text.unique()[:_MOST_TRANSLATED] if cell}
        text = text.map(known).fillna(text).astype("str")
    return text.mask(~cells.filled)


def _key(cell: str, field: Choice) -> str:
    with suppress(InputError):
        return field.key_of(cell)
    return (bearing_type_key(cell) if field.name == "type" else None) or cell
