#pragma once

#include "core/import/import_rules.h"

namespace miara {

/// Microbiologists head the column of analytes "Organism". For `ImportRules::checkHeadings`.
void findOrganisms(TableReading& reading);

/// Asks about each column of numbers that has no role, while one of `roles` has no column: passing over a dilution
/// or a count would change the results unseen. For `ImportRules::finishColumns`.
void askAboutSpareColumns(TableReading& reading, const QStringList& roles);

} // namespace miara
