#include "ui/table/paste.h"

#include "core/io/exports.h"
#include "core/io/reading/table_file.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/import/import_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace miara {
namespace {

/// Marks cells that Miara copied: they have no heading, and no mark in them groups digits.
constexpr const char* ownFormat = "application/x-miara-cells";

/// How the block reads as a table of its own, where it is one.
std::optional<Interpretation> asWholeTable(const Sheet& sheet, const TableModel& model, const QRect& block) {
    const TableKind& kind = model.kind();
    try {
        Interpretation read = interpret(sheet, kind);
        const bool measured = kind.columns.last().type == ColumnKind::Measured;
        // Bare numbers have no place in a table that begins with names.
        const bool bareNumbers = model.table().rows.isEmpty() && block.left() == 0 && kind.id == "precision" &&
                                 holdsValue(sheet.rows.front().text(0));
        if (read.layout.recognised || (read.layout.hasHeader() && measured) || bareNumbers)
            return read;
    } catch (const Problem&) {
        return {};
    }
    return {};
}

void pasteAsImport(QWidget* parent, Document& document, const Sheet& sheet, const Interpretation& read,
                   const TableKind& kind) {
    Import import;
    try {
        import = importTable(read.sheet, read.layout, read.mapping, kind, windowLanguage());
    } catch (const Problem&) {
        ImportDialog(parent, document, kind, {sheet}).exec();
        return;
    }
    if (placeImport(parent, document, import, {}) && !import.notes.isEmpty())
        emit document.noticed(Text::join(import.notes));
}

void pasteInPlace(QWidget* parent, Document& document, const TableModel& model, const QRect& block,
                  const Sheet& sheet, QChar decimal, bool verbatim) {
    Table table = model.table();
    const qsizetype width = sheet.width();
    if (block.left() + width > table.columns.size() && !model.kind().columns.last().is(ColumnKind::Repeating))
        throw Problem(Text::tr(
            "The block is wider than the table from this cell on. Paste it further left, or with its headings."));
    QList<const RawRow*> rows;
    for (const RawRow& row : sheet.rows)
        rows << &row;
    QList<qsizetype> numeric;
    for (qsizetype column = 0; column < width; ++column)
        if (model.columnKind(block.left() + column).isNumeric() && !verbatim)
            numeric << column;
    const DecimalMarks marks(sheet, rows, numeric, decimal);
    const auto textOf = [&](const RawRow& row, qsizetype column) {
        return numeric.contains(column) ? marks.text(row, column) : row.text(column);
    };
    for (int line = 1, next = 0; line <= sheet.rows.last().line; ++line) {
        const RawRow row = sheet.rows[next].line == line ? sheet.rows[next++] : RawRow();
        for (qsizetype column = 0; column < width; ++column)
            model.type(table, block.top() + line - 1, block.left() + column, textOf(row, column));
    }
    if (width == 1 && sheet.rows.last().line == 1)
        for (int row = block.top(); row <= block.bottom(); ++row)
            for (int column = block.left(); column <= block.right(); ++column)
                model.type(table, row, column, textOf(sheet.rows.front(), 0));
    requestEdit(parent, document, model.contentWith(table));
}

} // namespace

void copyCells(const TableModel& model, const QRect& block) {
    TableBlock cells;
    QStringList lines;
    for (int row = block.top(); row <= block.bottom(); ++row) {
        cells.rows << QList<TableCell>();
        QStringList typed;
        for (int column = block.left(); column <= block.right(); ++column) {
            const QString text = model.kind().carriedText(model.table(), row, column);
            cells.rows.last() << model.columnKind(column).shown(text);
            typed << u'"' + QString(text).replace(u'"', "\"\"") + u'"';
        }
        lines << typed.join(u'\t');
    }
    auto* data = new QMimeData;
    data->setText(delimitedText(cells, windowLanguage(), u'\t'));
    data->setHtml(htmlTable(cells, windowLanguage()));
    data->setData(ownFormat, lines.join(u'\n').toUtf8());
    QApplication::clipboard()->setMimeData(data);
}

void pasteCells(QWidget* parent, Document& document, const TableModel& model, const QRect& block) {
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data == nullptr)
        return;
    const bool own = data->hasFormat(ownFormat);
    const QString text = own ? QString::fromUtf8(data->data(ownFormat)) : data->text();
    guarded(parent, [&] {
        // A spreadsheet's cells come between tabs; one line without any is one cell.
        const bool cells = own || text.contains(u'\t') || !text.trimmed().contains(u'\n') ||
                           !model.columnKind(block.left()).isNumeric();
        const Sheet sheet = readDelimitedText(
            text, {.oneColumn = true},
            cells && (own || !text.contains(u';') || text.contains(u'\t') || !text.trimmed().contains(u'\n'))
                ? u'\t'
                : QChar());
        if (sheet.rows.isEmpty())
            return;
        if (const auto read = own ? std::nullopt : asWholeTable(sheet, model, block);
            read &&
            read->layout.headings.size() + (model.table().rows.isEmpty() && takesOneColumn(model.kind()) ? 1 : 0) >
                1)
            return pasteAsImport(parent, document, sheet, *read, model.kind());
        Sheet body = sheet;
        // One column with its heading goes under the cursor, without the heading.
        if (!own && sheet.width() == 1 && sheet.rows.size() > 1 && model.columnKind(block.left()).isNumeric() &&
            !matchHeading(sheet.rows.front().text(0), model.kind()).role.isEmpty()) {
            body.rows.removeFirst();
            for (RawRow& row : body.rows)
                row.line -= sheet.rows.front().line;
        }
        try {
            pasteInPlace(parent, document, model, block, body, {}, own);
        } catch (const AmbiguousNumber& ambiguous) {
            const int answer = askChoice(parent, ambiguous.message,
                                         {Text::tr("The comma is decimal"), Text::tr("The point is decimal")});
            if (answer >= 0)
                pasteInPlace(parent, document, model, block, body, answer == 0 ? u',' : u'.', false);
        }
    });
}

std::optional<QString> askExclusionReason(QWidget* parent, const QString& suggestion) {
    return askText(parent,
                   Text::tr("The value stays in the study and is printed struck through. Why is it excluded?"),
                   suggestion);
}

} // namespace miara
