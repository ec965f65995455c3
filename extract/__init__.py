"""PDF → facts, in six stages, none of which imports a later one.

It takes a PDF and profiles, and gives a `Document` of facts. The stages are `pages`, `grids`, `language`, `layouts`,
`context` and `facts`; `document` runs them in order, and `pool` does so in processes of their own.
"""
