"""Reads Fyke's CSV and workbooks back, with libraries that know nothing of Fyke."""
import csv
import io

import openpyxl

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def csv_rows(reply):
    assert (reply.status, reply.headers.get_content_type()) == (200, "text/csv"), reply.body[:500]
    header, *rows = csv.reader(io.StringIO(reply.body.decode(), newline=""), strict=True)
    assert len(set(header)) == len(header) and all(len(row) == len(header) for row in rows)
    return [dict(zip(header, row)) for row in rows]


def workbook(reply):
    assert (reply.status, reply.headers.get_content_type()) == (200, XLSX), reply.body[:500]
    return openpyxl.load_workbook(io.BytesIO(reply.body))


def sheet_rows(sheet):
    header, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(header, row)) for row in rows]


def column(rows, heading, kind=float):
    return [kind(row[heading]) if row[heading] not in ("", None) else None for row in rows]
