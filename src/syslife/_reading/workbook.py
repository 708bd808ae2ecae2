"""Rows from a sheet of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from syslife._reading import words
from syslife._reading.choices import Choices
from syslife._reading.grid import MAX_ROWS, SAMPLE_ROWS, Cell, Grid, Row, listed, quoted
from syslife._reading.numbers import is_number

MAX_UNPACKED_BYTES = 200_000_000
#: What stands for a formula whose result the file does not hold.
UNCALCULATED = "#UNCALCULATED"

_FORMULA = re.compile(rb"[<:]f[ >]")


def workbook_grid(content: bytes, choices: Choices) -> Grid:
    """The rows of the sheet that was asked for, or of the only one with numbers in it."""
    with _readable(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        size = sum(member.file_size for member in archive.infolist())
    if size > MAX_UNPACKED_BYTES:
        raise ValueError(
            f"the workbook unpacks to {size / 1e6:,.0f} MB, past the limit of "
            f"{MAX_UNPACKED_BYTES / 1e6:.0f} MB; save the sheet as CSV"
        )
    sheets = _sheets(content, results=True)
    formulas = _sheets(content, results=False) if _has_formulas(content) else {}
    titles = list(sheets)
    if choices.sheet is not None:
        title = _named(titles, choices.sheet)
    else:
        visible = [title for title in titles if sheets[title].sheet_state == "visible"] or titles
        full = visible
        if len(visible) > 1:
            full = [t for t in visible if _holds_data(_rows(sheets[t], formulas.get(t)))]
        if len(full) != 1:
            raise ValueError(
                f"the sheets {listed(map(quoted, full or visible))} could each hold the lives; "
                f"name one, as in {choices.spell('sheet', (full or visible)[0])}"
            )
        (title,) = full
    others = listed(quoted(other) for other in titles if other != title)
    assumed = [f"The sheet is {quoted(title)}; not used: {others}."] if others else []
    return Grid(_rows(sheets[title], formulas.get(title)), None, assumed)


@contextmanager
def _readable() -> Iterator[None]:
    """A damaged workbook can raise almost anything from the ZIP and XML layers."""
    try:
        with warnings.catch_warnings():
            # These are about styles and extensions, which openpyxl would lose on saving.
            warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
            yield
    except MemoryError:
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:80]
        raise ValueError(
            f"the file is not a readable xlsx workbook ({cause}); save it again as xlsx or CSV"
        ) from error


def _sheets(content: bytes, results: bool) -> dict[str, Any]:
    import openpyxl

    with _readable():
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results)
        if not book.worksheets:
            raise ValueError("it has no sheet")
    for sheet in book.worksheets:
        # Some programs record too small a range, and the rows past it would be lost.
        sheet.reset_dimensions()
    return {sheet.title: sheet for sheet in book.worksheets}


def _has_formulas(content: bytes) -> bool:
    with _readable(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in archive.namelist():
            if "worksheets/" in name:
                with archive.open(name) as member:
                    block = b""
                    while more := member.read(2**20):
                        block = block[-2:] + more
                        if _FORMULA.search(block):
                            return True
    return False


def _named(titles: list[str], choice: str | int) -> str:
    for title in titles:
        if isinstance(choice, str) and words.folded(title) == words.folded(choice):
            return title
    if str(choice).isdecimal() and 1 <= int(choice) <= len(titles):
        return titles[int(choice) - 1]
    raise ValueError(f"there is no sheet {choice!r}; the sheets are {listed(map(quoted, titles))}")


def _holds_data(rows: Iterator[Row]) -> bool:
    """Whether a sheet has two rows with numbers, or one under the name of a time."""
    count, headed = 0, False
    for row in islice(rows, SAMPLE_ROWS):
        if any(is_number(cell) or cell == UNCALCULATED for cell in row.cells):
            count += 2 if headed else 1
        headed = any(words.familiarity(cell) == 2 for cell in row.cells)
    return count >= 2


def _rows(sheet: Any, formulas: Any) -> Iterator[Row]:
    values = sheet.iter_rows(values_only=True) if formulas is None else _results(sheet, formulas)
    numbered = enumerate(islice(values, MAX_ROWS), 1)
    while True:
        # The warning filter must not stay in force while the caller has control.
        with _readable():
            block = [Row(n, list(map(_cell, row))) for n, row in islice(numbered, SAMPLE_ROWS)]
        if not block:
            return
        for row in block:
            while row.cells and row.cells[-1] == "":
                row.cells.pop()
            if row.cells:
                yield row


def _results(sheet: Any, formulas: Any) -> Iterator[list[Any]]:
    """The values, with a marker where a formula has none: it would pass for an empty cell."""
    for results, sources in zip(sheet.iter_rows(), formulas.iter_rows(), strict=True):
        yield [
            UNCALCULATED
            if source.data_type == "f" and result.value is None and result.data_type != "str"
            else result.value
            for result, source in zip(results, sources, strict=True)
        ]


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value).strip()
