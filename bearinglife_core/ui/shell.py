"""What surrounds every page: navigation and styling."""

from contextvars import ContextVar
from pathlib import Path

import streamlit as st

from ..answers.charts.style import COLOURS
from ..inputs.pages import PAGES
from .assets import asset
from .keeper import keep_study
from .memory import collect_garbage
from .preload import preload_chart
from .undo import offer_undo_of_this_run
from .warm_up import import_page_frame

LANDING_PAGE = "basic_life"

_running = ContextVar("shell_is_running", default=False)


def run_app(folder: Path) -> None:
    """Run the page that the address asks for. `folder` holds app.py and pages/."""
    chosen = st.navigation(_menu(folder), position="top")
    st.set_page_config(page_title=f"{chosen.title} · BearingLife", page_icon=asset("icon.svg"), layout="wide")
    st.logo(asset("logo.svg"), icon_image=asset("logo.svg"))
    colours = "".join(
        f".st-key-candidate_{slot} > * > .stExpander > details {{ border-left: 6px solid {colour}; }}"
        for slot, colour in enumerate(COLOURS)
    )
    sheets = "".join(map(asset, ("style.css", "results.css", "keeping.css")))
    st.html(f"<style>{sheets}{colours}{_menu_style(chosen.title)}</style>")
    st.session_state["app_folder"] = folder
    if not keep_study():
        preload_chart()
        # A hosted server is not started by the launcher, so it has not been warmed up.
        import_page_frame()
        return
    token = _running.set(True)
    try:
        chosen.run()
    finally:
        _running.reset(token)
    # After the page, which loads most of the libraries.
    if "garbage_collected" not in st.session_state:
        st.session_state["garbage_collected"] = True
        collect_garbage()


def ensure_shell(page_file: str) -> None:
    """A deep link to a cold server runs a page without app.py; then the page starts the shell itself."""
    if not _running.get():
        run_app(Path(page_file).resolve().parent.parent)
        st.stop()


def go_to(page: str) -> None:
    """What a page changes on its way to another is a hand-over, and can be undone."""
    offer_undo_of_this_run(f"Changed the inputs of {PAGES[page].menu_title}")
    st.switch_page(st.session_state["app_folder"] / "pages" / f"{page}.py")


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


def _menu_style(open_title: str) -> str:
    """Streamlit lists pages without a section first, and does not mark the section of the open page."""
    entries = list(dict.fromkeys(page.section or name for name, page in PAGES.items()))
    as_listed = sorted(entries, key=lambda entry: entry not in PAGES)
    menus = '[data-testid="stTopNav"], [data-testid="stSidebarNavItems"]'
    rules = [
        f":is({menus}) > :nth-child({place}) {{ order: {entries.index(entry) - len(entries)} !important; }}"
        for place, entry in enumerate(as_listed, 1)
    ]
    if section := next((page.section for page in PAGES.values() if page.menu_title == open_title), ""):
        button = f'[data-testid="stTopNav"] > :nth-child({as_listed.index(section) + 1}) > button'
        rules.append(f"{button} {{ background: rgb(151 166 195 / 0.25); }} {button} p {{ font-weight: 600; }}")
    return "".join(rules)
