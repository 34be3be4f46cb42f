#include "core/study/result_difference.h"

#include <QHash>
#include <cmath>

namespace miara {
namespace {

bool sameValue(double a, double b) {
    // Mathematical libraries differ in their last digits from one system to another.
    return std::isnan(a) || std::isnan(b) ? std::isnan(a) && std::isnan(b)
                                          : std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b));
}

void compareResults(const Result& was, const Result& is, QList<ResultDifference>& found) {
    const auto differs = [&](const QString& key, const Text& before, const Text& after) {
        found << ResultDifference{was.analyte, was.analysis, was.level, key, before, after, was.matrix};
    };
    if (was.verdict != is.verdict)
        differs("verdict", outcomeName(was.verdict), outcomeName(is.verdict));
    for (const auto& [key, value] : was.values.asKeyValueRange()) {
        const double now = is.values.value(key, std::nan(""));
        // Probabilities near 0 or 1 come from an integral whose error is absolute.
        if (!sameValue(value, now) &&
            !((key.endsWith(".p") || key.endsWith(".p_negative")) && std::abs(value - now) < 1e-9))
            differs(key, Text::exact(value), Text::exact(now));
    }
    for (const auto& [key, outcome] : was.checks.asKeyValueRange())
        if (const Outcome now = is.checks.value(key, Outcome::NotApplicable); now != outcome)
            differs(key, outcomeName(outcome), outcomeName(now));
}

} // namespace

QList<ResultDifference> resultDifferences(const QList<Result>& earlier, const QList<Result>& later) {
    const auto keyOf = [](const Result& result) {
        return QStringList{result.analyte, result.matrix, result.analysis, result.level};
    };
    QHash<QStringList, const Result*> now;
    for (const Result& result : later)
        now.insert(keyOf(result), &result);
    QList<ResultDifference> found;
    const Result none;
    for (const Result& was : earlier)
        compareResults(was, *now.value(keyOf(was), &none), found);
    return found;
}

QList<Text> resultFaults(const QList<Result>& signedResults, const QList<Result>& recalculated) {
    QList<Text> faults;
    for (const ResultDifference& each : resultDifferences(signedResults, recalculated))
        faults << Text::tr("%1: signed as %2, calculated now as %3.").arg(each.place(), each.before, each.after);
    return faults;
}

} // namespace miara
