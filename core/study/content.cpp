#include "core/study/content.h"

#include "core/study/setting_kinds.h"
#include "core/study/table_kinds.h"

namespace miara {

const Cell& Table::cell(qsizetype row, qsizetype column) const {
    static const Cell empty;
    return row >= 0 && row < rows.size() && column >= 0 && column < rows[row].cells.size() ? rows[row].cells[column]
                                                                                           : empty;
}

void Table::setCell(qsizetype row, qsizetype column, const Cell& cell) {
    if (cell == this->cell(row, column))
        return;
    while (columns.size() <= column)
        columns << columns.last();
    if (rows.size() <= row)
        rows.resize(row + 1);
    if (rows[row].cells.size() <= column)
        rows[row].cells.resize(column + 1);
    rows[row].cells[column] = cell;
}

void Table::insertColumn(qsizetype column, const QString& role) {
    columns.insert(column, role);
    for (Row& row : rows)
        if (row.cells.size() > column)
            row.cells.insert(column, Cell());
}

void Table::trim() {
    // NOLINTNEXTLINE(modernize-loop-convert): a range loop would copy rows that are still shared
    for (qsizetype i = 0; i < rows.size(); ++i)
        while (!rows.at(i).cells.isEmpty() && rows.at(i).cells.last().text.isEmpty())
            rows[i].cells.removeLast();
    while (!rows.isEmpty() && rows.constLast().cells.isEmpty())
        rows.removeLast();
}

int Table::rowNumber(qsizetype row) const {
    return row < rows.size() && rows[row].line > 0 ? rows[row].line : static_cast<int>(row) + 1;
}

Table Content::table(qsizetype analyte, const QString& id) const {
    const TableKind& kind = tableKind(id);
    const ContentPart& scope = kind.shared ? shared : analytes[analyte];
    const auto stored = scope.tables.find(id);
    return stored == scope.tables.end() ? Table{kind.usualColumns()} : *stored;
}

void Content::setTable(qsizetype analyte, const QString& id, Table table) {
    const TableKind& kind = tableKind(id);
    ContentPart& scope = kind.shared ? shared : analytes[analyte];
    table.trim();
    if (table.rows.isEmpty() && table.columns == kind.usualColumns())
        scope.tables.remove(id);
    else
        scope.tables.insert(id, table);
}

QString Content::setting(qsizetype analyte, const QString& key) const {
    if (analyte != allAnalytes && analytes[analyte].settings.contains(key))
        return analytes[analyte].settings.value(key);
    return shared.settings.value(key, settingKind(key).defaultValue);
}

void Content::setSetting(qsizetype analyte, const QString& key, const QString& value) {
    ContentPart& scope = analyte == allAnalytes ? shared : analytes[analyte];
    scope.settings.remove(key);
    if (setting(analyte, key) != value)
        scope.settings.insert(key, value);
}

qsizetype Content::indexOf(const QString& analyte) const {
    const auto found = std::ranges::find(analytes, analyte, &Analyte::name);
    return found == analytes.end() ? -1 : found - analytes.begin();
}

} // namespace miara
