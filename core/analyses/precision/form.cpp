#include "core/analyses/common/replicates.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/precision/precision.h"
#include "core/report/block_layout.h"
#include "core/report/reasons.h"

#include <cmath>

// Forms 45 and 47.
namespace miara {
namespace {

/// Regulations limit the CV, and an assessor looks for their number.
bool isStatedAsCv(Page& page, const QString& check) {
    return (check == u"repeatability" || check == u"intermediate") && page.findings().has(check + ".cv") &&
           !ruleSetCriteria(page.inputs(),
                            check == u"repeatability" ? precision::repeatability : precision::intermediate)
                .isEmpty();
}

/// With the test that was run because the figure is above the standard's.
Requirement withChiSquared(Page& page, const QString& check, Requirement line) {
    if (page.findings().has(check + ".ratio")) {
        line.required =
            Text::tr("%1, or %2").arg(line.required, page.formula("s²/σ² ≤ χ²/ν = {" + check + ".critical:3}"));
        line.found = Text::join({line.found, page.formula("s²/σ² = {" + check + ".ratio:3}")}, "; ");
    }
    return line;
}

Requirement requirementFor(Page& page, const PrecisionCriterion& criterion) {
    if (const QString& check = criterion.check; isStatedAsCv(page, check)) {
        const Text symbol = Text::notation(criterion.isWithinSeries() ? "CV_r" : "CV_I");
        return {symbol,
                Text::notation("%1 ≤ %2 %")
                    .arg(symbol, Text::brief(100 * page.value(check + ".allowed") / page.value("mean"), 3)),
                Text::notation("%1 = %2 %").arg(symbol, page.number(check + ".cv", 3)),
                page.findings().checks[check]};
    }
    const QString unit = criterion.inPercent ? "%" : criterion.isHorRat() ? "" : page.inputs().unit();
    const Text source = criterion.check == "aoac"                       ? Text::notation("(AOAC)")
                        : criterion.check == "standard_reproducibility" ? Text::notation("(R)")
                                                                        : Text();
    const Text required =
        Text::notation(criterion.check.startsWith("horrat") ? "%1 < %2" : "%1 ≤ %2")
            .arg(criterion.symbol, Text::brief(page.value(criterion.check + ".allowed"), 3).withUnit(unit));
    return withChiSquared(
        page, criterion.check,
        {criterion.symbol, Text::join({required, source}),
         Text::notation("%1 = %2").arg(criterion.symbol, page.number(criterion.figure, 3).withUnit(unit)),
         page.findings().checks[criterion.check]});
}

void addCriteria(Page& page) {
    for (const PrecisionCriterion& criterion : precisionCriteria()) {
        if (!page.findings().checks.contains(criterion.check))
            continue;
        const Requirement requirement = requirementFor(page, criterion);
        const bool within = criterion.isWithinSeries();
        page.check(
            criterion.check, within ? Text::tr("Repeatability") : Text::tr("Intermediate precision"),
            requirement.required, requirement.found,
            within
                ? Text::tr(
                      "Replicates scatter more than allowed; look at the sample's homogeneity and its preparation.")
                : Text::tr("Results vary more than allowed; look at what changed between the series."));
    }
}

/// r, s_I and CV_I, but for those that stand beside a criterion already.
Text keyFigures(Page& page) {
    QList<Text> figures;
    for (const auto& [key, symbol, check] : {std::tuple("repeatability.limit", "r = %1", "standard_r"),
                                             std::tuple("intermediate.sd", "s_I = %1", "intermediate"),
                                             std::tuple("intermediate.cv", "CV_I = %1", "")})
        if (const bool asCv = isStatedAsCv(page, "intermediate") && QString(key).startsWith("intermediate");
            page.findings().has(key) &&
            (asCv ? QString(key).endsWith(".sd") : !page.findings().checks.contains(check)))
            figures << Text::notation(symbol).arg(
                page.number(key, 3).withUnit(QString(key).endsWith(".cv") ? "%" : page.inputs().unit()));
    return Text::join(figures, "; ");
}

void addSeries(Page& page, const PrecisionLevel& level) {
    TableBlock table{{Text::tr("Series"), Text::notation("n"), Text::notation("x̄"), Text::notation("s"),
                      Text::notation("CV, %"), Text::notation("r = 2.8·s"), Text::notation("v_1"),
                      Text::notation("v_2"), Text::tr("G_crit")}};
    for (qsizetype i = 0; i < level.series.size(); ++i) {
        const QString key = "series." + QString::number(i + 1);
        table.rows << QList<TableCell>{level.series[i].name.isEmpty() ? QString::number(i + 1)
                                                                      : level.series[i].name,
                                       page.number(key + ".n"),
                                       page.mean(key + ".mean", key + ".sd"),
                                       page.number(key + ".sd", 3),
                                       page.number(key + ".cv", 3),
                                       page.number(key + ".limit", 3),
                                       Text::places(page.value(key + ".grubbs.low"), 3),
                                       Text::places(page.value(key + ".grubbs.high"), 3),
                                       Text::places(page.value(key + ".grubbs.critical"), 3)};
    }
    if (page.inputs().onIntervalScale()) {
        constexpr qsizetype cvColumn = 4;
        table.header.removeAt(cvColumn);
        for (QList<TableCell>& row : table.rows)
            row.removeAt(cvColumn);
    }
    page.add(table);
    if (level.series.size() < 2)
        return;
    TableBlock anova{{Text::tr("Source"), Text::notation("SS"), Text::notation("ν"), Text::notation("MS"),
                      Text::notation("F"), Text::notation("p")}};
    for (const auto& [key, label] : {Choice{"anova.between", Text::tr("Between series, MS_b")},
                                     Choice{"anova.subseries", Text::tr("Between subseries, MS_s")},
                                     Choice{"anova.within", Text::tr("Within, MS_w")}}) {
        const bool tested = key == "anova.between";
        if (page.findings().has(key + ".ss"))
            anova.rows << QList<TableCell>{label,
                                           page.number(key + ".ss"),
                                           page.number(key + ".dof"),
                                           page.number(key + ".ms"),
                                           tested ? page.number("anova.f", 4) : Text(),
                                           tested ? page.probability("anova.p") : Text()};
    }
    page.add(anova);
}

void addSpreads(Page& page, const PrecisionLevel& level) {
    const QString unit = page.inputs().unit();
    const auto figure = [&](const QString& key, const Text& label, const QString& pattern) {
        if (!key.endsWith(".cv") || hasTrueZero(page.inputs()))
            page.figure(key, label, key.endsWith(".cv") ? "%" : unit, pattern, page.number(key, 3));
    };
    const bool rounding = page.findings().has("resolution");
    page.figure("mean", Text::tr("Mean, x̄"), unit, "x̄ = Σx/N; N = {n}", page.mean("mean", "repeatability.sd"));
    figure("repeatability.sd", Text::tr("Repeatability, s_r"),
           rounding
               ? "s_r = √(Σ(n_j − 1)s_j²/ν + d²/12) = √({anova.within.ss}/{anova.within.dof} + {resolution}²/12)"
               : "s_r = √(Σ(n_j − 1)s_j²/ν) = √({anova.within.ss}/{anova.within.dof})");
    figure("repeatability.cv", Text::notation("CV_r"), "100·s_r/x̄ = 100·{repeatability.sd}/{mean}");
    figure("repeatability.limit", Text::tr("Repeatability limit, r"), "r = 2.8·s_r = 2.8·{repeatability.sd}");
    if (level.nested)
        figure("subseries.sd", Text::tr("Between subseries, s_s"),
               "s_s = √max(0, (MS_s − MS_w)/n_s); MS_s = {anova.subseries.ms}; MS_w = {anova.within.ms}");
    figure("between.sd", Text::tr("Between series, s_L"),
           level.nested
               ? "s_L = √max(0, (MS_b − MS_w − n_s′·s_s²)/n_0); MS_b = {anova.between.ms}; n_0 = {n0}"
               : "s_L = √max(0, (MS_b − MS_w)/n_0) = √max(0, ({anova.between.ms} − {anova.within.ms})/{n0})");
    figure("intermediate.sd", Text::tr("Intermediate precision, s_I"),
           !page.findings().has("between.sd")
               ? (rounding ? "s_I = √(MS_b + d²/12) = √({anova.between.ms} + {resolution}²/12)"
                           : "s_I = √MS_b = √{anova.between.ms}")
           : level.nested ? "s_I = √(s_r² + s_s² + s_L²) = √({repeatability.sd}² + {subseries.sd}² + {between.sd}²)"
                          : "s_I = √(s_r² + s_L²) = √({repeatability.sd}² + {between.sd}²)");
    figure("intermediate.cv", Text::notation("CV_I"), "100·s_I/x̄ = 100·{intermediate.sd}/{mean}");
    figure("intermediate.limit", Text::tr("Limit of intermediate precision"), "2.8·s_I = 2.8·{intermediate.sd}");
    if (page.findings().checks.contains("overall"))
        figure("overall.cv", Text::tr("CV of all results"), "100·s/x̄ = 100·{overall.sd}/{mean}");
    if (page.findings().checks.contains("horrat_r"))
        page.figure("repeatability.horrat", Text::notation("HorRat_r"), {},
                    "CV_r/(0.66·CV_H) = {repeatability.cv}/(0.66·{horwitz.cv})",
                    page.number("repeatability.horrat", 3));
    QList<Text> intervals;
    for (const auto& [key, symbol] : {std::pair<QString, QString>{"repeatability", "s_r"}, {"intermediate", "s_I"}})
        if (page.findings().has(key + ".low"))
            intervals << page.formula(QString("{%1.low:3} ≤ %2 ≤ {%1.high:3} (ν = {%1.dof:3})").arg(key, symbol));
    page.paragraph(Text::tr("Intervals at %1 % confidence, by χ² with Satterthwaite's ν: %2.")
                       .arg(Text::exact(100 * (1 - page.inputs().alpha())), Text::join(intervals, "; ")),
                   Paragraph::Note);
}

void addSummary(Page& page) {
    const Inputs& inputs = page.inputs();
    const bool byHorwitz = std::ranges::any_of(page.evaluation().levels,
                                               [](const Findings& level) { return level.has("horwitz.cv"); });
    QList<Choice> columns{
        {"repeatability.sd", Text::notation("s_r")},    {"repeatability.cv", Text::notation("CV_r, %")},
        {"repeatability.limit", Text::notation("r")},   {"intermediate.sd", Text::notation("s_I")},
        {"intermediate.cv", Text::notation("CV_I, %")}, {"intermediate.limit", Text::notation("2.8·s_I")}};
    columns.removeIf([&](const Choice& column) { return inputs.onIntervalScale() && column.id.endsWith(".cv"); });
    if (byHorwitz)
        columns += {{"horwitz.cv", Text::tr("Horwitz CV, %")}, {"horrat", Text::notation("HorRat")}};

    TableBlock table{{Text::tr("Level"), Text::notation("x̄")}};
    std::ranges::transform(columns, std::back_inserter(table.header), &Choice::label);
    table.header << Text::tr("Outcome");
    forEachLevel(page, [&](const PrecisionLevel&) {
        QList<TableCell> row{page.levelName(), page.mean("mean", "repeatability.sd")};
        for (const Choice& column : std::as_const(columns))
            row << page.number(column.id, 3);
        table.rows << (row << outcomeText(page.findings().verdict));
    });
    page.heading(axisTitle(Text::tr("Levels side by side"), inputs.unit()));
    page.add(table);
    if (byHorwitz)
        page.explain(Text::join(
            {Text::tr(
                 "Horwitz CV = 2^(1 − 0.5·log C), with C the mean as a mass fraction; HorRat = CV_I over that."),
             inputs.choice(precision::horwitz) == precision::Horwitz::Thompson
                 ? Text::tr("Below 120 µg/kg it is 22 % (Thompson).")
                 : Text()}));
    for (const LimitSetting key : {precision::standardR, precision::standardReproducibility})
        if (const Tolerance limit = inputs.tolerance(key); limit.byFormula)
            page.explain(Text::tr("%1 is %2, where x is the level's mean.")
                             .arg(settingKind(key).label, limit.text(inputs.unit())));
    if (inputs.choice(precision::standardTest) == precision::StandardTest::ChiSquared &&
        std::ranges::any_of(page.evaluation().levels, [](const Findings& level) {
            return level.has("standard_r.ratio") || level.has("standard_reproducibility.ratio");
        }))
        page.explain(Text::tr("σ is the standard's limit over 2.8. A level above it fails only if χ² shows that, "
                              "at α over the number of levels."));
    addLevelPlots(page);
}

} // namespace

void forEachLevel(Page& page, const std::function<void(const PrecisionLevel&)>& visit) {
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        if (page.findings().problem.isEmpty())
            visit(page.detail(precision::step)[i]);
    }
}

void describePrecision(Page& page) {
    if (!page.onPaper() && page.evaluation().levels.size() > 1)
        addSummary(page);
    page.eachLevel([&](qsizetype index) {
        const PrecisionLevel& level = page.detail(precision::step)[index];
        page.heading(page.evaluation().levels.size() > 1 || !page.findings().level.isEmpty()
                         ? Text::tr("Level %1").arg(page.levelName())
                         : Text::tr("Results"));
        addSeries(page, level);
        addSpreads(page, level);
        page.onlyAdvise({"outliers", "equal_variance"});
        addCriteria(page);
        addOutlierCheck(page);
        page.check("equal_variance", Text::tr("Cochran's test of the variances"),
                   page.formula("C < {cochran.critical:4}"), page.formula("C = {cochran.c:4}"),
                   Text::tr("One series scatters more than the others; find out why before pooling them."));
    });
    forEachLevel(page, [&](const PrecisionLevel& level) { page.add(seriesPlot(page, level)); });
    if (!page.onPaper() && page.evaluation().levels.size() == 1)
        addSummary(page);
}

QList<Block> summarisePrecision(Evaluator& evaluator) {
    Page page(evaluator, precision::step, Medium::Paper);
    if (!page.evaluation().isCalculated() || !page.evaluation().hasDetail())
        return describeStep(evaluator, precision::step, Medium::Paper).first(1);
    page.add(Paragraph{plainConclusion(page), Paragraph::Verdict, outcomeOf(page.evaluation().state())});
    page.warnings();
    addSummary(page);
    page.heading(Text::tr("Required and found"));
    TableBlock table{{Text::tr("Level"), Text::tr("Required"), Text::tr("Found"), Text::tr("Outcome")}};
    for (const Requirement& line : precisionRequirements(page))
        table.rows << QList<TableCell>{line.characteristic, line.required.forPaper(), line.found.forPaper(),
                                       outcomeText(line.outcome)};
    page.add(table);
    page.explain(
        Text::tr("Two results obtained under repeatability conditions should differ by more than r in only one "
                 "case out of twenty. The same holds for 2.8·s_I when the analyst, day or equipment differs."),
        Paragraph::Plain);
    return forPaper(page.blocks);
}

Requirements precisionRequirements(Page& page) {
    Requirements all;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        if (!page.findings().problem.isEmpty()) {
            all << Requirement{Text::tr("Precision at %1").arg(page.levelName()), {}, page.findings().problem};
            continue;
        }
        QList<Text> required;
        QList<Text> found;
        for (const PrecisionCriterion& criterion : precisionCriteria()) {
            if (!page.findings().checks.contains(criterion.check))
                continue;
            required << requirementFor(page, criterion).required;
            found << requirementFor(page, criterion).found;
        }
        const Text name = Text::tr("Precision at %1")
                              .arg((page.findings().has("nominal") && rulesOf(page.inputs()) != nullptr
                                        ? Text::exact(page.value("nominal"))
                                        : page.mean("mean", "repeatability.sd"))
                                       .withUnit(page.inputs().unit()));
        const Text figures = keyFigures(page);
        if (required.isEmpty())
            all << Requirement{name, reasonText(stats::Reason::NoCriterion),
                               figures.isEmpty()
                                   ? page.formula("s_r = {repeatability.sd:3}; s_I = {intermediate.sd:3}")
                                   : figures};
        else
            all << Requirement{name, Text::join(required, "; "),
                               Text::join({Text::join(found, "; "), figures}, "\n"), page.findings().verdict};
        all.last().level = page.value("mean");
    }
    return all;
}

KeyFigures precisionKeyFigures(Page& page) {
    const bool asCv = hasTrueZero(page.inputs());
    const QString ending = asCv ? ".cv" : ".sd";
    KeyFigures figures;
    for (const bool within : {true, false}) {
        const QString key = (within ? "repeatability" : "intermediate") + ending;
        page.selectPoorest([&](const Findings& level) { return level.value(key); });
        QList<Text> limits;
        QList<Outcome> outcomes;
        for (const PrecisionCriterion& criterion : precisionCriteria())
            if (page.findings().checks.contains(criterion.check) && criterion.isWithinSeries() == within) {
                const Requirement line = requirementFor(page, criterion);
                limits << (criterion.figure == key || isStatedAsCv(page, criterion.check)
                               ? line.required
                               : Text::tr("%1 (required: %2)").arg(line.found, line.required));
                outcomes << line.outcome;
            }
        figures << KeyFigure{.label = Text::notation(QString(asCv ? "CV" : "s") + (within ? "_r" : "_I")),
                             .shown = asCv ? page.number(key, 3).withUnit("%") : page.amount(key, 3),
                             .limit = Text::join(limits, "\n"),
                             .outcome = combined(outcomes),
                             .place = page.place(),
                             .headline = true,
                             .value = page.value(key)};
    }
    page.selectPoorest([&](const Findings& level) { return level.value("repeatability" + ending); });
    return figures << KeyFigure{.label = Text::tr("Repeatability limit, r"),
                                .shown = page.amount("repeatability.limit", 3),
                                .place = page.place()};
}

} // namespace miara
