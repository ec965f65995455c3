"""The whole document → what each table is about and whose it is. It knows nothing of the geometry of cells.

It takes all pages of a PDF, has the layouts read their grids, and gives a `Context`: the tables with their series,
footnotes and decimal mark, and the document's vendor and edition. Begin with `whole`.
"""
