#include "core/analyses/qualitative/qualitative.h"
#include "core/report/reasons.h"

#include <cmath>

// Form QLT.
namespace miara::qualitative {
namespace {

Text perCent(double share, int decimals = 1) {
    return Text::places(100 * share, decimals).withUnit("%");
}

/// Downwards, so that a limit that falls short of the claim never prints as the claim.
Text perCentAtLeast(double share) {
    return perCent(std::floor(1000 * share) / 1000);
}

Text lodName(const QString& lod) {
    return Text::notation(lod == u"lod50" ? "LOD₅₀" : "LOD₉₅");
}

QList<Choice> rateNames() {
    return {{"sensitivity", Text::tr("Sensitivity", "of a qualitative test")},
            {"specificity", Text::tr("Specificity")}};
}

/// One for each criterion that the plan sets.
struct Criterion {
    QString key{};
    Text label{};
    Text required{};
    Text found{};
};

Criterion screeningCriterion(const Page& page) {
    const Text target = Text::exact(page.value("screening.target")).withUnit(page.inputs().unit());
    return {
        "screening", Text::tr("Screening at %1").arg(target),
        page.findings().has("screening.needed")
            ? Text::tr("misses ≤ %1, in %2 spiked samples or more")
                  .arg(page.number("screening.allowed"),
                       Text::exact(std::max(page.value("screening.needed"), 20 * page.value("screening.allowed"))))
            : Text(),
        Text::tr("missed: %1 of %2").arg(page.number("screening.misses"), page.number("screening.spikes"))};
}

QList<Criterion> criteriaOf(const Page& page) {
    const Findings& found = page.findings();
    QList<Criterion> all;
    for (const auto& [rate, label] : rateNames())
        if (found.checks.contains(rate))
            all << Criterion{rate, label,
                             Text::tr("at least %1, by its one-sided 95 % limit")
                                 .arg(Text::brief(100 * found.value(rate + ".allowed"), 6).withUnit("%")),
                             found.has(rate)
                                 ? Text::tr("%1; limit %2")
                                       .arg(rateText(found, rate), perCentAtLeast(found.value(rate + ".shown")))
                                 : Text::tr("no data")};
    if (found.checks.contains("screening"))
        all << screeningCriterion(page);
    for (const QString lod : {"lod50", "lod95"}) {
        if (!found.checks.contains(lod))
            continue;
        const Text limit = Text::notation("%1 ≤ %2").arg(
            lodName(lod), Text::brief(found.value(lod + ".allowed"), 6).withUnit(page.inputs().unit()));
        const Text shown = lodText(found, lod, page.inputs());
        all << Criterion{lod, Text::tr("Limit of detection, %1").arg(lodName(lod)),
                         lod == u"lod95" ? Text::tr("%1, with its interval").arg(limit) : limit,
                         shown.isEmpty() ? Text::tr("cannot be calculated") : shown};
    }
    return all;
}

void addRates(Page& page) {
    const auto count = [&](const char* key) { return page.number(key); };
    page.heading(Text::tr("Samples of known state"));
    page.add(TableBlock{
        {{}, Text::tr("Found positive"), Text::tr("Found negative"), Text::tr("Inconclusive", "results")},
        {{Text::tr("Known to be positive"), Text::notation("TP = %1").arg(count("true_positive")),
          Text::notation("FN = %1").arg(count("false_negative")), count("sensitivity.inconclusive")},
         {Text::tr("Known to be negative"), Text::notation("FP = %1").arg(count("false_positive")),
          Text::notation("TN = %1").arg(count("true_negative")), count("specificity.inconclusive")}}});
    TableBlock table{{Text::tr("Quantity"), Text::tr("Formula"), Text::tr("Value"), Text::tr("95 % interval")}};
    const auto addRow = [&](const Text& name, const char* formula, const QString& rate, bool ofErrors) {
        const auto shown = [&](const char* end) {
            return perCent(ofErrors ? 1 - page.value(rate + end) : page.value(rate + end));
        };
        if (page.findings().has(rate))
            table.rows << QList<TableCell>{name, Text::notation(formula), shown(""),
                                           Text::notation("%1 … %2").arg(shown(ofErrors ? ".high" : ".low"),
                                                                         shown(ofErrors ? ".low" : ".high"))};
    };
    addRow(rateNames()[0].label, "TP/(TP + FN)", "sensitivity", false);
    addRow(Text::tr("False negative rate"), "FN/(TP + FN)", "sensitivity", true);
    addRow(rateNames()[1].label, "TN/(TN + FP)", "specificity", false);
    addRow(Text::tr("False positive rate"), "FP/(TN + FP)", "specificity", true);
    if (!table.rows.isEmpty())
        page.add(table);
    page.explain(Text::tr("The intervals are Wilson's. Even 20 right results of 20 show a rate of only 84 %."));
}

void addCurve(Page& page) {
    const bool logit = page.findings().has("slope");
    const QString unit = page.inputs().unit();
    page.paragraph(page.formula(logit ? "ln(POD/(1 − POD)) = a + b·ln x; a = {intercept:4}; b = {slope:4}"
                                      : "POD = 1 − exp(−F·x); F = {factor:4}"),
                   Paragraph::Formula);
    page.figure("lod50", lodName("lod50"), unit, logit ? "exp(−a/b)" : "−ln(1 − 0.5)/F = 0.693147/{factor}",
                page.number("lod50", 3));
    page.figure("lod95", lodName("lod95"), unit,
                logit ? "exp((ln 19 − a)/b)" : "−ln(1 − 0.95)/F = 2.99573/{factor}", page.number("lod95", 3));
    page.paragraph(Text::tr("With their 95 % intervals: %1; %2.")
                       .arg(lodText(page.findings(), "lod50", page.inputs()),
                            lodText(page.findings(), "lod95", page.inputs())));
    if (page.findings().checks.contains("deviance"))
        page.check("deviance", Text::tr("The results follow the curve"), page.formula("G² ≤ {deviance.critical:3}"),
                   page.formula("G² = {deviance:3}; ν = {deviance.dof}"), {});
}

void addDetection(Page& page) {
    page.heading(Text::tr("Probability of detection"));
    const bool fitted = page.findings().has("lod50");
    TableBlock table{{axisTitle(Text::tr("Level"), page.inputs().unit()), Text::tr("Tested", "portions"),
                      Text::tr("Positive", "tubes or portions"), axisTitle(Text::tr("POD found"), "%")}};
    const auto addRow = [&](const Text& level, double portions, double positives, const Text& onCurve) {
        table.rows << QList<TableCell>{level, Text::exact(portions), Text::exact(positives),
                                       Text::places(100 * positives / portions, 0)};
        if (fitted)
            table.rows.last() << onCurve;
    };
    if (fitted)
        table.header << axisTitle(Text::tr("POD on the curve"), "%");
    if (page.value("blanks") > 0)
        addRow(Text::exact(0), page.value("blanks"), page.value("blanks.positive"), {});
    for (int i = 1; i <= page.value("levels"); ++i) {
        const QString key = "level." + QString::number(i);
        addRow(Text::exact(page.value(key)), page.value(key + ".tested"), page.value(key + ".positive"),
               Text::places(100 * page.value(key + ".pod"), 0));
    }
    page.add(table);
    if (fitted)
        addCurve(page);
    else
        page.paragraph(lodText(page.findings(), "lod50", page.inputs()));
}

void addCriteria(Page& page) {
    const QList<Criterion> criteria = criteriaOf(page);
    if (!criteria.isEmpty())
        page.heading(Text::tr("Required and found"));
    for (const Criterion& each : criteria)
        page.check(each.key, each.label, each.required, each.found, {});
    if (page.findings().has("screening.needed"))
        page.paragraph(Text::tr("The target is %1 of the legal maximum. This rule is lenient: it passes a method "
                                "that misses 10 % of such samples in %2 of studies.")
                           .arg(page.percent("screening.share", 0), perCent(page.value("screening.passes"), 0)));
}

} // namespace

Text rateText(const Findings& found, const QString& rate) {
    const double samples = found.value(rate + ".n");
    return found.has(rate) ? Text::tr("%1 (%2 of %3)")
                                 .arg(perCent(found.value(rate)),
                                      Text::exact(std::round(found.value(rate) * samples)), Text::exact(samples))
                           : Text();
}

Text lodText(const Findings& found, const QString& lod, const Inputs& inputs) {
    const auto amount = [&](const QString& key, Text (*shown)(double)) {
        return shown(found.value(key)).withUnit(inputs.unit());
    };
    if (found.has(lod))
        return Text::notation("%1 = %2 (%3 … %4)")
            .arg(lodName(lod), amount(lod, [](double level) { return Text::digits(level, 3); }),
                 Text::digits(found.value(lod + ".low"), 2), Text::digits(found.value(lod + ".high"), 2));
    // The bracket is the same for both limits, so it says what was seen and names neither.
    return Text::join(
        {found.has("bracket.low") ? Text::tr("none detected up to %1").arg(amount("bracket.low", Text::exact))
                                  : Text(),
         found.has("bracket.high") ? Text::tr("all detected from %1").arg(amount("bracket.high", Text::exact))
                                   : Text()},
        "; ");
}

Text conclusion(Page& page) {
    QList<Text> figures;
    for (const auto& [rate, label] : rateNames())
        if (page.findings().has(rate))
            figures << Text::join({label, rateText(page.findings(), rate)}, ": ");
    const Text lod = lodText(page.findings(), "lod50", page.inputs());
    figures << (lod.isEmpty() || page.findings().has("lod50") ? lod
                                                              : Text::join({Text::tr("Spiked levels"), lod}, ": "));
    const Text all = Text::join(figures, ". ");
    const bool single = page.evaluation().levels.size() == 1 && !all.isEmpty();
    return Text::join({single ? Text::notation("%1.").arg(all) : Text(), plainConclusion(page)});
}

void describe(Page& page) {
    const QList<MatrixTests>& all = page.detail(step);
    if (const double limit = page.inputs().number(cutoff); !std::isnan(limit))
        page.paragraph(Text::tr("A signal is positive if it is %1 the cut-off, %2.")
                           .arg(page.inputs().shown(positiveSide), Text::exact(limit)));
    for (qsizetype i = 0; i < all.size(); ++i) {
        page.select(i);
        if (all.size() > 1)
            page.heading(Text::tr("Matrix: %1").arg(all[i].matrix.isEmpty() ? QString("–") : all[i].matrix), 1);
        if (page.value("sensitivity.n") + page.value("specificity.n") + page.value("sensitivity.inconclusive") +
                page.value("specificity.inconclusive") >
            0)
            addRates(page);
        if (page.value("levels") + page.value("blanks") > 0)
            addDetection(page);
        addCriteria(page);
        for (const Plot& plot : plotsOf(page, all[i]))
            page.add(plot);
    }
}

Requirements requirements(Page& page) {
    Requirements lines;
    const QList<Findings>& levels = page.evaluation().levels;
    for (qsizetype i = 0; i < levels.size(); ++i) {
        page.select(i);
        const QString matrix = levels.size() > 1 ? levels[i].level : QString();
        for (const Criterion& each : criteriaOf(page))
            lines << Requirement{Text::join({each.label, matrix}, ", "), each.required, each.found,
                                 levels[i].checks.value(each.key)};
        if (levels[i].checks.contains("blanks") && !criteriaOf(page).isEmpty())
            lines << Requirement{
                Text::join({Text::tr("Blank portions"), matrix}, ", "), Text::tr("none positive"),
                Text::tr("positive: %1 of %2").arg(page.number("blanks.positive"), page.number("blanks")),
                levels[i].fails("blanks") ? Outcome::Inconclusive : Outcome::Pass};
    }
    if (lines.isEmpty())
        lines << Requirement{
            miara::step(step).title, reasonText(stats::Reason::NoCriterion), {}, Outcome::NotApplicable};
    return lines;
}

KeyFigures keyFigures(Page& page) {
    page.selectPoorest([](const Findings& level) { return -level.value("sensitivity"); });
    const Findings& found = page.findings();
    const Text place = page.evaluation().levels.size() > 1 ? Text(found.level) : Text();
    KeyFigures figures;
    const auto add = [&](const QString& key, const Text& label, const Text& shown, const Text& limit) {
        if (found.has(key))
            figures << KeyFigure{label,
                                 shown,
                                 found.checks.contains(key) ? limit : Text(),
                                 found.checks.value(key, Outcome::NotApplicable),
                                 place,
                                 key != u"lod95",
                                 found.value(key)};
    };
    for (const auto& [rate, label] : rateNames())
        add(rate, label, perCent(found.value(rate)),
            Text::notation("≥ %1").arg(Text::brief(100 * found.value(rate + ".allowed"), 6).withUnit("%")));
    for (const QString lod : {"lod50", "lod95"})
        add(lod, lodName(lod), page.amount(lod, 3),
            Text::notation("≤ %1").arg(
                Text::brief(found.value(lod + ".allowed"), 6).withUnit(page.inputs().unit())));
    return figures;
}

} // namespace miara::qualitative
