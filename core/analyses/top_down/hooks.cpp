#include "core/analyses/top_down/top_down.h"

// What the top-down evaluation offers to the analyses before it.
namespace miara {
namespace {

std::optional<uncertainty::MeanRecovery> pooledRecovery(Evaluator& evaluator) {
    try {
        if (hasTopDownData(evaluator))
            return evaluateTopDown(topDownDataOf(evaluator).data).recovery;
    } catch (const Problem&) { // The step's own page reports both.
    } catch (const stats::NotCalculable&) {
    }
    return {};
}

const uncertainty::TopDownData* dataOfOwnTable(Evaluator& evaluator) {
    try {
        return evaluator.inputs().hasRows(topDown::data) ? &topDownDataOf(evaluator).data : nullptr;
    } catch (const Problem&) {
        return nullptr; // The step's own page reports it.
    }
}

bool topDownFindsBias(Evaluator& evaluator) {
    return evaluator.of(topDown::step).first().fails("recovery_t");
}

/// Its duplicates, pooled, and its intermediate precision.
std::vector<uncertainty::SpreadAt> spreadsOfOwnTable(Evaluator& evaluator) {
    const uncertainty::TopDownData* data = dataOfOwnTable(evaluator);
    if (data == nullptr)
        return {};
    std::vector<uncertainty::SpreadAt> seen = data->intermediate;
    std::ranges::copy(pooledDuplicates(*data), std::back_inserter(seen));
    return seen;
}

void addIntermediateGroup(Content& content, qsizetype analyte, const QString& level, const QList<Row>& runs) {
    Table table = content.table(analyte, topDown::data);
    for (const Row& run : runs) {
        const qsizetype row = table.rows.size();
        table.setCell(row, table.columns.indexOf(topDown::role), {"intermediate"});
        table.setCell(row, table.columns.indexOf(topDown::group), {level});
        qsizetype at = table.columns.indexOf(column::result);
        for (const Cell& cell : run.cells)
            table.setCell(row, at++, cell);
    }
    content.setTable(analyte, topDown::data, table);
}

} // namespace

Analysis withTopDownHooks(Analysis declared) {
    declared.evidence = {.spreads = spreadsOfOwnTable};
    declared.approach = {
        .make = topDownApproach, .basis = ApproachHook::Study, .takeControlRuns = addIntermediateGroup};
    declared.pooledTrueness = {pooledRecovery, dataOfOwnTable, topDownFindsBias};
    return declared;
}

} // namespace miara
