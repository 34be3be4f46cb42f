#include "core/analyses/stability/stability.h"

#include <cmath>

// Form S.
namespace miara {
namespace {

const StorageSeries& storedSeries(Page& page) {
    return page.detail(stability::step)[&page.findings() - page.evaluation().levels.constData()];
}

Text storedFor(Page& page, const QString& key) {
    return storedSeries(page).timeIsKnown ? Duration{page.value(key), storedSeries(page).unit}.text()
                                          : Text::tr("stored");
}

Text keepingTime(Page& page) {
    return page.value("keeps") > 0 ? storedFor(page, "keeps") : Text::tr("not shown");
}

bool changeIsInPerCent(Page& page) {
    const Tolerance& limit = storedSeries(page).limit;
    return (limit.relative || !limit.isSet()) && hasTrueZero(page.inputs()) && page.value("base") > 0;
}

Text allowedChange(Page& page) {
    const Tolerance& limit = storedSeries(page).limit;
    return limit.isSet() ? Text::notation("± %1").arg(
                               Text::brief(limit.amount, 4).withUnit(limit.relative ? "%" : page.inputs().unit()))
                         : Text();
}

Text storageRequirement(Page& page) {
    if (!page.findings().has("change.allowed"))
        return {};
    const Text within = storedSeries(page).besideFresh ? Text::tr("within %1 of the fresh samples")
                        : page.inputs().choice(stability::against) == stability::ComparedWith::First
                            ? Text::tr("within %1 of the first mean")
                            : Text::tr("within %1 of the nominal value");
    return Text::join(
        {within.arg(allowedChange(page)), page.findings().has("shelf_life")
                                              ? Text::tr("for at least %1").arg(storedFor(page, "shelf_life"))
                                              : Text::tr("at every time")},
        ", ");
}

/// In the terms of the limit.
Text shownChange(Page& page, const QString& key) {
    if (!changeIsInPerCent(page) || !page.findings().has(key))
        return page.number(key, 3);
    const QString base = storedSeries(page).besideFresh ? key.section(u'.', 0, 1) + ".fresh" : QString("base");
    return Text::places(100 * page.value(key) / page.value(base), 1);
}

QString unitOfChange(Page& page) {
    return changeIsInPerCent(page) ? "%" : page.inputs().unit();
}

/// The key of the time that has changed most, of those that the required shelf life and the time shown rest on.
QString mostChanged(Page& page) {
    QString most;
    const double start =
        page.findings().checks.contains(stability::keyOfTime(0)) ? 0 : page.value(stability::keyOfTime(0));
    for (std::size_t i = 0; i < storedSeries(page).times.size(); ++i) {
        const QString key = stability::keyOfTime(i);
        if (page.findings().checks.contains(key) && page.findings().has(key + ".change") &&
            (most.isEmpty() || std::abs(page.value(key + ".change")) > std::abs(page.value(most + ".change"))))
            most = key;
        if (page.value(key) - start >= std::max(page.value("shelf_life"), page.value("keeps")))
            break;
    }
    return most;
}

Text largestChange(Page& page) {
    const QString key = mostChanged(page);
    return key.isEmpty()
               ? Text()
               : Text::notation("%1 (%2)").arg(shownChange(page, key + ".change").withUnit(unitOfChange(page)),
                                               storedFor(page, key));
}

Text timeHeading(const StorageSeries& series) {
    return Text::join({Text::tr("Time"), timeUnitName(series.unit)}, ", ");
}

void addTimesTable(Page& page) {
    const StorageSeries& series = storedSeries(page);
    TableBlock table{{timeHeading(series), Text::notation("n"), axisTitle(Text::tr("Mean"), page.inputs().unit()),
                      axisTitle(Text::tr("Change", "in storage"), unitOfChange(page)), Text::tr("Its interval"),
                      Text::tr("Outcome")}};
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const QString key = stability::keyOfTime(i);
        const bool judged = page.findings().checks.contains(key);
        const Outcome outcome = page.findings().checks.value(key, Outcome::NotApplicable);
        table.rows << QList<TableCell>{
            page.findings().has(key) ? Text::brief(page.value(key), 5) : Text::tr("stored"),
            Text::exact(page.value(key + ".n")),
            series.times[i].censored > 0 ? Text::tr("below a limit") : page.number(key + ".mean", 4),
            judged ? shownChange(page, key + ".change") : Text(),
            page.findings().has(key + ".change.low")
                ? Text::tr("%1 to %2")
                      .arg(shownChange(page, key + ".change.low"), shownChange(page, key + ".change.high"))
                : Text(),
            judged ? outcomeText(outcome) : Text::tr("starting point")};
        table.rows.last().last().strong = outcome == Outcome::Fail;
        if (series.besideFresh)
            table.rows.last().insert(3, judged ? page.number(key + ".fresh", 4) : Text());
    }
    if (series.besideFresh)
        table.header.insert(3, axisTitle(Text::tr("Fresh"), page.inputs().unit()));
    page.add(table);
}

/// The limits follow each day's fresh samples.
void addFreshSamples(Plot& plot, Page& page) {
    const StorageSeries& series = storedSeries(page);
    PlotSeries fresh{PlotSeries::Points, Text::tr("fresh samples")};
    const double reach = 0.02 * series.times.back().time;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const double time = series.times[i].time;
        for (const MeasuredValue& reading : series.times[i].fresh)
            fresh.points << PlotPoint{time, reading.value, {stability::results, reading.row, reading.column}};
        if (const double mean = page.findings().value(stability::keyOfTime(i) + ".fresh"); std::isfinite(mean))
            addLimits(plot, mean, series.limit.at(mean), time - reach, time + reach);
    }
    plot.series << fresh;
}

void addStoragePlot(Page& page) {
    const StorageSeries& series = storedSeries(page);
    const double base = page.value("base");
    const double end = std::fmax(series.times.back().time, page.value("shelf_life"));
    PlotSeries results{PlotSeries::Points, Text::tr("results")};
    PlotSeries means{PlotSeries::Line, Text::tr("mean")};
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        for (const MeasuredValue& reading : series.times[i].readings)
            results.points << PlotPoint{
                series.times[i].time, reading.value, {stability::results, reading.row, reading.column}};
        if (const QString key = stability::keyOfTime(i); page.findings().has(key + ".mean"))
            means.points << PlotPoint{page.value(key), page.value(key + ".mean")};
    }
    Plot plot{series.name.isEmpty() ? Text::tr("Stability") : series.name,
              Text::join({series.name, Text::tr("Results against the time of storage")}, ": "),
              {timeHeading(series)},
              {axisTitle(Text::tr("Result"), page.inputs().unit())},
              {horizontalLine(PlotSeries::Dotted, base, 0, end), means, results}};
    const double allowed = page.value("change.allowed");
    if (series.besideFresh)
        addFreshSamples(plot, page);
    for (const double side : {allowed, -allowed})
        if (std::isfinite(side) && !series.besideFresh)
            plot.series << horizontalLine(PlotSeries::Limit, base + side, 0, end,
                                          side > 0 ? Text::tr("limit for the mean only") : Text());
    if (const double life = page.value("shelf_life"); std::isfinite(life + allowed))
        plot.series << PlotSeries{
            PlotSeries::Dashed, Text::tr("required shelf life"), {{life, base - allowed}, {life, base + allowed}}};
    plot.evidence = true;
    page.add(plot);
}

void addTrendFigures(Page& page) {
    const StorageSeries& series = storedSeries(page);
    const QString unit = page.inputs().unit();
    const QString mean = !series.besideFresh ? "x̄" : hasTrueZero(page.inputs()) ? "x̄·F/x̄_f" : "x̄ − x̄_f + F";
    page.figure(
        "slope",
        Text::tr("Slope of the means, b, over %1")
            .arg(series.unit == TimeUnit::None ? Text::tr("one unit of time") : Duration{1, series.unit}.text()),
        unit, mean + " = a + b·t; a = {intercept}" + (series.besideFresh ? "; F = {base}" : ""),
        page.number("slope", 4));
    page.figure("u", Text::tr("Uncertainty from storage for %1, u").arg(storedFor(page, "u.time")), unit,
                "u = s(b)·t = {slope.sd}·{u.time}", page.number("u", 3));
}

Text adviceOnKeeping(Page& page) {
    if (!page.findings().fails("keeps"))
        return Text::tr("The data are not enough to decide.");
    if (page.value(stability::keyOfTime(0)) == 0 && page.findings().fails(stability::keyOfTime(0)))
        return Text::tr("The sample is outside the limit before any storage, so look at its preparation first.");
    return Text::join(
        {Text::tr("The sample changes by more than is allowed; analyse it sooner, or store it otherwise."),
         page.findings().has("shelf_life")
             ? Text()
             : Text::tr("If a shorter time is enough, set it as the required shelf life.").forScreen()});
}

void describeStoredSeries(Page& page) {
    const StorageSeries& series = storedSeries(page);
    const QString unit = page.inputs().unit();
    page.heading(series.name.isEmpty() ? Text::tr("Results") : series.name);
    addTimesTable(page);
    if (page.inputs().choice(stability::against) == stability::ComparedWith::Nominal)
        page.figure("base", Text::tr("Nominal value"), unit, {}, Text::exact(page.value("base")));
    const bool ofMeans = page.value("sd.of_means") > 0;
    page.figure(
        "sd", ofMeans ? Text::tr("Scatter of the means about their line, s") : Text::tr("Scatter of replicates, s"),
        unit, ofMeans ? "s = √(Σ(x̄ − a − b·t)²/ν); ν = {sd.dof}" : "s = √(Σ(x − x̄)²/ν); ν = {sd.dof}",
        page.number("sd", 3));
    if (page.findings().has("days.sd"))
        page.figure("days.sd", Text::tr("Scatter between days, from precision, which widens the intervals"), unit,
                    "s_L = √(s_I² − s_r²)", page.number("days.sd", 3));
    if (series.timeIsKnown)
        addTrendFigures(page);
    page.onlyAdvise({"trend", series.isUsed ? "" : "keeps"});
    page.check("keeps", Text::tr("The sample keeps for"), storageRequirement(page), keepingTime(page),
               adviceOnKeeping(page));
    if (!series.timeIsKnown)
        return;
    page.check("trend", Text::tr("Test for a trend"), page.formula("|t| ≤ {slope.critical:4}"),
               Text::notation("t = %1; p: %2").arg(page.number("slope.t", 4), page.probability("slope.p")),
               Text::tr("The results drift with time, and u does not cover that drift."),
               "t = b/s(b) = {slope}/{slope.sd}");
    if (series.besideFresh)
        page.explain(Text::tr("The trend is taken without each day's error: a mean, x̄, is moved as far as the "
                              "fresh samples of its day, x̄_f, lie from the mean of all fresh ones, F."));
    addStoragePlot(page);
}

/// Calls `work` with each calculated series selected.
void eachStoredSeries(Page& page, const std::function<void()>& work) {
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        if (page.findings().problem.isEmpty())
            work();
    }
}

} // namespace

Text stabilityConclusion(Page& page) {
    QList<Text> sentences{plainConclusion(page)};
    eachStoredSeries(page, [&] {
        if (page.findings().has("keeps"))
            sentences << aboutLevel(
                page.findings(),
                page.value("keeps") > 0
                    ? Text::tr("The sample was shown to keep for %1.").arg(storedFor(page, "keeps"))
                    : Text::tr("The sample was not shown to keep."));
    });
    return Text::join(sentences);
}

void describeStability(Page& page) {
    eachStoredSeries(page, [&] { describeStoredSeries(page); });
    page.explain(
        Text::tr("A sample keeps up to the last time before the first that does not pass, and never beyond the "
                 "last that was measured. A time passes if its mean is within the allowed change, and the "
                 "interval of that change is no wider than the allowed band."));
}

Requirements stabilityRequirements(Page& page) {
    Requirements lines;
    for (qsizetype i = 0; i < page.evaluation().levels.size(); ++i) {
        page.select(i);
        const Findings& found = page.findings();
        Requirement& line = lines.emplace_back(
            Requirement{Text::join({Text::tr("Stability"), found.level}, ": "), {}, found.problem, found.verdict});
        if (!found.problem.isEmpty())
            continue;
        line.required = storageRequirement(page);
        line.found = Text::join({Text::join({Text::tr("The sample keeps for"), keepingTime(page)}, ": "),
                                 Text::join({Text::tr("Largest change"), largestChange(page)}, ": ")},
                                "\n");
    }
    return lines;
}

KeyFigures stabilityKeyFigures(Page& page) {
    const auto inMinutes = [&](const Findings& level) {
        const StorageSeries& series = page.detail(stability::step)[&level - page.evaluation().levels.constData()];
        return Duration{level.value("keeps"), series.unit}.in(TimeUnit::Minute);
    };
    page.selectPoorest([&](const Findings& level) {
        const bool used = page.detail(stability::step)[&level - page.evaluation().levels.constData()].isUsed;
        return used ? -inMinutes(level) : -stats::infinite;
    });
    const Findings& found = page.findings();
    return {{.label = Text::tr("The sample keeps for"),
             .shown = keepingTime(page),
             .limit = found.has("shelf_life") ? Text::notation("≥ %1").arg(storedFor(page, "shelf_life")) : Text(),
             .outcome = found.verdict,
             .place = page.place(),
             .headline = true,
             .value = inMinutes(found)},
            {.label = Text::tr("Largest change"),
             .shown = largestChange(page),
             .limit = allowedChange(page),
             .outcome = found.checks.value(mostChanged(page), Outcome::NotApplicable),
             .place = page.place()}};
}

} // namespace miara
