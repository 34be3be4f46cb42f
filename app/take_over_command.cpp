#include "app/command.h"
#include "core/analyses/report/take_over.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/files/preference.h"
#include "core/records/study_file.h"

namespace miara {
namespace {

ExitStatus runTakeOver(const Invocation& call) {
    if (call.has("from") && call.has("give-up"))
        throw conflictingOptions("--from", "--give-up");
    const Stamp stamp = Stamp::now(preferences::userName.get());
    StudyFile file(call.file(), stamp.who);
    Study study = file.load();
    if (const QList<Text> faults = integrityFaults(study); !faults.isEmpty())
        throw Refusal(aboutFile(file.path(), faults.front()));
    if (const State state = workflowOf(study).state; state == State::Prepared || state == State::Checked)
        throw Refusal(Text::tr("The study is signed. Return it for correction first."));
    const QStringList only = call.options.value("analyte");
    const TakenOver made =
        call.has("give-up")
            ? TakenOver{withCitationsGivenUp(study.content, only),
                        {Paragraph{Text::tr("What was taken over is given up, with its data.")}}}
            : takeOver(study, loadStudy(call.required("from")), {.laboratory = laboratoryOption(call)}, only);
    if (applyEdit(study, made.content, stamp, takenOver::action))
        file.save(study);
    printBytes(plainText(made.account, call.language).toUtf8());
    return Done;
}

} // namespace

Command takeOverCommand() {
    return {"take-over",
            "STUDY",
            Text::tr("Take over the calibration and limits of an approved study"),
            {{"from", "STUDY", Text::tr("The approved study")},
             {"analyte", "NAME", Text::tr("Only this analyte; may be repeated")},
             {"give-up", {}, Text::tr("Give up what was taken over, with its data")},
             {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")}},
            runTakeOver};
}

} // namespace miara
