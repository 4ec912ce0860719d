"""One bearing, read from a page's form and rated."""

from dataclasses import dataclass

from ..cases.model import Case, Row
from ..cases.reading import cases_of
from ..machine.service import Service
from ..study.bearing import Origin
from ..study.reader import Reader


@dataclass(frozen=True)
class RatedBearing:
    case: Case
    service: Service
    row: Row
    origin: Origin
    reader: Reader


def rate_form(reader: Reader, case: Case, origin: Origin) -> RatedBearing:
    """Raises the Refusal for mistakes in the form, and then for what the method refuses."""
    reader.finish()
    service = Service(cases_of([case]))
    row = service.rate().row()
    reader.finish(row.problem)
    return RatedBearing(case, service, row, origin, reader)
