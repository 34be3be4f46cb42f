#pragma once

#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/common/shared_settings.h"
#include "core/report/hooks.h"
#include "core/report/page.h"
#include "core/study/criteria.h"

// What the steps that summarise replicate results have in common.
namespace miara {

/// The share of results that may be left out, by IUPAC's harmonised protocol.
inline constexpr double mostLeftOut = 2.0 / 9;

/// The readings less a common offset, taken off in decimal where binary would lose digits of their spread.
struct Offset {
    double offset = 0;
    MeasuredValues readings{};
};

Offset withoutOffset(const Table& table, const MeasuredValues& readings);

stats::Summary summariseValues(const Table& table, const MeasuredValues& readings);

/// `step` is that in which the results are read, where it is coarser than their last digit.
stats::Grubbs grubbsOf(const MeasuredValues& readings, stats::GrubbsRule rule, double step = 0);

/// In per cent. It is missing where the quantity has no true zero.
void recordCv(Findings& found, const Inputs& inputs, const QString& key, double sd, double mean,
              stats::Reason ifNoSd = stats::Reason::TooFewPoints);

Text zeroSpreadWarning();

/// As `.low`, `.high` and `.critical`.
void recordGrubbs(Findings& found, const QString& key, const stats::Grubbs& grubbs);

/// Warns, with a reservation, where there are fewer results than the plan asks for.
void warnIfFew(Findings& found, const Inputs& inputs, double results, const Tally& tally);

/// Any result that is left out is a reservation, and too many are a gap. `group` names them where the findings have
/// several groups.
void judgeLeftOut(Findings& found, const Inputs& inputs, const Tally& tally, const Text& group = {});

/// The limit that holds at that level, with a note where it is not plainly the level's own. A level that no band
/// covers, and a bare number that may have been meant as a percentage, are gaps. A rule set's limit holds unless
/// the plan's is stricter.
FoundLimit limitAt(const Inputs& inputs, LimitSetting key, double level, LevelKind kind = LevelKind::Nominal,
                   const FiguresFound& figures = {});

/// The line for the `outliers` check.
void addOutlierCheck(Page& page);

/// Sets the check `key`, and its limit as `key.allowed`.
void judgeAtMost(Findings& found, const QString& key, double value, double limit,
                 stats::Reason ifMissing = stats::Reason::TooFewPoints);

/// Items under their names, in the order in which the names first appear.
template <class Item>
class Grouped {
public:
    Item& operator[](const QString& name) {
        const auto [slot, isNew] = m_index.try_emplace(name, items.size());
        if (isNew)
            items.emplace_back(name, Item());
        return items[slot->second].second;
    }

    std::vector<std::pair<QString, Item>> items;

private:
    std::map<QString, std::size_t> m_index;
};

/// Where the LOQ is the lowest spike that passes, a level that does not pass below the declared range only raises
/// the LOQ.
void setAsideBelowRange(Findings& found, const Inputs& inputs, double level, LevelKind kind = LevelKind::Nominal);

} // namespace miara
