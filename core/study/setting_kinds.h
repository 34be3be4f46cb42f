#pragma once

#include "core/study/choice.h"

namespace miara {

/// One field of the plan or of a step. The window's forms, the history and the checks on input all come from this.
struct SettingKind {
    enum Type { Line, Paragraph, Sentence, Formula, Number, Positive, Whole, Fraction, Limit, List, Flag, Choose };
    enum Role {
        Ordinary,
        Criterion, ///< changing it takes a reason once there are data to judge
        Safeguard, ///< a criterion that sets a floor or a guard; changing it is a reservation
        Own,       ///< always entered for one analyte
        Common,    ///< always entered for the whole study
    };

    QString key{};
    QString step{}; ///< empty for the laboratory's header
    Text label{};
    Type type = Line;
    Role role = Ordinary;
    QString standard{}; ///< part of the file format: a study stores only what differs from it
    QList<Choice> choices{};
    Text help{};

    [[nodiscard]] bool isCriterion() const { return role == Criterion || role == Safeguard; }
    [[nodiscard]] bool isProse() const { return type == Paragraph || type == Sentence; }
    /// Why `text` cannot be this setting's value, or nothing.
    [[nodiscard]] Text fault(const QString& text) const;
    [[nodiscard]] Text shown(const QString& text) const;
};

QList<Choice> yesOrNo();

const QList<SettingKind>& settingKinds();
/// Those of them that set the floors and guards.
QList<SettingKind> safeguardSettings();
/// Those by which the user says that implausible numbers are as measured.
QList<SettingKind> confirmationSettings();
const SettingKind* findSettingKind(const QString& key);
const SettingKind& settingKind(const QString& key);

/// The checks of linearity, in the order of stats::LinearityCheck.
const QList<Choice>& linearityChecks();

} // namespace miara
