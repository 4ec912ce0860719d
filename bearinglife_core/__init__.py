"""Rolling bearing life after ISO 281. The names exported here are the whole public interface."""

from .cases.table import rate_table
from .errors import InputError
from .files.tables import read_table
from .machine.duty import rate_duty
from .machine.pair import rate_pair
from .planning.fit import fit_weibull

__all__ = ["InputError", "fit_weibull", "rate_duty", "rate_pair", "rate_table", "read_table"]
