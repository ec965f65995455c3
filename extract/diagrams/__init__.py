"""Reads load diagrams. Takes a page that draws them as lines, with a legend; gives the points of each model's curve.

`finding` runs while the page is open: `axes` finds the scales, `titles` what they measure, and `legend` which line is
whose. `points` then ties the legend to the document's gearboxes. Doubt at any step leaves the whole diagram out.
"""
