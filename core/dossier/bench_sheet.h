#pragma once

#include "core/report/report.h"

// The planned work, to be filled in at the bench or in a spreadsheet. Both throw Problem where the plan lacks
// levels.
namespace miara {

Report benchSheet(const Content& content, Language language = Language::English);

/// A sheet for each table, under names and headings that the importer reads with no question.
QList<std::pair<Text, TableBlock>> sheetsToFillIn(const Content& content, Language language = Language::English);

} // namespace miara
