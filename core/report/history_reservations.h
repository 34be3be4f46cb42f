#pragma once

#include "core/study/inputs.h"
#include "core/study/study.h"

namespace miara {

/// How this analyte's plan differs from the one that a manager approved; nothing where none did.
QList<Text> planDepartures(const QList<Entry>& history, const QString& analyte);

/// What only the history shows of this analyte: measured values that were entered and are gone, and criteria that
/// were changed once they had data to judge.
QList<Text> reservationsFromHistory(const QList<Entry>& history, const Inputs& inputs);

} // namespace miara
