#include "core/analyses/common/replicates.h"
#include "core/analyses/linearity/linearity.h"

#include <cmath>
#include <numeric>

namespace miara {
namespace {

using enum stats::LinearityCheck;

using stats::Reason;

/// Of the standards that are not at zero, where "not detected" is what a blank should read.
std::map<double, Tally> talliesOfStandards(const Inputs& inputs) {
    std::map<double, Tally> levels;
    for (Rows rows(inputs, linearity::calibration); rows.next();)
        if (const double x = rows.number(column::concentration); x != 0 && !std::isnan(x))
            levels[x] += rows.tally(column::response);
    return levels;
}

stats::StandardsRule standardsRule(const Inputs& inputs) {
    stats::StandardsRule rule{inputs.number(linearity::standardError), inputs.number(linearity::lowestError),
                              std::min(100.0, inputs.number(linearity::shareWithin)),
                              inputs.planned(linearity::levels)};
    for (const auto& [x, tally] : talliesOfStandards(inputs))
        rule.leftOut.insert(rule.leftOut.end(), static_cast<std::size_t>(tally.leftOut), x);
    return rule;
}

stats::LinearityRules linearityRules(Evaluator& evaluator) {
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
    rules.largestRse = inputs.number(linearity::largestRse);
    if (isJudgedByStandards(inputs))
        rules.standards = standardsRule(inputs);
    return rules;
}

void recordFit(Findings& found, const stats::Linearity& result) {
    const stats::Fit& fit = result.calibration.fit;
    const Reason noCorrelation = result.test(Correlation).reason;
    found.set(u"n"_qs, stats::count(result.calibration.x));
    found.set(u"levels"_qs, stats::count(result.calibration.levels));
    found.set(u"intercept"_qs, result.coefficients[0],
              fit.curve == stats::Curve::ThroughOrigin ? Reason::NoIntercept : Reason::TooFewPoints);
    found.set(u"slope"_qs, result.coefficients[1], Reason::TooFewPoints);
    if (fit.curve == stats::Curve::Quadratic)
        found.set(u"quadratic"_qs, result.coefficients[2], Reason::TooFewPoints);
    found.set(u"sensitivity"_qs, fit.coefficients[1]);
    found.set(u"residual_sd"_qs, fit.residualSd, Reason::TooFewPoints);
    found.set(u"r"_qs, result.r.value, noCorrelation);
    found.set(u"r.low"_qs, result.r.low, noCorrelation);
    found.set(u"r.high"_qs, result.r.high, noCorrelation);
    found.set(u"r_squared"_qs, result.rSquared, noCorrelation);
    if (fit.curve == stats::Curve::ThroughOrigin)
        found.set(u"r.centred"_qs, result.centredR, Reason::ConstantResponse);
    found.set(u"x.mean"_qs, fit.meanX);
    found.set(u"y.mean"_qs, fit.meanY);
    found.set(u"sxx"_qs, fit.sxx);
    found.set(u"sxy"_qs, fit.sxy);
    found.set(u"regression"_qs, fit.regression);
    found.set(u"residual"_qs, fit.residual);
    found.set(u"total"_qs, fit.total);
    found.set(u"lack_of_fit"_qs, result.lackOfFit);
    found.set(u"pure_error"_qs, result.pureError);
    found.set(u"linear_range.low"_qs, result.linearLow);
    found.set(u"linear_range.high"_qs, result.linearHigh);
}

void recordChecks(Findings& found, const stats::Linearity& result) {
    for (int i = 0; i < linearityChecks().size(); ++i)
        found.setCheck(linearityChecks()[i].id, result.test(static_cast<stats::LinearityCheck>(i)));
    found.set(u"r.t"_qs, result.test(Correlation).statistic);
    found.set(u"r.critical"_qs, result.test(Correlation).critical);
    found.setTest(u"regression.f"_qs, result.test(Regression));
    found.setTest(u"lack_of_fit.f"_qs, result.test(LackOfFit));
    found.setTest(u"mandel.f"_qs, result.test(Curvature));
    found.set(u"mandel.line.ss"_qs, result.mandelLineSs);
    found.set(u"mandel.quadratic.ss"_qs, result.mandelQuadraticSs);
    found.setTest(u"intercept.t"_qs, result.test(Intercept));
    found.set(u"cochran.c"_qs, result.rawCochran.statistic);
    found.set(u"cochran.critical"_qs, result.rawCochran.critical);
    if (result.byBrownForsythe)
        found.setTest(u"brown_forsythe.f"_qs, result.test(EqualVariance));
    else
        found.set(u"cochran.weighted"_qs, result.test(EqualVariance).statistic);
    found.set(u"shapiro_wilk.w"_qs, result.test(Normality).statistic);
    found.set(u"shapiro_wilk.p"_qs, result.test(Normality).p);
    found.set(u"durbin_watson.d"_qs, result.test(Independence).statistic);
    found.set(u"durbin_watson.p"_qs, result.test(Independence).p);
    found.set(u"durbin_watson.p_negative"_qs, 1 - result.test(Independence).p);
    found.set(u"durbin_watson.lower"_qs, result.durbinWatson.lower);
    found.set(u"durbin_watson.upper"_qs, result.durbinWatson.upper);
    found.set(u"grubbs.statistic"_qs, result.test(Outliers).statistic);
    found.set(u"grubbs.critical"_qs, result.test(Outliers).critical);
    found.set(u"response_factor.mean"_qs, result.meanResponseFactor);
    found.set(u"response_factor.deviation"_qs, result.test(ResponseFactor).statistic);
    found.set(u"back_calculation.error"_qs, result.largestErrorPercent, Reason::ZeroSlope);
    if (result.durbinWatson.approximate)
        found.notes << Text::tr("Above 500 points, Durbin-Watson's limits and p come from the normal approximation "
                                "with exact mean and variance.");
}

void recordStandards(Findings& found, const stats::Linearity& result, const stats::LinearityRules& rules) {
    const Reason noRse =
        result.calibration.fit.curve == stats::Curve::Quadratic && result.calibration.fit.residual.dof > 1
            ? Reason::NoSolution
        : result.calibration.fit.coefficients[1] == 0 ? Reason::ZeroSlope
                                                      : Reason::TooFewPoints;
    found.set(u"rse"_qs, result.rse, noRse);
    if (!std::isnan(rules.largestRse))
        judgeAtMost(found, "rse", result.rse, rules.largestRse, noRse);
    if (!rules.standards)
        return;
    const stats::StandardsFound& standards = result.standards;
    found.set("standards.n", standards.n);
    found.set("standards.within", standards.within);
    found.set("standards.levels", standards.levelsWithin);
    found.set("standards.error", standards.largestError, Reason::ZeroSlope);
    found.setCheck("standards", {standards.outcome,
                                 standards.outcome == Outcome::Inconclusive ? Reason::TooFewLevels : Reason::None});
    if (standards.offInCurve > 0 && standards.outcome != Outcome::Fail)
        found.reserve(
            Text::join({Text::tr("Standards that are outside their limit and still count in the curve: %1.")
                            .arg(Text::exact(standards.offInCurve)),
                        Text::tr("Exclude them, so that it is fitted again.").forScreen()}));
}

/// Made once: every analyte has the same keys, and there may be thousands of analytes. Like literals, the keys only
/// point to their text, so that the threads do not all count their copies in one place.
const std::vector<std::vector<QString>>& levelKeys() {
    static std::array<QChar, mostListedLevels * 256> text; // A level's ten keys have under 200 characters.
    static const auto keys = [] {
        std::vector<std::vector<QString>> all(mostListedLevels);
        QChar* end = text.data();
        for (std::size_t i = 0; i < all.size(); ++i) {
            const QString stem = "level." + QString::number(i + 1);
            for (const QStringView name :
                 {u".back_calculated", u".concentration", u".error", u".grubbs.critical", u".grubbs.high",
                  u".grubbs.low", u".mean", u".n", u".response_factor", u".sd"}) {
                const QChar* const start = end;
                end = std::ranges::copy(name, std::ranges::copy(stem, end).out).out;
                all[i].push_back(QString::fromRawData(start, end - start));
            }
        }
        return all;
    }();
    return keys;
}

void recordLevels(Findings& found, const stats::Linearity& result) {
    if (result.levels.size() > mostListedLevels) {
        found.notes << Text::tr("There are more than 200 levels, so figures per level are not listed.");
        return;
    }
    for (std::size_t i = 0; i < result.levels.size(); ++i) {
        const stats::Level& level = result.calibration.levels[i];
        const stats::LevelResult& own = result.levels[i];
        const stats::Grubbs& grubbs = result.grubbs[i];
        const std::array values{own.backCalculated, level.concentration, own.errorPercent,     grubbs.test.critical,
                                grubbs.high,        grubbs.low,          level.responses.mean, level.responses.n,
                                own.responseFactor, level.responses.sd};
        // In the map's order, so that each goes in beside the last with no search.
        auto place = std::as_const(found.values).lowerBound(levelKeys()[i].back());
        for (std::size_t k = values.size(); k-- > 0;)
            place = found.values.insert(place, levelKeys()[i][k],
                                        std::isfinite(values[k]) ? values[k] : stats::missing);
    }
}

void recordPrediction(Findings& found, const stats::Calibration& calibration, const Inputs& inputs) {
    const QList<double> readings = inputs.list(linearity::readings);
    if (readings.isEmpty())
        return;
    const stats::Prediction sample =
        calibration.predict({readings.constData(), static_cast<std::size_t>(readings.size())}, inputs.alpha());
    found.set("prediction.readings", stats::count(readings));
    found.set("prediction.y", sample.meanReading);
    found.set("prediction.x", sample.x, sample.reason);
    found.set("prediction.u", sample.u, sample.reason);
    found.set("prediction.half_width", sample.halfWidth, sample.reason);
    found.set("prediction.weight", sample.weight);
    found.set("prediction.fit_variance", calibration.fit.varianceAt(sample.x));
    found.set("prediction.slope", calibration.fit.slopeAt(sample.x));
    if (sample.outsideRange)
        found.warnings << Text::tr(
            "The sample lies outside the calibrated range, so its concentration is an extrapolation.");
}

void warnAboutDesign(Findings& found, const stats::Linearity& result, const Inputs& inputs) {
    const stats::Calibration& calibration = result.calibration;
    const double levels = inputs.planned(linearity::levels);
    const double replicates = inputs.planned(linearity::replicates);
    const auto fewest = std::ranges::min(calibration.levels, {}, [](const stats::Level& level) {
                            return level.points.size();
                        }).points.size();
    if (stats::count(calibration.levels) < levels)
        found.warnAndReserve(Text::tr("The calibration has %n level(s); the plan asks for at least %1.", nullptr,
                                      std::ssize(calibration.levels))
                                 .arg(Text::exact(levels)));
    if (static_cast<double>(fewest) < replicates)
        found.warnAndReserve(Text::tr("A level has only %n replicate(s); the plan asks for %1.", nullptr,
                                      static_cast<qsizetype>(fewest))
                                 .arg(Text::exact(replicates)));
    if (calibration.weights == stats::Weights::InverseVariance)
        found.warnings << Text::tr("Weights of 1/s² from a few replicates make the intervals too narrow.");
    if (calibration.turnsInRange())
        found.warnings << Text::tr("The quadratic turns among the standards. Narrow the range.");
    if (result.test(Correlation).reason == Reason::PerfectFit)
        found.warnAndReserve(
            Text::tr("The points lie exactly on the curve. Check that these are measured responses."));
    if (inputs.choice(linearity::weights) == stats::Weights::Automatic)
        found.notes << Text::tr("Weights chosen automatically: %1.").arg(weightsName(calibration.weights));
    if (calibration.lowestWeighted > 0)
        found.notes << Text::tr("The standard at zero takes the weight of the lowest other one.");
}

void reserveAdvisory(Findings& found, const stats::LinearityRules& rules) {
    QList<Choice> advisory;
    // Outliers are named one by one.
    for (int i = 2; i < linearityChecks().size(); ++i)
        if (const auto check = static_cast<stats::LinearityCheck>(i);
            check != Outliers && !rules.decisive.contains(check))
            advisory << linearityChecks()[i];
    found.noteFailed(advisory);
}

/// Replicates are counted level by level. Standards that were read once are counted together.
void judgeStandardsLeftOut(Findings& found, const Inputs& inputs, const stats::LinearityRules& rules) {
    // Such a rule has counted them as failed, and has its own share.
    if (rules.standards && rules.standards->sharePercent < 100) {
        if (!rules.standards->leftOut.empty())
            found.reserve(Text::tr("Standards that were left out, and count as failed: %1.")
                              .arg(rules.standards->leftOut.size()));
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

/// Weights that would let a failing calibration pass.
Remedy weightsThatMend(const CalibrationData& data, stats::Values resolution, stats::LinearityRules rules) {
    const stats::Weights inUse = rules.weights;
    for (const stats::Weights weights :
         {stats::Weights::InverseX, stats::Weights::InverseXSquared, stats::Weights::Automatic}) {
        const bool defined = weights == stats::Weights::Automatic || std::ranges::min(data.x) > 0;
        rules.weights = weights;
        if (weights != inUse && defined &&
            stats::assessLinearity(data.x, valuesOf(data.responses), resolution, rules).verdict == Outcome::Pass)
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
    Rows rows(inputs, linearity::calibration);
    LinearityDetail detail{readCalibration(rows)};
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    std::vector<double> resolution(detail.data.x.size());
    std::ranges::transform(detail.data.responses, resolution.begin(), &Reading::resolution);
    const stats::LinearityRules& rules = detail.rules = linearityRules(evaluator);
    const stats::Linearity& result = detail.result.emplace(
        stats::assessLinearity(detail.data.x, valuesOf(detail.data.responses), resolution, rules));
    found.verdict = result.verdict;
    if (!found.notes.isEmpty())
        judgeStandardsLeftOut(found, inputs, rules);
    if (result.cause == stats::VerdictCause::LevelOff || result.cause == stats::VerdictCause::StandardsOff ||
        result.cause == stats::VerdictCause::RseTooLarge || result.cause == stats::VerdictCause::Bent)
        evaluation.remedy = weightsThatMend(detail.data, resolution, rules);
    if (!evaluation.remedy.setting.isEmpty())
        found.warnings << Text::tr("With other weights (%1) this calibration would meet the criteria.")
                              .arg(settingKind(linearity::weights).shown(evaluation.remedy.value));
    recordFit(found, result);
    recordChecks(found, result);
    recordStandards(found, result, rules);
    recordLevels(found, result);
    recordPrediction(found, result.calibration, inputs);
    warnAboutDesign(found, result, inputs);
    reserveAdvisory(found, rules);
    for (std::size_t i = 0; i < result.grubbs.size(); ++i) {
        if (result.grubbs[i].proposed.empty())
            continue;
        Readings atLevel;
        for (const std::size_t point : result.calibration.levels[i].points)
            atLevel.push_back(detail.data.responses[point]);
        evaluation.propose(rows, linearity::calibration, atLevel, result.grubbs[i]);
    }
    evaluation.keep(linearity::step, std::move(detail));
}

Text weightsName(stats::Weights weights) {
    return settingKind(linearity::weights).choices[static_cast<int>(weights)].label;
}

const stats::Linearity* linearityOf(Evaluator& evaluator) {
    const LinearityDetail* detail = evaluator.of(linearity::step).detail(linearity::step);
    return detail != nullptr && detail->result ? &*detail->result : nullptr;
}

std::array<double, 2> linearRangeOf(Evaluator& evaluator) {
    const Findings& found = evaluator.of(linearity::step).first();
    return {found.value("linear_range.low"), found.value("linear_range.high")};
}

} // namespace miara
