#include "ui/table/paste.h"

#include "core/export/exports.h"
#include "core/import/assembly/decimal_marks.h"
#include "core/import/formats/readers.h"
#include "core/import/words/column_names.h"
#include "core/text/cell_number.h"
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

/// Whether the block is a table of its own, with headings or whole, rather than some cells of this one.
bool isWholeTable(const Sheet& sheet, const TableModel& model, const QRect& block) {
    const TableKind& kind = model.kind();
    const Import found = surveySheet(sheet, kind, {});
    if (found.merit == Merit::None)
        return false;
    const bool named = std::ranges::any_of(found.columns, [&](const ImportedColumn& column) {
        return kind.find(matchHeading(column.name, kind).role) != nullptr;
    });
    if (measuredRole(kind).isEmpty() || named)
        return named;
    const bool headed =
        std::ranges::any_of(found.columns, [](const ImportedColumn& column) { return !column.name.isEmpty(); });
    // Bare numbers have no place in a column of names.
    const bool misplaced = !model.columnKind(block.left()).isNumeric() && !kind.holdsData(model.table()) &&
                           sheet.rows.size() > 2 &&
                           parseCell(sheet.rows.front().text(0)).kind == CellKind::Number && block.left() == 0;
    const bool whole = sheet.width() > 1 && (sheet.rows.size() > 1 || sheet.width() > kind.columns.size()) &&
                       (block.left() == 0 || model.table().rows.isEmpty());
    return headed || misplaced || whole;
}

/// The texts of a pasted block, with their decimal marks settled. It asks at most once.
class PastedTexts {
public:
    /// `left` is the table's column that takes the block's first. With `verbatim`, no text is changed.
    PastedTexts(QWidget* parent, const TableModel& model, int left, const Sheet& sheet, bool verbatim)
        : m_parent(parent), m_model(model), m_left(left), m_verbatim(verbatim), m_marks(sheet.delimiter, {}) {
        for (const RawRow& row : sheet.rows)
            for (int column = 0; column < row.cells.size(); ++column)
                if (isTyped(row, column))
                    m_marks.observe(column, row.text(column));
    }

    /// Throws Cancelled.
    QString at(const RawRow& row, int column) {
        const QString& text = row.text(column);
        if (const auto certain = isTyped(row, column) ? m_marks.text(column, text) : text)
            return *certain;
        if (m_decimal.isNull()) {
            const Question question = decimalQuestion(Sheet::place(row, column), text);
            const int answer =
                askChoice(m_parent, question.text, {question.answers[0].label, question.answers[1].label});
            if (answer < 0)
                throw Cancelled();
            m_decimal = question.answers[answer].id == "comma" ? u',' : u'.';
        }
        return text.contains(m_decimal) ? text : QString(text).remove(u',').remove(u'.');
    }

private:
    [[nodiscard]] bool isTyped(const RawRow& row, int column) const {
        return !m_verbatim && column < row.cells.size() && row.cells[column].kind == RawCell::Typed &&
               m_model.columnKind(m_left + column).isNumeric() &&
               (parseCell(row.text(column)).kind == CellKind::Number ||
                !m_model.columnKind(m_left + column).isNotation(row.text(column)));
    }

    QWidget* m_parent;
    const TableModel& m_model;
    int m_left;
    bool m_verbatim;
    DecimalMarks m_marks;
    QChar m_decimal; ///< null until it was asked for
};

void pasteInPlace(QWidget* parent, Document& document, const TableModel& model, const QRect& block,
                  const Sheet& sheet, bool verbatim) {
    Table table = model.table();
    const auto width = static_cast<int>(sheet.width());
    if (block.left() + width > table.columns.size() && !model.kind().columns.last().is(ColumnKind::Repeating))
        throw Problem(Text::tr(
            "The block is wider than the table from this cell on. Paste it further left, or with its headings."));
    PastedTexts texts(parent, model, block.left(), sheet, verbatim);
    for (int line = 1, next = 0; line <= sheet.rows.last().line; ++line) {
        const RawRow row = sheet.rows[next].line == line ? sheet.rows[next++] : RawRow();
        for (int column = 0; column < width; ++column)
            model.type(table, block.top() + line - 1, block.left() + column, texts.at(row, column));
    }
    if (width == 1 && sheet.rows.last().line == 1)
        for (int row = block.top(); row <= block.bottom(); ++row)
            for (int column = block.left(); column <= block.right(); ++column)
                model.type(table, row, column, texts.at(sheet.rows.front(), 0));
    if (const std::optional<Content> next = model.confirmedContent(table))
        requestEdit(parent, document, *next);
}

/// A spreadsheet's plain text has only the digits that it shows; its other formats have them all.
std::optional<Sheet> storedCells(const QMimeData& data) {
    QMap<QString, QByteArray> formats;
    for (const QString& format : data.formats())
        if (format == "text/html" || format.contains("XML Spreadsheet"))
            formats.insert(format, data.data(format));
    return readClipboard(formats);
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
    runShowingProblems(parent, [&] {
        // A spreadsheet's cells come between tabs; one line without any is one cell.
        const bool cells = own || text.contains(u'\t') || !text.trimmed().contains(u'\n') ||
                           !model.columnKind(block.left()).isNumeric();
        const bool tabbed =
            cells && (own || !text.contains(u';') || text.contains(u'\t') || !text.trimmed().contains(u'\n'));
        const std::optional<Sheet> stored = own ? std::nullopt : storedCells(*data);
        const Sheet sheet =
            stored ? *stored : readDelimitedText(text, {.oneColumn = true}, tabbed ? u'\t' : QChar());
        if (sheet.rows.isEmpty() || (!own && pasteAsRun(parent, document, model.kind(), sheet)))
            return;
        if (own || !isWholeTable(sheet, model, block) ||
            ImportDialog(parent, document, model.kind(), {sheet}).exec() == ImportDialog::cellByCell)
            pasteInPlace(parent, document, model, block, sheet, own);
    });
}

std::optional<QString> askExclusionReason(QWidget* parent, const QString& suggestion) {
    return askText(parent,
                   Text::tr("The value stays in the study and is printed struck through. Why is it excluded?"),
                   suggestion);
}

} // namespace miara
