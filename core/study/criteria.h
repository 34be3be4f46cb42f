#pragma once

#include "core/study/inputs.h"

// Which limit holds at a level: the plan's table of criteria by level, and the general settings behind it.
namespace miara {

struct Band {
    double from = 0; ///< missing where that end is open
    double to = 0;
    Tolerance limit{};

    /// Comparisons with a missing end are false, which leaves that end open.
    [[nodiscard]] bool holds(double level) const { return !(level < from) && !(level > to); }
};

/// The analyte's own bands first, then those for all, unless the analyte has a general limit of its own.
QList<Band> bandsOf(const Inputs& inputs, LimitSetting key);

struct Criterion {
    enum Source {
        General, ///< the setting, if it is set: there are no bands
        InBand,
        NearestBand, ///< the level is in none
        BeyondBands, ///< the setting, since the level is in no band
        Uncovered,   ///< there are bands, but none for this level, and no general limit
    };
    Tolerance limit{};
    Source source = General;
};

/// A nominal level lies exactly where it says. A measured mean may have strayed out of its band.
enum class LevelKind { Nominal, Mean };

Criterion criterionAt(const Inputs& inputs, LimitSetting key, double level, LevelKind kind = LevelKind::Nominal);

/// Whether a bare number in that setting is as likely meant as a percentage.
bool mayMeanPerCent(const QString& key, const Tolerance& limit);

} // namespace miara
