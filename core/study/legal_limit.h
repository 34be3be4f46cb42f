#pragma once

#include "core/study/inputs.h"

#include <optional>

// A legal limit is a minimum, a maximum or both.
namespace miara {

/// As typed; empty where there is none.
struct LegalLimits {
    QString minimum{};
    QString maximum{};
};

/// Of a text that says its side: "min. 55", "≤ 10", "6.5–9.5". Nothing for a bare number, or any other text.
std::optional<LegalLimits> statedLimits(const QString& text);

/// "at least 55 °C"; empty where there is no limit.
Text legalLimitText(const Inputs& inputs);

/// Why the two contradict each other, or nothing.
Text faultOfLegalLimits(const Content& content, qsizetype analyte);

} // namespace miara
