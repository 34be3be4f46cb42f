#pragma once

#include "core/report/report.h"

namespace miara {

/// What a step says about one of its levels.
struct LevelBlocks {
    Text name{};  ///< "2"
    Text title{}; ///< "Level 2: Q = 5 mg/L"
    QList<Block> blocks{};
};

/// The same in fewer tables: figures and checks get a column for each level, with that level's numbers under each
/// value, and other tables with the same header become one.
QList<Block> sideBySide(const QList<LevelBlocks>& levels);

} // namespace miara
