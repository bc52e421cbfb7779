"""A formula that was never calculated is refused, however its writer marked it. All data are simulated."""
import io
import re
import zipfile

import pytest
import xlsxwriter

from support.old_formats import archive


def written(*rows):
    """By XlsxWriter, which saves 0 for a formula unless it is given as (formula, result)."""
    packed = io.BytesIO()
    with xlsxwriter.Workbook(packed, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for line, row in enumerate([["species", "age", "count", "note"], *rows]):
            for column, cell in enumerate(row):
                if isinstance(cell, tuple):
                    sheet.write_formula(line, column, cell[0], None, cell[1])
                else:
                    sheet.write(line, column, cell)
    return packed.getvalue()


def edited(book, *changes):
    with zipfile.ZipFile(io.BytesIO(book)) as parts:
        files = {name: parts.read(name).decode() for name in parts.namelist()}
    for pattern, replacement in changes:
        assert any(re.search(pattern, xml) for xml in files.values())
        files = {name: re.sub(pattern, replacement, xml) for name, xml in files.items()}
    return archive(files)


ZEROS = written(["a", 1, "=5+6"], ["a", 2, "=20+2"])
UNMARKED = (' fullCalcOnLoad="1"', "")
MARKINGS = {
    "0, to be calculated on loading (XlsxWriter)": [],
    "text with no value (openxlsx)": [UNMARKED, ("><f>(.*?)</f><v>0</v>", r' t="str"><f>\1</f>')],
    "an empty value (openpyxl)": [UNMARKED, ("</f><v>0</v>", "</f><v/>")],
    "no value": [UNMARKED, ("</f><v>0</v>", "</f>")],
    "empty text": [("><f>(.*?)</f><v>0</v>", r' t="str"><f>\1</f><v></v>')],
    "0.0, marked on the sheet": [UNMARKED, ("</f><v>0", "</f><v>0.0"),
                                 ("</sheetData>", '</sheetData><sheetCalcPr fullCalcOnLoad="true"/>')],
    "0, with the calculation unfinished": [('fullCalcOnLoad="1"', 'calcCompleted="0"')],
}


@pytest.mark.parametrize("marking", MARKINGS)
def test_uncalculated_formulas_are_refused(sender, marking):
    assert sender.fault("fish", edited(ZEROS, *MARKINGS[marking]), "formula") == (2, "count")


def test_formulas_that_choose_rows_or_name_a_sample(sender):
    book = written(["a", 1, 5, '="x"'])
    assert sender.fault("fish", book, "never calculated", skip="note:x") == (2, "note")
    unsaved = edited(book, ("</f><v>0</v>", "</f>"))
    assert sender.fault("fish", unsaved, "no saved value", map=["sample:note", "sample:species"]) == (2, "note")


def test_formulas_that_change_no_record_pass(sender):
    book = written(["a", 1, 5, "=1+1"], ["Total", "", "=SUM(C2:C2)"])
    assert sender.values("count", "fish", book, skip="species:Total") == [5]
    given = written(["a", 1, ("=5+6", 11)], ["a", 2, ("=20+2", 22)])
    assert sender.values("count", "fish", given) == [11, 22]
    assert "formulas_in_doubt" not in sender.warnings("fish", given)


def test_zeros_that_may_be_true_draw_a_warning_unless_a_spreadsheet_saved_them(sender):
    assert "formulas_in_doubt" in sender.warnings("fish", written(["a", 1, ("=5+6", 11)], ["a", 2, "=20+2"]))
    assert "formulas_in_doubt" in sender.warnings("fish", edited(ZEROS, UNMARKED))
    by_excel = edited(ZEROS, UNMARKED, ('(<Relationship Id="rId1"[^>]*worksheet)',
                                        r'<Relationship Id="c" Type="/calcChain" Target="calcChain.xml"/>\1'))
    assert "formulas_in_doubt" not in sender.warnings("fish", by_excel)
