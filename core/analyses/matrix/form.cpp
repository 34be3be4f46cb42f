#include "core/analyses/matrix/matrix.h"

#include <cmath>

// Form M.
namespace miara {
namespace {

bool isCompensated(Page& page) {
    return page.inputs().choice(matrix::calibration) != matrix::Calibration::Solvent;
}

bool lotsDecide(Page& page) {
    return page.inputs().choice(matrix::calibration) != matrix::Calibration::Addition;
}

Text allowedEffect(Page& page) {
    return page.findings().has("effect.allowed")
               ? Text::notation("± %1").arg(Text::exact(page.value("effect.allowed")).withUnit("%"))
               : Text();
}

Text allowedLotCv(Page& page) {
    return page.findings().has("lots.cv.allowed")
               ? Text::notation("≤ %1").arg(Text::exact(page.value("lots.cv.allowed")).withUnit("%"))
               : Text();
}

Text effectLabel(Page& page) {
    return page.findings().has("normalised") ? Text::tr("Matrix effect, with the internal standard")
                                             : Text::tr("Matrix effect");
}

Text effectFound(Page& page) {
    const Text effect = page.percent("effect.percent");
    return page.findings().has("effect.percent.low")
               ? Text::notation("%1 (%2)").arg(effect, Text::tr("%1 to %2")
                                                           .arg(Text::places(page.value("effect.percent.low"), 1),
                                                                page.percent("effect.percent.high")))
               : effect;
}

Text routineCalibration(Page& page) {
    return Text::tr("calibration %1").arg(page.inputs().shown(matrix::calibration));
}

void addEffectCheck(Page& page) {
    page.onlyAdvise({"slopes", isCompensated(page) ? "effect" : "", lotsDecide(page) ? "" : "lots.cv"});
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

void describeSlopes(Page& page, const MatrixEvidence& evidence) {
    page.figure("solvent.slope", Text::tr("Slope in solvent, b_s"), {}, "y = a + b·x; a = {solvent.intercept}");
    page.figure("matrix.slope", Text::tr("Slope in matrix, b_m"), {}, "y = a + b·x; a = {matrix.intercept}");
    page.figure("effect.percent", Text::tr("Matrix effect"), "%",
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
    const QString ownUnit = page.inputs().text(matrix::standardsUnit);
    page.add(Plot{.name = page.findings().level,
                  .title = Text::join({page.place(), Text::tr("Calibration in solvent and in matrix")}, ": "),
                  .x = {axisTitle(Text::tr("Concentration"), ownUnit.isEmpty() ? page.inputs().unit() : ownUnit)},
                  .y = {Text::tr("Response")},
                  .series = {line(PlotSeries::Dashed, "solvent", evidence.inSolvent),
                             line(PlotSeries::Line, "matrix", evidence.inMatrix),
                             {PlotSeries::Points, Text::tr("in solvent"), evidence.inSolvent},
                             {PlotSeries::Points, Text::tr("in matrix"), evidence.inMatrix}},
                  .evidence = true});
}

void addLots(Page& page, const QStringList& lots) {
    QList<Choice> shown{{"factor", Text::notation("B/A")}};
    if (page.findings().has("normalised"))
        shown << Choice{"normalised", Text::tr("B/A with the internal standard")};
    const QString deciding = shown.last().id;
    Plot plot{.name = page.findings().level.isEmpty() ? Text::tr("Lots") : page.findings().level,
              .title = Text::join({page.place(), Text::tr("Matrix factor of each lot")}, ": "),
              .x = {Text::tr("Matrix lot"), false, {lots.begin(), lots.end()}},
              .y = {axisTitle(shown.last().label, "%")},
              .series = {horizontalLine(PlotSeries::Dotted, 100, -0.4, stats::count(lots) - 0.6),
                         horizontalLine(PlotSeries::Line, page.value(deciding), -0.4, stats::count(lots) - 0.6,
                                        Text::tr("mean")),
                         {}},
              .evidence = true};
    if (page.findings().has("recovery"))
        shown << Choice{"recovery", Text::notation("C/B")};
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
    const double allowed = page.value("effect.allowed");
    for (const double side : {allowed, -allowed})
        if (std::isfinite(side))
            plot.series << horizontalLine(PlotSeries::Limit, 100 + side, -0.4, stats::count(lots) - 0.6,
                                          side > 0 ? Text::tr("limit for the mean only") : Text());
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
    addEffectCheck(page);
    if (page.findings().checks.contains("lots.cv"))
        page.check(
            "lots.cv", Text::tr("CV over lots"), allowedLotCv(page), page.percent("lots.cv"),
            Text::tr("The effect differs from lot to lot, which standards in one lot cannot compensate for. Use a "
                     "labelled internal standard, or standard addition."),
            "n = {lots}");
    addLots(page, evidence.lots);
}

} // namespace

Text matrixConclusion(Page& page) {
    const bool relies = std::ranges::any_of(page.evaluation().levels, [](const Findings& level) {
        return level.checks.value("effect") != Outcome::Pass;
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
    page.explain(Text::tr(
        "A negative effect is suppression of the signal, and a positive one enhancement. It passes if it is "
        "within the limit, and its interval is no wider than the allowed band."));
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
        line.required =
            isCompensated(page) ? Text::tr("any, with %1").arg(routineCalibration(page)) : allowedEffect(page);
        line.found = effectFound(page);
        if (!found.checks.contains("lots.cv"))
            continue;
        const auto ofLots = [](const Text& text) { return Text::join({Text::tr("CV over lots"), text}, ": "); };
        if (lotsDecide(page) && found.has("lots.cv.allowed"))
            line.required = Text::join({line.required, ofLots(allowedLotCv(page))}, "\n");
        line.found = Text::join({line.found, ofLots(page.percent("lots.cv"))}, "\n");
    }
    return lines;
}

KeyFigures matrixKeyFigures(Page& page) {
    page.selectPoorest([](const Findings& level) { return std::abs(level.value("effect.percent")); });
    KeyFigures figures{
        {.label = Text::tr("Matrix effect"),
         .shown = page.percent("effect.percent"),
         .limit = isCompensated(page) ? routineCalibration(page) : allowedEffect(page),
         .outcome = isCompensated(page) ? Outcome::NotApplicable : page.findings().checks.value("effect"),
         .place = page.place(),
         .headline = true,
         .value = page.value("effect.percent")}};
    page.selectPoorest([](const Findings& level) { return level.value("lots.cv"); });
    if (page.findings().checks.contains("lots.cv"))
        figures << KeyFigure{.label = Text::tr("CV over lots"),
                             .shown = page.percent("lots.cv"),
                             .limit = lotsDecide(page) ? allowedLotCv(page) : Text(),
                             .outcome = lotsDecide(page) ? page.findings().checks.value("lots.cv")
                                                         : Outcome::NotApplicable,
                             .place = page.place()};
    return figures;
}

} // namespace miara
