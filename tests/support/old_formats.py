"""Small zip archives, dBase tables and .xls workbooks, made as their formats' documents describe them."""
import datetime
import io
import struct
import zipfile

import xlwt


def archive(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as out:
        for name, content in files.items():
            out.writestr(zipfile.ZipInfo(name), content, method)
    return packed.getvalue()


def dbase(fields, rows, deleted=(), language=0, encoding="ascii", version=3):
    """A field is (name, type, width), with its flags after that if it has any. A cell of bytes is written as it is."""
    def written(value, kind, width):
        if isinstance(value, bytes):
            return value
        text = "" if value is None else value.strftime("%Y%m%d") if isinstance(value, datetime.date) else str(value)
        return (text.rjust if kind == "N" else text.ljust)(width).encode(encoding)

    head = struct.pack("<4BIHH17xB2x", version, 120, 6, 1, len(rows), 33 + 32 * len(fields),
                       1 + sum(field[2] for field in fields), language)
    head += b"".join(struct.pack("<11sc4xBBB13x", name.encode(), kind.encode(), width, 0, sum(flags))
                     for name, kind, width, *flags in fields)
    records = ((b"*" if number in deleted else b" ")
               + b"".join(written(value, *field[1:3]) for value, field in zip(row, fields))
               for number, row in enumerate(rows, 1))
    return head + b"\r" + b"".join(records) + b"\x1a"


def text_dbase(header, *rows):
    """Every field is text, as in FishNet 2."""
    return dbase([(name, "C", 14) for name in header.split()], rows)


def old_workbook(sheets, edit=lambda book: None):
    book, packed = xlwt.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for line, row in enumerate(rows):
            for column, value in enumerate(row):
                style = xlwt.easyxf(num_format_str="d-mmm-yy" if isinstance(value, datetime.date) else "General")
                sheet.write(line, column, value, style)
    edit(book)
    book.save(packed)
    return packed.getvalue()
