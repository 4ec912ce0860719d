"""A logged time series: each sample lasts until the next one."""

import numpy as np

from ....fields.kinds import Number
from ....formatting import number, percent
from ....rating.arrays import Floats, Ints
from ..headers.columns import Column
from ..model import Inquiry, named_rows
from ..sheet import Cells, matches
from .clock import DAY_S, clock_seconds, date_seconds
from .numbers import DecimalMarks, read_numbers

_NOT_A_NUMBER = r".*:.*|.*\d[-./]\d{1,2}[-./]\d{2}.*|.*[A-Za-z]{3}.*\d{2}|(?:19|20)\d{6}[T_ -]?\d{6}Z?"
_GAP_IN_USUAL_STEPS = 20
_BACKWARDS = {"sort": "Put the samples in time order", "restart": "The clock was reset: count no time for the jump"}
_GAPS = {"count": "Count as running at the last sample's load", "skip": "Leave out"}


def read_intervals(
    column: Column, dates: Column | None, field: Number, marks: DecimalMarks, inquiry: Inquiry
) -> Floats:
    """Seconds to the next sample, or the stamps' own unit when they have none. NaN for an unreadable stamp."""
    cells = column.cells()
    if 2 * matches(cells.text, _NOT_A_NUMBER).sum() > cells.filled.sum():
        stamps, symbol = _clock_stamps(cells, dates, inquiry), " s"
    else:
        in_hours = column.unit is not None or matches(cells.text, r".*\d\s*[a-zA-Z]+").mean() > 0.5
        stamps = read_numbers(cells, field, column.unit, marks) * (3600 if in_hours else 1)
        symbol = " s" if in_hours else ""
    readable = np.isfinite(stamps)
    intervals = np.full(len(stamps), np.nan)
    if readable.any():
        rows = cells.rows[readable]
        inquiry.note("This is a log: each sample lasts until the next one, and the last counts for no time.")
        intervals[readable] = _without_gaps(_to_next(stamps[readable], rows, inquiry), rows, symbol, inquiry)
    return intervals


def _clock_stamps(cells: Cells, dates: Column | None, inquiry: Inquiry) -> Floats:
    seconds, days = clock_seconds(cells.text)
    timed = np.isfinite(seconds)
    if (days[timed] != "").any() or not timed.any():
        # A spreadsheet leaves out the time at midnight.
        return np.nan_to_num(seconds) + date_seconds(Cells(days, cells.stored, cells.rows), inquiry)
    if dates:
        written = dates.cells()
        days = clock_seconds(written.text)[1].mask(~written.filled).ffill().fillna("")
        return seconds + date_seconds(Cells(days, written.stored, written.rows), inquiry)
    steps = np.diff(seconds[timed], prepend=seconds[timed][0])
    # Minutes and seconds alone, as a spreadsheet shortens a time with decimals, start again every hour.
    period = 3600 if matches(cells.text[timed], r"[0-5]?\d:\d\d[.,]\d+").all() else DAY_S
    if seconds[timed].max() < period:
        newest_first = (steps < 0).sum() > max(1, (steps > 0).sum())
        if (passed := steps > period / 2 if newest_first else steps < -period / 2).any():
            seconds[timed] += np.cumsum(passed) * (-period if newest_first else period)
            what = "midnight" if period == DAY_S else "the full hour"
            inquiry.note(f"The clock passes {what} at {named_rows(cells.rows[timed][passed])}.")
    return seconds


def _to_next(stamps: Floats, rows: Ints, inquiry: Inquiry) -> Floats:
    steps = np.diff(stamps, append=stamps[-1])
    order = np.arange(len(stamps))
    if (steps < 0).any() and not (steps > 0).any():
        inquiry.note("The newest sample comes first.")
        order = order[::-1]
    elif (steps < 0).any():
        where = named_rows(rows[1:][steps[:-1] < 0])
        how = inquiry.ask("backwards", "Time stamps that go back", _BACKWARDS, doubt=f"The time goes back at {where}.")
        inquiry.note(f"The time goes back at {where}." + (f" {_BACKWARDS[how]}." if how else ""))
        if how == "sort":
            order = np.argsort(stamps, kind="stable")
    intervals = np.empty(len(stamps))
    intervals[order] = np.maximum(np.diff(stamps[order], append=stamps[order[-1]]), 0)
    if (repeats := int((np.diff(stamps[order]) == 0).sum())) > 0:
        inquiry.caution(f"Samples with the same stamp as the next count for no time: {repeats:,} of {len(stamps):,}.")
    # Subtracting large stamps leaves noise in the last digits.
    noise = np.spacing(np.abs(stamps).max()) * 10
    return np.round(intervals, min(12, int(-np.log10(max(noise, 1e-12)))))


def _without_gaps(intervals: Floats, rows: Ints, symbol: str, inquiry: Inquiry) -> Floats:
    if not intervals.any():
        return intervals
    usual = float(np.median(intervals[intervals > 0]))
    gaps = intervals > _GAP_IN_USUAL_STEPS * usual
    if not gaps.any():
        return intervals
    skip = inquiry.ask("gaps", "Long gaps in the log", _GAPS, found="count") == "skip"
    inquiry.caution(
        f"Long gaps follow {named_rows(rows[gaps])}: up to {number(intervals.max())}{symbol}, against the usual "
        f"{number(usual)}{symbol}. They are {percent(intervals[gaps].sum() / intervals.sum())} of the time and "
        + ("were left out." if skip else "count as running at the last sample's load.")
    )
    return np.where(gaps & skip, usual, intervals)
