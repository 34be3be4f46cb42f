#include "core/import/assembly/placement.h"

#include "core/import/import_rules.h"
#include "core/study/common_names.h"
#include "core/study/plausibility.h"
#include "core/text/cell_number.h"

namespace miara {
namespace {

void adoptUnits(Content& content, qsizetype analyte, const ImportedAnalyte& imported, const TableKind& kind) {
    const qsizetype owner = content.analytes.size() > 1 ? analyte : allAnalytes;
    const QString unit = content.setting(analyte, plan::unit);
    if (!imported.unit.isEmpty() && unit.isEmpty())
        content.setSetting(owner, plan::unit, imported.unit);
    else if (!imported.unit.isEmpty() && !kind.ownUnit.isEmpty())
        content.setSetting(owner, kind.ownUnit,
                           imported.unit.compare(unit, Qt::CaseInsensitive) == 0 ? QString() : imported.unit);
    if (!imported.responseUnit.isEmpty() && !kind.responseUnit.isEmpty() &&
        !imported.table.columns.contains(column::internalStandard))
        content.setSetting(owner, kind.responseUnit, imported.responseUnit);
}

/// A value that comes again stays excluded: in the same cell, or where no other in either table could be meant.
void keepExclusions(const TableKind& kind, const Table& old, Table& table) {
    const auto placesOf = [&](const Table& in, double value) {
        QList<std::pair<qsizetype, qsizetype>> places;
        for (qsizetype row = 0; row < in.rows.size(); ++row)
            for (qsizetype column = 0; column < in.rows[row].cells.size(); ++column)
                if (const auto parsed = parseCell(in.cell(row, column).text);
                    parsed.kind == CellKind::Number && parsed.value == value &&
                    kind.find(in.columns[column])->type == ColumnKind::Measured)
                    places.emplace_back(row, column);
        return places;
    };
    for (qsizetype row = 0; row < old.rows.size(); ++row)
        for (qsizetype column = 0; column < old.rows[row].cells.size(); ++column) {
            const Cell& cell = old.cell(row, column);
            if (cell.exclusion.isEmpty())
                continue;
            const double value = parseCell(cell.text).value;
            const auto now = placesOf(table, value);
            const auto before = placesOf(old, value);
            if (now == before || (now.size() == 1 && before.size() == 1)) {
                const auto [toRow, toColumn] = now.value(before.indexOf(std::pair(row, column)), {-1, -1});
                if (toRow >= 0)
                    table.rows[toRow].cells[toColumn].exclusion = cell.exclusion;
            }
        }
}

/// A file with one result to a row gives a block for each level, with a row for each series.
Table withRowPerSeries(const TableKind& kind, const Table& table) {
    constexpr qsizetype mostInARow = 60;
    const qsizetype first = table.columns.indexOf(column::result);
    if (first + 1 != table.columns.size())
        return table;
    QList<QList<Row>> levels;
    QHash<QString, qsizetype> levelOf;
    QHash<QStringList, qsizetype> rowOf;
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(table, row, carried);
        const QStringList names = carried.first(first);
        if (table.cell(row, first).text.isEmpty())
            continue;
        if (!levelOf.contains(names.front())) {
            levelOf.insert(names.front(), levels.size());
            levels.emplace_back();
        }
        QList<Row>& rows = levels[levelOf[names.front()]];
        if (!rowOf.contains(names)) {
            // An empty name would be taken from the row above.
            for (qsizetype i = 0; i < first; ++i)
                if (names[i].isEmpty() && !rows.isEmpty() && !rows.last().cells[i].text.isEmpty())
                    return table;
            rowOf.insert(names, rows.size());
            std::ranges::transform(names, std::back_inserter(rows.emplace_back().cells),
                                   [](const QString& name) { return Cell{name}; });
        }
        if ((rows[rowOf[names]].cells << table.cell(row, first)).size() > first + mostInARow)
            return table;
    }
    Table blocks{.columns = table.columns, .sources = table.sources};
    for (const QList<Row>& rows : std::as_const(levels))
        for (const Row& row : rows) {
            blocks.rows << row;
            while (blocks.columns.size() < row.cells.size())
                blocks.columns << blocks.columns.last();
        }
    return blocks;
}

/// What the user has entered for a series stays.
void addConditions(Content& content, const Table& conditions) {
    const QString& id = tableOfShape(Shape::Conditions).id;
    Table table = content.table(0, id);
    QHash<QString, qsizetype> rows;
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        rows.insert(table.cell(row, 0).text, row);
    for (const Row& added : conditions.rows) {
        const qsizetype row = rows.value(added.cells.front().text, table.rows.size());
        for (qsizetype column = 0; column < added.cells.size(); ++column)
            if (table.cell(row, column).text.isEmpty())
                table.setCell(row, column, added.cells[column]);
    }
    table.trim();
    content.setTable(0, id, table);
}

/// Rows with no level would take the name of the last one above, though they are of other materials.
void nameByReference(const Table& existing, Table& added, const TableKind& kind) {
    const qsizetype level = added.columns.indexOf(column::level);
    const qsizetype reference = added.columns.indexOf(column::reference);
    const qsizetype last = existing.rows.size() - 1;
    if (level < 0 || reference < 0 || last < 0 || kind.carriedText(existing, last, level).isEmpty())
        return;
    const double above = parseCell(kind.carriedText(existing, last, reference)).value;
    QStringList references;
    for (qsizetype row = 0; row < added.rows.size() && added.cell(row, level).text.isEmpty(); ++row)
        references << added.cell(row, reference).text;
    if (std::ranges::all_of(references,
                            [&](const QString& own) { return own.isEmpty() || parseCell(own).value == above; }))
        return;
    for (qsizetype row = 0; row < references.size(); ++row)
        added.setCell(row, level, {references[row]});
}

} // namespace

Table appended(Table existing, Table added, const TableKind& kind) {
    for (const ColumnKind& column : kind.columns)
        if (existing.columns.contains(column.role) != added.columns.contains(column.role))
            kind.addColumn(existing.columns.contains(column.role) ? added : existing, column.role);
    if (added.columns.size() > existing.columns.size())
        existing.columns = added.columns;
    nameByReference(existing, added, kind);
    existing.rows += added.rows;
    return existing;
}

void prefixLabels(Table& table, const TableKind& kind, const QString& role, const QString& name) {
    const qsizetype column =
        table.columns.contains(role) ? table.columns.indexOf(role) : kind.addColumn(table, role);
    const Table before = table;
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(before, row, carried);
        table.setCell(row, column, {carried[column].isEmpty() ? name : name + " / " + carried[column]});
    }
}

QMap<QString, QString> unitsWanted(const Content& content, qsizetype analyte, const TableKind& kind,
                                   bool appending) {
    QMap<QString, QString> units;
    const auto unitOf = [&](qsizetype index) {
        if (kind.ownUnit.isEmpty())
            return content.setting(index, plan::unit);
        // Standards have a unit of their own, which only further standards must share.
        if (!appending || index == allAnalytes || !kind.holdsData(content.table(index, kind.id)))
            return QString();
        const QString own = content.setting(index, kind.ownUnit);
        return own.isEmpty() ? content.setting(index, plan::unit) : own;
    };
    units.insert(anyOtherAnalyte,
                 unitOf(content.analytes.size() == 1 && content.analytes.front().name.isEmpty() ? 0 : allAnalytes));
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        units.insert(content.analytes[i].name, unitOf(i));
    units.insert({}, unitOf(analyte));
    return units;
}

qsizetype repeatedResults(const Content& content, const Import& import, qsizetype analyte) {
    const TableKind& kind = tableKind(import.table);
    const auto resultsOf = [&](const Table& table) {
        std::vector<double> values;
        for (const Row& row : table.rows)
            for (qsizetype column = 0; column < row.cells.size(); ++column)
                if (const auto parsed = parseCell(row.cells[column].text);
                    parsed.kind == CellKind::Number &&
                    kind.find(table.columns[column])->type == ColumnKind::Measured)
                    values.push_back(parsed.value);
        std::ranges::sort(values);
        return values;
    };
    qsizetype repeated = 0;
    for (const ImportedAnalyte& imported : import.analytes) {
        const qsizetype index = imported.name.isEmpty() ? analyte : content.indexOf(imported.name);
        if (index < 0)
            continue;
        const std::vector<double> present = resultsOf(content.table(index, kind.id));
        const std::vector<double> coming = resultsOf(imported.table);
        std::vector<double> both;
        std::ranges::set_intersection(present, coming, std::back_inserter(both));
        // A few are equal by chance.
        if (10 * both.size() >= 8 * std::min(present.size(), coming.size()))
            repeated += std::ssize(both);
    }
    return repeated;
}

namespace {

Table placedTable(const TableKind& kind, Table table, const Table& present, const Placement& placement) {
    if (!placement.keepLines)
        for (Row& row : table.rows)
            row.line = 0;
    if (placement.rowPerSeries && importRulesOf(kind).resultsBySeries)
        table = withRowPerSeries(kind, table);
    if (!placement.level.isEmpty())
        prefixLabels(table, kind, "level", placement.level);
    if (placement.append && kind.holdsData(present))
        table = appended(present, table, kind);
    else
        keepExclusions(kind, present, table);
    if (!placement.source.file.isEmpty() && !table.sources.contains(placement.source))
        table.sources << placement.source;
    return table;
}

} // namespace

Content withImport(Content content, const Import& import, const Placement& placement) {
    const TableKind& kind = tableKind(import.table);
    QHash<QString, qsizetype> indices;
    for (qsizetype i = 0; i < content.analytes.size(); ++i)
        indices.insert(content.analytes[i].name, i);
    // A new study's one nameless analyte becomes the first that is imported.
    const bool adopts =
        content.analytes.size() == 1 && content.analytes.front().name.isEmpty() &&
        !kind.holdsData(content.table(0, kind.id)) &&
        std::ranges::none_of(import.analytes, [](const ImportedAnalyte& one) { return one.name.isEmpty(); });
    if (adopts)
        indices.insert(content.analytes.front().name = import.analytes.front().name, 0);
    for (const ImportedAnalyte& imported : import.analytes) {
        if (imported.name.isEmpty() || indices.contains(imported.name))
            continue;
        indices.insert(imported.name, content.analytes.size());
        content.analytes << Analyte{{}, imported.name};
    }
    for (const ImportedAnalyte& imported : import.analytes) {
        const qsizetype analyte = imported.name.isEmpty() ? placement.analyte : indices[imported.name];
        // Rows that are still to be filled in must not take the place of results.
        if (!kind.holdsData(imported.table) && kind.holdsData(content.table(analyte, kind.id)))
            continue;
        content.setTable(analyte, kind.id,
                         placedTable(kind, imported.table, content.table(analyte, kind.id), placement));
        adoptUnits(content, analyte, imported, kind);
        if (const QString key = confirmationKey(kind); !key.isEmpty() && (imported.confirmed || !placement.append))
            content.setSetting(content.analytes.size() > 1 ? analyte : allAnalytes, key,
                               imported.confirmed ? "yes" : "no");
    }
    if (!import.conditions.rows.isEmpty())
        addConditions(content, import.conditions);
    return content;
}

} // namespace miara
