"""Marks → grids. It knows nothing of words.

It takes a `Page`, and gives its `PageGrids`: its tables as cells with spans and boxes, its lists of label and value,
and the text around them. Scripts stay apart from their base, as in `T_{2N}`. Begin with `page_grids`.
"""
