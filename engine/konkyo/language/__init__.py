"""Stage 2: read standards, parse their formulas, check units and order the rules."""
