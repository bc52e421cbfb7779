"""Sending small files, and looking at what was stored."""
import io
import itertools

import openpyxl

from support.postgres import sql

TABLES = {"landings": "landings", "strata": "strata", "stockings": "stockings", "at-age": "at_age"}
numbers = itertools.count(1)


def workbook(sheets, epoch=None, edit=lambda book: None):
    book, packed = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    book.epoch = epoch or book.epoch
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    edit(book)
    book.save(packed)
    return packed.getvalue()


def stored(database, table, name):
    """The rows of the live file of that name, without their nulls."""
    return [row for row, in sql(
        database, f"SELECT json_strip_nulls(to_json(r)) FROM fyke.held_{table} r JOIN fyke.held_files f "
        "ON f.id = r.file WHERE f.name = %s AND f.ended IS NULL ORDER BY line", name)]


def without_places(rows):
    return [{field: value for field, value in row.items() if field not in ("file", "line")} for row in rows]


class Sender:
    """Each file is withdrawn again, so that tests can share a store."""

    def __init__(self, client, database):
        self.client, self.database = client, database

    def send(self, kind, body, **options):
        name = f"file-{next(numbers)}"
        reply = self.client.put(f"/records/{kind}/{name}", body, **options)
        reply.rows = stored(self.database, TABLES.get(kind, "observations"), name)
        reply.samples = stored(self.database, "samples", name)
        if reply.status == 201:
            assert self.client.delete(f"/records/{kind}/{name}").status == 200
        return reply

    def accepted(self, kind, body, **options):
        reply = self.send(kind, body, **options)
        assert reply.status == 201, reply.json
        assert reply.json["rows"] == len(reply.rows)
        return reply

    def records(self, kind, body, **options):
        return without_places(self.accepted(kind, body, **options).rows)

    def round_trip(self, kind, body, **options):
        """A file's records, and those of its export."""
        assert self.client.put(f"/records/{kind}/first", body, **options).status == 201
        first = without_places(stored(self.database, TABLES.get(kind, "observations"), "first"))
        export = self.client.get(f"/records/{kind}", {"Accept": "text/csv"}).body
        assert self.client.delete(f"/records/{kind}/first").status == 200
        return first, self.records(kind, export)

    def values(self, field, kind, body, **options):
        return [row.get(field) for row in self.accepted(kind, body, **options).rows]

    def warnings(self, kind, body, **options):
        answer = self.accepted(kind, body, **options).json
        return {warning["code"]: warning.get("lines") for warning in answer["warnings"]}

    def serious(self, kind, body, **options):
        """The message of each serious warning, by its code."""
        answer = self.accepted(kind, body, **options).json
        return {warning["code"]: warning["message"] for warning in answer["warnings"]
                if warning["severity"] == "serious"}

    def fault(self, kind, body, advice, **options):
        """The place of the first fault, whose message must give this advice."""
        reply = self.send(kind, body, **options)
        assert reply.status == 422 and not reply.rows, reply.json
        fault = reply.json["errors"][0]
        assert advice in fault["detail"], fault
        return fault.get("pointer", (fault.get("line"), fault.get("column")))
