"""Internal. PDF → pages (`pdf`) → grids (`tables`) → facts (`meaning`). `document` runs the three in order."""
