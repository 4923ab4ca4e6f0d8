"""Checks on a standard for its author: examples, unused pieces, and gaps and overlaps among its branches."""
