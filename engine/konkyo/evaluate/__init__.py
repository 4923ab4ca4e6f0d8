"""Stage 3: evaluate rules as NumPy columns over all boreholes at once."""
