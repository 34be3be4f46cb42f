#pragma once

#include "core/text/text.h"

// How much of the sample is on a plate or in a tube.
namespace miara::counts {

/// 0.001 for "10^-3", "1e-3", "-3", "1:1000" or "1000". Missing for any other text, and for 2 to 9, which may be an
/// exponent or a factor.
double dilutionIn(const QString& text);
bool isDilution(const QString& text);
/// Of the text %1.
Text notADilution();

/// In mL or g, of a number above zero that may have a unit of volume or mass. Missing for any other text.
double amountIn(const QString& text);
bool isAmount(const QString& text);
Text notAnAmount();
/// The "µL" of a heading such as "Volume (µL)"; empty where it names none.
QString unitOfAmountIn(const QString& heading);

} // namespace miara::counts
