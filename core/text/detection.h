#pragma once

#include "core/text/text.h"

#include <optional>

// The results of a qualitative test, as laboratories write them.
namespace miara {

enum class Detection { Negative, Positive, Inconclusive };

/// "+", "−", "positive", "nie wykryto w 25 g", "?".
std::optional<Detection> parseDetection(const QString& text);
bool isDetection(const QString& text);

/// "detected".
Text detectionText(Detection detection);

} // namespace miara
