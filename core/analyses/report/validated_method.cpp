#include "core/analyses/report/validated_method.h"

#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/sampling/sampling.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/analyses/uncertainty/uncertainty.h"

#include <cmath>

namespace miara {
namespace {

double biasNear(Evaluator& evaluator, double level) {
    const bool relative = hasTrueZero(evaluator.inputs());
    double bias = stats::missing;
    double nearest = stats::infinite;
    for (const TruenessAt& material : everyTruenessOf(evaluator)) {
        const double apart =
            relative ? stats::factorApart(material.level, level) : std::abs(material.level - level);
        if (const double own = relative ? material.biasPercent : material.bias; apart < nearest && !std::isnan(own))
            std::tie(nearest, bias) = std::pair(apart, own);
    }
    return bias;
}

/// A control sample is never taken from a sampling target, so its runs can be held only to the part of the
/// analysis.
void setSamplingApart(MethodAtLevel& level, Evaluator& evaluator, const Approach& reported, double result) {
    const uncertainty::Sampling sampling = evaluator.inputs().choice(uncertainty::samplingPart);
    if (sampling == uncertainty::Sampling::Apart || std::isnan(level.ofAnalysis.expanded))
        return;
    level.withSampling = reported.at(result).expanded;
    if (sampling != uncertainty::Sampling::InTarget || !level.target.isSet())
        return;
    const Tolerance spread = samplingSpread(evaluator);
    const double taken = level.ofAnalysis.k * (level.target.relative ? spread.amount : spread.at(result));
    level.target.amount = std::sqrt(std::max(0.0, stats::square(level.target.amount) - stats::square(taken)));
}

Approach ofAnalysisAlone(Evaluator& evaluator) {
    const UncertaintyDetail* detail = evaluator.ifPlanned(uncertainty::step).detail(uncertainty::step);
    return detail == nullptr ? Approach() : approachOf(evaluator, detail->approach);
}

} // namespace

Approach ValidatedMethod::uncertainty() const {
    const Approach approach = withSampling(m_evaluator, ofAnalysisAlone(m_evaluator));
    return approach.objections.isEmpty() ? approach : Approach();
}

LogPrecision ValidatedMethod::logPrecision() const {
    const OwnResults* own = ownResultsOf(m_evaluator.inputs().content());
    return own == nullptr || own->precision == nullptr ? LogPrecision() : own->precision(m_evaluator);
}

Approach ValidatedMethod::uncertaintyOfAnalysis() const {
    if (const LogPrecision logs = logPrecision(); logs.expanded > 0)
        return {.at = [logs](double) { return UncertaintyAt{logs.expanded, logs.k}; }};
    return ofAnalysisAlone(m_evaluator);
}

Text ValidatedMethod::remarkOnSampling() const {
    return samplingRemark(m_evaluator.inputs());
}

Correction ValidatedMethod::correction() const {
    return correctionOf(m_evaluator);
}

QList<MethodAtLevel> ValidatedMethod::levels() const {
    const Approach reported = uncertainty();
    const Approach ofAnalysis = reported.at ? ofAnalysisAlone(m_evaluator) : Approach();
    QList<MethodAtLevel> all;
    for (const PrecisionAt& at : precisionOf(m_evaluator)) {
        if (std::isnan(at.mean))
            continue;
        const double result = correction().of(at.mean);
        all << MethodAtLevel{at.name,
                             at.repeatability(),
                             at.intermediate(),
                             biasNear(m_evaluator, at.mean),
                             ofAnalysis.at ? ofAnalysis.at(result) : UncertaintyAt(),
                             targetOf(m_evaluator.inputs(), result, LevelKind::Mean).limit};
        setSamplingApart(all.last(), m_evaluator, reported, result);
    }
    return all;
}

uncertainty::SpreadAt ValidatedMethod::blanks() const {
    return limitsOf(m_evaluator).blanks;
}

MethodLimits ValidatedMethod::limits() const {
    const Inputs& inputs = m_evaluator.inputs();
    const RangeFound found = rangeOf(m_evaluator);
    const LimitsFound lowest = limitsOf(m_evaluator);
    return {.lod = lowest.lod,
            .loq = lowest.loq,
            .loqIsTrue = lowest.loqIsTrue,
            .low = std::isnan(found.low) ? found.declaredLow : found.low,
            .high = std::isnan(found.high) ? found.declaredHigh : found.high,
            .declaredLow = inputs.number(range::low),
            .declaredHigh = inputs.number(range::high),
            .undilutedHigh = found.undilutedHigh,
            .allowsDilution = inputs.number(range::dilution) > 1,
            .calibrated = hasTrueZero(inputs) && linearityOf(m_evaluator) != nullptr};
}

uncertainty::Specification ValidatedMethod::specification(double lower, double upper, double expanded) const {
    return specificationOf(m_evaluator, lower, upper, expanded);
}

Text ValidatedMethod::decisionRule() const {
    return m_evaluator.inputs().shown(uncertainty::conformityRule);
}

int ValidatedMethod::digitsOfResults() const {
    const Inputs& inputs = m_evaluator.inputs();
    const CellNumber limit = parseCell(inputs.text(plan::legalLimit));
    if (inputs.choice(uncertainty::rounding) != uncertainty::Rounding::AsLegalLimit || !(limit.value > 0))
        return 0;
    const auto firstPlace = static_cast<int>(std::floor(std::log10(limit.value) + 1e-12));
    return firstPlace - limit.lastPlace + 1;
}

void ValidatedMethod::passOnControlRuns(Content& content, qsizetype analyte, const QString& level,
                                        const QList<Row>& runs) const {
    if (const ApproachHook* hook = approachHookOf(chosenApproach(m_evaluator));
        hook != nullptr && hook->takeControlRuns != nullptr)
        hook->takeControlRuns(content, analyte, level, runs);
}

} // namespace miara
