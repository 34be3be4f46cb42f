#pragma once

#include "core/study/names.h"

// The columns that several tables have, or that the importer must tell apart.
namespace miara::column {

inline constexpr NumberColumn concentration(u"concentration", InUnit::Level);
inline constexpr MeasuredColumn response(u"response");
inline constexpr NumberColumn internalStandard(u"internal_standard");
inline constexpr NumberColumn order(u"order");
inline constexpr MeasuredColumn result(u"result", InUnit::Level);
inline constexpr LabelColumn series(u"series");
inline constexpr LabelColumn subseries(u"subseries");
inline constexpr LabelColumn level(u"level");
inline constexpr LabelColumn group(u"group");
inline constexpr NumberColumn reference(u"reference", InUnit::Level);
inline constexpr NumberColumn uReference(u"u_reference", InUnit::Difference);
inline constexpr NumberColumn expandedReference(u"expanded_reference", InUnit::Difference);
inline constexpr NumberColumn kReference(u"k_reference");
inline constexpr NumberColumn uncertainty(u"uncertainty");
inline constexpr MeasuredColumn native(u"native", InUnit::Level);
inline constexpr NumberColumn mean(u"mean", InUnit::Level);
inline constexpr NumberColumn sd(u"sd", InUnit::Difference);
inline constexpr NumberColumn n(u"n");
inline constexpr LabelColumn date(u"date");
inline constexpr LabelColumn analyst(u"analyst");
inline constexpr LabelColumn equipment(u"equipment");
inline constexpr LabelColumn lot(u"lot");
inline constexpr LabelColumn analyte(u"analyte");

} // namespace miara::column
