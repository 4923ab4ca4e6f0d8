"""Records: one JSON file from which a calculation can be proved again. docs/records.md defines the format."""

from konkyo.checks.record.document import Record, record_bytes
from konkyo.checks.record.make import make_record, record_hash

__all__ = ["Record", "make_record", "record_bytes", "record_hash"]
