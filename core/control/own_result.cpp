#include "core/control/own_result.h"

#include "core/analyses/common/replicates.h"
#include "core/control/result_conformity.h"

#include <cmath>

namespace miara {
namespace {

RoutineResult::Status statusOfStated(StatedResult::Status status) {
    switch (status) {
    case StatedResult::Counted: return RoutineResult::Reported;
    case StatedResult::Below: return RoutineResult::BelowRange;
    case StatedResult::Above: return RoutineResult::AboveRange;
    case StatedResult::Detected: return RoutineResult::Detected;
    case StatedResult::NotDetected: return RoutineResult::NotDetected;
    case StatedResult::Inconclusive: return RoutineResult::Inconclusive;
    case StatedResult::NoUncertainty: return RoutineResult::NoUncertainty;
    case StatedResult::Unreadable: break;
    }
    return RoutineResult::NotANumber;
}

struct RowsOfResult {
    Row named{};
    Table rows{};
};

/// The rows of one sample, matrix and day make one result. A row with no name goes with the one above.
Table withRowsJoined(const Table& table, const OwnResults& method) {
    const QStringList naming{"sample", "matrix", column::date};
    Grouped<RowsOfResult> grouped;
    QStringList names(naming.size());
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        const bool begins = !table.cell(row, table.columns.indexOf(naming.front())).text.isEmpty() &&
                            table.cell(row, table.columns.indexOf(naming.front())).text != names.front();
        for (qsizetype i = 0; i < naming.size(); ++i)
            if (const QString& own = table.cell(row, table.columns.indexOf(naming[i])).text;
                begins || !own.isEmpty())
                names[i] = own;
        if (names.front().isEmpty() && table.rows.size() > 1)
            throw Problem(Text::tr("Row %1 has no sample name, so it is not known which rows make one result.")
                              .arg(table.rowNumber(row)));
        RowsOfResult& result = grouped[names.join(u'\t')];
        if (result.rows.columns.isEmpty())
            result = {{{{names[0]}, {names[1]}, {names[2]}}, table.rows[row].line}, {table.columns}};
        if (std::ranges::all_of(table.rows[row].cells, &QString::isEmpty, &Cell::exclusion))
            result.rows.rows << table.rows[row];
    }
    Table joined{naming + QStringList{column::result}};
    for (auto& [key, result] : grouped.items)
        joined.rows << Row{result.named.cells << Cell{method.measured(result.rows)}, result.named.line};
    return joined;
}

} // namespace

void stateOwnResult(RoutineResult& result, const OwnResults& method, Evaluator& evaluator,
                    const ResultLimits& limits) {
    const Inputs& inputs = evaluator.inputs();
    const bool ofStudy = std::isnan(limits.lower) && std::isnan(limits.upper);
    const uncertainty::Specification specification{ofStudy ? inputs.number(plan::legalMinimum) : limits.lower,
                                                   ofStudy ? inputs.number(plan::legalLimit) : limits.upper};
    if (specification.lower >= specification.upper)
        throw Problem(Text::tr(
            "A statement of conformity needs the result's U and at least one limit, the lower below the upper."));
    const StatedResult stated = method.state(
        evaluator, {result.measured, result.dilution, specification.lower, specification.upper, limits.widening});
    result.status = statusOfStated(stated.status);
    result.value = stated.value;
    result.expanded = stated.expanded;
    result.k = stated.k;
    result.isCount = method.precision != nullptr;
    result.line = stated.line;
    result.remarks += stated.remarks;
    result.decision = stated.decision;
    if (!stated.rule.isEmpty())
        wordConformity(result, specification, stated.rule);
}

Import withOneRowPerResult(Import import, const Content& study) {
    const OwnResults* method = ownResultsOf(study);
    if (method == nullptr)
        return import;
    if (import.analytes.size() > 1 && study.analytes.size() == 1 && study.analytes.front().name.isEmpty())
        throw Problem(Text::tr("The table has results of %1 and of %2, and the study does not name its organism. "
                               "Take only that one's rows.")
                          .arg(import.analytes[0].name, import.analytes[1].name));
    for (ImportedAnalyte& analyte : import.analytes)
        if (method->measured != nullptr)
            analyte.table = withRowsJoined(analyte.table, *method);
    return import;
}

} // namespace miara
