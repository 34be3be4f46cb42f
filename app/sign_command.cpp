#include "app/command.h"
#include "core/io/files.h"
#include "core/io/laboratory_file.h"
#include "core/io/study_file.h"
#include "core/report/history_text.h"
#include "core/study/signing.h"

namespace miara {
namespace {

ExitStatus runSign(const Invocation& call) {
    const QString meaning = call.required("as");
    const QList<Choice> meanings{{"prepared"}, {"checked"}, {"approved"}, {"returned"}};
    if (std::ranges::count(meanings, meaning, &Choice::id) == 0)
        throw badOption("as", notAChoice(meanings, meaning));
    const Signer signer(loadKey(call.required("key")), readPassword(call));
    const std::optional<Laboratory> laboratory =
        call.has("lab") ? std::optional(loadLaboratory(call.required("lab"))) : std::nullopt;
    StudyFile file(call.file(), signer.name());
    Study study = file.load();
    if (!file.heldBy().isEmpty())
        throw Refusal(aboutFile(file.path(), file.heldBy()));
    const Stamp stamp = Stamp::now(signer.name());
    const bool revises = meaning == "prepared" && call.has("reason") && workflowOf(study).state == State::Approved;
    if (revises)
        openRevision(study, stamp, call.value("reason"));
    signStudy(study, signer, {meaning, call.value("reason"), stamp.when, laboratory ? &*laboratory : nullptr},
              calculateAll(study.content));
    file.save(study);
    call.print(Text::tr("Revision %1: %2 by %3 on %4.")
                   .arg(study.revision(), actionName(meaning), stamp.who, Text::time(stamp.when)));
    call.print(Text::tr("Fingerprint %1").arg(fingerprintOf(study)));
    return Done;
}

} // namespace

Command signCommand() {
    return {"sign",
            "STUDY",
            Text::tr("Sign a study"),
            {{"key", "KEY", Text::tr("The key file")},
             {"as", "prepared|checked|approved|returned", Text::tr("What the signature means")},
             {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
             {"reason", "TEXT", Text::tr("A comment; on an approved study, the reason for a new revision")},
             {"password-stdin", {}, Text::tr("Read the password from standard input")}},
            runSign};
}

} // namespace miara
