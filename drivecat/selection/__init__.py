"""Presents what sizing found.

It takes a selection or the answers to a sheet, and gives a table, JSON, CSV or a report page.
"""
