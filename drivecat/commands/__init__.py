"""One module for each command, imported only when that command runs.

Each takes the parsed arguments, prints its result and gives the exit status. Its docstring is its help.
"""
