"""Internal. Presents what `drivecat size` finds: in the terminal, and as a page to file."""
