"""Workbooks and CSV files as tables of inputs, with every cell accounted for."""
