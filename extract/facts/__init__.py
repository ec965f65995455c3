"""The winning readings → facts.

It takes a `Context`, and gives a `Document`: one fact for each value, with its product's keys, the text as printed, and
its page and box. `packing` turns that into Polars frames. Begin with `recording`.
"""
