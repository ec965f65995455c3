"""Internal. `drivecat build`, from files to the catalog."""
