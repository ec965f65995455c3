"""The first stage: takes a PDF, and gives the characters, rules and shading that a person sees on each page.

Start at `read.py`; `page.py` has the record that it gives. This stage knows nothing of tables.
"""
