"""Checks built on traced results: of standards, of sheets, and of records."""
