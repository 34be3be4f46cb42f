#include "core/report/reasons.h"
#include "core/report/steps/correction.h"
#include "core/report/steps/evidence.h"
#include "core/report/steps/linearity.h"
#include "core/stats/measuring_range.h"

#include <cmath>

// Form 19.
namespace miara {
namespace {

/// A level of precision or recovery speaks for the nearest standard, up to this ratio away.
constexpr double farthestRatio = 2;

struct Standard {
    double concentration = 0; ///< in the sample's unit
    double error = stats::missing;
    double allowed = stats::missing;
    QMap<QString, QList<Outcome>> measured{};
};

struct RangeDetail {
    stats::MeasuringRange range{};
    bool calibrated = false;
    bool lowIsReach = false; ///< the end is as far as precision speaks for
    bool highIsReach = false;
    bool unsupported = false; ///< standards pass, but nothing else that was measured near them does
};

std::vector<Standard> standardsOf(Evaluator& evaluator, const stats::Linearity* linearity) {
    const Inputs& inputs = evaluator.inputs();
    std::vector<Standard> standards;
    if (linearity != nullptr) {
        const double factor = inputs.sampleFactor();
        for (std::size_t i = 0; i < linearity->levels.size(); ++i)
            if (const double x = linearity->calibration.levels[i].concentration; x > 0)
                standards.push_back(
                    {factor * x, linearity->levels[i].errorPercent,
                     inputs.number(standards.empty() ? "range.tolerance_lowest" : "range.tolerance")});
    }
    for (const auto& [step, key] : {std::pair("trueness", "level"), std::pair("precision", "mean")}) {
        for (const Findings& level : evaluator.ifPlanned(step).levels) {
            const double at =
                level.value(level.has("nominal") && inputs.follows(Rule::BestStretch) ? "nominal" : key);
            if (!(at > 0))
                continue;
            const auto distance = [&](const Standard& standard) {
                return std::abs(std::log(at / standard.concentration));
            };
            const auto nearest = std::ranges::min_element(standards, {}, distance);
            // A failure between two distant standards must not be passed over.
            const bool between = linearity != nullptr && level.verdict == Outcome::Fail &&
                                 inputs.follows(Rule::RangeEvidence) && !standards.empty() &&
                                 at > standards.front().concentration && at < standards.back().concentration;
            // Without a calibration the materials themselves are the levels.
            if (nearest != standards.end() &&
                (between || distance(*nearest) <= std::log(linearity != nullptr ? farthestRatio : 1.1)))
                nearest->measured[step] << level.verdict;
            else if (linearity == nullptr)
                standards.push_back({.concentration = at, .measured = {{step, {level.verdict}}}});
        }
    }
    std::ranges::sort(standards, {}, &Standard::concentration);
    return standards;
}

void judgeDeclaredRange(Findings& found, Evaluator& evaluator, bool calibrated) {
    const Inputs& inputs = evaluator.inputs();
    const double low = inputs.number("range.low");
    const double high = inputs.number("range.high");
    found.set("declared.low", low);
    found.set("declared.high", high);
    if (low >= high)
        throw Problem(Text::tr("The declared range must end above its beginning."));
    const auto covers = [&](const QString& key) {
        if (std::isnan(low + high))
            return stats::notApplicable(stats::Reason::NoCriterion);
        return stats::Test{stats::passIf(stats::atMost(found.value(key + ".low"), low) &&
                                         stats::atMost(high, found.value(key + ".high")))};
    };
    found.setCheck("declared_range", covers("range"));
    if (calibrated) {
        for (const QString end : {".low", ".high"})
            found.set("linear_range" + end,
                      evaluator.of("linearity").first().value("linear_range" + end) * inputs.sampleFactor());
        found.setCheck("linear_range", covers("linear_range"));
        found.reserveFailed({{"linear_range", Text::tr("The linear range covers the declared one")}});
    }
    found.verdict = found.checks["declared_range"];
}

stats::MeasuringRange chooseStretch(const Inputs& inputs, const std::vector<stats::MeasuringRange>& stretches) {
    if (!stretches.empty() && !inputs.follows(Rule::BestStretch))
        return stretches.front();
    return stats::bestStretch(stretches, inputs.number("range.low"), inputs.number("range.high"));
}

/// The best of the stretches that have passing precision and trueness in or beside them, as far as precision
/// reaches. A step that has no data yet takes nothing away: it leaves the range provisional.
RangeDetail supportedRange(Evaluator& evaluator, std::vector<stats::MeasuringRange> stretches) {
    const Inputs& inputs = evaluator.inputs();
    const QList<MeasuredLevel> precision = precisionLevels(evaluator);
    const bool anyStretch = !stretches.empty();
    for (const QList<MeasuredLevel>& levels : {precision, truenessLevels(evaluator)})
        std::erase_if(stretches, [&](const stats::MeasuringRange& stretch) {
            return !levels.isEmpty() && std::ranges::none_of(levels, [&](const MeasuredLevel& level) {
                return level.verdict == Outcome::Pass &&
                       level.isNear(stretch.low, stretch.high, inputs.number("safeguard.range_evidence.beside"));
            });
        });
    RangeDetail detail{.range = chooseStretch(inputs, stretches), .unsupported = anyStretch && stretches.empty()};
    if (stretches.empty() || precision.isEmpty())
        return detail;
    const double reach = inputs.number("safeguard.range_evidence.precision");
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

/// Where only evidence is lacking, the range is incomplete. It fails where something that was measured fails.
void judgeEvidence(Findings& found, Evaluator& evaluator, const stats::MeasuringRange& ofStandards) {
    const double low = found.value("declared.low");
    const double high = found.value("declared.high");
    found.gaps += evidenceGaps(evaluator, low, high);
    const QList<MeasuredLevel> trueness = truenessLevels(evaluator);
    const double reach = evaluator.inputs().number("safeguard.range_evidence.precision");
    for (const double end : {low, high})
        if (end > 0 && found.gaps.isEmpty() && !trueness.isEmpty() &&
            std::ranges::none_of(trueness,
                                 [&](const MeasuredLevel& level) { return level.isNear(end, end, reach); }))
            found.reserve(Text::tr("Trueness was not measured within a factor of %1 of the range's end at %2.")
                              .arg(Text::exact(reach), Text::brief(end, 4).withUnit(evaluator.inputs().unit())));
    if (!found.fails("declared_range") || !stats::atMost(ofStandards.low, low) ||
        !stats::atMost(high, ofStandards.high))
        return;
    found.verdict = found.checks["declared_range"] = Outcome::Inconclusive;
    if (found.gaps.isEmpty())
        found.gaps << Text::tr(
            "No level in or beside the range has met the criteria of precision and trueness yet.");
}

/// The limits are found from results as measured. A correction for losses raises them with every other result.
void recordLoq(Findings& found, Evaluator& evaluator) {
    const Findings& limits = evaluator.ifPlanned("limits").first();
    const double factor = evaluator.follows(Rule::OneCorrection) ? std::max(1.0, correctionFactor(evaluator)) : 1;
    found.set("loq", factor * limits.value("loq"));
    if (factor == 1 || !found.has("loq"))
        return;
    const Text corrected = Text::tr("Corrected for recovery, the LOQ is %1.")
                               .arg(Text::digits(found.value("loq"), 3).withUnit(evaluator.inputs().unit()));
    if (found.value("loq") > limits.value("loq.allowed") && !limits.fails("loq"))
        found.reserve(Text::join({corrected, Text::tr("That is above the largest LOQ allowed.")}));
    else
        found.notes << corrected;
}

void evaluateRange(Evaluator& evaluator, Evaluation& evaluation) {
    const stats::Linearity* linearity = linearityOf(evaluator);
    if (linearity == nullptr && evaluator.inputs().hasRows("calibration"))
        throw Problem(Text::join({Text::tr("Calibration"), evaluator.of("linearity").first().problem}, ": "));
    if (const Text gap = sampleFactorGap(evaluator.inputs()); linearity != nullptr && !gap.isEmpty())
        throw Problem(gap);
    const std::vector<Standard> standards = standardsOf(evaluator, linearity);
    if (standards.empty())
        return;
    Findings& found = evaluation.levels.emplace_back();
    std::vector<stats::RangeLevel> levels;
    for (const Standard& standard : standards) {
        QList<Outcome> outcomes{combined(standard.measured.value("precision")),
                                combined(standard.measured.value("trueness"))};
        if (linearity != nullptr)
            outcomes << stats::passIf(stats::atMost(std::abs(standard.error), standard.allowed));
        const bool meets = outcomes.contains(Outcome::Pass) && !outcomes.contains(Outcome::Fail);
        levels.push_back({standard.concentration, meets});
        if (standards.size() > mostListedLevels)
            continue;
        const QString key = "level." + QString::number(levels.size());
        found.set(key + ".concentration", standard.concentration);
        found.set(key + ".error", standard.error);
        found.set(key + ".allowed", standard.allowed);
        found.checks.insert({{key + ".precision", outcomes[0]},
                             {key + ".trueness", outcomes[1]},
                             {key, meets ? Outcome::Pass : combined(outcomes)}});
    }
    recordLoq(found, evaluator);
    const std::vector<stats::MeasuringRange> stretches = stats::passingStretches(levels, found.value("loq"));
    const stats::MeasuringRange ofStandards = chooseStretch(evaluator.inputs(), stretches);
    RangeDetail detail =
        evaluator.follows(Rule::RangeEvidence) ? supportedRange(evaluator, stretches) : RangeDetail{ofStandards};
    detail.calibrated = linearity != nullptr;
    const stats::MeasuringRange& range = detail.range;
    found.set("range.low", range.low);
    found.set("range.high", range.high);
    judgeDeclaredRange(found, evaluator, linearity != nullptr);
    if (std::isnan(range.low))
        found.verdict = std::ranges::count(found.checks, Outcome::Fail) > 0 && standards.size() > 1
                            ? Outcome::Fail
                            : Outcome::Inconclusive;
    if (evaluator.follows(Rule::RangeEvidence))
        judgeEvidence(found, evaluator, ofStandards);
    if (const Text note = sampleFactorNote(evaluator.inputs()); linearity != nullptr && !note.isEmpty())
        found.notes << note;
    if (!found.has("loq") && evaluator.inputs().plans("limits")) {
        found.warnings << Text::tr("There is no LOQ yet, so the lower end is provisional.");
        if (found.verdict == Outcome::Pass)
            found.verdict = Outcome::Inconclusive;
    }
    if (linearity != nullptr)
        found.notes << Text::tr(
            "Precision and recovery count at the nearest standard, if that is within a factor of 2.");
    evaluation.detail = detail;
}

Text span(Page& page, const QString& key) {
    if (!page.findings().has(key + ".low") || !page.findings().has(key + ".high"))
        return Text::tr("none");
    return Text::tr("%1 to %2")
        .arg(Text::brief(page.value(key + ".low"), 4),
             Text::brief(page.value(key + ".high"), 4).withUnit(page.inputs().unit()));
}

Text rangeConclusion(Page& page) {
    if (page.detail<RangeDetail>().unsupported)
        return Text::tr("There is no measuring range: the standards that pass have no passing precision and "
                        "trueness beside them.");
    if (page.findings().has("range.low") && !page.findings().gaps.isEmpty())
        return Text::join(
            {Text::tr("The range so far, %1, is provisional.").arg(span(page, "range")), plainConclusion(page)});
    if (!page.findings().has("range.low"))
        return Text::tr("There is no measuring range: no two neighbouring levels above the LOQ meet the criteria.");
    return Text::join({Text::tr("The measuring range is %1.").arg(span(page, "range")), plainConclusion(page)});
}

void describeRange(Page& page) {
    const auto& detail = page.detail<RangeDetail>();
    const QString unit = page.inputs().unit();
    page.heading(Text::tr("Results"));
    if (page.findings().has("range.low")) {
        page.add(
            TableBlock{{Text::tr("End"), Text::tr("Value"), Text::tr("What sets it")},
                       {{Text::tr("Lower"), page.amount("range.low"),
                         detail.lowIsReach       ? Text::tr("as far as the precision that was measured speaks for")
                         : detail.range.lowIsLoq ? Text::tr("the LOQ (Form 18)")
                                                 : Text::tr("the lowest level that meets the criteria")},
                        {Text::tr("Upper"), page.amount("range.high"),
                         detail.highIsReach ? Text::tr("as far as the precision that was measured speaks for")
                         : detail.range.highIsTopLevel ? Text::tr("the highest level that was measured")
                                                       : Text::tr("the next level does not meet the criteria")}}});
    }
    if (page.findings().has("loq"))
        page.paragraph(Text::join({Text::tr("LOQ"), page.amount("loq", 3)}, ": "), Paragraph::Note);
    TableBlock table{{axisTitle(Text::tr("Level"), unit), Text::tr("Error, %"), Text::tr("Allowed, %"),
                      Text::tr("Precision"), Text::tr("Recovery"), Text::tr("Outcome")}};
    Plot plot{Text::tr("Errors"),
              Text::tr("Back-calculation error of each standard"),
              {axisTitle(Text::tr("Level"), unit)},
              {Text::tr("Error, %")},
              {{PlotSeries::Dashed, Text::tr("limits")}, {PlotSeries::Dashed}, {}}};
    for (int i = 1; page.findings().has("level." + QString::number(i) + ".concentration"); ++i) {
        const QString key = "level." + QString::number(i);
        const auto measured = [&](const QString& step) {
            return page.findings().checks[key + step] == Outcome::NotApplicable
                       ? Text(QString("–"))
                       : outcomeText(page.findings().checks[key + step]);
        };
        table.rows << QList<TableCell>{page.formula("{" + key + ".concentration}"),
                                       Text::places(page.value(key + ".error"), 2),
                                       Text::exact(page.value(key + ".allowed")),
                                       measured(".precision"),
                                       measured(".trueness"),
                                       outcomeText(page.findings().checks[key])};
        const double x = page.value(key + ".concentration");
        plot.series[0].points << PlotPoint{x, page.value(key + ".allowed")};
        plot.series[1].points << PlotPoint{x, -page.value(key + ".allowed")};
        plot.series[2].points << PlotPoint{x, page.value(key + ".error")};
        plot.x.logarithmic = x >= 100 * page.value("level.1.concentration");
    }
    page.heading(Text::tr("Levels"));
    page.add(table);
    page.heading(Text::tr("Required and found"));
    page.check("declared_range", Text::tr("The measuring range covers the declared one"), span(page, "declared"),
               span(page, "range"),
               Text::tr("The data do not support the whole declared range; add standards at its ends, or declare a "
                        "narrower one."));
    if (!detail.calibrated)
        return;
    page.check(
        "linear_range", Text::tr("The linear range covers the declared one"), span(page, "declared"),
        span(page, "linear_range"),
        Text::tr(
            "The response is not proportional over the whole declared range; see Form 38. This only advises."));
    page.add(plot);
}

Requirements rangeRequirements(Page& page) {
    const bool declared = page.findings().has("declared.low") && page.findings().has("declared.high");
    return {{Text::tr("Measuring range"),
             declared ? span(page, "declared") : reasonText(stats::Reason::NoCriterion), span(page, "range"),
             page.findings().verdict}};
}

} // namespace

const Analysis rangeAnalysis{evaluateRange, rangeConclusion, describeRange, rangeRequirements};

} // namespace miara
