"""Rolling bearing life after ISO 281. The names exported here are the whole public interface."""

from .cases.table import rate_table
from .errors import InputError

__all__ = ["InputError", "rate_table"]
