"""Widgets for declared fields, bound to a form's entries."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date

import streamlit as st

from ..fields.kinds import Choice, Day, Number
from ..fields.settings import FIELDS
from ..formatting import number, sentence
from ..study.entries import chosen, entry_of_text, is_on, text_of_entry
from ..study.reader import Mistake
from ..units import UnitSystem
from .session import current_study, sync_widget
from .text import plain

_DATES = (date(1950, 1, 1), date(2200, 1, 1))


class Form:
    """Widgets write to the study in callbacks, so the answer can be worked out before they are drawn."""

    def __init__(self, scope: str, mistakes: Sequence[Mistake]) -> None:
        self.scope = scope
        self.study = current_study()
        self.entries = self.study.entries(scope)
        self.mistakes = [mistake for mistake in mistakes if mistake.scope == scope]

    def key(self, name: str) -> str:
        return f"{self.scope}.{name}"

    def row(self, *names: str, placeholders: Mapping[str, str] | None = None) -> None:
        """Fields side by side, with their mistakes underneath."""
        if not names:
            return
        with st.container(horizontal=True, wrap=False, gap="small", vertical_alignment="bottom"):
            for name in names:
                self.widget(name, (placeholders or {}).get(name))
        self.explain(*names)

    def rows(self, names: Sequence[str], per_row: int = 2) -> None:
        for start in range(0, len(names), per_row):
            self.row(*names[start : start + per_row])

    def widget(self, name: str, placeholder: str | None = None) -> None:
        field, key, system = FIELDS[name], self.key(name), self.study.system
        if isinstance(field, Day):
            sync_widget(key, _day(self.entries.get(name, "")))
            st.date_input(
                field.label,
                None,
                *_DATES,
                key=key,
                help=plain(field.help),
                format="YYYY-MM-DD",
                on_change=self._store_choice,
                args=(name,),
            )
        elif not isinstance(field, Choice):
            if placeholder is None and isinstance(field, Number) and field.default is not None:
                placeholder = number(field.default)
            sync_widget(key, text_of_entry(self.entries.get(name, ""), field, system))
            st.text_input(
                plain(field.title(system)),
                key=key,
                help=plain(field.help),
                placeholder=placeholder,
                autocomplete="off",
                icon=":material/error:" if any(mistake.field == name for mistake in self.mistakes) else None,
                on_change=self._store_text,
                args=(name, system),
            )
        elif list(field.options) == ["no", "yes"]:
            sync_widget(key, is_on(self.entries, name))
            st.toggle(field.label, key=key, help=plain(field.help), on_change=self._store_switch, args=(name,))
        else:
            self.select(name, field.options)

    def select(self, name: str, options: Mapping[str, str]) -> None:
        field, key = FIELDS[name], self.key(name)
        sync_widget(key, chosen(self.entries, name) or None)
        st.selectbox(
            field.label,
            list(options),
            format_func=options.__getitem__,
            key=key,
            help=plain(field.help),
            on_change=self._store_choice,
            args=(name,),
        )

    def explain(self, *names: str) -> None:
        for mistake in self.mistakes:
            if mistake.field in names:
                st.caption(f":red[{plain(sentence(f'{FIELDS[mistake.field].label}: {mistake.cause}'))}]")
                if mistake.readings:
                    self._ask_which(mistake)

    @contextmanager
    def section(self, title: str, fields: Collection[str], *, has_mistake: bool = False) -> Iterator[None]:
        """Refinements that unfold on request, and by themselves when one of their fields has a mistake."""
        key = self.key(title)
        if has_mistake or any(mistake.field in fields for mistake in self.mistakes):
            sync_widget(key, True)
        with st.expander(title, key=key, on_change="rerun", type="compact"):
            yield

    def setter(self, name: str, entry: str) -> Callable[[], None]:
        return lambda: self.study.entries(self.scope).update({name: entry})

    def _ask_which(self, mistake: Mistake) -> None:
        with st.container(horizontal=True, gap="xsmall"):
            for reading in mistake.readings:
                key = self.key(f"{mistake.field}.{reading}")
                st.button(f"I mean {plain(reading)}", key=key, on_click=self.setter(mistake.field, reading))

    def _store_text(self, name: str, system: UnitSystem) -> None:
        self.setter(name, entry_of_text(st.session_state[self.key(name)], FIELDS[name], system))()

    def _store_switch(self, name: str) -> None:
        self.setter(name, "yes" if st.session_state[self.key(name)] else "no")()

    def _store_choice(self, name: str) -> None:
        self.setter(name, str(st.session_state[self.key(name)] or ""))()


def _day(entry: str) -> date | None:
    try:
        day = date.fromisoformat(entry)
    except ValueError:
        return None
    return day if _DATES[0] <= day <= _DATES[1] else None
