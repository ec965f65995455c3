"""The endings by which a sheet is told from an application file."""

EXCEL = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")  # the last three only to say how to save them
SHEETS = (".csv", ".tsv", ".txt", *EXCEL)
