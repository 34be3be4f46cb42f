#include "core/records/verification.h"

#include "core/records/errata_review.h"
#include "core/report/history_text.h"
#include "core/study/digest.h"
#include "core/text/option_hint.h"

namespace miara {
namespace {

constexpr qsizetype mostListedFigures = 60;

Text verdictWords(const Text& outcome) {
    const QString name = outcome.plain(Language::English);
    return name == outcomeName(Outcome::Pass)   ? Text::tr("fit")
           : name == outcomeName(Outcome::Fail) ? Text::tr("not fit")
                                                : Text::tr("incomplete");
}

QList<Block> errataBlocks(const Study& revision, const ErrataReview& review) {
    QList<Block> blocks{Heading{Text::tr("Errata that affect revision %1, signed with Miara %2")
                                    .arg(revision.revision(), revision.signedResults.version)}};
    for (const Erratum& erratum : errata())
        if (review.affecting[static_cast<std::size_t>(erratum.id)])
            blocks << Paragraph{
                Text::tr("Erratum %1 (Miara %2): %3").arg(erratum.number(), erratum.version, erratum.wrong)};
    for (const ResultDifference& each : review.verdicts.mid(0, mostListedFigures))
        blocks << Paragraph{
            Text::join({each.analyte, Text::tr("The verdict would change, from “%1” to “%2”.")
                                          .arg(verdictWords(each.before), verdictWords(each.after))},
                       ": "),
            Paragraph::Warning};
    if (review.verdicts.isEmpty())
        blocks << Paragraph{Text::tr("The verdict would stand.")};
    TableBlock table{{Text::tr("Figure"), Text::tr("As signed"), Text::notation("Miara %1").arg(programVersion())}};
    const auto rounded = [](const Text& value) { return value.isNumber() ? Text::brief(value.value(), 6) : value; };
    for (const ResultDifference& each : review.moved.mid(0, mostListedFigures))
        table.rows << QList<TableCell>{each.place(), rounded(each.before), rounded(each.after)};
    if (!table.rows.isEmpty())
        blocks << table;
    if (review.moved.size() > mostListedFigures)
        blocks << Paragraph{
            Text::tr("%n more figure(s) would move.", nullptr, review.moved.size() - mostListedFigures)};
    return blocks << Paragraph{Text::tr("The record is whole. ISO/IEC 17025 7.10 has the laboratory review what "
                                        "was reported with it; a new revision is calculated by today's rules.")};
}

/// Recalculates the signed figures of a study as it stood at the end of one revision.
void verifyFigures(Verification& result, const Study& then, int revision, Progress* progress) {
    const ErratumSet later = errataAfter(then.signedResults.version);
    const QList<Text> differences =
        resultFaults(then.signedResults.results, calculateAll(then.content, progress, later));
    const ErrataReview review = differences.isEmpty() ? reviewErrata(then, allAnalytes, progress) : ErrataReview();
    if (review.isAffected())
        result.errata += errataBlocks(then, review);
    qsizetype figures = 0;
    for (const Result& each : then.signedResults.results)
        figures += each.values.size();
    if (review.isAffected())
        result.statements << Text::tr("Revision %1: %n signed figure(s) recalculated by the rules of Miara %2, "
                                      "with no difference.",
                                      nullptr, figures)
                                 .arg(revision, then.signedResults.version);
    else if (differences.isEmpty())
        result.statements << Text::tr("Revision %1: %n signed figure(s) recalculated, with no difference.", nullptr,
                                      figures)
                                 .arg(revision);
    else
        result.faults << Text::tr("Revision %1: the signatures are valid, but Miara %2 calculates other "
                                  "figures than Miara %3 signed.")
                             .arg(revision, programVersion(), then.signedResults.version)
                      << differences.mid(0, 20);
}

/// Every signature of every revision, and the figures that it covers.
void verifyRevisions(Verification& result, const Study& study, int inForce, Progress* progress) {
    for (int revision = 1; revision <= study.revision(); ++revision) {
        const Study then = atRevision(study, revision);
        const QList<Entry> signatures = workflowOf(then).signatures;
        for (const Entry& entry : signatures)
            result.statements << Text::tr("Revision %1: %2 by %3 on %4, key %5.")
                                     .arg(revision, actionName(entry.action), entry.who, Text::time(entry.when),
                                          shortFingerprint(entry.signature.publicKey));
        if (signatures.isEmpty())
            continue;
        verifyFigures(result, then, revision, progress);
        if (revision < inForce)
            result.statements
                << Text::tr("Revision %1 is superseded; its fingerprint is %2.").arg(revision, fingerprintOf(then));
    }
}

/// A fault of the `leading` revision's signers fails the verification; one of another revision's is a notice.
void verifyStaff(Verification& result, const Study& study, int leading, const Laboratory& laboratory) {
    const QList<Text> faults = staffFaults(study, leading, laboratory);
    result.faults += faults;
    const StaffMember* manager = laboratory.member(laboratory.signerKey, laboratory.signedAt);
    if (faults.isEmpty() && manager != nullptr)
        result.statements << Text::tr("Signers and roles agree with the staff list signed by %1, key %2.")
                                 .arg(manager->name, shortFingerprint(manager->publicKey));
    // Nobody can discredit the approval in force by what they sign before or after it.
    for (int revision = 1; revision <= study.revision(); ++revision)
        for (const Text& fault : revision == leading ? QList<Text>() : staffFaults(study, revision, laboratory))
            result.notices << Text::tr("Revision %1: %2").arg(revision, fault);
}

} // namespace

QList<Block> Verification::blocks() const {
    QList<Block> all{
        Paragraph{passed() ? Text::tr("Verified. State: %1.").arg(state) : Text::tr("VERIFICATION FAILED."),
                  Paragraph::Verdict, stats::passIf(passed())}};
    for (const Text& notice : notices)
        all << Paragraph{notice, Paragraph::Warning};
    if (!errata.isEmpty())
        all << Paragraph{Text::tr("Errata affect this study; see below."), Paragraph::Warning};
    if (!fingerprint.isEmpty())
        all << Paragraph{Text::tr("Fingerprint %1").arg(fingerprint), Paragraph::Formula}
            << Paragraph{Text::tr("Compare it with the one at the foot of each printed page.")};
    for (const Text& fault : faults.mid(0, 50))
        all << Paragraph{fault, Paragraph::Warning, Outcome::Fail};
    for (const Text& statement : statements)
        all << Paragraph{statement};
    return all + errata;
}

Verification verifyStudy(const Study& study, const Laboratory* laboratory, Progress* progress) {
    const Workflow workflow = workflowOf(study);
    Verification result{integrityFaults(study)};
    ApprovalContext context;
    if (laboratory != nullptr)
        context.laboratory = *laboratory;
    const int inForce = result.faults.isEmpty() ? revisionInForce(workflowIn(study, context), context.day()) : 0;
    const int leading = inForce > 0 ? inForce : study.revision();
    result.statements << Text::tr("Study %1, revision %2.").arg(study.id, leading);
    if (!result.faults.isEmpty())
        return result;
    const ApprovalStatus status = approvalStatusOf(study, leading, context, {});
    result.state = study.revision() > 1 && status.kind == ApprovalStatus::Approved
                       ? Text::tr("approved; revision %1 is in force").arg(leading)
                       : status.name();
    result.fingerprint = fingerprintOf(atRevision(study, leading));
    // What is wrong with this revision's signers is listed with the faults.
    result.notices = status.notices;
    for (const Text& fault : laboratory == nullptr ? QList<Text>() : staffFaults(study, leading, *laboratory))
        result.notices.removeIf(
            [&](const Text& notice) { return notice.plain(Language::English) == fault.plain(Language::English); });
    if (leading < study.revision() && workflow.state != State::Approved)
        result.notices << Text::tr("Revision %1 is open and not approved (%2): %3")
                              .arg(study.revision(), stateName(workflow.state), workflow.opening.reason);
    for (const auto& [label, value] : status.terms)
        result.statements << Text::join({label, value}, ": ");
    result.statements << Text::tr("The history's chain of %n entry(s) is intact.", nullptr, study.history.size());
    if (workflow.signatures.isEmpty() && workflow.inForce() == 0)
        result.faults << Text::tr("The current revision is a draft: it carries no signature to verify.");
    verifyRevisions(result, study, inForce, progress);
    if (laboratory == nullptr)
        result.statements << withOptionHint(Text::tr("Signers and roles were not checked against a staff list just "
                                                     "now, because no laboratory file was given."),
                                            "--lab");
    else
        verifyStaff(result, study, leading, *laboratory);
    if (status.workflow.approvedByPreparer())
        result.statements << Text::tr("The study was approved by the person who prepared it.");
    return result;
}

} // namespace miara
