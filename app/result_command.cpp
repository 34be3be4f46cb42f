#include "app/control_options.h"
#include "core/control/imported_results.h"
#include "core/control/result_log.h"
#include "core/control/results_protocol.h"
#include "core/control/sum_result.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/files/json.h"
#include "core/import/import_request.h"

#include <cmath>

namespace miara {
namespace {

SampleHandling handlingOf(const Invocation& call) {
    return {call.value("dilution"), call.has("not-detected"), dateOption(call, "date")};
}

QList<RoutineResult> resultsOfTable(const Invocation& call, ResultReporter& reporter, const ResultLimits& limits) {
    const QString path = call.positional.last();
    const QByteArray bytes = readFile(path);
    Content units = reporter.approved().study.content;
    units.analytes.move(std::max<qsizetype>(0, units.indexOf(call.value("analyte"))), 0);
    QList<Text> notes;
    const QList<RoutineResult> results = withPathInProblems(path, [&] {
        const Import import =
            importForCommand({{&routineResultsKind(reporter.approved())}, true}, bytes, call, units, call.language);
        notes = import.notes;
        return resultsOfImport(reporter, import,
                               {call.value("analyte"), call.value("matrix"), limits, handlingOf(call),
                                chosenOption(call, "dates", chart::dateOrder), call.has("log")},
                               notes);
    });
    for (const Text& note : std::as_const(notes))
        call.printError(note);
    return results;
}

/// Either all are of one analyte, or each has its own, as the members of one sample's sum do.
QList<RoutineResult> resultsOfValues(const Invocation& call, ResultReporter& reporter, const ResultLimits& limits) {
    if (reporter.approved().study.content.analytes.size() > 1)
        static_cast<void>(call.required("analyte"));
    const QStringList values = call.options.value("value");
    const QStringList analytes = call.options.value("analyte");
    const QStringList samples = call.options.value("sample");
    const bool paired = analytes.size() > 1 && analytes.size() == values.size();
    if (analytes.size() > 1 && values.size() > 1 && !paired)
        throw badOption("analyte", Text::tr("Give it once, or once for each --value."));
    QList<RoutineResult> results;
    for (qsizetype i = 0; i < values.size(); ++i) {
        results << reporter.report(paired ? analytes[i] : call.value("analyte"), values[i], limits,
                                   call.value("matrix"), handlingOf(call));
        results.last().sample = samples.value(paired && samples.size() == 1 ? 0 : i);
    }
    return results;
}

/// What only a sum or a count has.
QJsonObject withOwnKeys(QJsonObject json, const RoutineResult& result) {
    QJsonArray terms;
    for (const RoutineResult::Term& term : result.terms)
        terms << QJsonObject{{"analyte", term.analyte}, {"share", term.share}};
    if (result.isSum)
        json.insert("members", terms);
    if (result.isCount && result.status == RoutineResult::Reported) {
        const double factor = std::pow(10.0, result.expanded);
        json.insert("log", QJsonObject{{"value", std::log10(result.value)}, {"expanded", result.expanded}});
        json.insert("low", result.value / factor);
        json.insert("high", result.value * factor);
    }
    return json;
}

QJsonObject routineJson(const ResultReporter& reporter, const QList<RoutineResult>& results, Language language) {
    const Study& study = reporter.approved().study;
    QJsonArray all;
    for (const RoutineResult& each : results) {
        QJsonArray remarks;
        for (const Text& remark : each.remarks)
            remarks << remark.plain(language);
        all << withOwnKeys({{"sample", each.sample},
                            {"analyte", each.analyte},
                            {"matrix", each.matrix},
                            {"measured", each.measured},
                            {"dilution", each.dilution},
                            {"status", each.statusId()},
                            {each.status == RoutineResult::Reported ? "value" : "limit", each.value},
                            {"expanded", each.isCount ? stats::missing : each.expanded},
                            {"k", each.k},
                            {"unit", each.unit},
                            {"line", each.line.plain(language)},
                            {"decision", each.decisionId()},
                            {"conformity", each.conformity.plain(language)},
                            {"remarks", remarks}},
                           each);
    }
    return {{"study", study.id},
            {"revision", study.revision()},
            {"fingerprint", fingerprintOf(study)},
            {"method", stateJson(reporter.state(), language)},
            {"results", all}};
}

/// Before anything is printed, so that nothing is issued that could not be logged.
void logResults(const Invocation& call, const ResultReporter& reporter, const QList<RoutineResult>& results,
                const ResultLimits& limits, StudyFile& file, Study record) {
    const LoggedAddition addition =
        withLoggedResults(record.content, reporter, results, {QDate::currentDate(), limits, call.language});
    if (applyEdit(record, addition.content, commandStamp()))
        file.save(record);
    call.printError(Text::join(addition.notes));
}

ExitStatus runResult(const Invocation& call) {

    requireBeside(call, "value", {"sample"});
    if (call.positional.size() != (call.has("value") ? 1 : 2))
        throw Problem(Text::tr("Name the study or its control record, and either a table or --value. See %1.")
                          .arg(QString("miara result --help")));
    const QString path = call.positional.front();
    const auto log =
        call.has("log") ? std::make_unique<StudyFile>(path, commandStamp().who, patienceWithLock) : nullptr;
    const Study given = log ? loadRecord(*log) : loadStudy(path);
    ResultReporter reporter(filesOfMethod(path, given), {laboratoryOption(call)});
    const ResultLimits limits{numberOption(call, "lower"), numberOption(call, "upper")};
    QList<RoutineResult> results = (call.has("value") ? resultsOfValues : resultsOfTable)(call, reporter, limits);
    if ((call.has("lower") || call.has("upper")) &&
        std::ranges::adjacent_find(results, std::not_equal_to<>(), &RoutineResult::analyte) != results.end())
        throw Problem(Text::tr("One limit cannot serve several analytes. Pick one's rows with --rows, or use the "
                               "study's own limits."));
    results = withSums(reporter, results);
    const QString csv = call.has("csv") ? call.output("csv") : QString();
    if (log)
        logResults(call, reporter, results, limits, *log, given);
    if (call.has("pdf"))
        call.graphics->writePdf(call.output("pdf"), resultsProtocol(reporter.approved(), results), call.language);
    if (call.has("csv"))
        writeFile(csv, csvFile(resultsForLims(results), call.language));
    if (call.has("json"))
        printBytes(readableJson(routineJson(reporter, results, call.language)));
    for (const RoutineResult& each : std::as_const(results))
        if (!call.has("json") && (!call.has("csv") || !each.isReportable()))
            printBytes(plainText(each.blocks(), call.language).toUtf8());
    // A customer may order only some members of a sum.
    const auto isInOrder = [](const RoutineResult& each) {
        return each.isReportable() || each.status == RoutineResult::MemberMissing;
    };
    return std::ranges::all_of(results, isInOrder) ? Done : SaidNo;
}

} // namespace

Command resultCommand() {
    return {"result", "STUDY|RECORD [TABLE]", Text::tr("Routine results as the test report states them"),
            QList<Option>{{"value", "X", Text::tr("A result as measured; may be repeated")},
                          {"analyte", "NAME", Text::tr("The analyte; for a sum, one for each --value")},
                          {"matrix", "NAME", Text::tr("The sample's matrix, where the study judges several")},
                          {"dilution", "FACTOR", Text::tr("The dilution factor, where the table gives none")},
                          {"not-detected", {}, Text::tr("Under the LOD, say “not detected”")},
                          {"dates", "dmy|mdy|ymd", Text::tr("The order in dates such as 01/02/2027")},
                          {"lower", "L", settingKind(plan::legalMinimum).label},
                          {"upper", "L", settingKind(plan::legalLimit).label},
                          {"sample", "NAME", Text::tr("The sample of each --value, in the same order")},
                          {"log", {}, Text::tr("Log the results in the control record")},
                          {"date", "DATE", Text::tr("The day of results that have no date; today if not given")},
                          {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
                          {"csv", "OUT", Text::tr("Write a table for a LIMS")},
                          {"pdf", "OUT", Text::tr("Write the protocol")},
                          {"json", {}, Text::tr("Print the results as JSON")}} +
                importOptions(),
            runResult};
}

} // namespace miara
