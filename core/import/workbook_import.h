#pragma once

#include "core/import/table_import.h"

namespace miara {

struct NamedImport {
    QString sheet{};
    Import import{};
};

/// One import for each table. Where several sheets go into one table, or a sheet is named for an analyte, its name
/// says whose results it holds: an analyte's, a level's or a series'.
QList<Import> combineSheets(QList<NamedImport> sheets);

} // namespace miara
