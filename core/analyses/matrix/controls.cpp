#include "core/analyses/common/replicates.h"
#include "core/analyses/matrix/matrix.h"

#include <cmath>

// Control samples made in each of several lots, and read against standards in matrix (ICH M10, 3.2.3).
namespace miara {
namespace {

struct ControlLevel {
    double nominal = stats::missing;
    Grouped<MeasuredValues> lots{};
    Tally tally{};
    QList<Text> notes{};
};

Grouped<ControlLevel> readControlsInLots(const Inputs& inputs) {
    RowReader rows(inputs, matrix::controls);
    Grouped<ControlLevel> levels;
    while (rows.next()) {
        const MeasuredValues results = rows.measuredValues(column::result);
        if (rows.tally(column::result).measured == 0)
            continue;
        const double nominal = rows.number(matrix::nominalOfControl);
        const QString name = rows.label(column::level);
        ControlLevel& level = levels[name.isEmpty() ? rows.label(matrix::nominalOfControl) : name];
        if (nominal <= 0)
            throw rows.problem(matrix::nominalOfControl,
                               Text::tr("“%1” must be above zero.").arg(rows.text(matrix::nominalOfControl)));
        if (std::abs(level.nominal - nominal) > 0)
            throw rows.problem(matrix::nominalOfControl, Text::tr("This level already has another nominal value."));
        level.nominal = std::fmax(level.nominal, nominal);
        std::ranges::copy(results, std::back_inserter(level.lots[rows.label(column::lot)]));
        level.tally += rows.tally(column::result);
        level.notes += rows.takeNotes();
    }
    return levels;
}

MatrixEvidence judgeControls(Findings& found, const Inputs& inputs, const QString& name,
                             const ControlLevel& level) {
    QList<MatrixLot> lots;
    std::vector<double> means;
    for (const auto& [lot, results] : level.lots.items) {
        if (results.empty()) {
            found.gaps << Text::tr("Lot %1 has no result that counts. The matrix may have suppressed it.").arg(lot);
            continue;
        }
        lots << MatrixLot{.name = lot, .replicates = stats::summarise(valuesOf(results))};
        means.push_back(lots.last().replicates.mean);
    }
    const double mean = stats::summarise(means).mean;
    if (!(mean > 0)) {
        found.problem = Text::tr("The lots have no mean above zero, so they cannot be compared.");
        return {};
    }
    // A name is the nominal value only if the results are concentrations, and not responses.
    const double named = levelNamed(inputs, name);
    const double nominal = level.nominal > 0                      ? level.nominal
                           : stats::factorApart(named, mean) <= 2 ? named
                                                                  : stats::missing;
    found.set("mean", mean);
    found.set("nominal", nominal);
    // A matrix that suppresses over half of the signal would otherwise pass.
    if (std::isnan(nominal) && named > 0)
        found.warnWithReservation(
            Text::tr("The level is named %1, but its results average %2, so they are taken as responses. If that "
                     "name is their nominal value, enter it as such.")
                .arg(name, Text::digits(mean, 3)),
            Concern::Contradiction);
    if (std::isnan(nominal))
        found.notes << Text::tr("There is no nominal value, so each lot is compared with the lots' mean.");
    for (qsizetype i = 0; i < lots.size(); ++i) {
        lots[i].factor = 100 * lots[i].replicates.mean / (nominal > 0 ? nominal : mean);
        found.set(matrix::keyOfLot(i) + ".mean", lots[i].replicates.mean);
        found.set(matrix::keyOfLot(i) + ".factor", lots[i].factor);
    }
    judgeLeftOut(found, inputs, level.tally);
    return {.lots = judgeLots(found, inputs, lots, nominal, true), .level = nominal};
}

} // namespace

void evaluateControlsInLots(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence) {
    const bool besideOthers = !evaluation.levels.isEmpty();
    const Grouped<ControlLevel> levels = readControlsInLots(inputs);
    if (levels.items.empty())
        throw stats::NotCalculable(stats::Reason::NoData);
    for (const auto& [name, level] : levels.items) {
        Findings& found = evaluation.levels.emplace_back();
        found.level = besideOthers ? (name + " (QC)").trimmed() : name;
        found.notes = level.notes;
        evidence << judgeControls(found, inputs, name, level);
    }
}

} // namespace miara
