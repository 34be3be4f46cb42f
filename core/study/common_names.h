#pragma once

#include "core/study/names.h"

// What every study has, whichever analyses it holds: a letterhead, a plan and a report.
namespace miara {

namespace laboratory {

inline constexpr LineSetting name(u"laboratory.name");
inline constexpr LineSetting address(u"laboratory.address");
inline constexpr PictureSetting logo(u"laboratory.logo");

} // namespace laboratory

namespace plan {

inline constexpr StepName<> step(u"plan");

inline constexpr TableName criteria(u"criteria");
inline constexpr TableName attachments(u"attachments");

inline constexpr ChoiceColumn criterion(u"criterion");
inline constexpr NumberColumn from(u"from", InUnit::Level);
inline constexpr NumberColumn to(u"to", InUnit::Level);
inline constexpr LimitColumn limit(u"limit", InUnit::Difference);
inline constexpr LabelColumn file(u"file");
inline constexpr LabelColumn description(u"description");
inline constexpr LabelColumn sha256(u"sha256");

inline constexpr LineSetting method(u"method");
inline constexpr LineSetting document(u"method.document");
enum class Origin { InHouse, NonStandard, Modified, OutsideScope, Standard };
inline constexpr ChoiceSetting<Origin> origin(u"method.origin");
enum class Purpose { Validation, Verification };
inline constexpr ChoiceSetting<Purpose> purpose(u"purpose");
/// See method_kinds.h.
inline constexpr ChoiceSetting<> kind(u"method.results");
inline constexpr LineSetting matrix(u"matrix");
inline constexpr LineSetting intendedUse(u"intended_use");
inline constexpr LineSetting unit(u"unit");
enum class Scale { Automatic, Ratio, Interval };
inline constexpr ChoiceSetting<Scale> scale(u"scale");
inline constexpr PositiveSetting resolution(u"resolution", InUnit::Difference);
inline constexpr PositiveSetting density(u"density");
inline constexpr ParagraphSetting equipment(u"equipment");
inline constexpr ParagraphSetting materials(u"materials");
inline constexpr ParagraphSetting people(u"people");
inline constexpr FlagSetting simulated(u"simulated");
enum class Design { Procedure, Ich };
inline constexpr ChoiceSetting<Design> design(u"design");
inline constexpr WholeSetting results(u"design.results");
inline constexpr SignificanceSetting alpha(u"alpha");
enum class Sides { Two, One };
inline constexpr ChoiceSetting<Sides> grubbs(u"grubbs");
inline constexpr FlagSetting aoac(u"aoac");
inline constexpr RulesSetting rules(u"rules");
inline constexpr LineSetting group(u"rules.group");
/// The legal limits, which are those of conformity. The criteria of a rule set follow from the maximum.
inline constexpr NumberSetting legalMinimum(u"conformity.lower", InUnit::Level);
inline constexpr NumberSetting legalLimit(u"conformity.upper", InUnit::Level);
inline constexpr FlagSetting bandsGuard(u"safeguard.bands");
inline constexpr FlagSetting bareLimitGuard(u"safeguard.bare_limit");
inline constexpr FlagSetting excludedGuard(u"safeguard.excluded");
inline constexpr FlagSetting planGuard(u"safeguard.plan");
inline constexpr PositiveSetting reachOfBands(u"safeguard.bands.reach");
inline constexpr PositiveSetting mostExcluded(u"safeguard.excluded.share");

inline constexpr Name form(u"3");

} // namespace plan

namespace report {

inline constexpr StepName<> step(u"report");

inline constexpr ParagraphSetting remarks(u"report.remarks");

inline constexpr Name form(u"29");

} // namespace report

} // namespace miara
