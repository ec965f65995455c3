"""`drivecat serve`: the local web application.

It takes a workspace, which is a catalog with its PDFs, profiles and errata, and gives pages on which to check, teach,
correct, compare and size. `pages/` has one module for each page; the modules here do the work behind them and know
nothing of HTTP, but for `app`, `guard` and `server`.
"""
