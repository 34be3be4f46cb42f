#include "app/command.h"
#include "core/dossier/protocol.h"
#include "core/dossier/protocol_basis.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/records/signing.h"
#include "core/records/study_file.h"
#include "core/stats/in_order.h"
#include "core/study/frame.h"

#include <future>

namespace miara {
namespace {

struct AnalyteJson {
    QByteArrayList lines;
    QList<Outcome> verdicts;
};

/// No form is put together for it, and no analyte's results outlive its lines.
QByteArrayList reportJson(const Study& study, const ProtocolBasis& basis, Language language) {
    const Circumstances& circumstances = basis.request.circumstances;
    const auto convert = [&](qsizetype position) {
        Evaluator evaluator = basis.evaluator(position);
        ResultsJson json(language);
        QList<Outcome> verdicts;
        for (const Findings& findings : basis.findings(evaluator)) {
            json.add(findings, true);
            if (findings.analysis == report::step)
                verdicts << findings.verdict;
        }
        return AnalyteJson{json.lines(), verdicts};
    };
    std::future<QString> fingerprint = std::async(std::launch::async, &ProtocolBasis::fingerprint, &basis);
    QByteArrayList lines;
    QList<Outcome> verdicts;
    inOrder(basis.count(), convert, [&](const AnalyteJson& made) {
        lines += made.lines;
        verdicts += made.verdicts;
    });
    QMap<QString, QString> members{
        {"study", study.id}, {"state", basis.standing.id()}, {"fingerprint", fingerprint.get()}};
    const int inForce = basis.standing.kind == Standing::Changed
                            ? 0
                            : revisionInForce(workflowIn(study, circumstances), circumstances.day());
    if (const Standing standing = inForce == 0 ? Standing() : standingOf(study, inForce, circumstances, {});
        standing.kind == Standing::Approved && standing.validOnlyFrom.isEmpty())
        members.insert("in_force", QString::number(inForce));
    if (!verdicts.isEmpty())
        members.insert("verdict", outcomeName(combined(verdicts)));
    return ResultsJson::document(lines, members);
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
    const ProtocolBasis basis(study, request);
    for (const Text& fault : basis.faults.mid(0, 5))
        call.complain(aboutFile(call.file(), fault));
    // Both are checked before either is written.
    const QString xlsx = call.has("xlsx") ? call.output("xlsx") : QString();
    if (call.has("pdf"))
        call.graphics->writePdf(call.output("pdf"), buildProtocol(study, request), call.language);
    if (call.has("xlsx"))
        writeProtocolXlsx(xlsx, basis, call.language);
    if (call.has("json")) {
        printPieces(reportJson(study, basis, call.language));
    } else if (!call.has("pdf") && !call.has("xlsx")) {
        const Report report = buildProtocol(study, request);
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
