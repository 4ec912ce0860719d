"""Downloading the rated bearing list."""

import streamlit as st

from ..answers.bearing_list import read
from ..files.tables import to_csv, to_xlsx
from .session import current_study


def list_download_button(*, disabled: bool) -> None:
    # Through a dialog, because a direct download would miss a value that was typed just before the click.
    if (
        st.button(
            "Download the rated list", icon=":material/download:", type="primary", width="stretch", disabled=disabled
        )
        and not disabled
    ):
        _dialog()


@st.dialog("Download the rated list")
def _dialog() -> None:
    plant, _ = read(current_study())
    st.caption("Every row with all its results, worst first, then the bad rows with their cause. Forces are in kN.")
    with st.container(horizontal=True):
        st.download_button(
            "Excel", lambda: to_xlsx(plant.frame()), "bearing_list_rated.xlsx", on_click="ignore", width="stretch"
        )
        st.download_button(
            "CSV",
            lambda: to_csv(plant.frame()),
            "bearing_list_rated.csv",
            "text/csv",
            on_click="ignore",
            width="stretch",
        )
