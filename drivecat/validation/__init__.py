"""Internal. Gathers the findings of `drivecat validate`, and writes them as reports."""
