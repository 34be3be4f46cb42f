#pragma once

#include "core/text/cell_number.h"

#include <optional>

class QWidget;

// "15" typed as a limit may be 15 %, or 15 of the result's unit.
namespace miara {

struct SplitLimit {
    QString number{}; ///< the whole text, where it is no limit
    bool perCent = true;
    QString suffix{}; ///< that says "in the unit": the limit's own, else the result's
};

SplitLimit splitLimit(const QString& limit, const QString& unit);
/// A formula, and a number that was typed with its own sign or unit, stay as they are.
QString joinLimit(const SplitLimit& parts);

/// The number with its per-cent sign or its unit; null if cancelled.
std::optional<QString> askPerCentOrUnit(QWidget* parent, const Text& limit, const QString& typed,
                                        const QString& unit);

} // namespace miara
