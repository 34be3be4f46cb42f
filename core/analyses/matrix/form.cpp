#include "core/analyses/matrix/matrix.h"

#include <cmath>

// Form M.
namespace miara {
namespace {

bool isCompensated(Page& page) {
    return page.inputs().choice(matrix::calibration) != matrix::Calibration::Solvent;
}

bool lotsDecide(Page& page) {
    return page.inputs().choice(matrix::calibration) != matrix::Calibration::Addition ||
           rulesJudgeLots(page.inputs());
}

Text allowedEffect(Page& page) {
    return page.findings().has("effect.allowed")
               ? Text::notation("± %1").arg(Text::exact(page.value("effect.allowed")).withUnit("%"))
               : Text();
}

Text allowedOfLots(Page& page, const QString& check) {
    return page.findings().has(check + ".allowed")
               ? Text::notation(check == u"lots.error" ? "± %1" : "≤ %1")
                     .arg(Text::brief(page.value(check + ".allowed"), 4).withUnit("%"))
               : Text();
}

/// Those that the selected level has.
QList<Choice> checksOfLots(Page& page) {
    QList<Choice> checks{{"lots.cv", Text::tr("CV over lots")},
                         {"lots.error", Text::tr("Error of the farthest lot")},
                         {"lots.spread", Text::tr("CV within a lot, at most")}};
    checks.removeIf([&](const Choice& check) { return !page.findings().checks.contains(check.id); });
    return checks;
}

bool areControls(Page& page) {
    return !page.findings().values.contains("effect.percent");
}

/// Whether the size of the effect is only stated, since the rule set judges the lots.
bool isOnlyStated(Page& page) {
    return !page.findings().has("effect.allowed") && rulesJudgeLots(page.inputs());
}

Text effectLabel(Page& page) {
    return page.findings().has("normalised") ? Text::tr("Matrix effect, with the internal standard")
                                             : Text::tr("Matrix effect");
}

/// The key of the concentration with the largest effect; empty where the levels were not compared.
QString farthestLevel(const Findings& found) {
    QString farthest;
    for (int i = 0; i < found.value("levels"); ++i)
        if (const QString key = matrix::keyOfLevel(i);
            i == 0 || std::abs(found.value(key + ".percent")) > std::abs(found.value(farthest + ".percent")))
            farthest = key;
    return farthest;
}

Text effectFound(Page& page) {
    const QString key = keyOfEffect(page.findings());
    const Text effect =
        page.findings().has(key + ".low")
            ? Text::notation("%1 (%2)").arg(
                  page.percent(key),
                  Text::tr("%1 to %2").arg(Text::places(page.value(key + ".low"), 1), page.percent(key + ".high")))
            : page.percent(key);
    const QString level = farthestLevel(page.findings());
    if (level.isEmpty() || !(std::abs(page.value(level + ".percent")) > page.value("effect.allowed")))
        return effect;
    return Text::join(
        {effect, Text::tr("%1 at %2").arg(page.percent(level + ".percent"), Text::exact(page.value(level)))}, "; ");
}

Text routineCalibration(Page& page) {
    return Text::tr("calibration %1").arg(page.inputs().shown(matrix::calibration));
}

void addEffectCheck(Page& page) {
    page.onlyAdvise({"slopes", isCompensated(page) ? "effect" : "", lotsDecide(page) ? "" : "lots.cv"});
    if (isOnlyStated(page))
        return;
    page.check(
        "effect", effectLabel(page), allowedEffect(page), effectFound(page),
        isCompensated(page)
            ? Text::tr("The routine calibration compensates for it.")
            : Text::join(
                  {Text::tr(
                       "Standards in solvent give biased results. Calibrate in matrix or by standard addition, "
                       "or clean up or dilute the extract."),
                   Text::tr("If the method already does so, set the routine calibration.").forScreen()}));
}

Text titleOfStandards(Page& page) {
    const QString ownUnit = page.inputs().text(matrix::standardsUnit);
    return axisTitle(Text::tr("Concentration"), ownUnit.isEmpty() ? page.inputs().unit() : ownUnit);
}

void addLevelsOfMedium(Page& page) {
    if (!(page.findings().value("levels") > 0))
        return;
    TableBlock table{{titleOfStandards(page), axisTitle(Text::tr("Matrix effect"), "%"),
                      axisTitle(Text::tr("Its scatter explains"), "%")}};
    for (int i = 0; i < page.value("levels"); ++i) {
        const QString key = matrix::keyOfLevel(i);
        const double margin = page.value(key + ".margin");
        table.rows << QList<TableCell>{Text::exact(page.value(key)), Text::places(page.value(key + ".percent"), 1),
                                       std::isnan(margin) ? Text::tr("not known")
                                                          : Text::notation("± %1").arg(Text::places(margin, 1))};
        table.rows.last()[1].strong =
            std::abs(page.value(key + ".percent")) - margin > page.value("effect.allowed");
    }
    page.add(table);
    if (page.findings().has("ratio.percent"))
        page.figure("ratio.percent", Text::tr("Matrix effect, mean of the levels"), "%",
                    "Σ100·(ȳ_m/ȳ_s − 1)/N; N = {levels}", Text::places(page.value("ratio.percent"), 1));
}

/// Of the nominal value; 100 % where there is none.
double meanOfControls(Page& page) {
    return 100 * page.value("mean") / page.value(page.findings().has("nominal") ? "nominal" : "mean");
}

/// A lot's error is the bias that all share plus its own. Each is named if it makes a third of it.
Text adviceOnLots(Page& page, const QString& check) {
    if (check == u"lots.spread")
        return Text::tr(
            "Replicates scatter more than allowed; look at the sample's homogeneity and its preparation.");
    const double shared = check == u"lots.error" && areControls(page) ? meanOfControls(page) - 100 : 0;
    const double own = page.value(check) - shared;
    return Text::join(
        {2 * std::abs(shared) > std::abs(own)
             ? Text::tr("The lots share a bias of %1, which no difference between them explains. Check how the "
                        "controls were spiked, and the calibration and its matrix.")
                   .arg(Text::places(shared, 1).withUnit("%"))
             : Text(),
         2 * std::abs(own) > std::abs(shared)
             ? Text::tr(
                   "The effect differs from lot to lot, which standards in one lot cannot compensate for. Use a "
                   "labelled internal standard, or standard addition.")
             : Text()});
}

void addChecksOfLots(Page& page) {
    for (const auto& [key, label] : checksOfLots(page))
        page.check(key, label, allowedOfLots(page, key), page.percent(key), adviceOnLots(page, key), "n = {lots}");
}

void describeSlopes(Page& page, const MatrixEvidence& evidence) {
    addLevelsOfMedium(page);
    page.figure("solvent.slope", Text::tr("Slope in solvent, b_s"), {}, "y = a + b·x; a = {solvent.intercept}");
    page.figure("matrix.slope", Text::tr("Slope in matrix, b_m"), {}, "y = a + b·x; a = {matrix.intercept}");
    page.figure("effect.percent", Text::tr("Matrix effect, by the slopes"), "%",
                "100·(b_m/b_s − 1) = 100·({matrix.slope}/{solvent.slope} − 1)",
                Text::places(page.value("effect.percent"), 1));
    addEffectCheck(page);
    page.check(
        "slopes", Text::tr("Test of equal slopes"), page.formula("|t| ≤ {difference.critical:4}"),
        Text::notation("t = %1; p: %2").arg(page.number("difference.t", 4), page.probability("difference.p")),
        Text::tr("The slopes differ significantly; the size of the effect decides whether that matters."),
        "t = (b_m − b_s)/s = {difference}/{difference.sd}; ν = {difference.dof}");
    const auto line = [&](PlotSeries::Style style, const QString& key, const QList<PlotPoint>& points) {
        const auto [low, high] = std::ranges::minmax(points, {}, &PlotPoint::x);
        const auto at = [&](double x) {
            return PlotPoint{x, page.value(key + ".intercept") + page.value(key + ".slope") * x};
        };
        return PlotSeries{style, {}, {at(low.x), at(high.x)}};
    };
    page.add(Plot{.name = page.findings().level,
                  .title = Text::join({page.place(), Text::tr("Calibration in solvent and in matrix")}, ": "),
                  .x = {titleOfStandards(page)},
                  .y = {Text::tr("Response")},
                  .series = {line(PlotSeries::Dashed, "solvent", evidence.inSolvent),
                             line(PlotSeries::Line, "matrix", evidence.inMatrix),
                             {PlotSeries::Points, Text::tr("in solvent"), evidence.inSolvent},
                             {PlotSeries::Points, Text::tr("in matrix"), evidence.inMatrix}},
                  .evidence = true});
}

/// Around what each lot is held to; else around 100 %, for the mean.
void addLimitsOfLots(Plot& plot, Page& page, double end) {
    const Findings& found = page.findings();
    const bool ofEach = found.has("lots.error.allowed");
    const double allowed = found.value(ofEach ? "lots.error.allowed" : "effect.allowed");
    for (const double side : {allowed, -allowed})
        if (std::isfinite(side))
            plot.series << horizontalLine(
                PlotSeries::Limit, (ofEach ? found.value("lots.expected") : 100) * (1 + side / 100), -0.4, end,
                side < 0 ? Text()
                : ofEach ? Text::tr("limit for each lot")
                         : Text::tr("limit for the mean only"));
}

void addLots(Page& page, const QStringList& lots) {
    const Text ofControl =
        page.findings().has("nominal") ? Text::tr("Of the nominal value") : Text::tr("Of the lots' mean");
    QList<Choice> shown{{"factor", areControls(page) ? ofControl : Text::notation("B/A")}};
    if (page.findings().has("normalised"))
        shown << Choice{"normalised", Text::tr("B/A with the internal standard")};
    const QString deciding = shown.last().id;
    const double mean = areControls(page) ? meanOfControls(page) : page.value(deciding);
    Plot plot{.name = page.findings().level.isEmpty() ? Text::tr("Lots") : page.findings().level,
              .title = Text::join({page.place(), Text::tr("Matrix factor of each lot")}, ": "),
              .x = {Text::tr("Matrix lot"), false, {lots.begin(), lots.end()}},
              .y = {axisTitle(areControls(page) ? Text::tr("Result") : shown.last().label, "%")},
              .series = {horizontalLine(PlotSeries::Dotted, 100, -0.4, stats::count(lots) - 0.6),
                         horizontalLine(PlotSeries::Line, mean, -0.4, stats::count(lots) - 0.6, Text::tr("mean")),
                         {}},
              .evidence = true};
    if (page.findings().has("recovery"))
        shown << Choice{"recovery", Text::notation("C/B")};
    if (page.findings().has("lots.error") && !areControls(page))
        shown << Choice{"error", Text::tr("From the lots' mean")};
    if (page.findings().has("lots.spread"))
        shown << Choice{"cv", Text::notation("CV")};
    TableBlock table{{Text::tr("Matrix lot")}};
    for (const Choice& column : std::as_const(shown))
        table.header << axisTitle(column.label, "%");
    for (qsizetype i = 0; i < lots.size(); ++i) {
        const QString key = matrix::keyOfLot(i) + u'.';
        table.rows << QList<TableCell>{lots[i]};
        for (const Choice& column : std::as_const(shown))
            table.rows.last() << Text::places(page.value(key + column.id), 1);
        plot.series.last().points << PlotPoint{static_cast<double>(i), page.value(key + deciding)};
    }
    addLimitsOfLots(plot, page, stats::count(lots) - 0.6);
    if (lots.size() > 1)
        page.add(table);
    page.add(plot);
}

void describeExtracts(Page& page, const MatrixEvidence& evidence) {
    const auto ratio = [&](const QString& key, const Text& label, const QString& pattern) {
        if (page.findings().has(key))
            page.figure(key, label, "%", pattern, Text::places(page.value(key), 1));
    };
    ratio("factor", Text::tr("Matrix factor; 100 % is no effect"), "100·B/A = 100·{b.mean}/{a.mean}");
    ratio("normalised", Text::tr("Matrix factor, with the internal standard"), "100·(B/IS_B)/(A/IS_A)");
    ratio("recovery", Text::tr("Extraction recovery"), "100·C/B = 100·{c.mean}/{b.mean}");
    ratio("efficiency", Text::tr("Process efficiency"), "100·C/A = 100·{c.mean}/{a.mean}");
    if (page.findings().has("nominal"))
        page.figure("nominal", Text::tr("Nominal value"), page.inputs().unit(), {},
                    Text::exact(page.value("nominal")));
    if (areControls(page))
        page.figure("mean", Text::tr("Mean of the lots"),
                    page.findings().has("nominal") ? page.inputs().unit() : QString(), {}, page.number("mean", 4));
    else
        addEffectCheck(page);
    addChecksOfLots(page);
    addLots(page, evidence.lots);
}

} // namespace

Text matrixConclusion(Page& page) {
    const bool relies = std::ranges::any_of(page.evaluation().levels, [](const Findings& level) {
        return level.has("effect.allowed") && level.checks.value("effect") != Outcome::Pass;
    });
    return page.evaluation().state() == StepState::Met && relies
               ? Text::tr("The criteria are met only with %1, which compensates for the matrix effect.")
                     .arg(routineCalibration(page))
               : plainConclusion(page);
}

void describeMatrix(Page& page) {
    const QList<MatrixEvidence>& all = page.detail(matrix::step);
    for (qsizetype i = 0; i < all.size(); ++i) {
        page.select(i);
        if (!page.findings().problem.isEmpty())
            continue;
        page.heading(page.findings().level.isEmpty() ? Text::tr("Results") : page.findings().level);
        (all[i].bySlopes ? describeSlopes : describeExtracts)(page, all[i]);
    }
    if (!rulesJudgeLots(page.inputs()))
        page.explain(Text::tr(
            "A negative effect is suppression of the signal, and a positive one enhancement. It passes if it is "
            "within the limit, and its interval is no wider than the allowed band."));
    if (std::ranges::any_of(page.evaluation().levels,
                            [](const Findings& level) { return level.has("ratio.percent"); }))
        page.explain(
            Text::tr("The effect that is judged is the mean over the concentrations, each medium less its own "
                     "blank. No single one may lie beyond the limit by more than its scatter explains."));
}

Requirements matrixRequirements(Page& page) {
    Requirements lines;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        const Findings& found = page.findings();
        Requirement& line = lines.emplace_back(
            Requirement{Text::join({effectLabel(page), found.level}, ": "), {}, found.problem, found.verdict});
        if (!found.problem.isEmpty())
            continue;
        if (!areControls(page)) {
            line.required = isOnlyStated(page)    ? Text()
                            : isCompensated(page) ? Text::tr("any, with %1").arg(routineCalibration(page))
                                                  : allowedEffect(page);
            line.found = effectFound(page);
        }
        for (const Choice& check : checksOfLots(page)) {
            const auto labelled = [&](const Text& text) { return Text::join({check.label, text}, ": "); };
            if (lotsDecide(page) && found.has(check.id + ".allowed"))
                line.required = Text::join({line.required, labelled(allowedOfLots(page, check.id))}, "\n");
            line.found = Text::join({line.found, labelled(page.percent(check.id))}, "\n");
        }
    }
    return lines;
}

KeyFigures matrixKeyFigures(Page& page) {
    page.selectPoorest([](const Findings& level) { return std::abs(level.value(keyOfEffect(level))); });
    const QString key = keyOfEffect(page.findings());
    KeyFigures figures{
        {.label = Text::tr("Matrix effect"),
         .shown = page.percent(key),
         .limit = isCompensated(page) ? routineCalibration(page) : allowedEffect(page),
         .outcome = isCompensated(page) ? Outcome::NotApplicable : page.findings().checks.value("effect"),
         .place = page.place(),
         .headline = true,
         .value = page.value(key)}};
    if (areControls(page)) {
        figures.front().label = Text::tr("Error of the farthest lot");
        figures.front().limit = allowedOfLots(page, key);
        figures.front().outcome = page.findings().checks.value(key);
    }
    page.selectPoorest([](const Findings& level) { return level.value("lots.cv"); });
    for (const auto& [check, label] : checksOfLots(page))
        if (check != key)
            figures << KeyFigure{.label = label,
                                 .shown = page.percent(check),
                                 .limit = lotsDecide(page) ? allowedOfLots(page, check) : Text(),
                                 .outcome = lotsDecide(page) ? page.findings().checks.value(check)
                                                             : Outcome::NotApplicable,
                                 .place = page.place()};
    return figures;
}

} // namespace miara
