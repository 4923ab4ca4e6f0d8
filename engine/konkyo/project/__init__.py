"""Stage 1: load and validate a project, and lay its inputs out as columns."""
