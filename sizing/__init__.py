"""Selects parts for an application.

It takes an application file, a trace or a sheet, checks it, and hands it to the macros in the catalog, which hold
every rule. It gives the ranked candidates with their checks, and puts those into words.
"""
