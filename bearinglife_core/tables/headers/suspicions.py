"""Columns that are left over and probably harmless, but could change the answer. The pages ask about them."""

import re

from ..meanings import COUNTS, LIVES, LOADS
from ..model import IGNORE, Use
from .bearing_numbers import holds_known_numbers, same_bearings
from .columns import Column
from .contents import counts_the_rows, is_a_force, is_label_or_price, is_of_their_size, numbers_of, written_unit
from .draft import Draft
from .field_lives import may_be_counts
from .recognition import is_unit
from .vocabulary import LABELS


def suspicion_about(column: Column, draft: Draft) -> str | None:
    """What it may be, in words."""
    if draft.use is Use.FIELD_LIVES:
        return "the number of bearings in each row" if _may_count(column, draft) else None
    if _may_name_the_bearing(column, draft):
        return "the bearing number, or that of a second bearing"
    return "a load" if draft.may_have_loads and _may_be_a_load(column, draft) else None


def _may_be_a_load(column: Column, draft: Draft) -> bool:
    """A further force, or unnamed numbers of the loads' size where there is no axial load."""
    loads = draft.placed(*LOADS)
    if not loads or column.claim.meaning not in (None, IGNORE) or not numbers_of(column).any():
        return False
    if is_a_force(column, loads):
        return not draft.has("P_kN")
    known = column.claim.meaning or is_label_or_price(column) or is_unit(written_unit(column))
    return not (known or draft.has("Fa_kN", "P_kN") or counts_the_rows(column)) and is_of_their_size(column, loads)


def _may_count(column: Column, draft: Draft) -> bool:
    """A label in the plural, such as "Items"; or 1, 2, 3 after the lives, where no row numbers stand."""
    lives = draft.placed(*LIVES)
    header = column.header.casefold()
    if not lives or draft.has(*COUNTS):
        return False
    if is_label_or_price(column):
        return header.endswith("s") and header[:-1] in LABELS and may_be_counts(column, lives)
    last = all(column.position > life.position for life in lives)
    return last and not column.claim.concepts and counts_the_rows(column) and numbers_of(column)[0] == 1


def _may_name_the_bearing(column: Column, draft: Draft) -> bool:
    """Other listed numbers beside those that are looked up. Tags such as 1205 are listed by chance."""
    taken = draft.placed("designation")
    if not taken or draft.has("C_kN") or draft.use is not Use.BEARING_LIST or is_label_or_price(column):
        return False
    tags = all(re.fullmatch(r"[1-5]\d{3}", cell) for cell in column.samples) and "bearing" not in column.claim.concepts
    return not tags and holds_known_numbers(column) and not any(same_bearings(column, one) for one in taken)
