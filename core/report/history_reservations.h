#pragma once

#include "core/report/evaluation.h"

namespace miara {

/// How this analyte's plan differs from the one that a manager approved; nothing where none did.
QList<Text> planDepartures(const QList<Entry>& history, const QString& analyte);

/// What only the history shows of this analyte: measured values that were saved and are gone, criteria that were
/// changed once they had data to judge, and departures from an approved plan.
QList<Reservation> reservationsFromHistory(const QList<Entry>& history, const Inputs& inputs);

} // namespace miara
