#!/usr/bin/python3
"""Writes the workbooks in tests/fixtures/workbooks with LibreOffice, from simulated data.

Needs Debian's libreoffice-calc-nogui. Run it from the project's root.
"""
import subprocess
import tempfile
from pathlib import Path


def text(words: str) -> str:
    return f'<table:table-cell office:value-type="string"><text:p>{words}</text:p></table:table-cell>'


def number(value: float, extra: str = 'table:style-name="rounded"') -> str:
    return f'<table:table-cell {extra} office:value-type="float" office:value="{value!r}"/>'


def formula(source: str) -> str:
    return f'<table:table-cell table:formula="of:={source}"/>'


def sheet(name: str, rows: list[list[str]]) -> str:
    body = "".join(f"<table:table-row>{''.join(row) or '<table:table-cell/>'}</table:table-row>" for row in rows)
    return f'<table:table table:name="{name}">{body}</table:table>'


DATE = '<table:table-cell table:style-name="day" office:value-type="date" office:date-value="2026-05-01"/>'
SHEETS = [
    sheet("Okładka", [[text("Dane symulowane")], [text("Wersja"), number(3)]]),
    sheet("Krzywa", [
        [text("Dane symulowane")],
        [],
        [text("Stężenie [µg/l]"), text("Pomiar 1"), text("Pomiar 2"), text("Średnia")],
        [number(1), number(0.123456789012345), formula("0.25/2"), formula("AVERAGE([.B4:.C4])")],
        [formula("[.A4]*2"), number(1.234), text("0,25"), formula("AVERAGE([.B5:.C5])")],
        [number(3), formula("1/0"), formula("&quot;&lt;LOQ&quot;")],
        [number(4, 'table:number-rows-spanned="2"'), number(0.5)],
        ["<table:covered-table-cell/>", number(-0.75)],
    ]),
    sheet("Data", [[text("x"), text("y")], [number(1), number(2)], [DATE, number(3)]]),
]


def row(cells: list[str], extra: str = "") -> str:
    return f"<table:table-row {extra}>{''.join(cells)}</table:table-row>"


def span(words: str, rows: int, columns: int) -> str:
    return text(words).replace(">", f' table:number-rows-spanned="{rows}" table:number-columns-spanned="{columns}">', 1)


def per_cent(value: float) -> str:
    return number(value, 'table:style-name="percent"').replace('"float"', '"percentage"')


COVERED = "<table:covered-table-cell/>"
COMMENT = "<office:annotation><text:p>99</text:p></office:annotation>"
SHOWN = [
    '<table:table table:name="Shown"><table:table-column/><table:table-column table:visibility="collapse"/>'
    '<table:table-column table:number-columns-repeated="2"/>',
    row([text("Próbka"), text("old"), span("Result", 1, 2), COVERED]),
    row([text("a").replace("<text:p>", COMMENT + "<text:p>"), number(1), per_cent(0.0052), per_cent(-0.0712345678901)]),
    row([text("b"), number(2), number(3), number(4)], 'table:visibility="collapse"'),
    row([text("c"), number(5), number(0.52, 'table:style-name="sign"'), DATE]),
    row([text("d"), number(6), span("block", 2, 2), COVERED]),
    row([number(0.123456789012), number(7), number(8).replace("table:table-cell", "table:covered-table-cell"), COVERED]),
    '</table:table><table:table table:name="Old" table:style-name="gone">',
    row([number(9)]),
    "</table:table>",
]
PREFIXES = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
NAMESPACES = " ".join(f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for prefix, name in PREFIXES.items())
DOCUMENT = f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {NAMESPACES} xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2"
 office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>
<number:number-style style:name="N1"><number:number number:decimal-places="2" number:min-integer-digits="1"/></number:number-style>
<number:date-style style:name="N2"><number:day/><number:text>.</number:text><number:month number:textual="true"/></number:date-style>
<style:style style:name="rounded" style:family="table-cell" style:data-style-name="N1"/>
<style:style style:name="day" style:family="table-cell" style:data-style-name="N2"/>
<number:percentage-style style:name="N3"><number:number number:decimal-places="1" number:min-integer-digits="1"/><number:text>%</number:text></number:percentage-style>
<number:number-style style:name="N4"><number:number number:decimal-places="2" number:min-integer-digits="1"/><number:text>%</number:text></number:number-style>
<style:style style:name="percent" style:family="table-cell" style:data-style-name="N3"/>
<style:style style:name="sign" style:family="table-cell" style:data-style-name="N4"/>
<style:style style:name="gone" style:family="table"><style:table-properties table:display="false"/></style:style>
</office:automatic-styles><office:body><office:spreadsheet>SHEETS</office:spreadsheet></office:body></office:document>"""

BOOKS = [("calibration", SHEETS, ["xlsx", "ods", "xls"]), ("shown", SHOWN, ["xlsx", "ods", "xls", "xml:MS Excel 2003 XML", "html"])]

with tempfile.TemporaryDirectory() as scratch:
    for name, sheets, formats in BOOKS:
        source = Path(scratch) / f"{name}.fods"
        source.write_text(DOCUMENT.replace("SHEETS", "".join(sheets)), encoding="utf-8")
        for target in formats:
            subprocess.run(["soffice", "--headless", "--convert-to", target, "--outdir", "tests/fixtures/workbooks", source], check=True)
