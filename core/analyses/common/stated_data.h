#pragma once

#include "core/stats/trueness.h"
#include "core/study/rows.h"

// Data as certificates and papers give them: an expanded uncertainty with its k, and a mean, s and n.
namespace miara {

struct StatedColumns {
    NumberColumn u;
    NumberColumn expanded;
    NumberColumn k;
};

struct SummaryColumns {
    NumberColumn mean;
    NumberColumn sd;
    NumberColumn n;
};

inline constexpr StatedColumns statedReference{column::uReference, column::expandedReference, column::kReference};
inline constexpr SummaryColumns resultSummary{column::mean, column::sd, column::n};

/// U is k·u, with k = 2 where none is given; u is missing where
/// only U is. Throws Problem.
stats::StatedValue readStated(RowReader& rows, const StatedColumns& party, double value);

/// The standard uncertainty of the row's reference value; missing where it has none. Throws Problem.
double readReferenceUncertainty(RowReader& rows, double reference);

/// Takes the row's mean, s and n into `summary`, if it has them.  Throws Problem.
void readSummary(RowReader& rows, const SummaryColumns& columns, stats::Summary& summary);

/// Throws Problem where one material has both a summary and single results.
void refuseBoth(const RowReader& rows, const SummaryColumns& columns, const stats::Summary& summary,
                const MeasuredValues& results);

} // namespace miara
