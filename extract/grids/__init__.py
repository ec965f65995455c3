"""Pages to grids: cells with spans and boxes, by geometry alone."""
