#pragma once

#include "core/import/import_rules.h"

namespace miara {

/// Microbiologists head the column of analytes "Organism". For `ImportRules::checkHeadings`.
void findOrganisms(TableReading& reading);

} // namespace miara
