#include "core/analyses/budget/budget.h"
#include "core/analyses/common/evidence.h"
#include "core/analyses/range/range.h"
#include "core/analyses/sampling/sampling.h"
#include "core/analyses/trueness/correction.h"
#include "core/analyses/uncertainty/uncertainty.h"
#include "core/report/reasons.h"
#include "core/stats/decimal.h"
#include "core/study/criteria.h"

#include <cmath>
#include <numeric>

namespace miara {
namespace {

Text withPercent(double expanded, double level, const Inputs& inputs) {
    return Text::join({Text::places(expanded, stats::placesForDigits(expanded, 2)).withUnit(inputs.unit()),
                       level == 0 || inputs.onIntervalScale()
                           ? Text()
                           : Text::notation("(%1 %)").arg(Text::digits(100 * expanded / std::abs(level), 2))});
}

/// A budget's own result is rounded as the budget states it.
Text statedLevel(Page& page, double level) {
    Evaluator& evaluator = page.evaluator();
    for (const QString& id : approachSteps()) {
        if (!isModelled(id) || !evaluator.ifPlanned(id).hasDetail())
            continue;
        if (const Approach model = approachHookOf(id)->make(evaluator, id); model.levels.front() == level)
            return toUncertainty(level, model.at(level).expanded, 2);
    }
    return page.level(level);
}

Text uncertaintyAt(Page& page, const QString& key) {
    if (!page.findings().has(key + ".expanded"))
        return Text::tr("U is not known");
    return Text::join({Text::notation("U = %1").arg(
                           withPercent(page.value(key + ".expanded"), page.value(key + ".level"), page.inputs())),
                       samplingRemark(page.inputs())});
}

/// Says so where the target holds for the analysis alone, with the U that it is then held against.
Requirement besideSampling(Page& page, const QString& key, Requirement line) {
    if (page.inputs().choice(uncertainty::samplingPart) != uncertainty::Sampling::BesideTarget ||
        !page.findings().has(key + ".analysis"))
        return line;
    if (page.findings().has(key + ".allowed"))
        line.required = Text::join({line.required, Text::tr("without sampling")});
    line.found = Text::join({line.found, Text::join({withPercent(page.value(key + ".analysis"),
                                                                 page.value(key + ".level"), page.inputs()),
                                                     Text::tr("without sampling")})},
                            ";\n");
    return line;
}

/// Their indices from 0, by rising level. The keys keep the order in which the points were found.
QList<int> pointsByLevel(Page& page) {
    QList<int> points(static_cast<qsizetype>(page.value("points")));
    std::iota(points.begin(), points.end(), 0);
    std::ranges::stable_sort(
        points, {}, [&](int point) { return page.value("point." + QString::number(point + 1) + ".level"); });
    return points;
}

Text coverageOf(Page& page) {
    const QString& id = page.detail(uncertainty::step).approach;
    if (!isModelled(id) || takesUsualCoverage(page.inputs(), budget::namesOf(id)))
        return Text::tr("about 95 %");
    return Text::tr("as the budget states it, from its own k");
}

void addPoints(Page& page) {
    const Approach reported = approachOf(page.evaluator(), page.detail(uncertainty::step).approach);
    const Requirements lines = uncertaintyRequirements(page);
    page.heading(Text::tr("Required and found"));
    for (const int point : pointsByLevel(page)) {
        const QString key = "point." + QString::number(point + 1);
        const double level = page.value(key + ".level");
        // Sampling has a formula of its own, and a signed U that no longer recalculates has none.
        const double expanded = page.value(key + ".expanded");
        const bool derived =
            reported.workings && std::abs(reported.at(level).expanded - expanded) <= 1e-9 * expanded;
        page.check(key, lines[point].characteristic, lines[point].required, lines[point].found,
                   Text::tr("U is above its target; reduce the largest contribution."),
                   derived ? reported.workings(level) : QString());
    }
}

/// Each approach that has a result, at the ends of the range.
void addApproachesSideBySide(Page& page) {
    Evaluator& evaluator = page.evaluator();
    const QString unit = page.inputs().unit();
    const auto shown = [&](const Approach& approach, double level) {
        const double expanded = approach.at(level).expanded;
        return std::isnan(expanded) ? Text::tr("not known") : withPercent(expanded, level, page.inputs());
    };
    const std::vector<double> ends = rangeEnds(evaluator);
    TableBlock table{{Text::tr("Approach"), Text::tr("At its own level")}};
    for (const double end : ends)
        table.header << Text::tr("U at %1").arg(statedLevel(page, end).withUnit(unit));
    table.header << Text::tr("State");
    for (const Step& each : steps()) {
        if (each.parent != uncertainty::step || !evaluator.ifPlanned(each.id).isCalculated() ||
            !evaluator.of(each.id).hasDetail())
            continue;
        const Approach approach = approachOf(evaluator, each.id);
        const double own = approach.levels.back();
        const bool ownLevel = ends.empty() || approach.levels != ends;
        QList<TableCell> row{
            approachName(page.inputs(), each.id),
            ownLevel ? Text::tr("%1 at %2").arg(shown(approach, own), statedLevel(page, own).withUnit(unit))
                     : Text()};
        for (const double end : ends)
            row << shown(approach, end);
        const bool reported = each.id == page.detail(uncertainty::step).approach && approach.objections.isEmpty();
        row << (reported                              ? Text::tr("reported")
                : !approach.objections.isEmpty()      ? Text::tr("cannot be reported")
                : coversTheRange(evaluator, approach) ? Text::tr("calculated")
                                                      : Text::tr("does not cover the range"));
        row.first().strong = reported;
        table.rows << row;
    }
    if (table.rows.size() < 2)
        return;
    page.heading(Text::tr("The approaches side by side"));
    page.add(table);
    if (page.findings().values.contains("point.1.analysis"))
        page.paragraph(Text::tr("These are of the analysis alone, before sampling is added."), Paragraph::Note);
}

} // namespace

Requirements uncertaintyRequirements(Page& page) {
    const auto& detail = page.detail(uncertainty::step);
    if (page.value("points") == 0 && !page.findings().gaps.isEmpty())
        return {{Text::tr("Measurement uncertainty"), page.inputs().shown(uncertainty::target),
                 Text::join({approachName(page.inputs(), detail.approach), Text::tr("cannot be reported")}, ": "),
                 page.findings().verdict}};
    if (page.value("points") == 0)
        return {{Text::tr("Measurement uncertainty"), Text::tr("sources estimated and controlled"),
                 approachName(page.inputs(), detail.approach), page.findings().verdict}};
    Requirements all;
    for (int i = 1; i <= page.value("points"); ++i) {
        const QString key = "point." + QString::number(i);
        const Tolerance target = detail.targets.value(i - 1);
        all << Requirement{Text::tr("Uncertainty at %1")
                               .arg(statedLevel(page, page.value(key + ".level")).withUnit(page.inputs().unit())),
                           target.isSet() ? Text::notation("U ≤ %1").arg(target.text(page.inputs().unit()))
                           : page.findings().checks[key] == Outcome::Pass ? Text::tr("stated")
                                                                          : reasonText(stats::Reason::NoCriterion),
                           page.findings().has(key + ".expanded")
                               ? Text::notation("%1; k = %2")
                                     .arg(uncertaintyAt(page, key),
                                          Text::brief(page.findings().values.value(key + ".k", page.value("k")), 3))
                               : uncertaintyAt(page, key),
                           page.findings().checks[key] == Outcome::Pass && !page.findings().gaps.isEmpty() &&
                                   mayMeanPerCent(uncertainty::target, target)
                               ? Outcome::Inconclusive
                               : page.findings().checks[key]};
        all.last() = besideSampling(page, key, all.last());
        all.last().level = page.value(key + ".level");
    }
    return all + decisionLimitRequirements(page);
}

void describeUncertainty(Page& page) {
    const Inputs& inputs = page.inputs();
    if (!page.onPaper())
        addConformity(page);
    TableBlock facts{.style = TableBlock::Facts};
    if (!inputs.text(uncertainty::measurand).isEmpty())
        facts.rows << QList<TableCell>{Text::tr("Measurand"), inputs.text(uncertainty::measurand)};
    facts.rows << QList<TableCell>{Text::tr("Uncertainty to report"),
                                   approachName(inputs, page.detail(uncertainty::step).approach)}
               << QList<TableCell>{Text::tr("Guide followed"), inputs.shown(uncertainty::guide)};
    if (page.value("points") > 0)
        facts.rows << QList<TableCell>{Text::tr("Coverage probability"), coverageOf(page)}
                   << QList<TableCell>{settingKind(uncertainty::samplingPart).label,
                                       inputs.shown(uncertainty::samplingPart)};
    page.add(facts);
    page.paragraph(correctionStatement(page.evaluator()));
    page.explain(Text::tr("U is reported with a result when the customer asks for it, when the result is near a "
                          "limit, or when it bears on the result's validity."),
                 Paragraph::Plain);
    if (page.value("points") > 0)
        addPoints(page);
    addApproachesSideBySide(page);
    addBudgetsSideBySide(page, page.detail(uncertainty::step).approach);
    addDecisionLimits(page);
    if (page.onPaper())
        addConformity(page);
}

Text uncertaintyConclusion(Page& page) {
    QList<Text> points;
    for (const int point : pointsByLevel(page)) {
        const QString key = "point." + QString::number(point + 1);
        points << Text::tr("%1 at %2.")
                      .arg(uncertaintyAt(page, key),
                           statedLevel(page, page.value(key + ".level")).withUnit(page.inputs().unit()));
    }
    return Text::join(points << plainConclusion(page));
}

KeyFigures uncertaintyKeyFigures(Page& page) {
    const Requirements lines = uncertaintyRequirements(page);
    KeyFigures figures;
    for (int i = 1; i <= page.value("points"); ++i) {
        const QString key = "point." + QString::number(i);
        const double level = page.value(key + ".level");
        const double percent =
            hasTrueZero(page.inputs()) ? 100 * page.value(key + ".expanded") / std::abs(level) : stats::missing;
        figures << KeyFigure{.label = Text::notation("U"),
                             .shown = std::isfinite(percent) ? Text::digits(percent, 2).withUnit("%")
                                                             : page.amount(key + ".expanded", 2),
                             .limit = page.findings().has(key + ".allowed") ? lines[i - 1].required : Text(),
                             .outcome = lines[i - 1].outcome,
                             .place =
                                 Text::tr("at %1").arg(statedLevel(page, level).withUnit(page.inputs().unit())),
                             .value = hasTrueZero(page.inputs()) ? percent : page.value(key + ".expanded")};
    }
    // The poorest comes first, and stands for them all.
    std::ranges::stable_sort(figures, std::greater<>(), [](const KeyFigure& figure) {
        return std::tuple(figure.outcome == Outcome::Fail, figure.outcome != Outcome::Pass,
                          std::fmax(figure.value, 0));
    });
    if (!figures.isEmpty())
        figures.front().headline = true;
    const Requirements limits = decisionLimitRequirements(page);
    figures = figures.mid(0, 3 - limits.size());
    for (const Requirement& line : limits)
        figures << KeyFigure{
            .label = line.characteristic, .shown = line.found, .limit = line.required, .outcome = line.outcome};
    return figures;
}

} // namespace miara
