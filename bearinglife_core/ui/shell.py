"""What surrounds every page: navigation and styling."""

import gc
from contextvars import ContextVar
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import streamlit as st

from ..charts.style import COLOURS


class PageInfo(NamedTuple):
    title: str
    menu_title: str
    section: str = ""


PAGES = {
    "basic_life": PageInfo("Basic ball life", "Basic life"),
    "combined_load": PageInfo("ISO 281 combined load", "Combined load"),
    "load_profiles": PageInfo("Load profiles", "Load profiles"),
    "compare": PageInfo("Compare", "Compare"),
    "find_bearing": PageInfo("Find a bearing", "Find a bearing", "Design"),
    "duty_cycle": PageInfo("Duty cycle", "Duty cycle", "Design"),
    "shaft_pair": PageInfo("Shaft pair", "Shaft pair", "Design"),
    "bearing_list": PageInfo("Bearing list", "Bearing list", "Plant"),
    "risk_and_spares": PageInfo("Risk and spares", "Risk and spares", "Plant"),
    "method": PageInfo("Method", "Method"),
}
LANDING_PAGE = "basic_life"

_app_folder: ContextVar[Path | None] = ContextVar("app_folder", default=None)


def run_app(folder: Path) -> None:
    """Run the page that the address asks for. `folder` holds app.py and pages/."""
    _freeze_imports()
    st.set_page_config(page_icon=_asset("icon.svg"), layout="wide")
    chosen = st.navigation(_menu(folder), position="top")
    st.set_page_config(page_title=f"{chosen.title} · BearingLife")
    st.logo(_asset("logo.svg"), icon_image=_asset("logo.svg"))
    colours = "".join(f".st-key-candidate_{slot} {{ --candidate: {colour}; }}" for slot, colour in enumerate(COLOURS))
    st.html(f"<style>{_asset('style.css')}{colours}</style>")
    token = _app_folder.set(folder)
    try:
        chosen.run()
    finally:
        _app_folder.reset(token)


def ensure_shell(page_file: str) -> None:
    """A deep link to a cold server runs a page without app.py; then the page starts the shell itself."""
    if _app_folder.get() is None:
        run_app(Path(page_file).resolve().parent.parent)
        st.stop()


def go_to(page: str) -> None:
    folder = _app_folder.get()
    assert folder is not None
    st.switch_page(folder / "pages" / f"{page}.py")


def _menu(folder: Path) -> dict[str, list[st.Page]]:
    # Streamlit's default page answers only at the root. When it is asked for by name, a hidden twin takes that role.
    by_name = (st.context.url or "").rstrip("/").endswith(f"/{LANDING_PAGE}")
    sections: dict[str, list[st.Page]] = {}
    for name, info in PAGES.items():
        at_root = name == LANDING_PAGE and not by_name
        page = st.Page(folder / "pages" / f"{name}.py", title=info.menu_title, url_path=name, default=at_root)
        sections.setdefault(info.section, []).append(page)
    if by_name:
        twin = st.Page(lambda: go_to(LANDING_PAGE), title="Home", url_path="home", default=True, visibility="hidden")
        sections[""].append(twin)
    return sections


@cache
def _asset(name: str) -> str:
    return files(__package__).joinpath("assets", name).read_text(encoding="utf-8")


@cache
def _freeze_imports() -> None:
    """Streamlit collects garbage after every run; this keeps it from walking the libraries each time."""
    gc.freeze()
