#include "core/study/table_kinds.h"

#include "core/study/catalogue.h"
#include "core/text/arithmetic.h"
#include "core/text/cell_number.h"
#include "core/text/duration.h"
#include "core/text/problem.h"

#include <cmath>
#include <stdexcept>

namespace miara {

Text ColumnKind::fault(const QString& text) const {
    if (is(Arithmetic) && !std::isnan(arithmeticValue(is(PerCent) && text.endsWith(u'%') ? text.chopped(1) : text)))
        return {};
    if (isNotation(text))
        return {};
    if (!notation.refusal.isEmpty() && parseCell(text).kind == CellKind::Other)
        return notation.refusal.arg(text.left(80));
    if (isNumeric())
        return is(PerCent) && text.endsWith(u'%') && parseCell(text.chopped(1)).kind == CellKind::Number
                   ? Text()
                   : cellFault(text);
    if (type == Choose && !text.isEmpty() && matchChoice(choices, text).isNull())
        return notAChoice(choices, text);
    try {
        if (type == List)
            parseList(text);
        if (type == Limit)
            is(TakesFormula) ? parseToleranceOrFormula(text) : parseTolerance(text);
    } catch (const Problem& problem) {
        return problem.message;
    }
    return {};
}

Text ColumnKind::shown(const QString& text) const {
    if (is(TimeSpan))
        return typedDuration(text);
    if (type == Label || !fault(text).isEmpty())
        return text;
    if (type == Choose)
        return labelOf(choices, matchChoice(choices, text));
    if (is(PerCent) && text.endsWith(u'%'))
        return shown(text.chopped(1).trimmed()).withUnit("%");
    if (is(Arithmetic) && !std::isnan(arithmeticValue(text)))
        return arithmeticText(text);
    if (type == Limit && !text.isEmpty())
        return (is(TakesFormula) ? parseToleranceOrFormula(text) : parseTolerance(text)).text({});
    QList<Text> items;
    for (const QString& item : text.split(u';'))
        items << Text::typed(item.trimmed());
    return Text::join(items, "; ");
}

const ColumnKind* TableKind::find(const QString& role) const {
    const auto found = std::ranges::find(columns, role, &ColumnKind::role);
    return found == columns.end() ? nullptr : &*found;
}

bool TableKind::holdsData(const Table& table) const {
    if (layOut == nullptr)
        return !table.rows.isEmpty();
    for (qsizetype column = table.columns.size() - 1; column >= 0; --column)
        if (const ColumnKind& kind = *find(table.columns[column]);
            kind.type == ColumnKind::Measured || kind.is(ColumnKind::Summary))
            for (const Row& row : table.rows)
                if (column < row.cells.size() && !row.cells[column].text.isEmpty())
                    return true;
    return false;
}

QStringList TableKind::usualColumns() const {
    QStringList roles;
    for (const ColumnKind& column : columns)
        if (!column.is(ColumnKind::Optional))
            roles << column.role;
    return roles;
}

Text TableKind::columnLabel(const Table& table, qsizetype column) const {
    const QString& role = table.columns[std::min(column, table.columns.size() - 1)];
    const qsizetype first = table.columns.indexOf(role);
    const bool repeats = column > first || table.columns.lastIndexOf(role) > first;
    return repeats ? Text::join({find(role)->label, column - first + 1}) : find(role)->label;
}

qsizetype TableKind::addColumn(Table& table, const QString& role) const {
    const qsizetype place =
        std::ranges::count_if(table.columns, [&](const QString& other) { return find(other) <= find(role); });
    table.insertColumn(place, role);
    return place;
}

void TableKind::carryInto(const Table& table, qsizetype row, QStringList& carried) const {
    carried.resize(table.columns.size());
    bool newGroup = false;
    for (qsizetype column = 0; column < table.columns.size(); ++column) {
        if (!find(table.columns[column])->is(ColumnKind::Carried))
            continue;
        // A new level or group starts afresh: it does not take the previous one's reference value.
        const QString& text = table.cell(row, column).text;
        const bool changes = !text.isEmpty() && text != carried[column];
        if (changes || newGroup)
            carried[column] = text;
        newGroup = newGroup || changes;
    }
}

QString TableKind::carriedText(const Table& table, qsizetype row, qsizetype column) const {
    const QString& own = table.cell(row, column).text;
    if (!own.isEmpty() || row >= table.rows.size() || table.rows[row].cells.isEmpty() ||
        column >= table.columns.size() || !find(table.columns[column])->is(ColumnKind::Carried))
        return own;
    qsizetype start = row;
    while (start > 0 && table.cell(start, column).text.isEmpty())
        --start;
    if (table.cell(start, column).text.isEmpty())
        return own;
    QStringList carried;
    for (qsizetype i = 0; i <= row; ++i)
        carryInto(table, i, carried);
    return carried[column];
}

ColumnKind declare(ColumnName name, ColumnKind kind) {
    kind.role = name;
    kind.type = name.type;
    kind.inUnit = name.inUnit;
    return kind;
}

const QList<TableKind>& tableKinds() {
    return catalogue().tables;
}

const TableKind& tableOfShape(Shape shape) {
    const auto found = std::ranges::find(tableKinds(), shape, &TableKind::shape);
    if (found == tableKinds().end())
        throw std::logic_error("no table of that shape");
    return *found;
}

const TableKind* findTableKind(const QString& id) {
    for (const QList<TableKind>* list : {&tableKinds(), &catalogue().routineTables})
        if (const auto found = std::ranges::find(*list, id, &TableKind::id); found != list->end())
            return &*found;
    return nullptr;
}

const TableKind& tableKind(const QString& id) {
    if (const TableKind* kind = findTableKind(id))
        return *kind;
    throw std::logic_error("unknown table " + id.toStdString());
}

} // namespace miara
