"""Internal. What `drivecat inspect` says of a PDF."""
