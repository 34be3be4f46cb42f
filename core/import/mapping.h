#pragma once

#include "core/import/table_import.h"

// A mapping is kept by its columns' headings, so that it fits the instrument's next export.
namespace miara {

/// The choices with the import's roles, owners and filter made explicit, so that nothing is inferred again.
ImportChoices frozen(ImportChoices importChoices, const Import& import);

QByteArray mappingToJson(const ImportChoices& importChoices, const Import& import);

/// Throws Problem, also where the mapping names a column that the sheet does not have.
ImportChoices mappingFromJson(const QByteArray& bytes, const Sheet& sheet, const TableKind& kind);

} // namespace miara
