#include "core/analyses/common/effects.h"
#include "core/analyses/common/replicates.h"
#include "core/analyses/linearity/linearity.h"
#include "core/report/reasons.h"
#include "core/study/plausibility.h"

#include <cmath>

namespace miara {
namespace {

using enum stats::LinearityCheck;

using stats::Reason;

/// Of the standards that are not at zero, where "not detected" is what a blank should read.
std::map<double, Tally> talliesOfStandards(const Inputs& inputs) {
    std::map<double, Tally> levels;
    for (RowReader rows(inputs, linearity::calibration); rows.next();)
        if (const double x = rows.number(column::concentration); x != 0 && !std::isnan(x))
            levels[x] += rows.tally(column::response);
    return levels;
}

std::vector<stats::CurvePoints> curvesToJudge(const Inputs& inputs, const CalibrationData& data) {
    std::vector<stats::CurvePoints> curves = data.curves();
    for (RowReader rows(inputs, linearity::calibration); isJudgedByStandards(inputs) && rows.next();) {
        const int curve = data.layout.curveOfRow[rows.row()];
        if (const double x = rows.number(column::concentration); curve != CurveLayout::noCurve && !std::isnan(x)) {
            std::vector<double>& leftOut = curves[static_cast<std::size_t>(curve)].leftOut;
            leftOut.insert(leftOut.end(), static_cast<std::size_t>(rows.tally(column::response).leftOut), x);
        }
    }
    return curves;
}

/// Missing where neither the step nor the target U gives one.
double errorAllowedInUnit(const Inputs& inputs, const CalibrationData& data) {
    if (!inputs.text(linearity::allowedError).isEmpty())
        return inputs.number(linearity::allowedError);
    double least = stats::missing;
    for (const double x : data.x)
        least = std::fmin(least, halfOfTarget(inputs, x).amount);
    return least / sampleFactor(inputs);
}

stats::StandardsRule standardsRule(const Inputs& inputs) {
    stats::StandardsRule rule{inputs.number(linearity::standardError), inputs.number(linearity::lowestError),
                              std::min(100.0, inputs.number(linearity::shareWithin)),
                              inputs.planned(linearity::levels)};
    for (const auto& [x, tally] : talliesOfStandards(inputs))
        rule.leftOut.insert(rule.leftOut.end(), static_cast<std::size_t>(tally.leftOut), x);
    return rule;
}

stats::LinearityRules linearityRules(Evaluator& evaluator, const CalibrationData& data) {
    const Inputs& inputs = evaluator.inputs();
    stats::LinearityRules rules{inputs.choice(linearity::curve),
                                inputs.choice(linearity::weights),
                                inputs.alpha(),
                                evaluator.grubbsRule().oneSided,
                                inputs.number(linearity::sufficientR),
                                inputs.number(linearity::leastR),
                                inputs.number(linearity::backCalculation),
                                inputs.number(linearity::responseFactor),
                                inputs.choice(linearity::rule) == linearity::Strictness::Correlation};
    for (int i = 2; i < linearityChecks().size(); ++i)
        if (isDecisive(inputs, linearityChecks()[i]))
            rules.decisive.insert(static_cast<stats::LinearityCheck>(i));
    const linearity::Options options = linearity::options(inputs);
    rules.largestErrorPercent = options.levelError ? inputs.number(linearity::largestError) : stats::missing;
    rules.centredThroughOrigin = options.centredR;
    rules.turningFails = options.turningFails;
    rules.needsLevelsForABend = options.needsLevelsForABend;
    rules.weightsByErrors = options.weightsByErrors;
    if (standardsHaveTrueZero(inputs))
        rules.largestRse = inputs.number(linearity::largestRse);
    else
        rules.allowedError = errorAllowedInUnit(inputs, data);
    if (isJudgedByStandards(inputs))
        rules.standards = standardsRule(inputs);
    return rules;
}

/// Of the curve that has the fewest.
qsizetype fewestLevelsOf(const LinearityDetail& detail) {
    qsizetype fewest = std::ssize(detail.ofOwnCurves().levels);
    for (std::size_t i = 0; detail.curves && i < detail.curves->each.size(); ++i)
        fewest = std::min<qsizetype>(fewest, std::ssize(detail.curves->each[i].levels));
    return fewest;
}

void warnAboutDesign(Findings& found, const LinearityDetail& detail, const Inputs& inputs) {
    const stats::Linearity& result = detail.ofOwnCurves();
    const stats::Calibration& calibration = result.calibration;
    const double levels = inputs.planned(linearity::levels);
    const double replicates = inputs.planned(linearity::replicates);
    const auto fewest = std::ranges::min(calibration.levels, {}, [](const stats::Level& level) {
                            return level.points.size();
                        }).points.size();
    if (const qsizetype measured = fewestLevelsOf(detail); static_cast<double>(measured) < levels)
        found.warnWithReservation(
            (detail.curves
                 ? Text::tr("A curve has %n level(s); the plan asks for at least %1.", nullptr, measured)
                 : Text::tr("The calibration has %n level(s); the plan asks for at least %1.", nullptr, measured))
                .arg(Text::exact(levels)),
            Concern::FewData);
    if (static_cast<double>(fewest) < replicates)
        found.warnWithReservation(Text::tr("A level has only %n replicate(s); the plan asks for %1.", nullptr,
                                           static_cast<qsizetype>(fewest))
                                      .arg(Text::exact(replicates)),
                                  Concern::FewData);
    if (calibration.weights == stats::Weights::InverseVariance)
        found.warnings << Text::tr("Weights of 1/s² from a few replicates make the intervals too narrow.");
    if (calibration.turnsInRange())
        found.warnings << Text::tr("The quadratic turns among the standards. Narrow the range.");
    if (result.test(Correlation).reason == Reason::PerfectFit)
        found.warnWithReservation(
            Text::tr("The points lie exactly on the curve. Check that these are measured responses."),
            Concern::Contradiction);
    if (inputs.choice(linearity::weights) == stats::Weights::Automatic)
        found.notes << Text::tr("Weights chosen automatically: %1.").arg(weightsName(calibration.weights));
    if (calibration.lowestWeighted > 0)
        found.notes << Text::tr("The standard at zero takes the weight of the lowest other one.");
}

Text rowsNamed(const Table& table, const QList<int>& rows) {
    constexpr qsizetype mostNamed = 8;
    QList<Text> names;
    for (const int row : rows.mid(0, mostNamed))
        names << Text::tr("Row %1").arg(table.rowNumber(row));
    return Text::join(names << (rows.size() > mostNamed ? Text::notation("…") : Text()), ", ");
}

void remarkOnLayout(Findings& found, const CurveLayout& layout, const Table& table) {
    if (layout.severalLabels && !layout.hasCurves())
        found.notes << Text::tr("The dates or series do not repeat the standards as whole curves, so all points "
                                "make one curve.");
    if (!layout.placedRows.isEmpty())
        found.notes << Text::join(
            {rowsNamed(table, layout.placedRows), Text::tr("There is no date or series. The standard counts in the "
                                                           "curve that lacks it, or that it stands in.")},
            ": ");
    if (!layout.unplacedRows.isEmpty())
        found.gaps << Text::join(
            {rowsNamed(table, layout.unplacedRows),
             Text::tr("There is no date or series, so it is not known which curve the standard belongs to.")},
            ": ");
    if (!layout.tooShort.isEmpty())
        found.warnWithReservation(
            Text::tr("These dates or series have too few of the levels to be curves, and their "
                     "standards are not judged: %1.")
                .arg(Text::join(layout.tooShort.mid(0, 12), "; ")),
            Concern::LeftOut);
}

/// In a revision that took all points for one curve, days that differ were doubted like any replicates.
void doubtAsOneCurve(Findings& found, const Inputs& inputs, const Table& table) {
    const TableKind& kind = tableKind(linearity::calibration);
    if (linearity::options(inputs).curveEachDay || !inputs.options().doubtsData ||
        inputs.stored(confirmationKey(kind)) == u"yes" || !doubtsAbout(kind, table).isEmpty())
        return;
    if (const Text doubt = doubtAboutOneCurve(table); !doubt.isEmpty())
        found.gaps << doubt;
}

void warnAboutSample(Findings& found, const LinearityDetail& detail, const Inputs& inputs) {
    const QList<double> readings = inputs.list(linearity::readings);
    const auto isOutside = [&](const stats::Linearity& curve) {
        return !readings.isEmpty() &&
               curve.calibration
                   .predict({readings.constData(), static_cast<std::size_t>(readings.size())}, inputs.alpha())
                   .outsideRange;
    };
    const Text warning =
        Text::tr("The sample lies outside the calibrated range, so its concentration is an extrapolation.");
    if (!detail.curves && isOutside(*detail.result))
        found.warnings << warning;
    for (std::size_t i = 0; detail.curves && i < detail.curves->each.size(); ++i)
        if (isOutside(detail.curves->each[i]))
            found.warnings << Text::join(
                {Text::tr("Curve %1").arg(detail.data.layout.names[static_cast<qsizetype>(i)]), warning}, ": ");
}

void remarkOnChecks(Findings& found, const LinearityDetail& detail) {
    const QString prefix = detail.curves ? linearity::keyOfAllCurves.toString() : QString();
    QList<Choice> advisory;
    // Outliers are named one by one.
    for (int i = 2; i < linearityChecks().size(); ++i)
        if (const auto check = static_cast<stats::LinearityCheck>(i);
            check != Outliers && !detail.rules.decisive.contains(check))
            advisory << Choice{prefix + linearityChecks()[i].id, linearityChecks()[i].label};
    found.noteFailed(advisory);
    if (const stats::StandardsFound& standards = detail.ofOwnCurves().standards;
        standards.offInCurve > 0 && standards.outcome != Outcome::Fail)
        found.addReservation(
            Text::join({Text::tr("Standards that are outside their limit and still count in the curve: %1.")
                            .arg(Text::exact(standards.offInCurve)),
                        Text::tr("Exclude them, so that it is fitted again.").forScreen()}),
            Concern::Outlier);
}

/// The levels that are lacking go into the widest intervals, where a bend would show best.
void adviseOnLevels(Findings& found, const LinearityDetail& detail, const Inputs& inputs) {
    const stats::Linearity& result = detail.deciding();
    if (result.cause != stats::VerdictCause::TooFewLevels && result.cause != stats::VerdictCause::TooFewStandards)
        return;
    const double least = std::max(3, result.calibration.fit.parameters + 1);
    const double needed = detail.rules.standards ? std::max(least, detail.rules.standards->leastLevels) : least;
    std::set<double> levels;
    for (const stats::Level& level : result.calibration.levels)
        levels.insert(level.concentration);
    QList<Text> added;
    while (stats::count(levels) < std::min(needed, static_cast<double>(mostListedLevels))) {
        auto widest = levels.begin();
        for (auto low = levels.begin(); std::next(low) != levels.end(); ++low)
            if (*std::next(low) - *low > *std::next(widest) - *widest)
                widest = low;
        added << Text::brief(*levels.insert((*widest + *std::next(widest)) / 2).first, 3);
    }
    if (!added.isEmpty())
        found.advice << Text::tr("Measure standards at %n more level(s), such as %1.", nullptr, added.size())
                            .arg(Text::join(added, "; ").withUnit(standardsUnit(inputs)));
}

void proposeOutliers(Evaluation& evaluation, const RowReader& rows, const LinearityDetail& detail) {
    MeasuredValues inOrder;
    for (const std::vector<std::size_t>& curve : detail.data.pointsByCurve())
        for (const std::size_t point : curve)
            inOrder.push_back(detail.data.responses[point]);
    const stats::Linearity& result = detail.ofOwnCurves();
    MeasuredValues atLevel;
    for (std::size_t i = 0; i < result.grubbs.size(); ++i) {
        atLevel.clear();
        for (const std::size_t point : result.calibration.levels[i].points)
            atLevel.push_back(inOrder[point]);
        evaluation.propose(rows, linearity::calibration, atLevel, result.grubbs[i]);
    }
}

/// Replicates are counted level by level. Standards that were read once are counted together.
void judgeStandardsLeftOut(Findings& found, const Inputs& inputs, const stats::LinearityRules& rules) {
    // Such a rule has counted them as failed, and has its own share.
    if (rules.standards && rules.standards->sharePercent < 100) {
        if (!rules.standards->leftOut.empty())
            found.addReservation(Text::tr("Standards that were left out, and count as failed: %1.")
                                     .arg(rules.standards->leftOut.size()),
                                 Concern::LeftOut);
        return;
    }
    Tally single;
    for (const auto& [concentration, tally] : talliesOfStandards(inputs)) {
        if (tally.measured > 1)
            judgeLeftOut(found, inputs, tally, Text::tr("Level %1").arg(Text::exact(concentration)));
        else
            single += tally;
    }
    judgeLeftOut(found, inputs, single);
}

stats::Curves assessEachCurve(const Inputs& inputs, const CalibrationData& data,
                              const stats::LinearityRules& rules) {
    try {
        return stats::assessCurves(curvesToJudge(inputs, data), rules);
    } catch (const stats::NotCalculable& error) {
        throw Problem(
            Text::join({Text::tr("Each date or series is a curve of its own."), reasonText(error.reason)}));
    }
}

stats::Linearity assessAsOneCurve(const CalibrationData& data, const stats::LinearityRules& rules) {
    std::vector<double> resolution(data.x.size());
    std::ranges::transform(data.responses, resolution.begin(), &MeasuredValue::resolution);
    return stats::assessLinearity(data.x, valuesOf(data.responses), resolution, rules);
}

/// Weights that would let a failing calibration pass.
Remedy weightsThatMend(const Inputs& inputs, const LinearityDetail& detail) {
    using enum stats::VerdictCause;
    if (const stats::VerdictCause cause = detail.deciding().cause;
        (cause != LevelOff && cause != StandardsOff && cause != RseTooLarge && cause != Bent) ||
        detail.rules.allowedError)
        return {};
    stats::LinearityRules rules = detail.rules;
    for (const stats::Weights weights :
         {stats::Weights::InverseX, stats::Weights::InverseXSquared, stats::Weights::Automatic}) {
        const bool defined = weights == stats::Weights::Automatic || std::ranges::min(detail.data.x) > 0;
        rules.weights = weights;
        if (weights != detail.rules.weights && defined &&
            (detail.curves ? assessEachCurve(inputs, detail.data, rules).verdict
                           : assessAsOneCurve(detail.data, rules).verdict) == Outcome::Pass)
            return {Text::tr("Use these weights"), linearity::weights,
                    settingKind(linearity::weights).choices[static_cast<int>(weights)].id};
    }
    return {};
}

} // namespace

void evaluateLinearity(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(linearity::calibration)) {
        if (inputs.text(linearity::smallestDifference).isEmpty())
            return;
        evaluation.levels.emplace_back().set("sensitivity", inputs.number(linearity::smallestDifference));
        evaluation.levels.last().verdict = Outcome::Pass;
        evaluation.keep(linearity::step);
        return;
    }
    RowReader rows(inputs, linearity::calibration);
    LinearityDetail detail{readCalibration(inputs, rows)};
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    detail.rules = linearityRules(evaluator, detail.data);
    detail.result = assessAsOneCurve(detail.data, detail.rules);
    if (detail.data.layout.hasCurves())
        detail.curves = assessEachCurve(inputs, detail.data, detail.rules);
    found.verdict = detail.curves ? detail.curves->verdict : detail.result->verdict;
    if (!found.notes.isEmpty())
        judgeStandardsLeftOut(found, inputs, detail.rules);
    if (detail.deciding().cause == stats::VerdictCause::NoLimit)
        found.gaps << limitInUnitIsNeeded(inputs, linearity::allowedError);
    evaluation.remedy = weightsThatMend(inputs, detail);
    if (!evaluation.remedy.setting.isEmpty())
        found.warnings << Text::tr("With other weights (%1) this calibration would meet the criteria.")
                              .arg(settingKind(linearity::weights).shown(evaluation.remedy.value));
    recordLinearity(found, detail, inputs);
    remarkOnLayout(found, detail.data.layout, rows.table());
    doubtAsOneCurve(found, inputs, rows.table());
    warnAboutSample(found, detail, inputs);
    warnAboutDesign(found, detail, inputs);
    remarkOnChecks(found, detail);
    adviseOnLevels(found, detail, inputs);
    proposeOutliers(evaluation, rows, detail);
    evaluation.keep(linearity::step, std::move(detail));
}

Text weightsName(stats::Weights weights) {
    return settingKind(linearity::weights).choices[static_cast<int>(weights)].label;
}

const stats::Linearity* linearityOf(Evaluator& evaluator) {
    const LinearityDetail* detail = evaluator.of(linearity::step).detail(linearity::step);
    return detail != nullptr && detail->result ? &detail->ofOwnCurves() : nullptr;
}

std::array<double, 2> linearRangeOf(Evaluator& evaluator) {
    const Findings& found = evaluator.of(linearity::step).first();
    const QString key = (found.has("series") ? linearity::keyOfAllCurves.toString() : QString()) + "linear_range";
    return {found.value(key + ".low"), found.value(key + ".high")};
}

} // namespace miara
