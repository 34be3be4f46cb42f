#pragma once

#include "core/text/text.h"

#include <optional>

class QWidget;

// "15" typed as a limit may be 15 %, or 15 of the result's unit.
namespace miara {

bool needsUnitQuestion(const QString& settingKey, const QString& typed);

/// The number with its per-cent sign or its unit; null if cancelled.
std::optional<QString> askPerCentOrUnit(QWidget* parent, const Text& limit, const QString& typed,
                                        const QString& unit);

} // namespace miara
