#include "core/report/provisional.h"

#include "core/report/analysis.h"

namespace miara {
namespace {

/// A bad result goes alone. A bad concentration takes its row along, and a bad reference value its group.
qsizetype dropBadCells(const TableKind& kind, Table& table) {
    const Table before = table;
    qsizetype count = 0;
    QStringList carried;
    for (qsizetype row = 0; row < before.rows.size(); ++row) {
        kind.carryInto(before, row, carried);
        bool whole = false;
        for (qsizetype column = 0; column < before.columns.size(); ++column) {
            const ColumnKind& own = *kind.find(before.columns[column]);
            const Cell& cell = before.cell(row, column);
            if (own.fault(cell.text.isEmpty() ? carried[column] : cell.text).isEmpty() || !cell.exclusion.isEmpty())
                continue;
            count += cell.text.isEmpty() ? 0 : 1;
            whole = whole || own.type != ColumnKind::Measured;
            table.setCell(row, column, {});
        }
        for (qsizetype column = 0; column < before.columns.size() && !before.rows[row].cells.isEmpty(); ++column)
            if (whole || !carried[column].isEmpty())
                table.setCell(row, column, {whole ? QString() : carried[column]});
    }
    return count;
}

} // namespace

std::optional<ProvisionalResults> provisionalResults(Evaluator& evaluator, const QString& step) {
    const Evaluation& evaluation = evaluator.of(step);
    if (evaluation.levels.isEmpty() || evaluation.isCalculated())
        return {};
    Content content = evaluator.inputs().content();
    qsizetype count = 0;
    for (const TableKind& kind : tableKinds()) {
        // A formula cannot do without one of its inputs, nor a verdict without its criteria.
        if (kind.shared || analysisOf(kind.step).model)
            continue;
        Table table = content.table(0, kind.id);
        if (const qsizetype own = dropBadCells(kind, table); own > 0) {
            count += own;
            content.setTable(0, kind.id, table);
        }
    }
    ProvisionalResults found{Evaluator(Inputs(content, 0), {.monteCarlo = false}), count};
    return count > 0 && found.evaluator.of(step).isCalculated() ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace miara
