#pragma once

#include "app/command.h"
#include "core/control/method_state.h"
#include "core/records/study_file.h"

// What the commands of control records have in common.
namespace miara {

/// Long enough for another instrument's import, and not for a person at the window.
inline constexpr std::chrono::seconds patienceWithLock(8);

/// Missing where the option is absent. These throw Problem.
double numberOption(const Invocation& call, const QString& name);
Tolerance limitOption(const Invocation& call, const QString& name);
int wholeOption(const Invocation& call, const QString& name, int ifAbsent);
QDate dateOption(const Invocation& call, const QString& name, QDate ifAbsent = {});
qsizetype choiceOption(const Invocation& call, const QString& name, SettingName setting, qsizetype ifAbsent = 0);

template <class Chosen>
Chosen chosenOption(const Invocation& call, const QString& name, ChoiceSetting<Chosen> setting,
                    Chosen ifAbsent = {}) {
    return static_cast<Chosen>(choiceOption(call, name, setting, static_cast<qsizetype>(ifAbsent)));
}

/// Those of --centre, --sd and so on, and of a signature.
QList<Option> limitOptions();
QList<Option> signingOptions();
/// Throws Problem for any of `others` that is given without `needed`.
void requireBeside(const Invocation& call, const QString& needed, const QStringList& others);

/// The user's name from the preferences, and the time.
Stamp commandStamp();

/// To be written to. Throws Problem, or Refusal where somebody else has it open.
Study loadRecord(StudyFile& file);

/// `state`, `reasons`, and each analyte's under `analytes`.
QJsonObject stateJson(const MethodState& state, Language language);

/// The method's state and the record's charts as words or JSON, with the runs that were added. Says no where
/// results are held back.
ExitStatus printState(const Invocation& call, const Study& record, const AddedRuns& addition);

} // namespace miara
