#pragma once

#include "core/report/analyte_history.h"

namespace miara {

/// The measured values that the analyte's table held when the study was saved, at any time, and holds no more; as
/// they were typed. One that only moved, came back, or was converted to another unit is not lost.
/// `content` is that of the analyte alone, as it is now.
QStringList lostValues(const AnalyteHistory& history, const Content& content, const TableKind& kind);

} // namespace miara
