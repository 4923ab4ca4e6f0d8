"""Checking the values that someone else printed."""
