#pragma once

#include "core/text/problem.h"

#include <QStringList>

// Uncertainties in per cent that could mean two things, or nothing.
namespace miara {

struct InputInPerCent {
    QString name{};
    double value = 0;
    QString unit{};
    QStringList uncertainties{}; ///< those of its components that are in per cent, as they were typed
    CellRef cell{};
};

/// Throws Problem.
void refuseIdlePerCent(const InputInPerCent& input);

} // namespace miara
