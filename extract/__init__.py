"""Internal. PDF → grids → a frame of facts."""
