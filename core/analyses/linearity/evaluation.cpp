#include "core/analyses/common/replicates.h"
#include "core/analyses/linearity/linearity.h"

#include <cmath>
#include <numeric>

namespace miara {
namespace {

using enum stats::LinearityCheck;

using stats::Reason;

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
    rules.largestErrorPercent =
        inputs.follows(Rule::LevelError) ? inputs.number(linearity::largestError) : stats::missing;
    rules.centredThroughOrigin = inputs.follows(Rule::CentredCorrelation);
    rules.turningFails = inputs.follows(Rule::TurningCurve);
    rules.needsLevelsForABend = inputs.follows(Rule::EnoughStandards);
    rules.weightsByErrors = inputs.follows(Rule::AutomaticWeights);
    return rules;
}

void recordFit(Findings& found, const stats::Linearity& result) {
    const stats::Fit& fit = result.calibration.fit;
    const Reason noCorrelation = result.test(Correlation).reason;
    found.set("n", stats::count(result.calibration.x));
    found.set("levels", stats::count(result.calibration.levels));
    found.set("intercept", result.coefficients[0],
              fit.curve == stats::Curve::ThroughOrigin ? Reason::NoIntercept : Reason::TooFewPoints);
    found.set("slope", result.coefficients[1], Reason::TooFewPoints);
    if (fit.curve == stats::Curve::Quadratic)
        found.set("quadratic", result.coefficients[2], Reason::TooFewPoints);
    found.set("sensitivity", fit.coefficients[1]);
    found.set("residual_sd", fit.residualSd, Reason::TooFewPoints);
    found.set("r", result.r.value, noCorrelation);
    found.set("r.low", result.r.low, noCorrelation);
    found.set("r.high", result.r.high, noCorrelation);
    found.set("r_squared", result.rSquared, noCorrelation);
    if (fit.curve == stats::Curve::ThroughOrigin)
        found.set("r.centred", result.centredR, Reason::ConstantResponse);
    found.set("x.mean", fit.meanX);
    found.set("y.mean", fit.meanY);
    found.set("sxx", fit.sxx);
    found.set("sxy", fit.sxy);
    found.set("regression", fit.regression);
    found.set("residual", fit.residual);
    found.set("total", fit.total);
    found.set("lack_of_fit", result.lackOfFit);
    found.set("pure_error", result.pureError);
    found.set("linear_range.low", result.linearLow);
    found.set("linear_range.high", result.linearHigh);
}

void recordChecks(Findings& found, const stats::Linearity& result) {
    for (int i = 0; i < linearityChecks().size(); ++i)
        found.setCheck(linearityChecks()[i].id, result.test(static_cast<stats::LinearityCheck>(i)));
    found.set("r.t", result.test(Correlation).statistic);
    found.set("r.critical", result.test(Correlation).critical);
    found.setTest("regression.f", result.test(Regression));
    found.setTest("lack_of_fit.f", result.test(LackOfFit));
    found.setTest("mandel.f", result.test(Curvature));
    found.set("mandel.line.ss", result.mandelLineSs);
    found.set("mandel.quadratic.ss", result.mandelQuadraticSs);
    found.setTest("intercept.t", result.test(Intercept));
    found.set("cochran.c", result.rawCochran.statistic);
    found.set("cochran.critical", result.rawCochran.critical);
    if (result.byBrownForsythe)
        found.setTest("brown_forsythe.f", result.test(EqualVariance));
    else
        found.set("cochran.weighted", result.test(EqualVariance).statistic);
    found.set("shapiro_wilk.w", result.test(Normality).statistic);
    found.set("shapiro_wilk.p", result.test(Normality).p);
    found.set("durbin_watson.d", result.test(Independence).statistic);
    found.set("durbin_watson.p", result.test(Independence).p);
    found.set("durbin_watson.p_negative", 1 - result.test(Independence).p);
    found.set("durbin_watson.lower", result.durbinWatson.lower);
    found.set("durbin_watson.upper", result.durbinWatson.upper);
    found.set("grubbs.statistic", result.test(Outliers).statistic);
    found.set("grubbs.critical", result.test(Outliers).critical);
    found.set("response_factor.mean", result.meanResponseFactor);
    found.set("response_factor.deviation", result.test(ResponseFactor).statistic);
    found.set("back_calculation.error", result.largestErrorPercent, Reason::ZeroSlope);
    if (result.durbinWatson.approximate)
        found.notes << Text::tr("Above 500 points, Durbin-Watson's limits and p come from the normal approximation "
                                "with exact mean and variance.");
}

/// Made once: every analyte has the same keys, and there may be thousands of analytes.
const std::vector<std::vector<QString>>& levelKeys() {
    static const auto keys = [] {
        std::vector<std::vector<QString>> all(mostListedLevels);
        for (std::size_t i = 0; i < all.size(); ++i)
            for (const char* name : {".concentration", ".n", ".mean", ".sd", ".back_calculated", ".error",
                                     ".response_factor", ".grubbs.low", ".grubbs.high", ".grubbs.critical"})
                all[i].push_back("level." + QString::number(i + 1) + name);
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
        const std::array values{level.concentration, level.responses.n,   level.responses.mean, level.responses.sd,
                                own.backCalculated,  own.errorPercent,    own.responseFactor,   grubbs.low,
                                grubbs.high,         grubbs.test.critical};
        for (std::size_t k = 0; k < values.size(); ++k)
            found.set(levelKeys()[i][k], values[k]);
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
    const bool ich = inputs.choice(plan::design) == plan::Design::Ich;
    const auto fewest = std::ranges::min(calibration.levels, {}, [](const stats::Level& level) {
                            return level.points.size();
                        }).points.size();
    if (calibration.levels.size() < 5)
        found.warnAndReserve(Text::tr("The calibration has %n level(s); at least 5 are asked for.", nullptr,
                                      std::ssize(calibration.levels)));
    if (fewest < 6 && !ich)
        found.warnAndReserve(Text::tr("A level has only %n replicate(s); the procedure asks for 6.", nullptr,
                                      static_cast<qsizetype>(fewest)));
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
    found.reserveFailed(advisory);
}

/// Replicates are counted level by level. Standards that were read once are counted together.
void judgeStandardsLeftOut(Findings& found, const Inputs& inputs) {
    std::map<double, Tally> levels;
    for (Rows rows(inputs, linearity::calibration); rows.next();) {
        const double concentration = rows.number(column::concentration);
        // At zero, "not detected" is what a blank should read.
        if (concentration != 0 && !std::isnan(concentration))
            levels[concentration] += rows.tally(column::response);
    }
    Tally single;
    for (const auto& [concentration, tally] : levels) {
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
    const stats::LinearityRules rules = linearityRules(evaluator);
    const stats::Linearity& result = detail.result.emplace(
        stats::assessLinearity(detail.data.x, valuesOf(detail.data.responses), resolution, rules));
    found.verdict = result.verdict;
    if (!found.notes.isEmpty())
        judgeStandardsLeftOut(found, inputs);
    if ((result.cause == stats::VerdictCause::LevelOff || result.cause == stats::VerdictCause::Bent) &&
        inputs.follows(Rule::Reservations))
        evaluation.remedy = weightsThatMend(detail.data, resolution, rules);
    if (!evaluation.remedy.setting.isEmpty())
        found.warnings << Text::tr("With other weights (%1) this calibration would meet the criteria.")
                              .arg(settingKind(linearity::weights).shown(evaluation.remedy.value));
    recordFit(found, result);
    recordChecks(found, result);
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
