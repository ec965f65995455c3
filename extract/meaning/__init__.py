"""Grids to facts: a cell means what the headings above it and to its left say."""
