#pragma once

#include "core/study/method_kinds.h"
#include "core/study/names.h"
#include "core/text/cell_number.h"
#include "core/text/choice.h"

namespace miara {

class Evaluator;
class Inputs;

/// One field of the plan or of a step. The window's forms, the history and the checks on input all come from this.
struct SettingKind {
    using Type = SettingType;
    using enum SettingType;
    enum Role {
        Ordinary,
        Criterion, ///< changing it takes a reason once there are data to judge
        Safeguard, ///< a criterion that sets a floor or a guard; changing it is a reservation
        Own,       ///< always entered for one analyte
        Common,    ///< always entered for the whole study
    };

    enum Trait {
        ByLevel = 1,       ///< a limit that the plan's table can set for bands of levels
        UsuallyInUnit = 2, ///< a limit whose bare number is not taken for a percentage
        OfMethod = 4,      ///< a criterion that describes the method, so that a laboratory has no default for it
        Quiet = 8,         ///< the plan prints it only where it is not the default
        Evidence = 16,     ///< a finding of this study, which a copy of its plan leaves behind
        OffersParts = 32,  ///< the steps that serve its step follow its first choice
        Inclusion = 64,    ///< puts its step in the plan
        Justification = 128,
        Confirmation = 256,         ///< says that implausible numbers are as measured
        PerAnalyte = 512,           ///< entered in the plan's table of analytes
        OfDesign = 1024,            ///< says how much is to be measured
        Essential = 2048,           ///< its step cannot do without it
        OfRules = 4096,             ///< chosen with the preset or the rule set, and in no form of settings
        AtLeast = 8192,             ///< a criterion that is stricter the larger it is
        StrictestByDefault = 16384, ///< no other value asks for more than its default
        TakesFormula = 32768,       ///< a limit that may be a formula in x, the level
        TimeSpan = 65536,           ///< a line such as "7 days", which is shown in the reader's language
        AskedFirst = 131072,        ///< the plan's first page has it, after those for amounts
    };

    QString key{};
    QString step{}; ///< empty for the laboratory's header
    Text label{};
    Type type = Line;
    Role role = Ordinary;
    QString defaultValue{}; ///< part of the file format: a study stores only what differs from it
    QList<Choice> choices{};
    Text help{};
    int traits = 0;
    QString needs{}; ///< a flag without which it has no effect
    /// What stands for it while it is empty, where that follows from other settings.
    QString (*fallback)(const Inputs&) = nullptr;
    Text columnLabel{}; ///< for the table of analytes
    /// Whether it has an effect as the other settings stand; always, if not given.
    bool (*applies)(const Inputs&) = nullptr;
    /// For an essential one that may stay empty under some plans: whether this plan needs it. May throw Problem.
    bool (*isNeeded)(const Inputs&) = nullptr;
    QString guards{}; ///< of a safeguard, which belongs to the plan: the step that declares it
    /// For what a table may leave unsaid: whether the data that were entered do. It is then asked under them.
    bool (*isAskedWithData)(Evaluator&) = nullptr;
    MethodKinds methods{}; ///< those of its step, unless it declares fewer
    InUnit inUnit = InUnit::No;

    [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }

    [[nodiscard]] bool isCriterion() const { return role == Criterion || role == Safeguard; }
    [[nodiscard]] bool isProse() const { return type == Paragraph || type == Sentence; }
    /// Why `text` cannot be this setting's value, or nothing.
    [[nodiscard]] Text fault(const QString& text) const;
    [[nodiscard]] Text shown(const QString& text) const;
};

/// With the name's key and type. A flag is off unless its default says otherwise.
SettingKind declare(SettingName name, SettingKind kind);

/// A value of that setting of the type Limit. Throws Problem.
Tolerance parseLimit(const SettingKind& kind, const QString& text);

/// Whether it is empty, and the plan needs it.
bool isLacking(const SettingKind& kind, const Inputs& inputs);

QList<Choice> yesOrNo();

/// Three different words, and too many letters for "n/a ok x".
bool isSentence(const QString& text);

const QList<SettingKind>& settingKinds();

const SettingKind* findSettingKind(const QString& key);
const SettingKind& settingKind(const QString& key);

} // namespace miara
