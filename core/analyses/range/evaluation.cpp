#include "core/analyses/common/evidence.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/limits/limits.h"
#include "core/analyses/linearity/linearity.h"
#include "core/analyses/precision/precision.h"
#include "core/analyses/range/range.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/trueness/trueness.h"
#include "core/stats/measuring_range.h"

#include <cmath>

namespace miara {
namespace {

/// A level of precision or recovery speaks for the nearest standard, up to this ratio away.
constexpr double farthestRatio = 2;

struct Standard {
    double concentration = 0; ///< in the sample's unit
    double error = stats::missing;
    double allowed = stats::missing;
    QList<Outcome> precision{};
    QList<Outcome> trueness{};
    bool ofOneReading = false; ///< is that error
};

/// Near a plateau, replicates that read back far off, or not at all, may still have a good mean. So each level of a
/// logistic is also held to the rule for single standards, which passes over anchor points.
void holdToSingleReadings(Standard& standard, const Inputs& inputs, const stats::Calibration& calibration,
                          const stats::Level& level) {
    const double allowed = std::max(inputs.number(linearity::standardError), inputs.number(linearity::lowestError));
    double off = 0;
    double worst = 0;
    for (const std::size_t point : level.points) {
        const double error = 100 * (calibration.readBack(point) / level.concentration - 1);
        off += stats::atMost(std::abs(error), allowed) ? 0 : 1;
        if (std::isnan(error) || std::abs(error) > std::abs(worst))
            worst = error;
    }
    if (off > (inputs.number(linearity::shareWithin) >= 100 ? 0 : level.responses.n / 2))
        std::tie(standard.error, standard.allowed, standard.ofOneReading) = std::tuple(worst, allowed, true);
}

/// An anchor point counts only where the declared range ends between it and the nearest standard that is judged.
std::vector<Standard> calibratedStandards(const Inputs& inputs, const stats::Linearity& linearity) {
    const double factor = sampleFactor(inputs);
    const std::vector<stats::Level>& levels = linearity.calibration.levels;
    const stats::JudgedSpan& judged = linearity.calibration.judged;
    std::vector<Standard> standards;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double x = levels[i].concentration;
        const double below = levels[i > 0 ? i - 1 : i].concentration;
        const double above = levels[std::min(i + 1, levels.size() - 1)].concentration;
        const bool needed = x < judged.low
                                ? judged.holds(above) && !stats::atMost(factor * above, inputs.number(range::low))
                                : judged.holds(below) && factor * x > inputs.number(range::high) &&
                                      !stats::atMost(inputs.number(range::high), factor * below);
        if (!(x > 0) || !(judged.holds(x) || needed))
            continue;
        standards.push_back(
            {factor * x, linearity.levels[i].errorPercent,
             inputs.number(standards.empty() || below < judged.low ? range::toleranceLowest : range::tolerance)});
        if (isLogistic(inputs))
            holdToSingleReadings(standards.back(), inputs, linearity.calibration, levels[i]);
    }
    return standards;
}

std::vector<Standard> standardsOf(Evaluator& evaluator, const stats::Linearity* linearity) {
    const Inputs& inputs = evaluator.inputs();
    std::vector<Standard> standards;
    if (linearity != nullptr)
        standards = calibratedStandards(inputs, *linearity);
    QList<std::tuple<double, Outcome, QList<Outcome> Standard::*>> measured;
    for (const TruenessAt& level : truenessOf(evaluator))
        measured.emplace_back(level.level, level.verdict, &Standard::trueness);
    for (const PrecisionAt& level : precisionOf(evaluator))
        measured.emplace_back(range::options(inputs).bestStretch ? level.level() : level.mean, level.verdict,
                              &Standard::precision);
    for (const auto& [at, verdict, outcomes] : std::as_const(measured)) {
        if (!(at > 0))
            continue;
        const auto distance = [at = at](const Standard& standard) {
            return std::abs(std::log(at / standard.concentration));
        };
        const auto nearest = std::ranges::min_element(standards, {}, distance);
        // A failure between two distant standards must not be passed over.
        const bool between = linearity != nullptr && verdict == Outcome::Fail &&
                             range::options(inputs).needsEvidence && !standards.empty() &&
                             at > standards.front().concentration && at < standards.back().concentration;
        // Without a calibration the materials themselves are the levels.
        if (nearest != standards.end() &&
            (between || distance(*nearest) <=
                            std::log(linearity != nullptr ? farthestRatio : range::options(inputs).sameLevel)))
            (*nearest).*outcomes << verdict;
        else if (linearity == nullptr)
            standards.emplace_back(Standard{at}).*outcomes << verdict;
    }
    std::ranges::sort(standards, {}, &Standard::concentration);
    return standards;
}

stats::Test coversDeclared(const Findings& found, double low, double high) {
    if (!found.has("declared.low") || !found.has("declared.high"))
        return stats::notApplicable(stats::Reason::NoCriterion);
    return {stats::passIf(stats::atMost(low, found.value("declared.low")) &&
                          stats::atMost(found.value("declared.high"), high))};
}

void recordLinearRange(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const auto [from, to] = linearRangeOf(evaluator);
    found.set("linear_range.low", from * sampleFactor(inputs));
    found.set("linear_range.high", to * sampleFactor(inputs));
    found.setCheck("linear_range",
                   coversDeclared(found, found.value("linear_range.low"),
                                  found.value("linear_range.high") * std::fmax(1, inputs.number(range::dilution))));
    found.noteFailed({{"linear_range", Text::tr("The linear range covers the declared one")}});
}

stats::MeasuringRange chooseStretch(const Inputs& inputs, const std::vector<stats::MeasuringRange>& stretches) {
    if (!stretches.empty() && !range::options(inputs).bestStretch)
        return stretches.front();
    return stats::bestStretch(stretches, inputs.number(range::low), inputs.number(range::high));
}

/// A level beside a stretch does not speak for it if the same level fails in another material.
bool supports(const QList<MeasuredLevel>& levels, const stats::MeasuringRange& stretch, const Inputs& inputs) {
    const double beside = inputs.number(range::beside);
    return std::ranges::any_of(levels, [&](const MeasuredLevel& level) {
        const auto contradicts = [&](const MeasuredLevel& other) {
            return other.verdict == Outcome::Fail &&
                   other.isNear(level.level, level.level, range::options(inputs).sameLevel);
        };
        return level.verdict == Outcome::Pass && level.isNear(stretch.low, stretch.high, beside) &&
               (level.isNear(stretch.low, stretch.high, 1) || std::ranges::none_of(levels, contradicts));
    });
}

/// The best of the stretches that have passing precision and trueness in or beside them, as far as precision
/// reaches. A step that has no data yet takes nothing away: it leaves the range provisional.
RangeDetail supportedRange(Evaluator& evaluator, std::vector<stats::MeasuringRange> stretches) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> precision = precisionLevels(evaluator);
    const bool anyStretch = !stretches.empty();
    for (const QList<MeasuredLevel>& levels : {precision, truenessLevels(evaluator)})
        std::erase_if(stretches, [&](const stats::MeasuringRange& stretch) {
            return !levels.isEmpty() && !supports(levels, stretch, inputs);
        });
    RangeDetail detail{.range = chooseStretch(inputs, stretches), .unsupported = anyStretch && stretches.empty()};
    if (stretches.empty() || precision.isEmpty())
        return detail;
    const double reach = inputs.number(range::reachOfPrecision);
    const auto [lowest, highest] = std::ranges::minmax(precision, {}, &MeasuredLevel::level);
    stats::MeasuringRange& range = detail.range;
    detail.lowIsReach = lowest.level > range.low && !lowest.isNear(0, range.low, reach);
    detail.highIsReach = highest.level > 0 && !highest.isNear(range.high, stats::infinite, reach);
    if (detail.lowIsReach)
        range.low = lowest.level / reach;
    if (detail.highIsReach)
        range.high = highest.level * reach;
    return detail;
}

void adviseOnEvidence(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const double reach = inputs.number(range::reachOfPrecision);
    const double low = found.value("declared.low");
    const double high = found.value("declared.high");
    const QList<MeasuredLevel> levels = precisionLevels(evaluator);
    for (const double end : {low, high})
        if (end > 0 && low < high && inputs.plans(precision::step) && !(end == high && found.has("dilution")) &&
            std::ranges::none_of(levels, [=](const MeasuredLevel& level) { return level.isNear(end, end, reach); }))
            found.advice << Text::tr("Measure precision at one more level, between %1 and %2.")
                                .arg(Text::brief(std::max(low, end / reach), 4),
                                     Text::brief(std::min(high, end * reach), 4).withUnit(inputs.unit()));
}

/// Takes the range above the standards. Returns how far it could reach, once all was measured.
stats::MeasuringRange dilute(Findings& found, Evaluator& evaluator, stats::MeasuringRange ofStandards,
                             RangeDetail& detail) {
    const Inputs& inputs = evaluator.inputs();
    if (inputs.text(range::dilution).isEmpty() || std::isnan(ofStandards.high))
        return ofStandards;
    const double top = ofStandards.high;
    const DilutedTop diluted = dilutedTop(evaluator, top);
    found.set("dilution", inputs.number(range::dilution));
    found.set("undiluted.high", top);
    if (const double reached = range::options(inputs).needsEvidence ? diluted.shown : diluted.possible;
        detail.range.high == top && reached > top) {
        detail.range.high = reached;
        detail.highIsDiluted = true;
    }
    if (const double declared = inputs.number(range::high);
        declared > detail.range.high && stats::atMost(declared, diluted.possible) && declared > top) {
        found.gaps << Text::tr("Dilution has not been shown to work up to %1.")
                          .arg(Text::brief(declared, 4).withUnit(inputs.unit()));
        if (const Text advice = adviceOnDilution(evaluator, top); !advice.isEmpty())
            found.advice << advice;
    }
    ofStandards.high = diluted.possible;
    return ofStandards;
}

/// Where only evidence is lacking, the range is incomplete. It fails where something that was measured fails.
void judgeEvidence(Findings& found, Evaluator& evaluator, const stats::MeasuringRange& ofStandards) {
    const double low = found.value("declared.low");
    const double high = found.value("declared.high");
    found.gaps += evidenceGaps(evaluator, low, high);
    reserveAboutTrueness(found, evaluator);
    adviseOnEvidence(found, evaluator);
    if (!found.fails("declared_range") || !stats::atMost(ofStandards.low, low) ||
        !stats::atMost(high, ofStandards.high))
        return;
    found.verdict = found.checks["declared_range"] = Outcome::Inconclusive;
    if (found.gaps.isEmpty())
        found.gaps << Text::tr(
            "No level in or beside the range has met the criteria of precision and trueness yet.");
}

std::vector<stats::RangeLevel> recordStandards(Findings& found, const std::vector<Standard>& standards,
                                               bool calibrated) {
    std::vector<stats::RangeLevel> levels;
    for (const Standard& standard : standards) {
        QList<Outcome> outcomes{combined(standard.precision), combined(standard.trueness)};
        if (calibrated)
            outcomes << stats::passIf(stats::atMost(std::abs(standard.error), standard.allowed));
        const bool meets = outcomes.contains(Outcome::Pass) && !outcomes.contains(Outcome::Fail);
        levels.push_back({standard.concentration, meets});
        if (standards.size() > mostListedLevels)
            continue;
        if (standard.ofOneReading)
            found.notes << Text::tr("At %1, single standards read back too far off, or not at all. The error shown "
                                    "is that of the poorest.")
                               .arg(Text::brief(standard.concentration, 4));
        const QString key = "level." + QString::number(levels.size());
        found.set(key + ".concentration", standard.concentration);
        found.set(key + ".error", standard.error);
        found.set(key + ".allowed", standard.allowed);
        found.checks.insert({{key + ".precision", outcomes[0]},
                             {key + ".trueness", outcomes[1]},
                             {key, meets ? Outcome::Pass : combined(outcomes)}});
    }
    return levels;
}

} // namespace

void judgeDeclaredRange(Findings& found, const Inputs& inputs) {
    found.set("declared.low", inputs.number(range::low));
    found.set("declared.high", inputs.number(range::high));
    if (found.value("declared.low") >= found.value("declared.high"))
        throw Problem(Text::tr("The declared range must end above its beginning."));
    found.setCheck("declared_range", coversDeclared(found, found.value("range.low"), found.value("range.high")));
    found.verdict = found.checks["declared_range"];
}

void judgeLoq(Findings& found, const Inputs& inputs) {
    if (!found.has("loq") && inputs.plans(limits::step)) {
        found.warnings << Text::tr("There is no LOQ yet, so the lower end is provisional.");
        if (found.verdict == Outcome::Pass)
            found.verdict = Outcome::Inconclusive;
    }
    if (found.fails("loq"))
        found.verdict = Outcome::Fail;
}

void reserveAboutTrueness(Findings& found, Evaluator& evaluator) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> trueness = truenessLevels(evaluator);
    const double reach = inputs.number(range::reachOfPrecision);
    for (const double end : {found.value("declared.low"), found.value("declared.high")})
        if (end > 0 && hasTrueZero(inputs) && found.gaps.isEmpty() && !trueness.isEmpty() &&
            std::ranges::none_of(trueness,
                                 [&](const MeasuredLevel& level) { return level.isNear(end, end, reach); }))
            found.addReservation(
                Text::tr("Trueness was not measured within a factor of %1 of the range's end at %2.")
                    .arg(Text::exact(reach), Text::brief(end, 4).withUnit(inputs.unit())),
                Concern::Extrapolation);
}

// The limits are found from results as measured. A correction for losses raises them with every other result.
void recordLoq(Findings& found, Evaluator& evaluator) {
    const LimitsFound limits = limitsOf(evaluator);
    const double factor = range::options(evaluator.inputs()).correctsLoq && !limits.loqIsTrue
                              ? std::max(1.0, correctionFactor(evaluator))
                              : 1;
    found.set("loq", factor * limits.loq);
    if (factor == 1 || !found.has("loq"))
        return;
    const Text corrected = Text::tr("Corrected for recovery, the LOQ is %1.")
                               .arg(Text::digits(found.value("loq"), 3).withUnit(evaluator.inputs().unit()));
    if (!std::isnan(limits.legalLoq))
        judgeAtMost(found, "loq", found.value("loq"), limits.legalLoq);
    if (found.value("loq") > limits.largestLoq && !limits.loqTooHigh)
        found.addReservation(Text::join({corrected, Text::tr("That is above the largest LOQ allowed.")}),
                             Concern::Contradiction);
    else
        found.notes << corrected;
}

void evaluateRange(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    const range::Options options = range::options(inputs);
    if (inputs.onIntervalScale() || (options.materialsApart && !inputs.hasRows(linearity::calibration)))
        return evaluateRangeOfMaterials(evaluator, evaluation);
    const stats::Linearity* linearity = linearityOf(evaluator);
    if (linearity == nullptr && inputs.hasRows(linearity::calibration))
        throw Problem(Text::join({Text::tr("Calibration"), evaluator.of(linearity::step).first().problem}, ": "));
    if (const Text gap = sampleFactorGap(inputs); linearity != nullptr && !gap.isEmpty())
        throw Problem(gap);
    const std::vector<Standard> standards = standardsOf(evaluator, linearity);
    if (standards.empty())
        return;

    Findings& found = evaluation.levels.emplace_back();
    const std::vector<stats::RangeLevel> levels = recordStandards(found, standards, linearity != nullptr);
    recordLoq(found, evaluator);
    const std::vector<stats::MeasuringRange> stretches = stats::passingStretches(levels, found.value("loq"));
    const stats::MeasuringRange ofStandards = chooseStretch(inputs, stretches);
    RangeDetail detail = options.needsEvidence ? supportedRange(evaluator, stretches) : RangeDetail{ofStandards};
    detail.calibrated = linearity != nullptr;
    const stats::MeasuringRange possible = dilute(found, evaluator, ofStandards, detail);
    found.set("range.low", detail.range.low);
    found.set("range.high", detail.range.high);
    judgeDeclaredRange(found, inputs);
    if (detail.calibrated) {
        if (!isLogistic(inputs))
            recordLinearRange(found, evaluator);
        if (const Text note = sampleFactorNote(inputs); !note.isEmpty())
            found.notes << note;
        found.notes << Text::tr(
            "Precision and recovery count at the nearest standard, if that is within a factor of 2.");
    }
    if (std::isnan(detail.range.low))
        found.verdict = std::ranges::count(found.checks, Outcome::Fail) > 0 && standards.size() > 1
                            ? Outcome::Fail
                            : Outcome::Inconclusive;
    if (options.needsEvidence)
        judgeEvidence(found, evaluator, possible);
    judgeLoq(found, inputs);
    found.sources << ownCriterion();
    evaluation.keep(range::step, detail);
}

RangeFound rangeOf(Evaluator& evaluator) {
    const Findings& found = evaluator.ifPlanned(range::step).first();
    return {.low = found.value("range.low"),
            .high = found.value("range.high"),
            .declaredLow = found.value("declared.low"),
            .declaredHigh = found.value("declared.high"),
            .undilutedHigh = found.value("undiluted.high")};
}

} // namespace miara
