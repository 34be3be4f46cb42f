#pragma once

#include "core/analyses/counts/counts.h"
#include "core/stats/dilution_series.h"

// From the tables of a count method to test portions. Everything here may throw Problem.
namespace miara::counts {

/// What was left out or assumed goes to `found`.
Portions portionsOnPlates(const Inputs& inputs, Findings& found);

struct TubeSeries {
    Portion portion{};
    std::vector<stats::Trials> trials{};
};

QList<TubeSeries> seriesOfTubes(const Inputs& inputs, QList<Text>& notes);

/// Of a table of finished results, in which each cell is a portion.
Portions portionsInResults(const Inputs& inputs, TableName table, Findings& found);

/// Whether the bare numbers of such a table may be counts as well as logarithms, and the study does not say.
bool leavesWritingOpen(const Inputs& inputs, TableName table);

/// Reads one table's finished results as counts.
class CountReader {
public:
    CountReader(const Inputs& inputs, TableName table);

    /// Nothing for a marker such as n/a.
    [[nodiscard]] std::optional<WrittenCount> read(const RowReader& rows, int column) const;

private:
    bool m_logarithms;
    double m_amount; ///< that the result's unit counts in; missing where there is no unit
};

/// Why that many cannot have been tested, or confirmed; nothing where they can.
Text faultOfConfirmation(const stats::Plate& plate);
Text faultOfTubes(const stats::Trials& trials);

/// Those that have two usable portions or more. The other portions are named in `found`, and exclusions judged.
QList<CountedSample> samplesOf(const Portions& portions, const Inputs& inputs, Findings& found);

/// Sets `sample.N.*` and `samples`, and returns the spread of the logarithms within samples.
stats::AnovaRow recordSamples(const QList<CountedSample>& counted, Findings& found);
TableBlock samplesTable(const Page& page, const QList<CountedSample>& counted);

} // namespace miara::counts
