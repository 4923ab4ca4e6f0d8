"""Records: one JSON file from which a calculation can be proved again. docs/records.md defines the format."""

from konkyo.checks.record.document import write_record
from konkyo.checks.record.make import make_record, record_hash
from konkyo.checks.record.table import Record

__all__ = ["Record", "make_record", "record_hash", "write_record"]
