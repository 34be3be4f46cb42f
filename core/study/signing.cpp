#include "core/study/signing.h"

#include "core/study/digest.h"

#include <cmath>

namespace miara {
namespace {

Text selfApprovalObjection(const QString& who) {
    return Text::tr("%1 prepared this study, and may not approve their own work.").arg(who);
}

bool isSigningAction(const QString& action) {
    return action == "prepared" || action == "checked" || action == "approved" || action == "returned";
}

Text signatureFault(const Study& study, qsizetype index) {
    const Entry& entry = study.history[index];
    if (!isSigningAction(entry.action))
        return {};
    if (entry.signature.study != study.id && entry.signature.isPresent())
        return Text::tr("The signature of %1 was made for another study (%2).")
            .arg(entry.who, entry.signature.study);
    if (!signatureHolds(entry.signature.value, statementDigest(entry, hashBefore(study, index)),
                        entry.signature.publicKey))
        return Text::tr("The signature of %1 in entry %2 is not valid.").arg(entry.who, index + 1);
    return {};
}

void checkHistory(const Study& study, QList<Text>& faults) {
    if (study.history.isEmpty() || study.history.front().action != "created")
        faults << Text::tr("The history does not begin with the study's creation.");
    State state = State::Draft;
    int revision = 1;
    for (qsizetype i = 0; i < study.history.size(); ++i) {
        const Entry& entry = study.history[i];
        if (entry.hash != entryHash(entry, hashBefore(study, i)))
            faults << Text::tr("The history's chain is broken at entry %1: an entry was changed, removed or moved.")
                          .arg(i + 1);
        if (const Text fault = signatureFault(study, i); !fault.isEmpty())
            faults << fault;

        const bool followsApproval = entry.action == "revision" || entry.action == "revalidation";
        revision += entry.action == "revision" ? 1 : 0;
        if (entry.revision != revision ||
            (isSigningAction(entry.action) ? !orderObjection(state, entry.action).isEmpty()
                                           : followsApproval != (state == State::Approved)))
            faults << Text::tr("Entry %1 of the history is out of order.").arg(i + 1);
        state = stateAfter(entry.action);
    }
    if (revision != study.revision())
        faults << Text::tr("The file does not hold the revisions that its history names.");
}

bool sameValue(double a, double b) {
    // Mathematical libraries differ in their last digits from one system to another.
    return std::isnan(a) || std::isnan(b) ? std::isnan(a) && std::isnan(b)
                                          : std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b));
}

void compareResults(const Result& was, const Result& is, QList<ResultDifference>& found) {
    const auto differs = [&](const QString& key, const Text& before, const Text& after) {
        found << ResultDifference{was.analyte, was.analysis, was.level, key, before, after};
    };
    if (was.verdict != is.verdict)
        differs("verdict", outcomeName(was.verdict), outcomeName(is.verdict));
    for (const auto& [key, value] : was.values.asKeyValueRange()) {
        const double now = is.values.value(key, std::nan(""));
        // Probabilities near 0 or 1 come from an integral whose error is absolute.
        if (!sameValue(value, now) &&
            !((key.endsWith(".p") || key.endsWith(".p_negative")) && std::abs(value - now) < 1e-9))
            differs(key, Text::exact(value), Text::exact(now));
    }
    for (const auto& [key, outcome] : was.checks.asKeyValueRange())
        if (const Outcome now = is.checks.value(key, Outcome::NotApplicable); now != outcome)
            differs(key, outcomeName(outcome), outcomeName(now));
}

} // namespace

Text orderObjection(State state, const QString& meaning) {
    if (state == State::Approved)
        return Text::tr("This revision is already approved. Changing it takes a new revision, with a reason.");
    if (meaning == "prepared")
        return state == State::Draft ? Text() : Text::tr("The study is already prepared.");
    if (state == State::Draft)
        return Text::tr("The study must be signed as prepared first.");
    return meaning == "checked" && state == State::Checked ? Text::tr("The study is already checked.") : Text();
}

void signStudy(Study& study, const Signer& signer, const Signing& signing, const QList<Result>& results) {
    const auto refuseOn = [](const Text& objection) {
        if (!objection.isEmpty())
            throw Refusal(objection);
    };
    if (const QList<Text> faults = integrityFaults(study); !faults.isEmpty())
        throw Refusal(Text::tr("A study that was changed outside Miara cannot be signed. %1").arg(faults.front()));
    refuseOn(orderObjection(workflowOf(study).state, signing.meaning));
    if (signing.meaning == "returned" && signing.comment.trimmed().isEmpty())
        throw Refusal(Text::tr("Returning a study takes a comment."));
    Entry entry{signer.name(),
                signing.when,
                signing.meaning,
                signing.comment,
                study.revision(),
                {},
                {study.id, {}, signer.publicKey()}};
    if (signing.laboratory != nullptr)
        refuseOn(signing.laboratory->objection(entry));

    Study next = study;
    if (signing.meaning == "prepared") {
        if (signing.laboratory != nullptr)
            applyEdit(next, withHeader(next.content, *signing.laboratory), {signer.name(), signing.when},
                      "laboratory");
        next.signedResults = {programVersion(), results};
    } else if (const QList<Text> faults = resultFaults(study.signedResults.results, results);
               !faults.isEmpty() && signing.meaning != "returned") {
        throw Refusal(Text::tr("This Miara calculates other results than were prepared. Return the study, and "
                               "prepare it again. %1")
                          .arg(faults.front()));
    }
    entry.signature.covered = revisionDigest(next);
    entry.signature.value = signer.sign(statementDigest(entry, hashBefore(next, next.history.size())));
    appendEntry(next, entry);
    if (signing.meaning == "returned")
        next.signedResults = {};
    if (workflowOf(next).approvedByPreparer() &&
        (signing.laboratory == nullptr || !signing.laboratory->selfApproval))
        throw Refusal(selfApprovalObjection(signer.name()));
    study = next;
}

QList<Text> integrityFaults(const Study& study) {
    QList<Text> faults;
    checkHistory(study, faults);
    for (int revision = 1; revision <= study.revision(); ++revision) {
        const Study then = atRevision(study, revision);
        const QList<Entry> signatures = workflowOf(then).signatures;
        const QString digest = signatures.isEmpty() ? QString() : revisionDigest(then);
        if (std::ranges::any_of(signatures,
                                [&](const Entry& entry) { return entry.signature.covered != digest; }) ||
            signatures.isEmpty() != then.signedResults.version.isEmpty())
            faults << Text::tr("The data, criteria or results of revision %1 are not those that were signed.")
                          .arg(revision);
    }
    if (!study.sealIntact)
        faults << Text::tr("The file was changed outside Miara: its checksum does not match its content.");
    return faults;
}

QList<Text> staffFaults(const Study& study, const Laboratory& laboratory) {
    QList<Text> faults;
    for (int revision = 1; revision <= study.revision(); ++revision) {
        const Workflow workflow = workflowOf(atRevision(study, revision));
        for (const Entry& entry : workflow.signatures)
            if (const Text objection = laboratory.objection(entry); !objection.isEmpty())
                faults << objection;
        const Entry approval = workflow.signature("approved");
        if (workflow.approvedByPreparer() && !laboratory.allowsSelfApproval(approval.when))
            faults << selfApprovalObjection(approval.who);
    }
    return faults;
}

QList<ResultDifference> resultDifferences(const QList<Result>& earlier, const QList<Result>& later) {
    const auto keyOf = [](const Result& result) {
        return QStringList{result.analyte, result.analysis, result.level};
    };
    QHash<QStringList, const Result*> now;
    for (const Result& result : later)
        now.insert(keyOf(result), &result);
    QList<ResultDifference> found;
    const Result none;
    for (const Result& was : earlier)
        compareResults(was, *now.value(keyOf(was), &none), found);
    return found;
}

QList<Text> resultFaults(const QList<Result>& signedResults, const QList<Result>& recalculated) {
    QList<Text> faults;
    for (const ResultDifference& each : resultDifferences(signedResults, recalculated))
        faults << Text::tr("%1: signed as %2, calculated now as %3.").arg(each.place(), each.before, each.after);
    return faults;
}

QString fingerprintOf(const Study& study) {
    const QList<Entry> signatures = workflowOf(study).signatures;
    return shortFingerprint(signatures.isEmpty() ? sealOf(study) : signatures.last().hash);
}

} // namespace miara
