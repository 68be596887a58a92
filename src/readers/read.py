"""read.py FILE: as read.js, with openpyxl in the read-only mode that pandas uses. Fails if the rows are ragged."""
import base64
import datetime
import sys

import openpyxl
from openpyxl.utils.datetime import to_excel

rows = list(openpyxl.load_workbook(sys.argv[1], read_only=True, data_only=True).worksheets[0].iter_rows(values_only=True))
assert len({len(row) for row in rows}) == 1, "ragged rows"
for value, *_ in rows:
    if isinstance(value, (datetime.date, datetime.time, datetime.timedelta)):
        value = to_excel(value)
    kind = {type(None): "none", bool: "boolean", str: "string"}.get(type(value), "number")
    print(kind, "" if value is None else base64.b64encode(str(value).encode()).decode())
