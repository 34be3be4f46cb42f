#include "core/control/results_protocol.h"

#include "core/control/record_protocol.h"

#include <cmath>

namespace miara {

TableBlock resultsForLims(const QList<RoutineResult>& results) {
    TableBlock table;
    for (const QString& heading :
         QString("sample analyte measured status result expanded k unit line decision conformity remarks")
             .split(u' '))
        table.header << heading;
    for (const RoutineResult& each : results)
        table.rows << QList<TableCell>{each.sample,
                                       each.analyte,
                                       Text::typed(each.measured),
                                       each.statusId(),
                                       each.rounded().first,
                                       each.rounded().second,
                                       std::isnan(each.k) ? Text() : Text::brief(each.k, 3),
                                       each.unit,
                                       each.line,
                                       each.decisionId(),
                                       each.conformity,
                                       Text::join(each.remarks)};
    return table;
}

Report resultsProtocol(const ApprovedStudy& approved, const QList<RoutineResult>& results) {
    TableBlock table{{Text::tr("Sample name"), Text::tr("Analyte"), Text::tr("As measured"),
                      Text::tr("For the test report"), Text::tr("Conformity")}};
    for (const RoutineResult& each : results) {
        const Text measured = Text::typed(each.measured);
        table.rows << QList<TableCell>{
            each.sample, each.analyte, measured.isNumber() ? measured.withUnit(each.unit) : measured,
            each.isReportable() ? each.line : Text::tr("cannot be reported"), each.conformity};
        table.rows.last()[3].strong = true;
        if (!each.remarks.isEmpty())
            table.rows << QList<TableCell>{Text::join(each.remarks)};
    }
    const Study& study = approved.study;
    Report report = letterheadOf(study.content);
    report.identity =
        Text::tr("Study %1, revision %2, %3").arg(study.id, study.revision(), approved.approvalStatus.name());
    report.fingerprint = fingerprintOf(study);
    QList<Block> blocks{table};
    if (study.content.setting(allAnalytes, plan::simulated) == u"yes")
        blocks.prepend(Paragraph{Text::tr("The data in this study are simulated. They are not measurements."),
                                 Paragraph::Warning});
    report.sections = {{"results", {}, Text::tr("Routine results"), {}, blocks}};
    return report;
}

} // namespace miara
