#pragma once

#include "core/study/table_kinds.h"

#include <optional>

// Numbers that are more likely a slip of entry or import than a measurement. docs/importing.md gives the
// thresholds.
namespace miara {

struct Doubt {
    Text text{};
    QString level{};
    bool aboutConcentrations = false;
};

/// Excluded values do not count.
QList<Doubt> doubtsAbout(const TableKind& kind, const Table& table);

/// The setting by which the user says that such numbers are as measured; empty where the table has no guard.
QString confirmationKey(const TableKind& kind);

/// The table with a level for each cluster of results; nothing where a row belongs to two, or doubts would remain.
std::optional<Table> splitIntoLevels(const TableKind& kind, Table table);

} // namespace miara
