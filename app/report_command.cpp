#include "app/command.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/signing.h"
#include "core/records/study_file.h"
#include "core/study/frame.h"

namespace miara {
namespace {

QByteArrayList reportJson(const Study& study, const Report& report, const Circumstances& circumstances,
                          Language language) {
    ResultsJson json(language);
    QList<Outcome> verdicts;
    for (const Findings& findings : report.findings) {
        json.add(findings, true);
        if (findings.analysis == report::step)
            verdicts << findings.verdict;
    }
    QMap<QString, QString> members{
        {"study", study.id}, {"state", report.state}, {"fingerprint", report.fingerprint}};
    const int inForce =
        report.state == "changed" ? 0 : revisionInForce(workflowIn(study, circumstances), circumstances.day());
    if (const Standing standing = inForce == 0 ? Standing() : standingOf(study, inForce, circumstances, {});
        standing.kind == Standing::Approved && standing.validOnlyFrom.isEmpty())
        members.insert("in_force", QString::number(inForce));
    if (!verdicts.isEmpty())
        members.insert("verdict", outcomeName(combined(verdicts)));
    return ResultsJson::document(json.lines(), members);
}

ExitStatus runReport(const Invocation& call) {
    const Study study = loadStudy(call.file());
    const int revision = call.has("revision") ? call.value("revision").toInt() : study.revision();
    ProtocolRequest request{call.has("form") ? call.value("form") : "29", allAnalytes, revision};
    request.circumstances.laboratory = laboratoryOption(call);
    if (call.has("analyte"))
        request.analyte = atRevision(study, revision).content.indexOf(call.value("analyte"));
    if (call.has("analyte") && request.analyte < 0)
        throw Problem(Text::tr("The study has no analyte “%1”.").arg(call.value("analyte")));
    if (revision < 1)
        throw Problem(Text::tr("The study has no revision %1.").arg(call.value("revision")));
    const QList<Text> faults = integrityFaults(study);
    for (const Text& fault : faults.mid(0, 5))
        call.complain(aboutFile(call.file(), fault));
    const Report report = buildProtocol(study, request);
    // Both are checked before either is written.
    const QString xlsx = call.has("xlsx") ? call.output("xlsx") : QString();
    if (call.has("pdf"))
        call.graphics->writePdf(call.output("pdf"), report, call.language);
    if (call.has("xlsx"))
        writeXlsx(xlsx, report, call.language);
    if (call.has("json")) {
        printPieces(reportJson(study, report, request.circumstances, call.language));
    } else if (!call.has("pdf") && !call.has("xlsx")) {
        printBytes(plainText({Paragraph{Text::join({report.identity, report.banner,
                                                    Text::tr("Fingerprint %1").arg(report.fingerprint)},
                                                   "; ")}},
                             call.language)
                       .toUtf8());
        for (const Section& section : report.sections)
            printBytes(plainText(QList<Block>{Heading{Text::join({section.number, section.title}, ": "), 0}} +
                                     section.blocks,
                                 call.language)
                           .toUtf8());
    }
    return Done;
}

QString formIds() {
    QStringList ids;
    std::ranges::transform(forms(), std::back_inserter(ids), &Form::id);
    std::ranges::stable_sort(ids, {}, [](const QString& id) { return id.toInt() > 0 ? id.toInt() : INT_MAX; });
    return (ids << "all").join(u'|');
}

} // namespace

Command reportCommand() {
    return {"report",
            "STUDY",
            Text::tr("A study's protocols"),
            {{"form", formIds(), Text::tr("The form; 29 if not given")},
             {"pdf", "OUT", Text::tr("Write the protocol")},
             {"xlsx", "OUT", Text::tr("Export results and data")},
             {"json", {}, Text::tr("Print the results as JSON")},
             {"analyte", "NAME", Text::tr("Only this analyte")},
             {"revision", "N", Text::tr("An earlier revision")},
             {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")}},
            runReport};
}

} // namespace miara
