"""Marks → grids. It knows nothing of words.

It takes a `Page`, and gives a `Sheet`: the page's tables as cells with spans and boxes, its lists of label and value,
and the text around them. Scripts stay apart from their base, as in `T_{2N}`. Begin with `sheet`.
"""
