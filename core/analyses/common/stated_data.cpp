#include "core/analyses/common/stated_data.h"

#include <cmath>

namespace miara {

stats::StatedValue readStated(RowReader& rows, const StatedColumns& party, double value) {
    const double u = rows.spread(party.u, value);
    const double expanded = rows.spread(party.expanded, value);
    const double k = rows.number(party.k);
    if (k < 1)
        throw rows.problem(party.k, Text::tr("A coverage factor is at least 1."));
    if (!std::isnan(u + expanded))
        throw rows.problem(party.expanded,
                           Text::tr("Give either the standard uncertainty u or the expanded U, not both."));
    if (std::isnan(expanded))
        return {value, u, u * (std::isnan(k) ? 2 : k)};
    return {value, expanded / k, expanded};
}

double readReferenceUncertainty(RowReader& rows, double reference) {
    const stats::StatedValue stated = readStated(rows, statedReference, reference);
    if (std::isnan(stated.u) && !std::isnan(stated.expanded))
        throw rows.problem(column::expandedReference,
                           Text::tr("U needs its coverage factor, in the column “k(reference)”."));
    if (!rows.label(column::kReference).isEmpty() && !rows.label(column::uReference).isEmpty())
        rows.note(column::kReference, Text::tr("k is not used, since u is a standard uncertainty already."));
    return stated.u;
}

void readSummary(RowReader& rows, const SummaryColumns& columns, stats::Summary& summary) {
    const double mean = rows.number(columns.mean);
    const double sd = rows.spread(columns.sd, std::isnan(mean) ? 1 : mean);
    const double n = rows.number(columns.n);
    if (std::isnan(mean) && std::isnan(sd) && std::isnan(n))
        return;
    if (std::isnan(mean + n) || (std::isnan(sd) && n != 1))
        throw rows.problem(!std::isnan(mean) ? columns.mean
                           : !std::isnan(sd) ? columns.sd
                                             : columns.n,
                           Text::tr("A mean, its s and its n are needed together."));
    if (n < 1 || n > 1e9 || n != std::trunc(n))
        throw rows.problem(columns.n, Text::tr("n must be a whole number, and at least 1."));
    if (summary.n > 0)
        throw rows.problem(columns.mean, Text::tr("This material has a mean already. Give each its own name."));
    summary = {n, mean, n > 1 ? (n - 1) * stats::square(sd) : 0, n > 1 ? sd : stats::missing};
}

void refuseBoth(const RowReader& rows, const SummaryColumns& columns, const stats::Summary& summary,
                const MeasuredValues& results) {
    if (summary.n > 0 && !results.empty())
        throw rows.problem(columns.mean, Text::tr("Give either the results or their mean, s and n, not both."));
}

} // namespace miara
