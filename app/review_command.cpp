#include "app/control_options.h"
#include "core/control/record.h"
#include "core/control/review_protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"

namespace miara {
namespace {

/// Signs the review, opens the study's revision, or both. Neither file is written unless both can be.
Study signedRecord(const Invocation& call, ReviewRequest& request) {
    const std::unique_ptr<Signer> signer = unlockKey(call);
    const std::optional<Laboratory>& laboratory = request.approvalContext.laboratory;
    const SigningRequest signing{.comment = call.value("reason"),
                                 .when = Stamp::now().when,
                                 .laboratory = laboratory ? &*laboratory : nullptr,
                                 .nextReview = call.value("next-review")};
    StudyFile file(call.file(), signer->name());
    Study record = loadRecord(file);
    request.days = daysToReview(record, request.days);
    if (call.has("sign")) {
        signReview(record, request.days, *signer, signing);
        request.signedAt = record.history.size() - 1;
    }
    if (call.has("revise")) {
        StudyFile studyFile(studyFileOf(record.content, file.path()), signer->name());
        Study study = studyFile.load();
        if (studyFile.isLockedByAnother())
            throw Refusal(aboutFile(studyFile.path(), studyFile.heldBy()));
        const QList<Text> added = reviseWithRuns(study, record, request.days, *signer, signing);
        studyFile.save(study);
        call.printError(
            aboutFile(studyFile.path(),
                      Text::join(QList<Text>{Text::tr("Revision %1 is open.").arg(study.revision())} + added)));
    }
    if (call.has("sign"))
        file.save(record);
    return record;
}

/// The place in the history of the review that --signed names. Throws Problem.
qsizetype signedReviewOption(const Invocation& call, const Study& record) {
    const QList<qsizetype> reviews = signedReviews(record);
    const qsizetype place = reviews.value(
        call.value("signed") == u"last" ? reviews.size() - 1 : wholeOption(call, "signed", 0) - 1, -1);
    if (place < 0)
        throw badOption("signed", Text::tr("The record has %n signed review(s).", nullptr, reviews.size()));
    return place;
}

void writeReviewXlsx(const QString& path, const Report& report, Language language) {
    const auto source = [&](ReportSink& sink) {
        sink.begin(report);
        for (const Section& section : report.sections)
            sink.add(section);
        sink.add(report.findings);
    };
    writeXlsx(path, source, language);
}

void printReviewJson(const Invocation& call, const Study& record, const Report& report, const MethodState& state) {
    ResultsJson json(call.language);
    for (const Findings& findings : report.findings)
        json.add(findings, true);
    printPieces(ResultsJson::document(json.lines(), {{"record", record.id},
                                                     {"state", report.state},
                                                     {"method_state", standingId(state.standing())},
                                                     {"fingerprint", report.fingerprint}}));
}

ExitStatus runReview(const Invocation& call) {
    for (const QString other : {"sign", "revise", "from", "to"})
        if (call.has("signed") && call.has(other))
            throw conflictingOptions("signed", other);
    requireBeside(call, "sign", {"next-review"});
    const QString pdf = call.has("pdf") ? call.output("pdf") : QString();
    const QString xlsx = call.has("xlsx") ? call.output("xlsx") : QString();
    ReviewRequest request{{dateOption(call, "from"), dateOption(call, "to")}, -1, {laboratoryOption(call)}};
    const Study record =
        call.has("sign") || call.has("revise") ? signedRecord(call, request) : loadStudy(call.file());
    withPathInProblems(call.file(), [&] { requireControlRecord(record); });
    request.days = daysToReview(record, request.days);
    if (call.has("signed"))
        request.signedAt = signedReviewOption(call, record);
    if (request.signedAt < 0)
        request.notices = noticesOnStudy(record.content, call.file(), request.approvalContext);
    const MethodState state = methodState(filesOfMethod(call.file(), record), request.approvalContext);
    // A signed review prints as it was signed.
    if (request.signedAt < 0)
        request.notices += withRoutine({}, state).holds;
    const Report report = reviewProtocol(record, request);
    if (call.has("pdf"))
        call.graphics->writePdf(pdf, report, call.language);
    if (call.has("xlsx"))
        writeReviewXlsx(xlsx, report, call.language);
    if (call.has("json")) {
        printReviewJson(call, record, report, state);
        return Done;
    }
    call.print(
        Text::join({report.identity, report.banner, Text::tr("Fingerprint %1").arg(report.fingerprint)}, "; "));
    for (const Section& section : call.has("pdf") || call.has("xlsx") ? QList<Section>() : report.sections)
        printBytes(plainText(section.blocks, call.language).toUtf8());
    if (call.has("sign"))
        printBytes(plainText(state.blocks(), call.language).toUtf8());
    return Done;
}

} // namespace

Command reviewCommand() {
    return {"review", "RECORD", Text::tr("Review a control record's runs, and whether the signed U holds"),
            QList<Option>{
                {"from", "DATE", Text::tr("The first day; that after the last signed review if not given")},
                {"to", "DATE", Text::tr("The last day")},
                {"sign", {}, Text::tr("Sign the review")},
                {"next-review", "DATE", Text::tr("Sign it as the method's periodic review, and set the next one")},
                {"revise", {}, Text::tr("Open a new revision of the study with these runs.")},
                {"signed", "N|last", Text::tr("Print a signed review as it was signed")},
                {"pdf", "OUT", Text::tr("Write the protocol")},
                {"xlsx", "OUT", Text::tr("Export results and data")},
                {"json", {}, Text::tr("Print the results as JSON")}} +
                signingOptions(),
            runReview};
}

} // namespace miara
