"""How a PDF is read, for a person to check.

It takes a PDF's grids and the profiles, and gives a `survey` of every table and cell, what its headings may mean, and a
suggested profile. `drivecat inspect` prints these, and `drivecat serve` draws them.
"""
