"""Makes products of facts. Takes the facts of each PDF, and errata; gives the catalog's tables as validated frames.

`pipeline.transform` runs the steps in order. `fields.toml` describes every table and column.
"""

from pathlib import Path

SHIPPED_ERRATA = Path(__file__).with_name("errata.toml")
