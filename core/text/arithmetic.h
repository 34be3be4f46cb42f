#pragma once

#include "core/text/text.h"

namespace miara {

/// Of a cell such as `18,64*2,1e-4*3`; NaN for any other text, a plain number included. What could be a date or a
/// range, such as `5-10`, counts only after an equals sign.
double arithmeticValue(const QString& cell);

/// The calculation with the language's decimal mark.
Text arithmeticText(const QString& cell);

} // namespace miara
