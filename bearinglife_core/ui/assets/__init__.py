"""The app's styles, scripts and icons."""

from functools import cache
from importlib.resources import files


@cache
def asset(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")
