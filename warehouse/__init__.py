"""Keeps the DuckDB file: its schema, history and migrations. It knows nothing of PDFs.

It takes the validated frames of a build, and gives a catalog that is replaced whole or not at all (`rebuild`).
`catalog` opens one for reading.
"""
