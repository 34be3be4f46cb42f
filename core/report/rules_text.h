#pragma once

#include "core/report/report.h"
#include "core/study/sector_rules.h"

namespace miara {

/// Its criteria with their sources. A plan prints its settings as they stand, and so leaves out the set's.
QList<Block> describeRules(const SectorRules& rules, bool withSettings);

} // namespace miara
