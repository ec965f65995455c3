"""The kinds of application, and the endings by which a sheet is told from an application file."""

from typing import Literal

Kind = Literal["gearbox", "coupling", "rack", "drivetrain"]

EXCEL = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")  # the last three only to say how to save them
SHEETS = (".csv", ".tsv", ".txt", *EXCEL)
