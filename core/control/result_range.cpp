#include "core/control/result_range.h"

#include "core/analyses/common/declarations.h"
#include "core/control/errata.h"
#include "core/stats/decimal.h"

#include <QRegularExpression>

#include <cmath>

namespace miara {
namespace {

/// A limit beyond which no number is reported.
struct ReportedBound {
    double limit = stats::missing;
    int digits = 2;

    /// Outwards, so that "less than" and "more than" stay true.
    [[nodiscard]] double stated(bool upper) const {
        const double scale = limit == 0 ? 1 : std::pow(10.0, stats::placesForDigits(limit, digits));
        const double margin = 1e-9 + 1e-14 * std::abs(limit * scale);
        return (upper ? std::floor(limit * scale + margin) : std::ceil(limit * scale - margin)) / scale + 0.0;
    }
};

/// The range that was found, and no more than was declared.
std::pair<ReportedBound, ReportedBound> endsOfRange(const Inputs& inputs, const MethodLimits& limits) {
    ReportedBound low{limits.low, 2};
    ReportedBound high{limits.high, 3};
    if (routineOptions(inputs).declaredEnds) {
        constexpr int asEntered = 8;
        low.digits = high.digits = 4;
        if (const double declared = limits.declaredLow; !std::isnan(declared) && !(low.limit > declared))
            low = {declared, asEntered};
        if (const double declared = limits.declaredHigh; !std::isnan(declared) && !(high.limit < declared))
            high = {declared, asEntered};
    }
    for (ReportedBound* end : {&low, &high})
        if (hasTrueZero(inputs) && !(end->limit > 0))
            end->limit = stats::missing;
    return {low, high};
}

Text adviceAboveRange(const Inputs& inputs, const MethodLimits& limits, double stated) {
    const Text unvalidated = Text::tr("The method was not validated above that level.");
    if (limits.allowsDilution && stated * sameLevelFactor < std::fmin(limits.high, limits.declaredHigh))
        return Text::tr("Dilute the sample further, and measure it again.");
    if (limits.allowsDilution)
        return Text::join({Text::tr("The range already allows for dilution."), unvalidated});
    // A density or a flash point is not diluted.
    const bool dilutes = !routineOptions(inputs).declaredEnds || limits.calibrated;
    return dilutes ? Text::tr("Dilute the sample, and measure it again.") : unvalidated;
}

/// The bounds of a corrected result, before its dilution.
struct ResultBounds {
    ReportedBound lod{};
    ReportedBound loq{};
    ReportedBound low{};
    ReportedBound high{};
};

ResultBounds boundsOf(const Inputs& inputs, const MethodLimits& limits, const Correction& correction,
                      double dilution) {
    // As in the measuring range, a recovery above 100 % lowers no limit.
    const double factor = routineOptions(inputs).correctsLoq ? std::max(1.0, correction.factor) : 1;
    const auto bound = [](double limit) { return ReportedBound{limit > 0 ? limit : stats::missing}; };
    auto [low, high] = endsOfRange(inputs, limits);
    // A reading that is still to be multiplied must lie among the standards.
    if (dilution != 1 && limits.undilutedHigh < high.limit)
        high = {limits.undilutedHigh, 3};
    return {bound(limits.lod * factor), bound(limits.loq * (limits.loqIsTrue ? 1 : factor)), low, high};
}

} // namespace

EnteredResult enteredResultOf(const QString& measured) {
    static const QRegularExpression named(
        R"(^(?:(?:<|below|poniżej)\s*(?:(lod|gw)|loq|go)|(not detected|nie wykryto))$)",
        QRegularExpression::CaseInsensitiveOption);
    const QString text = measured.trimmed();
    if (const QRegularExpressionMatch match = named.match(text); match.hasMatch())
        return {-stats::infinite, EnteredResult::Exact, match.lastCapturedIndex() > 0};
    const qsizetype sign = QString("<≤>≥").indexOf(text.left(1));
    if (text.isEmpty() || sign < 0)
        return {parseCell(text).value};
    return {parseCell(text.mid(1).trimmed()).value, sign < 2 ? EnteredResult::Below : EnteredResult::Above};
}

void placeInRange(RoutineResult& result, Evaluator& evaluator, const EnteredResult& reading, bool saysNotDetected) {
    const MethodLimits limits = ValidatedMethod(evaluator).limits();
    const Correction correction = ValidatedMethod(evaluator).correction();
    const ResultBounds bounds = boundsOf(evaluator.inputs(), limits, correction, result.dilution);
    const double value = correction.of(reading.value);
    const auto isUnder = [&](const ReportedBound& end) {
        return !std::isnan(end.limit) && reading.side != EnteredResult::Above &&
               (reading.side == EnteredResult::Below ? stats::atMost(value, end.stated(false))
                                                     : !stats::atMost(end.limit, value));
    };
    const auto state = [&](RoutineResult::Status status, const ReportedBound& end, const Text& line) {
        result.status = status;
        result.value = end.stated(status == RoutineResult::AboveRange) * result.dilution;
        result.line =
            line.arg(Text::brief(result.value, result.dilution == 1 ? end.digits : 12).withUnit(result.unit));
    };
    const double high = bounds.high.limit;
    const bool reachesTop = !std::isnan(high) && reading.side == EnteredResult::Above &&
                            stats::atMost(high, std::max(value, reading.value));
    result.value = value * result.dilution;
    if (std::isinf(value) &&
        (evaluator.inputs().onIntervalScale() || !(isUnder(bounds.loq) || isUnder(bounds.low)))) {
        result.status = RoutineResult::NotANumber;
        result.remarks << Text::tr("The study states no LOQ.");
    } else if (saysNotDetected && isUnder(bounds.lod) && (reading.undetected || std::isfinite(value))) {
        state(RoutineResult::NotDetected, bounds.lod, Text::tr("not detected (LOD %1)"));
    } else if (isUnder(bounds.loq)) {
        state(RoutineResult::BelowLoq, bounds.loq, Text::tr("< %1 (LOQ)"));
    } else if (isUnder(bounds.low)) {
        state(RoutineResult::BelowRange, bounds.low, Text::tr("< %1 (lower end of the range)"));
    } else if (reachesTop ||
               (reading.side == EnteredResult::Exact && !std::isnan(high) && !stats::atMost(value, high))) {
        // ">100" that is corrected to ">98" shows no more than that.
        state(RoutineResult::AboveRange, value < high ? ReportedBound{value, 3} : bounds.high,
              Text::tr("> %1 (upper end of the range)"));
        result.remarks << adviceAboveRange(evaluator.inputs(), limits, result.value);
    } else if (reading.side != EnteredResult::Exact) {
        result.status = RoutineResult::NotANumber;
        result.remarks << Text::tr("“%1” may lie within the method's range. Enter the number that was measured.")
                              .arg(result.measured.left(80));
    }
}

} // namespace miara
