"""Teaching a datasheet by clicking.

It takes a PDF's grids and a list of `lessons`, and gives the profile that they make (`draft`), and the tables and parts
that the PDF gives with it (`preview`). The browser holds the lessons until they are saved; each request applies them
anew to the profile as it is on disk, so nothing that a person writes there meanwhile is lost.
"""
