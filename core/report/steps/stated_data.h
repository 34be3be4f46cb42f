#pragma once

#include "core/stats/trueness.h"
#include "core/study/rows.h"

// Data as certificates and papers give them: an expanded uncertainty with its k, and a mean, s and n.
namespace miara {

/// From the row's u_PARTY, expanded_PARTY and k_PARTY. U is k·u, with k = 2 where none is given; u is missing where
/// only U is. Throws Problem.
stats::StatedValue readStated(Rows& rows, const QString& party, double value);

/// The standard uncertainty of the row's reference value; missing where it has none. Throws Problem.
double readReferenceUncertainty(Rows& rows, double reference);

/// Takes the row's mean, s and n into `summary`, if it has them. `prefix` is that of their roles. Throws Problem.
void readSummary(Rows& rows, const QString& prefix, stats::Summary& summary);

/// Throws Problem where one material has both a summary and single results.
void refuseBoth(const Rows& rows, const QString& prefix, const stats::Summary& summary, const Readings& results);

} // namespace miara
