#include "app/command.h"
#include "core/files/files.h"
#include "core/records/scope.h"
#include "core/records/signing.h"
#include "core/records/study_file.h"
#include "core/report/history_text.h"
#include "core/report/signed_words.h"

namespace miara {
namespace {

ExitStatus runSign(const Invocation& call) {
    const QString meaning = call.required("as");
    QList<Choice> meanings;
    for (const QString& each : signingMeanings())
        meanings << Choice{each};
    if (!isSigningMeaning(meaning))
        throw badOption("as", notAChoice(meanings, meaning));
    for (const char* option : {"passing-only", "valid-from", "next-review", "revalidated", "rules-confirmed"})
        if (call.has(option) && meaning != "approved")
            throw Problem(
                Text::tr("%1 and %2 cannot be used together.").arg(QString("--") + option, "--as " + meaning));
    const std::unique_ptr<Signer> signer = unlockKey(call);
    const std::optional<Laboratory> laboratory = laboratoryOption(call);
    StudyFile file(call.file(), signer->name());
    Study study = file.load();
    if (file.isLockedByAnother())
        throw Refusal(aboutFile(file.path(), file.heldBy()));
    const Stamp stamp = Stamp::now(signer->name());
    const SigningRequest signing{meaning,
                                 call.value("reason"),
                                 stamp.when,
                                 laboratory ? &*laboratory : nullptr,
                                 call.has("passing-only"),
                                 call.value("valid-from"),
                                 call.value("next-review"),
                                 call.value("revalidated"),
                                 call.has("rules-confirmed")};
    if (meaning == "prepared" && call.has("reason") && workflowOf(study).state == State::Approved)
        signStudy(study, *signer, {"revision", signing.comment, signing.when, signing.laboratory}, {});
    signStudy(study, *signer, signing, coversResults(meaning) ? resultsToSign(study) : QList<Result>());
    file.save(study);
    if (!laboratory && meaning == "approved")
        call.printError(Text::tr("No laboratory file is in use, so the signer is not checked against a "
                                 "staff list. The protocols will say so."));
    call.print(Text::tr("Revision %1: %2 by %3 on %4.")
                   .arg(study.history.last().revision, actionName(meaning), stamp.who, Text::time(stamp.when)));
    if (const ScopeWords scope = meaning == "approved"
                                     ? scopeWords(study, approvalStatusOf(study, study.revision(), {}, {}))
                                     : ScopeWords();
        !scope.left.isEmpty()) {
        call.print(Text::join({Text::tr("Scope of the method"), scope.covered}, ": "));
        call.print(Text::tr("The approval does not cover: %1.").arg(scope.left));
    }
    call.print(Text::tr("Fingerprint %1").arg(fingerprintOf(study)));
    return Done;
}

} // namespace

Command signCommand() {
    return {"sign",
            "STUDY",
            Text::tr("Sign a study"),
            {{"key", "KEY", Text::tr("The key file")},
             {"as", signingMeanings().join(u'|'), Text::tr("What the signature means")},
             {"passing-only", {}, Text::tr("Approve only for the analytes and matrices that meet the criteria")},
             {"valid-from", "DATE", Text::tr("Valid from")},
             {"next-review", "DATE", Text::tr("Next review")},
             {"revalidated", "TEXT", Text::tr("What was done about a recorded change of method or equipment")},
             {"rules-confirmed", {}, Text::tr("I have checked the rule set against the text in force")},
             {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
             {"reason", "TEXT",
              Text::tr("A comment or a reason; with --as prepared on an approved study, it opens a new revision")},
             {"password-stdin", {}, Text::tr("Read the password from standard input")}},
            runSign};
}

} // namespace miara
