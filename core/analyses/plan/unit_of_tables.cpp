#include "core/analyses/plan/unit_of_tables.h"

#include "core/analyses/budget/budget.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/stats/summary.h"

#include <cmath>

namespace miara {
namespace {

using NewNames = QMap<QString, QString>;

/// Each level's name, in order, with its results.
Grouped<std::vector<double>> resultsByLevel(const TableKind& kind, const Table& table) {
    Grouped<std::vector<double>> levels;
    const qsizetype named = table.columns.indexOf(column::level);
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size() && named >= 0; ++row) {
        kind.carryInto(table, row, carried);
        if (carried[named].isEmpty())
            continue;
        std::vector<double>& results = levels[carried[named]];
        for (qsizetype i = 0; i < table.columns.size(); ++i)
            if (const CellNumber number = parseCell(table.cell(row, i).text);
                number.kind == CellKind::Number &&
                (table.columns[i] == column::result || table.columns[i] == column::mean))
                results.push_back(number.value);
    }
    return levels;
}

/// A bare number names a level's value where its results bear that out. Levels named 1, 2, 3 are mostly numbered.
NewNames levelNamesOf(const TableKind& kind, const Table& table, const UnitConversion& conversion) {
    const bool onlyLaidOut = !kind.holdsData(table);
    const auto isNear = [&](double value, const std::vector<double>& results, double factor) {
        if (results.empty())
            return onlyLaidOut || factor > 2;
        const double mean = stats::summarise(results).mean;
        // Ratios say nothing near a zero that is only agreed on, so there the factor counts as degrees.
        return stats::factorApart(std::abs(value), std::abs(mean)) <= factor ||
               (conversion.shifts() && std::abs(value - mean) <= factor);
    };
    const Grouped<std::vector<double>> levels = resultsByLevel(kind, table);
    bool numbered = true;
    bool allClose = true;
    double number = 0;
    for (const auto& [name, results] : levels.items) {
        numbered = numbered && parseCell(name).value == ++number;
        allClose = allClose && isNear(number, results, 1.25);
    }
    NewNames names;
    for (const auto& [name, results] : levels.items) {
        const CellNumber bare = parseCell(name);
        if (const QString stated = conversion.levelWithUnit(name); !stated.isNull())
            names.insert(name, stated);
        else if (bare.kind == CellKind::Number && (!numbered || allClose) && isNear(bare.value, results, 5))
            names.insert(name, conversion.amounts(name, InUnit::Level));
    }
    return names;
}

/// One analyte's rows in the new unit.
class RowConverter {
public:
    RowConverter(const Content& next, qsizetype analyte, const UnitConversion& conversion)
        : m_next(next), m_analyte(analyte), m_conversion(conversion) {}

    Table converted(const TableKind& kind, Table table) {
        const NewNames names = levelNamesOf(kind, table, m_conversion);
        // The lots and certificates name the levels of the materials.
        if (kind.shape == Shape::Materials)
            m_materials = names;
        for (Row& row : table.rows)
            row = converted(kind, table.columns, row, names);
        return table;
    }

    [[nodiscard]] Row sharedRow(const TableKind& kind, const QStringList& columns, const Row& row) const {
        return converted(kind, columns, row, m_materials);
    }

private:
    [[nodiscard]] InUnit measureOf(const TableKind& kind, const ColumnKind& each) const {
        if (each.role != column::concentration)
            return each.inUnit;
        const QString ownUnit = kind.id == limits::injections ? QString(linearity::unit) : kind.ownUnit;
        return ownUnit.isEmpty() || m_next.setting(m_analyte, ownUnit).isEmpty() ? InUnit::Level : InUnit::No;
    }

    [[nodiscard]] Row converted(const TableKind& kind, const QStringList& columns, Row row,
                                const NewNames& names) const {
        // In place of readings, an input that is linked to precision has the level to take it from.
        const bool namesLevel = row.cells.value(columns.indexOf(budget::distribution)).text == u"precision";
        for (qsizetype i = 0; i < row.cells.size(); ++i) {
            const ColumnKind& each = *kind.find(columns[i]);
            QString& text = row.cells[i].text;
            if (each.role == column::level)
                text = names.value(text, text);
            else if (each.type == ColumnKind::Limit)
                text = m_conversion.limit(text);
            else if (each.role == budget::readings && namesLevel)
                text = m_conversion.amounts(text, InUnit::Level);
            else if (each.isNumeric())
                text = kind.ofPlan ? m_conversion.amounts(text, each.inUnit)
                                   : m_conversion.cell(text, measureOf(kind, each));
        }
        return row;
    }

    const Content& m_next;
    qsizetype m_analyte;
    const UnitConversion& m_conversion;
    NewNames m_materials;
};

/// A table of the whole study, whose rows are for one analyte or, with no name, for all.
class SharedTableConverter {
public:
    SharedTableConverter(const TableKind& kind, const Content& before, const Content& next,
                         const std::map<qsizetype, RowConverter>& converters)
        : m_kind(kind), m_before(before), m_next(next), m_converters(converters),
          m_table(before.table(0, kind.id)) {
        if (!m_table.columns.contains(column::analyte))
            kind.addColumn(m_table, column::analyte);
        m_named = m_table.columns.indexOf(column::analyte);
    }

    [[nodiscard]] QList<Row> rows() const {
        const bool splits = std::ranges::any_of(m_table.rows, [this](const Row& row) { return mustSplit(row); });
        QList<Row> kept;
        QList<Row> copies; // They come last, as an analyte's own rows came before those for all.
        for (const Row& row : m_table.rows) {
            if (isForAll(row) && splits)
                copies += copiesOf(row);
            else
                kept << rowFor(isForAll(row) ? 0 : m_before.indexOf(row.cells.value(m_named).text), row);
        }
        return kept + copies;
    }

    [[nodiscard]] const Table& table() const { return m_table; }

private:
    [[nodiscard]] bool isForAll(const Row& row) const {
        return !row.cells.isEmpty() && row.cells.value(m_named).text.isEmpty();
    }

    [[nodiscard]] Row rowFor(qsizetype analyte, const Row& row) const {
        const auto converter = m_converters.find(analyte);
        return converter == m_converters.end() ? row : converter->second.sharedRow(m_kind, m_table.columns, row);
    }

    /// An analyte with a general limit of its own takes no bands that are for all.
    [[nodiscard]] bool overrides(const Content& content, qsizetype analyte, const Row& row) const {
        return content.analytes[analyte].settings.contains(
            row.cells.value(m_table.columns.indexOf(plan::criterion)).text);
    }

    [[nodiscard]] bool mustSplit(const Row& row) const {
        for (qsizetype analyte = 0; analyte < m_before.analytes.size() && isForAll(row); ++analyte)
            if (rowFor(analyte, row) != rowFor(0, row) ||
                overrides(m_next, analyte, row) != overrides(m_before, analyte, row))
                return true;
        return false;
    }

    [[nodiscard]] QList<Row> copiesOf(const Row& row) const {
        QList<Row> copies;
        for (qsizetype analyte = 0; analyte < m_before.analytes.size(); ++analyte) {
            if (overrides(m_before, analyte, row))
                continue;
            if (m_before.analytes[analyte].name.isEmpty())
                throw Problem(Text::tr("“%1” needs a row for each analyte, and one has no name. Name it first.")
                                  .arg(m_kind.title));
            Row& copy = copies.emplace_back(rowFor(analyte, row));
            copy.cells.resize(std::max(copy.cells.size(), m_named + 1));
            copy.cells[m_named].text = m_before.analytes[analyte].name;
        }
        return copies;
    }

    const TableKind& m_kind;
    const Content& m_before;
    const Content& m_next;
    const std::map<qsizetype, RowConverter>& m_converters;
    Table m_table;
    qsizetype m_named = -1;
};

} // namespace

void convertTables(Content& next, const Content& before, const QList<qsizetype>& analytes,
                   const UnitConversion& conversion) {
    std::map<qsizetype, RowConverter> converters;
    for (const qsizetype analyte : analytes) {
        RowConverter& converter = converters.try_emplace(analyte, next, analyte, conversion).first->second;
        for (const auto& [id, table] : before.analytes[analyte].tables.asKeyValueRange())
            next.analytes[analyte].tables.insert(id, converter.converted(tableKind(id), table));
    }
    for (const TableKind& kind : tableKinds()) {
        if (!before.shared.tables.contains(kind.id) || kind.find(column::analyte) == nullptr)
            continue;
        const SharedTableConverter shared(kind, before, next, converters);
        if (const QList<Row> rows = shared.rows(); rows != shared.table().rows)
            next.setTable(0, kind.id, {shared.table().columns, rows, shared.table().sources});
    }
}

} // namespace miara
