"""Text → numbers, units and the terms of headings. It knows nothing of geometry.

It takes the text of one cell or title, and gives a `Heading`, or the `Term` that several headings name together.
Begin with `headings`. The words stand in words/, one file for each language, and none in code.
"""
