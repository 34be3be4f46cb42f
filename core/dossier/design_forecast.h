#pragma once

#include "core/report/analysis.h"

namespace miara {

/// What the planned design will make of U, and what more would narrow it, before any work is done.
QList<Text> designForecast(const Inputs& inputs);

} // namespace miara
