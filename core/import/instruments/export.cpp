#include "core/import/instruments/export.h"

#include "core/import/formats/amounts.h"
#include "core/import/formats/remembered.h"
#include "core/import/words/column_names.h"
#include "core/text/units.h"

#include <QRegularExpression>

namespace miara {
namespace {

/// The signs stay, since "Area%" is not "Area".
QString exportKeyAnew(const QString& heading) {
    return folded(splitUnit(heading).heading.replace(u'%', "percent").replace(u'#', "number")).remove(u' ');
}

QString exportKey(const QString& heading) {
    return remembered<exportKeyAnew>(heading);
}

} // namespace

HeadingAndUnit splitUnit(const QString& heading) {
    static const QRegularExpression bracketed(R"(^(.*\S)\s*[\[(]\s*([^\[\]()]+?)\s*[\])]$)");
    const QString text = heading.simplified();
    const QRegularExpressionMatch match = bracketed.match(text);
    const QString unit = match.captured(2);
    const bool isUnit = isConcentrationUnit(unit) || looksLikeUnit(unit);
    return match.hasMatch() && isUnit ? HeadingAndUnit{match.captured(1), unit} : HeadingAndUnit{text};
}

ExportColumns::ExportColumns(const RawRow& headings, qsizetype first, qsizetype end) {
    for (qsizetype column = first; column < std::min(end, headings.cells.size()); ++column)
        add(headings.text(column), column);
}

void ExportColumns::add(const QString& heading, qsizetype index, const QString& unit) {
    if (const QString key = exportKey(heading); !key.isEmpty() && !m_columns.contains(key))
        m_columns.insert(key, {index, unit.isEmpty() ? splitUnit(heading).unit : unit});
}

void ExportColumns::state(const QString& heading, const QString& text) {
    m_columns.insert(exportKey(heading), {-1, {}, text});
}

ExportColumn ExportColumns::find(const QString& headings) const {
    for (const QString& heading : headings.split(u'|', Qt::SkipEmptyParts))
        if (const ExportColumn column = m_columns.value(exportKey(heading)); column.exists())
            return column;
    return {};
}

qsizetype columnWith(const RawRow& row, const QString& texts) {
    const QStringList wanted = texts.split(u'|');
    for (qsizetype column = 0; column < row.cells.size(); ++column)
        if (wanted.contains(row.text(column), Qt::CaseInsensitive))
            return column;
    return -1;
}

qsizetype rowWith(const Sheet& sheet, const QString& texts) {
    for (qsizetype row = 0; row < std::min(sheet.rows.size(), deepestHeadings); ++row)
        if (columnWith(sheet.rows[row], texts) >= 0)
            return row;
    return -1;
}

QList<RawRow> rowsUntil(const Sheet& sheet, qsizetype first, const std::function<bool(const RawRow&)>& ends) {
    qsizetype end = first;
    while (end < sheet.rows.size() && !ends(sheet.rows[end]))
        ++end;
    return sheet.rows.mid(first, end - first);
}

bool isWholeNumber(const QString& text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar c) { return c.isDigit(); });
}

QList<ColumnGroup> groupsIn(const RawRow& titles, const RawRow& headings) {
    QList<ColumnGroup> groups;
    for (qsizetype column = 0; column < headings.cells.size(); ++column) {
        if (column == 0 || !titles.text(column).isEmpty())
            groups << ColumnGroup{titles.text(column).simplified(), column};
        groups.last().end = column + 1;
    }
    return groups;
}

QString nameOfCompound(QHash<QString, QString>& taken, const QString& number, const QString& name) {
    return taken.insert(name, taken.value(name, number)).value() == number ? name : name + " (" + number + u')';
}

} // namespace miara
