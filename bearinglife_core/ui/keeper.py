"""Opening a share link, and keeping the work over a reload.

The browser tab holds the copy, so the server stores nothing and the address and the Back button are left alone.
"""

import secrets
from functools import partial

import streamlit as st

from ..errors import InputError
from ..files.studies.link import PARAMETER, as_bytes, open_link, pack, unpack
from ..files.studies.reading import study_of
from ..files.studies.writing import MAX_STUDY_BYTES, inputs_json, uploaded_cells, uploads_json
from ..study.model import Study
from .assets import asset
from .session import current_study, replace_study
from .text import plain

# Browsers give a tab about five million characters.
_MOST_KEPT_CHARACTERS = 4_500_000
_MOST_KEPT_CELLS = 2_600_000
_FASTEST = 1
_MESSAGE = "keeper.message"


def open_link_once() -> None:
    """Going Back to a link that was already opened must not undo the edits made since."""
    text = st.query_params.get(PARAMETER)
    if text is None:
        return
    del st.query_params[PARAMETER]
    if text == st.session_state.get("keeper.link"):
        return
    st.session_state["keeper.link"] = text
    try:
        replace_study(open_link(text)[0])
    except InputError as error:
        st.session_state[_MESSAGE] = f"The link could not be opened, so these are not its numbers. {error}"
    else:
        st.session_state["keeper.from_link"] = True


def keep_study() -> None:
    """Also shows, until it is dismissed, why a link or the kept work could not be opened."""
    study = current_study()
    # Registered on each run, since a registration belongs to the running server and not to this module.
    keeper = st.components.v2.component("study_keeper", js=asset("keeper.js"))
    visit = st.session_state.setdefault("keeper.visit", secrets.token_hex(8))
    parts = {
        "inputs": pack(as_bytes(inputs_json(study, "", study.pinned)), _FASTEST),
        "uploads": _packed_uploads(study),
    }
    may_restore = "keeper.from_link" not in st.session_state
    with st.container(gap=None):
        with st.container(key="keeper"):
            for part, packed in parts.items():
                data = {"visit": visit, "part": part, "packed": packed, "mayRestore": may_restore}
                keeper(key=f"keeper.{part}", data=data, on_restore_change=partial(_restore, f"keeper.{part}"))
        if message := st.session_state.get(_MESSAGE):
            with st.container(key="notice", horizontal=True, vertical_alignment="center"):
                st.error(plain(message), icon=":material/link_off:")
                st.button("Dismiss", on_click=lambda: st.session_state.update({_MESSAGE: ""}))


def survives_reload() -> bool:
    return bool(_packed_uploads(current_study()))


def _packed_uploads(study: Study) -> str:
    """Empty when they are too large to keep. Packed once for each set of uploads."""
    uploads = tuple(study.uploads.items())
    if st.session_state.get("keeper.packed_uploads", (None, ""))[0] != uploads:
        packed = pack(as_bytes(uploads_json(study)), level=6) if uploaded_cells(study) <= _MOST_KEPT_CELLS else ""
        st.session_state["keeper.packed_uploads"] = (uploads, packed if len(packed) <= _MOST_KEPT_CHARACTERS else "")
    return str(st.session_state["keeper.packed_uploads"][1])


def _restore(key: str) -> None:
    kept = st.session_state[key].get("restore")
    if not kept:
        return
    inputs, uploads = kept
    try:
        saved = unpack(inputs, MAX_STUDY_BYTES) | {"uploads": unpack(uploads, MAX_STUDY_BYTES) if uploads else {}}
        replace_study(study_of(saved)[0])
    except InputError as error:
        st.session_state[_MESSAGE] = f"The work in this tab could not be restored. {error}"
    else:
        if not uploads:
            st.session_state[_MESSAGE] = (
                "Your inputs are back, but the uploaded tables were too large to keep. Upload them again."
            )
