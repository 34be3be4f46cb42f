#pragma once

#include "core/io/importing/account.h"
#include "core/io/importing/reading.h"
#include "core/io/importing/table_import.h"

namespace miara {

/// Fills the import's analytes, conditions and faults from the rows of these tables. Throws Problem.
void assembleTables(const QList<BlockReading*>& readings, Asker& asker, Account& account, Language language,
                    Import& import);

} // namespace miara
