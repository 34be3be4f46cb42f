#include "core/report/steps/stated_data.h"

#include <cmath>

namespace miara {

stats::StatedValue readStated(Rows& rows, const QString& party, double value) {
    const double u = rows.spread("u_" + party, value);
    const double expanded = rows.spread("expanded_" + party, value);
    const double k = rows.number("k_" + party);
    if (k < 1)
        throw rows.problem("k_" + party, Text::tr("A coverage factor is at least 1."));
    if (!std::isnan(u + expanded))
        throw rows.problem("expanded_" + party,
                           Text::tr("Give either the standard uncertainty u or the expanded U, not both."));
    if (std::isnan(expanded))
        return {value, u, u * (std::isnan(k) ? 2 : k)};
    return {value, expanded / k, expanded};
}

double readReferenceUncertainty(Rows& rows, double reference) {
    const stats::StatedValue stated = readStated(rows, "reference", reference);
    if (std::isnan(stated.u) && !std::isnan(stated.expanded))
        throw rows.problem("expanded_reference",
                           Text::tr("U needs its coverage factor, in the column “k(reference)”."));
    if (!rows.label("k_reference").isEmpty() && !rows.label("u_reference").isEmpty())
        rows.note("k_reference", Text::tr("k is not used, since u is a standard uncertainty already."));
    return stated.u;
}

void readSummary(Rows& rows, const QString& prefix, stats::Summary& summary) {
    const double mean = rows.number(prefix + "mean");
    const double sd = rows.spread(prefix + "sd", std::isnan(mean) ? 1 : mean);
    const double n = rows.number(prefix + "n");
    if (std::isnan(mean) && std::isnan(sd) && std::isnan(n))
        return;
    if (std::isnan(mean + n) || (std::isnan(sd) && n != 1))
        throw rows.problem(prefix + (!std::isnan(mean) ? "mean"
                                     : !std::isnan(sd) ? "sd"
                                                       : "n"),
                           Text::tr("A mean, its s and its n are needed together."));
    if (n < 1 || n > 1e9 || n != std::trunc(n))
        throw rows.problem(prefix + "n", Text::tr("n must be a whole number, and at least 1."));
    if (summary.n > 0)
        throw rows.problem(prefix + "mean", Text::tr("This material has a mean already. Give each its own name."));
    summary = {n, mean, n > 1 ? (n - 1) * stats::square(sd) : 0, n > 1 ? sd : stats::missing};
}

void refuseBoth(const Rows& rows, const QString& prefix, const stats::Summary& summary, const Readings& results) {
    if (summary.n > 0 && !results.empty())
        throw rows.problem(prefix + "mean", Text::tr("Give either the results or their mean, s and n, not both."));
}

} // namespace miara
