#include "core/report/steps/replicates.h"

#include "core/stats/decimal.h"
#include "core/study/setting_kinds.h"

#include <cmath>

namespace miara {

Offset withoutOffset(const Table& table, const Readings& readings) {
    Offset result{0, readings};
    if (readings.empty())
        return result;
    // Above this spread the binary values keep 13 digits of it, and the slow decimal arithmetic gains nothing.
    const auto [lowest, highest] = std::ranges::minmax(readings, {}, &Reading::value);
    if (highest.value - lowest.value > 0.01 * std::abs(highest.value))
        return result;
    std::vector<std::string> numbers;
    for (const Reading& reading : readings)
        numbers.push_back(decimalNotation(table.cell(reading.row, reading.column).text));
    const stats::Centred centred = stats::centreExactly(numbers);
    result.offset = centred.offset;
    for (std::size_t i = 0; i < readings.size(); ++i)
        result.readings[i].value = centred.deviations[i];
    return result;
}

stats::Summary summariseReadings(const Table& table, const Readings& readings) {
    const Offset centred = withoutOffset(table, readings);
    stats::Summary summary = stats::summarise(valuesOf(centred.readings));
    summary.mean += centred.offset;
    return summary;
}

stats::Grubbs grubbsOf(const Readings& readings, stats::GrubbsRule rule) {
    return stats::grubbs(valuesOf(readings),
                         readings.empty() ? 0 : std::ranges::min(readings, {}, &Reading::resolution).resolution,
                         rule);
}

void recordGrubbs(Findings& found, const QString& key, const stats::Grubbs& grubbs) {
    found.set(key + ".low", grubbs.low);
    found.set(key + ".high", grubbs.high);
    found.set(key + ".critical", grubbs.test.critical);
}

void warnIfFew(Findings& found, const Inputs& inputs, double results) {
    const int wanted = inputs.text("design") == "ich" ? 3 : 10;
    if (results < wanted)
        found.warnings << Text::tr("Only %n result(s), where the design asks for %1.", nullptr,
                                   static_cast<qsizetype>(results))
                              .arg(wanted);
}

void addOutlierCheck(Page& page) {
    page.check(
        "outliers", Text::join({labelOf(linearityChecks(), "outliers"), page.inputs().shown("grubbs")}, ", "),
        page.formula("G ≤ {grubbs.critical:4}"), page.formula("G = {grubbs.statistic:4}"),
        Text::tr("A result lies far from the others; look for the cause, and exclude it only with a reason."));
}

void judgeAtMost(Findings& found, const QString& key, double value, double limit, stats::Reason ifMissing) {
    found.set(key + ".allowed", limit);
    if (std::isnan(limit))
        found.setCheck(key, stats::notApplicable(stats::Reason::NoCriterion));
    else if (std::isnan(value))
        found.setCheck(key, {Outcome::Inconclusive, ifMissing});
    else
        found.setCheck(key, {stats::passIf(stats::atMost(value, limit))});
}

} // namespace miara
