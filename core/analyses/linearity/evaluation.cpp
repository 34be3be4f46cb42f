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

/// Before a sentence about one of several curves.
Text aboutCurve(const LinearityDetail& detail, std::size_t index, const Text& text) {
    return detail.curves
               ? Text::join(
                     {Text::tr("Curve %1").arg(detail.data.layout.names[static_cast<qsizetype>(index)]), text},
                     ": ")
               : text;
}

/// Of the curve that has the fewest.
qsizetype fewestLevelsOf(const LinearityDetail& detail) {
    qsizetype fewest = std::ssize(detail.ofOwnCurves().levels);
    for (std::size_t i = 0; detail.curves && i < detail.curves->each.size(); ++i)
        fewest = std::min<qsizetype>(fewest, std::ssize(detail.curves->each[i].levels));
    return fewest;
}

void warnAboutReplicates(Findings& found, const std::vector<stats::Level>& levels, double planned) {
    std::vector<qsizetype> few;
    for (const stats::Level& level : levels)
        if (level.responses.n < planned)
            few.push_back(std::ssize(level.points));
    if (few.empty())
        return;
    const auto [fewest, most] = std::ranges::minmax(few);
    const Text sentence =
        few.size() == 1 ? Text::tr("A level has only %n replicate(s); the plan asks for %1.", nullptr, fewest)
        : few.size() == levels.size() && fewest == most
            ? Text::tr("Each level has only %n replicate(s); the plan asks for %1.", nullptr, fewest)
            : Text::tr("Several levels have too few replicates, down to %2; the plan asks for %1.");
    found.warnWithReservation(sentence.arg(Text::exact(planned), fewest), Concern::FewData);
}

void warnAboutDesign(Findings& found, const LinearityDetail& detail, const Inputs& inputs) {
    const stats::Linearity& result = detail.ofOwnCurves();
    const stats::Calibration& calibration = result.calibration;
    const double levels = inputs.planned(linearity::levels);

    if (const qsizetype measured = fewestLevelsOf(detail); static_cast<double>(measured) < levels)
        found.warnWithReservation(
            (detail.curves
                 ? Text::tr("A curve has %n level(s); the plan asks for at least %1.", nullptr, measured)
                 : Text::tr("The calibration has %n level(s); the plan asks for at least %1.", nullptr, measured))
                .arg(Text::exact(levels)),
            Concern::FewData);
    warnAboutReplicates(found, calibration.levels, inputs.planned(linearity::replicates));
    if (calibration.weights == stats::Weights::InverseVariance)
        found.warnings << Text::tr("Weights of 1/s² from a few replicates make the intervals too narrow.");
    if (calibration.turnsInRange())
        found.warnings << Text::tr("The quadratic turns among the standards. Narrow the range.");
    if (result.test(isLogistic(inputs) ? Normality : Correlation).reason == Reason::PerfectFit)
        found.warnWithReservation(
            Text::tr("The points lie exactly on the curve. Check that these are measured responses."),
            Concern::Contradiction);
    if (inputs.choice(linearity::weights) == stats::Weights::Automatic)
        found.notes << Text::tr("Weights chosen automatically: %1.").arg(weightsName(calibration.weights));
    if (calibration.lowestWeighted > 0)
        found.notes << Text::tr("The standard at zero takes the weight of the lowest other one.");
}

Text doubtAboutParameters(const stats::Calibration& curve) {
    if (!curve.showsPlateaus())
        return Text::tr("The standards do not come near a plateau, so the asymptote there and the midpoint C mean "
                        "little. Concentrations that are read among the standards still hold.");
    return curve.fit.logistic.stopped
               ? Text::tr(
                     "The standards do not determine every parameter, and a simpler curve may do. Concentrations "
                     "that are read among the standards still hold.")
               : Text();
}

void remarkOnLogistic(Findings& found, const LinearityDetail& detail, const Inputs& inputs) {
    const std::vector<const stats::Calibration*> curves = detail.eachCurve();
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (const std::optional<stats::Hook> hook = stats::hookAmong(curves[i]->levels))
            found.warnWithReservation(
                aboutCurve(detail, i,
                           Text::join({hookText(*hook, standardsUnit(inputs)),
                                       Text::tr("That may be scatter, or the beginning of a hook.")})),
                Concern::Contradiction);
        if (const Text doubt = doubtAboutParameters(*curves[i]); !doubt.isEmpty())
            found.warnings << aboutCurve(detail, i, doubt);
    }
    QList<Text> anchors;
    for (const stats::Level& level : detail.ofOwnCurves().calibration.levels)
        if (level.concentration > 0 && !detail.rules.judged.holds(level.concentration) && anchors.size() < 20)
            anchors << Text::exact(level.concentration);
    if (!anchors.isEmpty())
        found.notes << Text::tr("Anchor points, which lie outside the range and are fitted but not judged: %1.")
                           .arg(Text::join(anchors, "; ").withUnit(standardsUnit(inputs)));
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
    const std::vector<const stats::Calibration*> curves = detail.eachCurve();
    for (std::size_t i = 0; i < curves.size() && !readings.isEmpty(); ++i) {
        const stats::Prediction sample =
            curves[i]->predict({readings.constData(), static_cast<std::size_t>(readings.size())}, inputs.alpha());
        if (sample.outsideRange)
            found.warnings << aboutCurve(
                detail, i,
                Text::tr(
                    "The sample lies outside the calibrated range, so its concentration is an extrapolation."));
        else if (sample.reason == Reason::BeyondAsymptote)
            found.warnings << aboutCurve(detail, i, reasonText(sample.reason));
        if (sample.readingsDisagree)
            found.warnings << aboutCurve(detail, i, disagreeingReadings());
    }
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
        if (!isLogistic(inputs) || result.calibration.judges(level.concentration))
            levels.insert(level.concentration);
    const bool byRatio = isInLogX(inputs);
    const auto width = [&](auto low) { return byRatio ? *std::next(low) / *low : *std::next(low) - *low; };
    QList<Text> added;
    const auto lacking =
        std::lround(std::min(needed, static_cast<double>(mostListedLevels)) - stats::count(levels));
    while (levels.size() > 1 && added.size() < lacking) {
        auto widest = levels.begin();
        for (auto low = levels.begin(); std::next(low) != levels.end(); ++low)
            if (width(low) > width(widest))
                widest = low;
        const double middle = byRatio ? *widest * std::sqrt(width(widest)) : (*widest + *std::next(widest)) / 2;
        added << Text::brief(*levels.insert(middle).first, 3);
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
    CalibrationData data = readCalibration(inputs, rows);
    Findings& found = evaluation.levels.emplace_back();
    found.notes = rows.takeNotes();
    LinearityDetail detail = assessStandards(inputs, std::move(data));
    found.verdict = detail.verdict();
    if (!found.notes.isEmpty())
        judgeStandardsLeftOut(found, inputs, detail.rules);
    if (detail.deciding().cause == stats::VerdictCause::NoLimit)
        found.gaps << limitInUnitIsNeeded(inputs, linearity::allowedError);
    offerRemedy(evaluation, inputs, detail);
    if (!detail.data.leftAtZero.empty())
        found.notes << Text::tr("The standard at zero has no logarithm, and is left out of the line.");
    if (isLogistic(inputs))
        remarkOnLogistic(found, detail, inputs);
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

std::vector<const stats::Calibration*> LinearityDetail::eachCurve() const {
    if (!curves)
        return {&result->calibration};
    std::vector<const stats::Calibration*> each;
    for (const stats::Linearity& curve : curves->each)
        each.push_back(&curve.calibration);
    return each;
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
