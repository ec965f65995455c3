"""Grid and terms → readings. It knows nothing of documents.

It takes one grid with the text above it, and gives the `Reading` of the layout that fits best: each cell of values with
its quantity and keys. Each layout is one module: `rows`, `columns`, `matrix` and `listing`. Begin with `choice`.
"""
