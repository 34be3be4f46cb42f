#pragma once

#include "core/study/table_kinds.h"

// Tables that compare results by what was done to the sample: how long and how it was stored, or what it is in.
namespace miara {

namespace column {

inline constexpr LabelColumn time(u"time");
inline constexpr LabelColumn timeUnit(u"time_unit");
inline constexpr LabelColumn condition(u"condition");
inline constexpr LabelColumn medium(u"medium");
inline constexpr MeasuredColumn spikedAfter(u"spiked_after");

} // namespace column

/// The table's column of conditions or of media; null where it has neither.
inline const ColumnKind* treatmentColumn(const TableKind& kind) {
    const ColumnKind* stored = kind.find(column::condition);
    return stored != nullptr ? stored : kind.find(column::medium);
}

/// Whether its columns are the sets A, B and C: in solvent, and spiked after and before extraction.
inline bool isOfExtracts(const TableKind& kind) {
    return kind.find(column::spikedAfter) != nullptr;
}

} // namespace miara
