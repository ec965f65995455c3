"""Run read-only SQL on the catalog: a query, a .sql file, or a look-up by its name.

Examples:
  drivecat sql "SELECT part, nominal_torque_nm FROM gearboxes WHERE ratio = 10"
  drivecat sql --list
  drivecat sql couplings-for-shaft torque_nm=60 shaft_mm=19
  drivecat sql mine.sql ratio=10 --format csv
  drivecat sql "SELECT part, price FROM gearboxes JOIN 'prices.csv' USING (part)"
"""

import argparse
import os
import re
import sys
from pathlib import Path

from drivecat import lookups, output
from drivecat.common.errors import DrivecatError
from drivecat.common.text import decode, read_text
from drivecat.common.wording import did_you_mean
from drivecat.warehouse import sandbox


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("query", nargs="?", metavar="QUERY", help="SQL, a file of SQL, a look-up, or - for stdin")
    parser.add_argument("values", nargs="*", metavar="NAME=VALUE", help="a value for $NAME in the query")
    parser.add_argument("--list", action="store_true", help="list the look-ups and their parameters")
    output.add_format(parser)


def _text(query: str) -> str:
    """The SQL that the argument stands for."""
    if query == "-":
        return decode(sys.stdin.buffer.read(), "Standard input")
    if os.path.isfile(query):  # unlike Path.is_file, it takes a query that is too long to be a path
        return read_text(Path(query))
    if query.lower().endswith(".sql") and not re.search(r"(?i)\b(select|from)\s", query):
        raise DrivecatError(f"There is no file {query}. Check the path.")
    if re.fullmatch(r"[\w-]+", query):
        near = did_you_mean(query, lookups.names())
        raise DrivecatError(f"There is no look-up or file named {query}.{near} `drivecat sql --list` lists them.")
    return query


def _pairs(words: list[str]) -> dict[str, str]:
    for word in words:
        if not re.match(r"\w+=", word):
            raise DrivecatError(f"Expected NAME=VALUE but found {word}. If it is part of the SQL, put that in quotes.")
    return dict(word.split("=", 1) for word in words)


def _bind(sql: str, given: dict[str, str]) -> dict[str, object]:
    """The values for a user's own query. A plain number is passed as one; `010` stays text."""
    wanted = sandbox.parameters(sql)
    if missing := sorted(wanted - given.keys()):
        raise DrivecatError(f"The query needs a value for ${missing[0]}. Add {missing[0]}=VALUE after it.")
    if spare := sorted(given.keys() - wanted):
        raise DrivecatError(f"The query has no ${spare[0]}. Check the name; a shell keeps $ only in single quotes.")
    values: dict[str, object] = dict(given)
    for name, text in given.items():
        if number := re.fullmatch(r"-?(?:0|[1-9]\d{0,17})(\.\d+)?", text):
            values[name] = float(text) if number[1] else int(text)
    return values


def run(args: argparse.Namespace) -> int:
    if args.list:
        found = map(lookups.load, lookups.names())
        output.print_rows(["name", "parameters", "about"], [(x.name, x.usage, x.about) for x in found], args.format)
        return 0
    if not args.query:
        raise DrivecatError('Give a query, such as `drivecat sql "FROM gearboxes"`, or see `drivecat sql --list`.')
    given = _pairs(args.values)
    if (name := args.query.lower().replace("_", "-")) in lookups.names():
        lookup = lookups.load(name)
        sql, values = lookup.sql, lookup.bind(given)
    else:
        sql = _text(args.query)
        values = _bind(sql, given)
    columns, rows = sandbox.run(args.catalog, sql, values)
    output.print_rows(columns, rows, args.format)
    if not rows and args.format == "table":
        output.note("No rows.")
    return 0
