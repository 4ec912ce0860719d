"""What a study holds."""

from dataclasses import dataclass, field

from ..catalogue.builtin import builtin_catalogue
from ..catalogue.lookup import Catalogue
from ..units import SYSTEMS, UnitSystem

# Field name: what was typed, with the unit it was typed in, or the key of the chosen option.
Entries = dict[str, str]


@dataclass
class Study:
    units: str = "kN"
    forms: dict[str, Entries] = field(default_factory=dict)
    candidates: list[Entries] = field(default_factory=list)

    @property
    def system(self) -> UnitSystem:
        return SYSTEMS[self.units]

    @property
    def catalogue(self) -> Catalogue:
        return builtin_catalogue()

    def entries(self, scope: str) -> Entries:
        """A page's form, or one candidate."""
        for candidate in self.candidates:
            if candidate_scope(candidate) == scope:
                return candidate
        return self.forms.get(scope, {})


def candidate_scope(candidate: Entries) -> str:
    return f"candidate_{candidate['slot']}"
