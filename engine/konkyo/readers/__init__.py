"""Readers that turn the files engineers have into the tree a project file would give."""
