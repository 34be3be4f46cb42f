#pragma once

#include "core/report/report.h"

namespace miara {

/// With the plots as the pages have them, at 240 dots to the inch. It runs on any thread. Throws Problem and
/// Cancelled.
void writeWordCopy(const QString& path, const Report& report, Language language, Progress* progress = nullptr);

} // namespace miara
