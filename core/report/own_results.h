#pragma once

#include "core/report/evaluation.h"
#include "core/study/control_record.h"
#include "core/uncertainty/conformity.h"

// What a kind of method whose results are no amounts hands on to routine work.
namespace miara {

/// One routine result, as its kind of method words it.
struct StatedResult {
    enum Status { Counted, Below, Above, Detected, NotDetected, Inconclusive, NoUncertainty, Unreadable };

    Status status = Unreadable;
    double value = stats::missing;    ///< or the limit that it is beyond
    double expanded = stats::missing; ///< of its decimal logarithm
    double k = stats::missing;
    Text line{}; ///< empty where it cannot be reported
    QList<Text> remarks{};
    Text rule{}; ///< by which it was set against the limits; empty where it was not
    std::optional<uncertainty::Decision> decision{};
};

struct ResultAsked {
    QString measured{};
    double dilution = 1;
    double lower = stats::missing;
    double upper = stats::missing;
    double widening = 1; ///< of U
};

/// Of the decimal logarithms of the study's results.
struct LogPrecision {
    double mean = stats::missing;
    double sd = stats::missing;
    double dof = stats::missing;
    double expanded = stats::missing; ///< of a result like those
    double k = stats::missing;
    double leastExpanded = stats::missing; ///< these two span the results that are usual
    double mostExpanded = stats::missing;
};

struct OwnResults {
    MethodKind kind{};
    QList<ColumnKind> columns{}; ///< of a table of routine results, after the sample, its matrix and its date
    const ImportRules& (*importRules)() = nullptr;
    /// Where one result takes several rows: those as one text, which `state` reads and the log keeps.
    QString (*measured)(const Table& rows) = nullptr;
    Text hint{}; ///< how to type a result
    StatedResult (*state)(Evaluator&, const ResultAsked&) = nullptr;
    /// Where results are counts. Its sd is missing where the study has none.
    LogPrecision (*precision)(Evaluator&) = nullptr;
    QList<chart::Kind> charts{}; ///< with which its control record starts
};

/// Null for a method that measures amounts.
const OwnResults* ownResultsOf(const Content& study);

} // namespace miara
