#pragma once

#include "core/study/content.h"

namespace miara {

/// °C, °F and pH, however they are spelled.
bool isUnitWithoutZero(const QString& unit);

/// As the plan says; else by the unit, or by a level or a reference value that is zero or negative. Analyses ask
/// `Inputs::onIntervalScale`, which also knows how a study was signed.
bool isOnIntervalScale(const Content& content, qsizetype analyte);

} // namespace miara
