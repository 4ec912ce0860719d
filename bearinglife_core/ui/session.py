"""The visitor's study. It lives in that visitor's session and nowhere else."""

import streamlit as st

from ..study.examples import new_study
from ..study.model import Study


def current_study() -> Study:
    if "study" not in st.session_state:
        st.session_state["study"] = new_study()
    study: Study = st.session_state["study"]
    return study


def sync_widget(key: str, value: object) -> None:
    """Make a widget show the study's value. Setting an unchanged one would wipe what is being typed into it."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
