"""Runs a build. Takes a `Request`, which names the PDFs, profiles and errata; gives the catalog file and a `Summary`.

`build` decides whether there is work, `reading` gets each PDF's facts, and `pipeline` transforms and publishes them.
"""
