#pragma once

#include "core/io/reading/mapping.h"

namespace miara {

struct SelectedRows {
    QList<const RawRow*> rows{};
    QList<Text> notes{};
};

/// The rows that are data: not titles, summaries, notes under the table, or rows that the filter rejects.
/// Throws Problem where something that looks like data would be left above the table.
SelectedRows selectRows(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind);

} // namespace miara
