"""Shaft pair: two bearings, the loads that the shaft puts on them, and the life of the two together."""

import math

from ...formulas.arrays import known
from ...inputs.formatting import amount, duration, hours, life, measure
from ...inputs.units import FORCE
from ...study.bearing import source_lines
from ...study.conditions import Schedule, read_demands, read_lubrication, read_schedule
from ...study.drive import PAGE, SCOPES
from ...study.model import Study
from ...study.reader import Reader
from .. import wording
from ..assumptions import assumed_line
from ..charts.bars import Bar, ranked_lives_chart
from ..charts.style import COLOURS, GREY
from ..document import WORKING, Answer, Block, Figure, Point, Section, SideBySide, Table
from ..fitting.pages import fitting_of_pair
from ..greasing import greasing_blocks, read_running
from ..saying.words import fatigue_is_no_limit
from .motor_working import motor_blocks
from .rated_shaft import RatedShaft, rate_shaft
from .remarks import centre_notes, doubts, motor_notes, worse_case_note
from .sketch import sketch
from .verdict import findings_of_both, heavier_end, is_doubtful, say_shaft, weak_end
from .working import working_blocks


def answer(study: Study) -> Answer:
    reader = Reader.of(study, PAGE)
    system = study.system
    conditions = read_demands(reader) | read_lubrication(reader)
    target_h = reader.number("target_h")
    schedule = read_schedule(reader)
    running = read_running(reader, schedule)
    pair = rate_shaft(study, reader, conditions | {"target_h": target_h or math.nan})
    rows = pair.rows
    names = pair.names
    origins = pair.origins
    life_name = wording.life_name(*rows)
    picture = SideBySide([sketch(pair), *_lives_chart(pair, life_name, target_h)])
    loads = _loads_table(pair, life_name)
    return Answer(
        *say_shaft(pair, target_h),
        figures=[
            Figure(
                "System life",
                life(pair.life_h, target_h),
                _in_years(pair.life_h, target_h, schedule),
                "The life that both bearings reach together. It is shorter than either's own.",
            ),
            *(
                Figure(name, life(row.life.judged_h, target_h), f"P {measure(row.load.P_kN, FORCE, system)}")
                for name, row in zip(names, rows, strict=True)
            ),
            wording.static_figure(
                min(rows, key=lambda row: row.load.s0 / row.bearing.min_s0 if known(row.load.s0) else math.inf),
                "Lower static safety",
            ),
        ],
        warnings=[
            *(text for _, text in doubts(pair)),
            *(
                f"{side}: {text}"
                for side, row, origin in zip(pair.ends, rows, origins, strict=True)
                for text in wording.warnings_of(row, origin)
            ),
        ],
        story=[Point(weak_end(pair), picture), Point(heavier_end(pair), loads)],
        assumed=assumed_line(reader, study),
        body=[
            picture,
            loads,
            *greasing_blocks(names, rows, running),
        ],
        sections=[
            Section(WORKING, lambda: [*motor_blocks(pair), *working_blocks(pair)]),
            fitting_of_pair(study, pair, schedule),
        ],
        notes=[
            f"Years at {schedule}. A rigid shaft, no preload but a motor's spring, and thrust along the axis.",
            *filter(None, [worse_case_note(pair)]),
            *motor_notes(pair),
            *centre_notes(pair),
            *dict.fromkeys(text for row in rows for text in wording.notes_of(row)),
        ],
        sources=source_lines([own or side for side, own in zip(pair.ends, pair.numbers, strict=True)], origins),
        inputs=pair.inputs,
        subjects={
            scope: wording.subject_of(row, name, origin)
            for scope, row, name, origin in zip(SCOPES, rows, names, origins, strict=True)
        },
    )


def _in_years(life_h: float, target_h: float | None, schedule: Schedule) -> str:
    if fatigue_is_no_limit(life_h, target_h):
        return "fatigue is no limit"
    return f"{schedule.years_text(life_h)} of {duration(schedule.hours_per_year)}"


def _lives_chart(pair: RatedShaft, life_name: str, target_h: float | None) -> list[Block]:
    if math.isnan(pair.life_h):
        return []
    bars = [
        Bar(name, colour, life_h, wording.outcome(life_h, target_h, findings, doubtful))
        for name, colour, life_h, findings, doubtful in zip(
            [*pair.names, "Both together"],
            (*COLOURS[:2], GREY),
            [*pair.rated.life.judged_h, pair.life_h],
            [*pair.rated.findings.by_row(), findings_of_both(pair)],
            [*(origin.doubtful for origin in pair.origins), is_doubtful(pair)],
            strict=True,
        )
    ]
    return [ranked_lives_chart("Lives", bars, f"{life_name} (h)", target_h)]


def _loads_table(pair: RatedShaft, life_name: str) -> Table:
    system = pair.system
    force = system.force.symbol
    modified = life_name != wording.L10_NAME
    rows = [
        [
            name,
            *(amount(load, FORCE, system) for load in (row.load.Fr_kN, row.load.Fa_kN, row.load.P_kN)),
            hours(row.life.L10h),
            *([hours(row.life.judged_h)] if modified else []),
            wording.static_safety(row),
            wording.check_labels(row.findings),
        ]
        for name, row in zip(pair.names, pair.rows, strict=True)
    ]
    lives = [f"{wording.L10_NAME} (h)", *([f"{life_name} (h)"] if modified else [])]
    return Table(
        "Loads and lives", ["Bearing", f"Fr ({force})", f"Fa ({force})", f"P ({force})", *lives, "s0", "Checks"], rows
    )
