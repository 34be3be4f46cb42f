#include "app/control_options.h"
#include "core/control/charts_protocol.h"
#include "core/control/record.h"
#include "core/control/statement.h"
#include "core/files/files.h"

#include <QFileInfo>

namespace miara {
namespace {

NewChart chartFromOptions(const Invocation& call) {
    const chart::Kind kind = chosenOption(call, "kind", chart::kind);
    for (const QString positive : {"spike", "resolution"})
        if (numberOption(call, positive) <= 0)
            throw badOption(positive, Text::tr("“%1” must be above zero.").arg(call.value(positive)));
    return {call.required("add"),
            kind,
            call.value("analyte"),
            call.value("material"),
            call.value("unit"),
            numberOption(call, "centre"),
            limitOption(call, "sd"),
            chosenOption(call, "sd-from", chart::target),
            numberOption(call, "spike"),
            call.has("partial"),
            {.from = dateOption(call, "from", QDate::currentDate()),
             .replicates = wholeOption(call, "replicates", chart::plotsRanges(kind) ? 2 : 1),
             .rules = chosenOption(call, "rules", chart::rules),
             .lot = call.value("lot"),
             .reference = numberOption(call, "reference"),
             .uReference = numberOption(call, "u-reference")},
            chosenOption(call, "scale", plan::scale),
            numberOption(call, "resolution")};
}

Study changedRecord(const Invocation& call, QList<Text>& notes) {
    const Stamp stamp = commandStamp();
    const ApprovalContext approvalContext{laboratoryOption(call)};
    const bool exists = QFileInfo::exists(call.file());
    StudyFile file(call.file(), stamp.who);
    Study record = exists ? loadRecord(file) : Study{{emptyRecord({}, approvalContext.laboratory)}};
    Content content = record.content;
    if (call.has("study")) {
        const QString path = call.required("study");
        const ApprovedStudy approved = approvedStudy(loadStudy(path), path, approvalContext);
        content =
            exists ? withApprovedStudy(content, approved, file.path())
                   : recordFromStudy(approved, file.path(), dateOption(call, "from", QDate::currentDate()), notes);
    }
    if (call.has("method"))
        content.setSetting(allAnalytes, plan::method, call.value("method"));
    if (call.has("allowance") && !(numberOption(call, "allowance") >= 0))
        throw badOption("allowance", Text::tr("An uncertainty cannot be negative."));
    if (call.has("allowance"))
        content.setSetting(allAnalytes, chart::allowance, call.value("allowance"));
    if (call.has("interval"))
        content.setSetting(allAnalytes, chart::interval, QString::number(wholeOption(call, "interval", 0)));
    if (call.has("add"))
        content = withChart(content, chartFromOptions(call));
    if (exists)
        applyEdit(record, content, stamp, "edit", call.value("reason"));
    else
        record = newStudy(stamp, content);
    file.save(record);
    return record;
}

Study recordWithStatement(const Invocation& call) {
    for (const QString other : {"study", "add", "method", "allowance", "interval"})
        if (call.has(other))
            throw conflictingOptions("statement", other);
    const QString subject = call.value("statement");
    if (std::ranges::count(statementSubjects(), subject, &Choice::id) == 0)
        throw badOption("statement", notAChoice(statementSubjects(), subject));
    const std::unique_ptr<Signer> signer = unlockKey(call);
    const std::optional<Laboratory> laboratory = laboratoryOption(call);
    StudyFile file(call.file(), signer->name());
    Study record = loadRecord(file);
    signStatement(record, call.file(), subject, methodState(filesOfMethod(call.file(), record), {laboratory}),
                  *signer, {{}, call.value("reason"), Stamp::now().when, laboratory ? &*laboratory : nullptr});
    file.save(record);
    return record;
}

ExitStatus runControl(const Invocation& call) {
    requireBeside(call, "statement", {"key", "password-stdin"});
    requireBeside(call, "add",
                  {"kind", "analyte", "material", "unit", "spike", "partial", "centre", "sd", "sd-from",
                   "replicates", "rules", "lot", "reference", "u-reference", "scale", "resolution"});
    const QString pdf = call.has("pdf") ? call.output("pdf") : QString();
    const bool changes =
        call.has("study") || call.has("add") ||
        ((call.has("method") || call.has("allowance") || call.has("interval")) && QFileInfo::exists(call.file()));
    AddedRuns addition;
    const Study record = call.has("statement") ? recordWithStatement(call)
                         : changes             ? changedRecord(call, addition.notes)
                                               : loadStudy(call.file());
    withPathInProblems(call.file(), [&] { requireControlRecord(record); });
    const ApprovalContext approvalContext{laboratoryOption(call)};
    addition.notes += noticesOnStudy(record.content, call.file(), approvalContext);
    if (call.has("pdf"))
        call.graphics->writePdf(pdf,
                                chartsProtocol(record, {}, addition.notes,
                                               methodState(filesOfMethod(call.file(), record), approvalContext)),
                                call.language);
    const ExitStatus status = printState(call, record, addition);
    return changes || call.has("statement") ? Done : status;
}

} // namespace

Command controlCommand() {
    return {"control", "RECORD", Text::tr("Start a control record, add a chart, or show how it stands"),
            QList<Option>{
                {"study", "STUDY", Text::tr("Start from this approved study, or follow its revision in force")},
                {"method", "TEXT", Text::tr("Test method")},
                {"allowance", "PERCENT", settingKind(chart::allowance).label},
                {"interval", "DAYS", settingKind(chart::interval).label},
                {"statement", "edit|uncertainty|dates",
                 Text::tr("Sign a manager's statement on what holds the method back")},
                {"key", "KEY", Text::tr("The key file")},
                {"password-stdin", {}, Text::tr("Read the password from standard input")},
                {"reason", "TEXT", Text::tr("A reason or a comment")},
                {"add", "NAME", Text::tr("Add a chart; its limits come from the validation unless --sd is given")},
                chart::kindOption(),
                {"analyte", "NAME", Text::tr("Analyte")},
                {"material", "TEXT", Text::tr("Control material")},
                {"unit", "UNIT", Text::tr("Unit of the result")},
                {"scale", "auto|ratio|interval", settingKind(plan::scale).label},
                {"resolution", "STEP", Text::tr("The step in which results are read")},
                {"spike", "C", Text::tr("Level of the spike")},
                {"partial", {}, Text::tr("The control sample skips part of the method")}} +
                limitOptions() +
                QList<Option>{{"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
                              {"json", {}, Text::tr("Print the results as JSON")},
                              {"pdf", "OUT", Text::tr("Write the protocol")}},
            runControl};
}

} // namespace miara
