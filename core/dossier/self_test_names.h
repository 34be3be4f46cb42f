#pragma once

#include "core/text/text.h"

namespace miara {

/// A result's key in words: "slope.sd" is "Slope, s". A part that has no words, such as an input's name, stays.
Text nameOfKey(const QString& key);

} // namespace miara
