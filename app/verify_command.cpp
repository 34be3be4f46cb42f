#include "app/command.h"
#include "core/analyses/report/take_over.h"
#include "core/control/record_verification.h"
#include "core/export/exports.h"
#include "core/records/attachments.h"
#include "core/records/study_file.h"
#include "core/records/verification.h"
#include "core/study/control_record.h"

namespace miara {
namespace {

ExitStatus runVerify(const Invocation& call) {
    const Study study = loadStudy(call.file());
    const std::optional<Laboratory> laboratory = laboratoryOption(call);
    Verification result = (isControlRecord(study.content) ? verifyRecord : verifyStudy)(
        study, laboratory ? &*laboratory : nullptr, nullptr);
    checkAttachments(study, call.file(), result);
    checkCitations(study, call.file(), call.options.value("cited"), {.laboratory = laboratory}, result);
    printBytes(plainText(result.blocks(), call.language).toUtf8());
    if (!result.passed())
        call.printError(result.faults.front());
    return result.passed() ? Done : SaidNo;
}

} // namespace

Command verifyCommand() {
    return {"verify",
            "STUDY",
            Text::tr("Check a study's history, signatures and figures"),
            {{"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
             {"cited", "STUDY", Text::tr("A study from which data were taken over, if it is in another folder")}},
            runVerify};
}

} // namespace miara
