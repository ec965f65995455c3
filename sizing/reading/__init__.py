"""Reads application files, sheets and traces as people and their programs save them.

It takes a path, and gives values in the units of the application keys, or an error that names the row and the mend.
"""
