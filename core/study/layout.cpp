#include "core/study/layout.h"

#include "core/study/relevance.h"

namespace miara {
namespace {

Table withoutIdleColumns(Table table, const Inputs& inputs) {
    for (qsizetype column = table.columns.size() - 1; column >= 0; --column) {
        if (isInUse(table, column, inputs))
            continue;
        table.columns.removeAt(column);
        for (Row& row : table.rows)
            if (column < row.cells.size())
                row.cells.removeAt(column);
    }
    return table;
}

bool isToFill(const TableKind& kind, const Inputs& inputs) {
    return kind.layOut != nullptr && inputs.plans(kind.step) && isOfKind(inputs.content(), kind.methods);
}

QList<PlannedTables> wholeTables(const Content& content, Language language) {
    QList<PlannedTables> all;
    for (const TableKind& kind : tableKinds()) {
        PlannedTables made{&kind};
        for (qsizetype analyte = 0; analyte < content.analytes.size() && kind.layOut != nullptr; ++analyte) {
            const Inputs inputs(content, analyte);
            try {
                if (const Table table = isToFill(kind, inputs) ? kind.layOut(inputs, language) : Table();
                    !table.rows.isEmpty())
                    made.tables.emplace_back(analyte, table);
            } catch (const Problem& problem) {
                throw Problem(Text::join({inputs.analyte(), problem.message}, ": "));
            }
        }
        if (!made.tables.isEmpty())
            all << made;
    }
    return all;
}

} // namespace

const TableKind& firstTableToFill(const Inputs& inputs) {
    const auto first =
        std::ranges::find_if(tableKinds(), [&](const TableKind& kind) { return isToFill(kind, inputs); });
    return first == tableKinds().end() ? tableOfShape(Shape::Standards) : *first;
}

QList<PlannedTables> layoutOf(const Content& content, Language language) {
    QList<PlannedTables> all = wholeTables(content, language);
    for (PlannedTables& each : all)
        for (auto& [analyte, table] : each.tables)
            table = withoutIdleColumns(table, Inputs(content, analyte));
    return all;
}

Content withLayout(Content content, Language language) {
    // A stored table has all its usual columns; the window only hides those that are idle.
    for (const auto& [kind, tables] : wholeTables(content, language))
        for (const auto& [analyte, table] : tables)
            if (!kind->holdsData(content.table(analyte, kind->id)))
                content.setTable(analyte, kind->id, table);
    return content;
}

} // namespace miara
