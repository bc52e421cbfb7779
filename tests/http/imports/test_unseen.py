"""What a file holds that its sender may not see."""
import gzip

import pytest

from support.imports import workbook
from support.old_formats import old_workbook

FISH = [["species", "age", "sex"], ["a", 1, "F"], ["a", 2, None], ["a", 3, "M"]]


def xlsx(sheets, change):
    edits = {"row": lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True),
             "sheet": lambda sheet: setattr(sheet, "sheet_state", "hidden"),
             "merge": lambda sheet: sheet.merge_cells("B3:C3")}
    return workbook(sheets, edit=lambda book: edits[change](book.worksheets[-1]))


def xls(sheets, change):
    edits = {"row": lambda sheet: setattr(sheet.row(2), "hidden", 1),
             "sheet": lambda sheet: setattr(sheet, "visibility", 1),
             "merge": lambda sheet: sheet.merge(2, 2, 1, 2)}
    return old_workbook(sheets, lambda book: edits[change](book.get_sheet(len(sheets) - 1)))


@pytest.mark.parametrize("book", [xlsx, xls])
def test_hidden_rows_and_cells_merged_across_are_read_with_a_warning(sender, book):
    assert sender.values("age", "fish", book({"Fish": FISH}, "row")) == [1, 2, 3]
    assert sender.warnings("fish", book({"Fish": FISH}, "row"))["hidden_rows"] == [3]
    assert "hidden_rows" not in sender.warnings("fish", book({"Fish": FISH}, "row"), skip="age:2")
    assert sender.warnings("fish", book({"Fish": FISH}, "merge"))["merged_cells"] == [3]


@pytest.mark.parametrize("book", [xlsx, xls])
def test_a_hidden_sheet_is_read_only_when_it_is_named_or_alone(sender, book):
    both = book({"Now": [["species", "age"], ["a", 9]], "Draft": FISH}, "sheet")
    assert sender.values("age", "fish", both) == [9]
    assert "other_sheets" in sender.warnings("fish", both)
    assert sender.values("age", "fish", both, sheet="Draft") == [1, 2, 3]
    assert sender.values("age", "fish", book({"Empty": [], "Draft": FISH}, "sheet")) == [1, 2, 3]


def test_zeros_after_a_gzip_file_are_passed_over_and_other_bytes_are_not(sender):
    packed = gzip.compress(b"species,age\na,1\n")
    for zeros in (1, 512, 200_000):
        assert sender.values("age", "fish", packed + bytes(zeros)) == [1]
    assert sender.send("fish", packed + bytes(512) + b"a,2\n").status == 422


def test_a_tow_too_small_to_have_an_area_is_refused(sender):
    text = "sample,year,distance (m),wing_spread (m),species,count\n1,2024,1e-200,1e-200,a,1\n"
    assert sender.fault("trawls", text, "1e-15") == (2, "distance (m)")
