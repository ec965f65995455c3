"""The reports of `drivecat validate`.

It takes a catalog and its PDFs, and gives the findings as text, JSON, JUnit XML or a page with a picture of each cell.
"""
