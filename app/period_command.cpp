#include "app/control_options.h"
#include "core/control/record.h"

namespace miara {
namespace {

Period periodFromOptions(const Invocation& call, const Inputs& inputs) {
    const ControlChart chart = chartOf(inputs);
    const Period& old = chart.periods.last();
    Period period = call.has("proposed") ? proposedPeriod(chart, inputs.alpha()) : old;
    period.from = dateOption(call, "from", QDate::currentDate());
    period.rules = chosenOption(call, "rules", chart::rules, old.rules);
    period.replicates = wholeOption(call, "replicates", old.replicates);
    const bool ranges = chart::plotsRanges(chart.kind);
    if (!ranges && chart::hasLimits(chart.kind) && period.replicates != old.replicates && !call.has("sd"))
        throw badOption("replicates", Text::tr("This goes with %1.").arg(QString("--sd")));
    const bool target = call.has("sd") || (ranges && call.has("centre"));
    requireSuitedToScale(chart.intervalScale, chart.kind, limitOption(call, "sd"));
    period.limits =
        limitsFromTarget(chart.kind, period.replicates,
                         ranges || call.has("centre") ? numberOption(call, "centre") : period.limits.centre,
                         target ? limitOption(call, "sd") : Tolerance{period.limits.sd},
                         chosenOption(call, "sd-from", chart::target));
    if (target) {
        period.origin = "target";
        period.baseline = stats::infinite;
    }
    // One lot's certificate says nothing of the next.
    if (call.has("lot") || call.has("reference"))
        std::tie(period.reference, period.uReference) =
            std::pair(numberOption(call, "reference"), numberOption(call, "u-reference"));
    if (call.has("lot"))
        period.lot = call.value("lot");
    return period;
}

ExitStatus runPeriod(const Invocation& call) {
    requireBeside(call, "sd", {"sd-from"});
    requireBeside(call, "reference", {"u-reference"});
    const std::unique_ptr<Signer> signer = unlockKey(call);
    const std::optional<Laboratory> laboratory = laboratoryOption(call);
    StudyFile file(call.file(), signer->name());
    Study record = loadRecord(file);
    const Content& content = record.content;
    if (content.analytes.size() > 1)
        requireBeside(call, "chart", {"centre", "reference"});
    QList<qsizetype> charts;
    for (const QString& name : call.options.value("chart"))
        charts << chartNamed(content, name);
    QMap<qsizetype, Period> periods;
    for (qsizetype i = 0; i < content.analytes.size(); ++i) {
        if (!charts.isEmpty() && !charts.contains(i))
            continue;
        const Period period = periodFromOptions(call, Inputs(content, i));
        const Period old = periodsOf(Inputs(content, i)).last();
        if (period.limits.differsFrom(old.limits) || period.lot != old.lot || period.rules != old.rules ||
            period.replicates != old.replicates || call.has("reference"))
            periods.insert(i, period);
    }
    signNewLimits(record, periods, *signer,
                  {"period", call.value("reason"), Stamp::now().when, laboratory ? &*laboratory : nullptr});
    file.save(record);
    if (!laboratory)
        call.printError(Text::tr("No laboratory file is in use, so the signer is not checked against a staff list. "
                                 "The protocols will say so."));
    printState(
        call, record,
        {.notes = {
             Text::tr("New limits for %n chart(s), signed by %1.", nullptr, periods.size()).arg(signer->name())}});
    return Done;
}

} // namespace

Command periodCommand() {
    return {"period", "RECORD", Text::tr("Sign new limits, or a new lot of the control material"),
            QList<Option>{{"chart", "NAME", Text::tr("Only this chart; may be repeated")},
                          {"proposed", {}, Text::tr("Take the limits that the present period's runs call for")}} +
                limitOptions() + signingOptions() +
                QList<Option>{{"json", {}, Text::tr("Print the results as JSON")}},
            runPeriod};
}

} // namespace miara
