"""Each result page's answer, by the page's name."""

from collections.abc import Callable

from ..document import Answer
from ..study.model import Study
from . import basic_life, combined_load, find_bearing, load_profiles
from .compare import page as compare

ANSWERS: dict[str, Callable[[Study], Answer]] = {
    "basic_life": basic_life.answer,
    "combined_load": combined_load.answer,
    "load_profiles": load_profiles.answer,
    "compare": compare.answer,
    "find_bearing": find_bearing.answer,
}
