#include "core/report/lost_values.h"

#include "core/study/citation.h"
#include "core/text/cell_number.h"

#include <QHash>

#include <numeric>

namespace miara {
namespace {

/// How often each value occurs.
using ValueCounts = QMap<QString, qsizetype>;

/// Fewer values than this may repeat earlier ones by chance.
constexpr qsizetype leastRepeatedImport = 3;

ValueCounts beyond(ValueCounts counts, const ValueCounts& others) {
    for (const auto& [value, count] : counts.asKeyValueRange())
        count -= others.value(value);
    counts.removeIf([](const ValueCounts::iterator& each) { return *each <= 0; });
    return counts;
}

bool holdsMeasurements(const ColumnKind& column) {
    return column.type == ColumnKind::Measured || column.is(ColumnKind::Summary);
}

/// Tells which of today's values a cell of an earlier table is, across changes of unit.
class ValueNames {
public:
    explicit ValueNames(const TableKind& kind) : m_kind(kind) {}

    ValueCounts countIn(const Table& table) {
        ValueCounts counts;
        forEachValue(table, [&](qsizetype row, qsizetype column, const QString& number) {
            const QString name = nameOf(number);
            ++counts[name];
            m_typed.insert(name, table.cell(row, column).text);
        });
        return counts;
    }

    /// Goes back over a conversion, which leaves every value in its cell.
    void convertBack(const Table& before, const Table& after) {
        QHash<QString, QString> earlier;
        forEachValue(before, [&](qsizetype row, qsizetype column, const QString& number) {
            if (const CellNumber now = parseCell(after.cell(row, column).text); now.kind == CellKind::Number)
                earlier.insert(number, nameOf(cellText(now.value)));
        });
        m_converted = earlier;
        ++m_conversions;
    }

    [[nodiscard]] QString typed(const QString& name) const { return m_typed.value(name); }

private:
    template <class Visit>
    void forEachValue(const Table& table, const Visit& visit) const {
        QList<const ColumnKind*> kinds;
        for (const QString& role : table.columns)
            kinds << m_kind.find(role);
        for (qsizetype row = 0; row < table.rows.size(); ++row)
            for (qsizetype column = 0; column < table.rows[row].cells.size(); ++column) {
                const ColumnKind& kind = *kinds.value(column, kinds.last());
                const QString& text = table.cell(row, column).text;
                if (!holdsMeasurements(kind))
                    continue;
                if (const CellNumber cell = parseCell(text); cell.kind == CellKind::Number)
                    visit(row, column, cellText(cell.value));
                else if (kind.isNotation(text))
                    visit(row, column, text);
            }
    }

    /// A value that was gone before a conversion is none of the later ones, whatever its digits.
    [[nodiscard]] QString nameOf(const QString& number) const {
        return m_conversions == 0 ? number : m_converted.value(number, number + QString(m_conversions, u'\''));
    }

    const TableKind& m_kind;
    int m_conversions = 0;
    QHash<QString, QString> m_converted;
    QHash<QString, QString> m_typed;
};

bool takesFromTable(const AnalyteHistory& history, qsizetype entry, const TableKind& kind) {
    return std::ranges::any_of(history.at(entry).changes, [&](const Change& change) {
        return !change.before.isEmpty() && history.isInTable(entry, change, kind) &&
               (change.kind == u"cell" || change.kind == u"rows-removed");
    });
}

/// Whether the table was another study's before that entry. Its values then stay on record there.
bool wasCited(const AnalyteHistory& history, qsizetype entry, const TableKind& kind, bool citedAfter) {
    for (const Change& change : history.at(entry).changes)
        if (change.subject == takenOver::steps && change.analyte == history.nameAt(entry))
            return change.before.split(u';').contains(kind.step);
    return citedAfter;
}

/// What an import added, if the table had all of it already.
ValueCounts repeatedByImport(const ValueCounts& before, const ValueCounts& after) {
    const ValueCounts added = beyond(after, before);
    const qsizetype count = std::accumulate(added.begin(), added.end(), qsizetype(0));
    return count >= leastRepeatedImport && beyond(added, before).isEmpty() ? added : ValueCounts();
}

} // namespace

QStringList lostValues(const AnalyteHistory& history, const Content& content, const TableKind& kind) {
    Table table = content.table(0, kind.id);
    ValueNames names(kind);
    const ValueCounts now = names.countIn(table);
    ValueCounts mostSaved;
    QList<ValueCounts> repeated;
    bool cited = citationOf(content.analytes.front()).steps.contains(kind.step);
    bool takenSinceSave = false;
    for (qsizetype entry = history.size() - 1; entry >= 0; --entry) {
        const bool imports = history.at(entry).action == u"import";
        const Table after = imports || history.convertsUnit(entry) ? table : Table();
        const bool changed = history.rewind(entry, kind, table);
        if (changed && history.convertsUnit(entry))
            names.convertBack(table, after);
        else if (changed && imports)
            repeated << repeatedByImport(names.countIn(table), names.countIn(after));
        cited = wasCited(history, entry, kind, cited);
        takenSinceSave |= takesFromTable(history, entry, kind);
        if (!history.followsSave(entry) || !std::exchange(takenSinceSave, false) || cited)
            continue;
        const ValueCounts saved = names.countIn(table);
        for (const auto& [name, count] : saved.asKeyValueRange())
            mostSaved[name] = std::max(mostSaved[name], count);
    }
    ValueCounts lost = beyond(mostSaved, now);
    // The second copy of a file may go, but only as a whole.
    for (const ValueCounts& copy : std::as_const(repeated))
        if (beyond(copy, lost).isEmpty())
            lost = beyond(lost, copy);
    QStringList values;
    for (const auto& [name, count] : lost.asKeyValueRange())
        values += QStringList(count, names.typed(name));
    return values;
}

} // namespace miara
