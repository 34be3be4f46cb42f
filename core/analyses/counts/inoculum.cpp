#include "core/analyses/common/replicates.h"
#include "core/analyses/counts/portions.h"

#include <cmath>

// What is counted in an inoculated item against what was put in, and Form INO.
namespace miara::inoculum {
namespace {

struct ItemResults {
    InoculatedItem item{};
    double added = 0;
    std::vector<double> logs{};
    QList<WrittenCount> bounds{};
};

QString keyOfItem(qsizetype index) {
    return "item." + QString::number(index + 1);
}

double inoculumIn(const RowReader& rows, const counts::CountReader& reader) {
    if (rows.text(added).isEmpty())
        throw rows.problem(added, Text::tr("A value is needed here."));
    const std::optional<WrittenCount> count =
        reader.read(rows, static_cast<int>(rows.table().columns.indexOf(added)));
    if (!count || count->side != WrittenCount::Exact || !(count->value > 0))
        throw rows.problem(added, Text::tr("The inoculum must be a count above zero."));
    return count->value;
}

QList<ItemResults> readItems(const Inputs& inputs, Findings& found) {
    const counts::CountReader reader(inputs, items);
    RowReader rows(inputs, items);
    Grouped<ItemResults> grouped;
    Tally tally;
    while (rows.next()) {
        const QList<int> columns = rows.writtenIn(counts::result);
        tally += {columns.size() + rows.excludedIn(counts::result), rows.excludedIn(counts::result)};
        for (const int column : columns) {
            const std::optional<WrittenCount> count = reader.read(rows, column);
            if (!count)
                continue;
            const QString name =
                QStringList{rows.label(column::group), rows.label(counts::sample)}.join(u' ').trimmed();
            const double inoculum = inoculumIn(rows, reader);
            ItemResults& each = grouped[name + u'\t' + cellText(inoculum)];
            if (!each.item.cell.isValid())
                each = {{name.isEmpty() ? QString::number(grouped.items.size()) : name, rows.cellAt(column)},
                        inoculum};
            if (count->side == WrittenCount::Exact && count->value > 0)
                each.logs.push_back(std::log10(count->value));
            else
                each.bounds << (count->value == 0 ? WrittenCount{stats::missing, WrittenCount::Below} : *count);
        }
    }
    found.notes += rows.takeNotes();
    judgeLeftOut(found, inputs, tally);
    QList<ItemResults> all;
    for (const auto& [key, each] : grouped.items)
        all << each;
    return all;
}

/// An inoculated item in which nothing was found is evidence, and is never left out. A limit can only show a
/// failure.
Outcome outcomeOfBounds(const ItemResults& each, double allowed) {
    const auto isBeyond = [&](const WrittenCount& bound) {
        return (bound.side == WrittenCount::Below ? -1 : 1) * std::log10(bound.value / each.added) >= allowed;
    };
    return std::ranges::any_of(each.bounds, isBeyond) ? Outcome::Fail : Outcome::Inconclusive;
}

void judgeItem(const ItemResults& each, const QString& key, Findings& found) {
    const double allowed = found.value("bias.allowed");
    const double mean = each.bounds.isEmpty() ? stats::summarise(each.logs).mean : stats::missing;
    found.set(key + ".inoculum", std::log10(each.added));
    found.set(key + ".n", stats::count(each.logs) + stats::count(each.bounds));
    found.set(key + ".mean", mean);
    found.set(key + ".bias", mean - std::log10(each.added));
    found.checks.insert(key, each.bounds.isEmpty()
                                 ? stats::passIf(stats::atMost(std::abs(found.value(key + ".bias")), allowed))
                                 : outcomeOfBounds(each, allowed));
    if (each.bounds.isEmpty())
        return;
    const Text uncounted =
        Text::tr("Item %1 has a result that is zero or only a limit, so its bias cannot be calculated.")
            .arg(each.item.name);
    (found.fails(key) ? found.warnings : found.gaps) << uncounted;
}

Text limitOfBias(const Page& page) {
    return Text::notation("|b| ≤ %1").arg(Text::exact(page.value("bias.allowed")).withUnit(counts::logUnit()));
}

} // namespace

void evaluate(Evaluator& evaluator, Evaluation& evaluation) {
    const Inputs& inputs = evaluator.inputs();
    if (!inputs.hasRows(items))
        return;
    Findings& found = evaluation.levels.emplace_back();
    const QList<ItemResults> all = readItems(inputs, found);
    if (all.isEmpty())
        throw stats::NotCalculable(stats::Reason::NoData);
    found.set("bias.allowed", std::fmin(inputs.number(limit), largestLogarithm));
    found.set("items", stats::count(all));
    QList<InoculatedItem> named;
    double largest = stats::missing;
    for (const ItemResults& each : all) {
        const QString key = keyOfItem(named.size());
        judgeItem(each, key, found);
        if (const double bias = found.value(key + ".bias");
            std::isnan(largest) || std::abs(bias) > std::abs(largest))
            largest = bias;
        named << each.item;
    }
    found.set("bias", largest);
    if (stats::count(all) < inputs.planned(levels))
        found.warnWithReservation(
            Text::tr("Only %n level(s) of inoculum, where the plan asks for %1.", nullptr, all.size())
                .arg(Text::exact(inputs.planned(levels))),
            Concern::FewData);
    found.verdict = std::isnan(inputs.number(limit)) ? Outcome::NotApplicable : combined(found.checks.values());
    evaluation.keep(step, named);
}

void describe(Page& page) {
    const QString unit = (counts::logUnit() + u' ' + counts::unitOf(page.inputs())).trimmed();
    TableBlock table{{Text::tr("Item"), axisTitle(Text::tr("Inoculum"), unit), Text::notation("n"),
                      axisTitle(Text::tr("Mean"), unit), axisTitle(Text::tr("Bias"), counts::logUnit()),
                      Text::tr("Outcome")}};
    Plot plot{Text::tr("Bias"),
              Text::tr("Results against the inoculum"),
              {axisTitle(Text::tr("Inoculum"), unit)},
              {axisTitle(Text::tr("Bias"), counts::logUnit())},
              {{PlotSeries::Points}}};
    double from = stats::infinite;
    double to = -stats::infinite;
    for (const InoculatedItem& item : page.detail(step)) {
        const QString key = keyOfItem(table.rows.size());
        const double inoculum = page.value(key + ".inoculum");
        table.rows << QList<TableCell>{item.name,
                                       Text::places(inoculum, 3),
                                       page.number(key + ".n"),
                                       Text::places(page.value(key + ".mean"), 3),
                                       Text::places(page.value(key + ".bias"), 3),
                                       outcomeText(page.findings().checks.value(key))};
        if (page.findings().has(key + ".bias"))
            plot.series.front().points << PlotPoint{inoculum, page.value(key + ".bias"), item.cell};
        from = std::min(from, inoculum - 0.3);
        to = std::max(to, inoculum + 0.3);
    }
    page.heading(Text::tr("Required and found"));
    page.paragraph(limitOfBias(page), Paragraph::Formula);
    page.add(table);
    page.explain(Text::tr("The bias b is the mean logarithm of an item's results, less the logarithm of its "
                          "inoculum (ISO 16140-3). Results are not corrected for it."));
    plot.series << horizontalLine(PlotSeries::Line, 0, from, to);
    addLimits(plot, 0, page.value("bias.allowed"), from, to);
    plot.evidence = true;
    page.add(plot);
}

Requirements requirements(Page& page) {
    const Text largest = Text::tr("the largest is %1, of %n item(s)", nullptr, std::lround(page.value("items")))
                             .arg(counts::inLogs(page.value("bias")));
    const bool allCounted = std::ranges::none_of(page.findings().values, [](double x) { return std::isnan(x); });
    return {{miara::step(step).title, limitOfBias(page),
             allCounted ? largest : Text::tr("an item could not be counted"), page.findings().verdict}};
}

} // namespace miara::inoculum
