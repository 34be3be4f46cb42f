#include "core/analyses/common/replicates.h"
#include "core/analyses/matrix/matrix.h"
#include "core/stats/matrix_effect.h"

#include <cmath>

// Matuszewski's three sets: A in solvent, B spiked after extraction, and C before it.
namespace miara {
namespace {

struct SpikedLot {
    std::vector<double> after{};
    std::vector<double> before{};
    std::vector<double> normalised{}; ///< B over its internal standard
};

struct SpikedLevel {
    QString medium{};
    QString name{};
    std::vector<double> neat{};
    std::vector<double> normalised{}; ///< A over its internal standard
    Grouped<SpikedLot> lots{};
    std::array<Tally, 3> tallies{};
    QList<Text> notes{};
    bool censored = false; ///< in A or B
};

bool hasInternalStandard(const Table& table) {
    return std::ranges::any_of(table.rows, [a = table.columns.indexOf(matrix::standardInNeat),
                                            b = table.columns.indexOf(matrix::standardAfter)](const Row& row) {
        return !row.cells.value(a).text.isEmpty() || !row.cells.value(b).text.isEmpty();
    });
}

Grouped<SpikedLevel> readExtracts(const Inputs& inputs) {
    RowReader rows(inputs, matrix::extracts);
    const bool divided = hasInternalStandard(rows.table());
    Grouped<SpikedLevel> levels;
    while (rows.next()) {
        const QStringList names{rows.label(column::medium), rows.label(column::level)};
        const std::array sets{matrix::neat, column::spikedAfter, matrix::spikedBefore};
        const std::array readings{rows.measuredValues(sets[0]), rows.measuredValues(sets[1]),
                                  rows.measuredValues(sets[2])};
        if (std::ranges::all_of(sets, [&](MeasuredColumn set) { return rows.tally(set).measured == 0; }))
            continue;
        SpikedLevel& level = levels[names.join(names.contains(QString()) ? "" : " / ")];
        level.medium = names[0];
        level.name = names[1];
        const auto take = [&](std::size_t set, std::vector<double>& to, std::vector<double>* normalised,
                              NumberColumn standard) {
            level.tallies[set] += rows.tally(sets[set]);
            const Cell& cell = rows.table().cell(rows.row(), rows.table().columns.indexOf(sets[set]));
            level.censored =
                level.censored || (normalised != nullptr && cell.exclusion.isEmpty() && isCensored(cell.text));
            for (const MeasuredValue& reading : readings[set]) {
                to.push_back(reading.value);
                if (!divided || normalised == nullptr)
                    continue;
                if (!(rows.required(standard) > 0))
                    throw rows.problem(standard, Text::tr("The internal standard's response must be above zero."));
                normalised->push_back(reading.value / rows.number(standard));
            }
        };
        SpikedLot& lot = level.lots[rows.label(column::lot)];
        take(0, level.neat, &level.normalised, matrix::standardInNeat);
        take(1, lot.after, &lot.normalised, matrix::standardAfter);
        take(2, lot.before, nullptr, matrix::standardAfter);
        level.notes += rows.takeNotes();
    }
    return levels;
}

/// Replicates of one lot are not independent, so several lots count by their means.
stats::Summary overLots(const SpikedLevel& level, std::vector<double> SpikedLot::*set) {
    std::vector<double> means;
    std::vector<double> all;
    for (const auto& [name, lot] : level.lots.items)
        if (!(lot.*set).empty()) {
            means.push_back(stats::summarise(lot.*set).mean);
            all = lot.*set;
        }
    return stats::summarise(means.size() > 1 ? means : all);
}

/// Returns their names.
QStringList judgeSpikedLots(Findings& found, const Inputs& inputs, const SpikedLevel& level) {
    const bool divided = !level.normalised.empty();
    QList<MatrixLot> lots;
    QStringList beyond;
    for (const auto& [name, lot] : level.lots.items) {
        if (lot.after.empty())
            continue;
        const QString key = matrix::keyOfLot(lots.size());
        const double after = stats::summarise(lot.after).mean;
        found.set(key + ".factor", 100 * after / found.value("a.mean"));
        found.set(key + ".recovery", 100 * stats::summarise(lot.before).mean / after);
        found.set(key + ".normalised",
                  100 * stats::summarise(lot.normalised).mean / stats::summarise(level.normalised).mean);
        lots << MatrixLot{name, found.value(key + (divided ? ".normalised" : ".factor")),
                          stats::summarise(divided ? lot.normalised : lot.after)};
        if (!stats::atMost(std::abs(lots.last().factor - 100), found.value("effect.allowed")))
            beyond << name;
    }
    const QStringList names = judgeLots(found, inputs, lots, levelNamed(inputs, level.name), false);
    if (lots.size() > 1 && !beyond.isEmpty() && found.checks["effect"] == Outcome::Pass)
        found.addReservation(Text::tr("The mean effect is allowed, but that of these lots is larger: %1.")
                                 .arg(beyond.mid(0, 12).join("; ")));
    return names;
}

/// B over A in per cent, with the internal standard where there is one.
stats::Estimate factorOfExtracts(const SpikedLevel& level, double alpha) {
    const bool divided = !level.normalised.empty();
    return stats::ratioOfMeans(overLots(level, divided ? &SpikedLot::normalised : &SpikedLot::after),
                               stats::summarise(divided ? level.normalised : level.neat), alpha);
}

std::vector<stats::EffectAtLevel> effectOfExtracts(const SpikedLevel& level, double alpha) {
    const stats::Estimate factor = factorOfExtracts(level, alpha);
    return {{stats::missing, factor.value - 100, factor.high - factor.value}};
}

/// Returns the names of the lots.
QStringList judgeExtracts(Findings& found, const Inputs& inputs, const SpikedLevel& level) {
    const stats::Summary a = stats::summarise(level.neat);
    const stats::Summary b = overLots(level, &SpikedLot::after);
    const stats::Summary c = overLots(level, &SpikedLot::before);
    if (a.n == 0 || b.n == 0)
        found.problem = Text::tr("Responses are needed both in solvent (A) and spiked after extraction (B).");
    else if (!(a.mean > 0 && b.mean > 0))
        found.problem = Text::tr("The mean response of A or of B is zero or negative, so they have no ratio.");
    if (!found.problem.isEmpty())
        return {};
    found.set("a.mean", a.mean);
    found.set("b.mean", b.mean);
    found.set("c.mean", c.mean);
    found.set("factor", 100 * b.mean / a.mean);
    found.set("recovery", 100 * c.mean / b.mean);
    found.set("efficiency", 100 * c.mean / a.mean);
    const bool divided = !level.normalised.empty();
    const stats::Estimate ratio = factorOfExtracts(level, inputs.alpha());
    found.set("normalised", divided ? ratio.value : stats::missing);
    const stats::Estimate effect{ratio.value - 100, ratio.sd, ratio.low - 100, ratio.high - 100};
    const stats::Reason noInterval =
        std::min(a.n, b.n) < 2 ? stats::Reason::NeedsReplicates : stats::Reason::NoSpread;
    found.set("effect.percent", effect, noInterval);
    judgeMatrixEffect(found, inputs, effect, noInterval);
    if (divided && std::abs(found.value("factor") - 100) > found.value("effect.allowed") &&
        found.checks["effect"] == Outcome::Pass)
        found.addReservation(
            Text::tr("Without the internal standard the matrix effect is %1. Results hold only with it.")
                .arg(Text::places(found.value("factor") - 100, 1).withUnit("%")));
    if (level.censored)
        found.gaps << Text::tr(
            "A spiked response is below a limit. The matrix may have suppressed it, so the rest cannot be judged.");
    for (std::size_t set = 0; set < level.tallies.size(); ++set)
        judgeLeftOut(found, inputs, level.tallies[set], QString("ABC").mid(static_cast<qsizetype>(set), 1));
    return judgeSpikedLots(found, inputs, level);
}

} // namespace

void evaluateExtracts(const Inputs& inputs, Evaluation& evaluation, QList<MatrixEvidence>& evidence) {
    const bool besideSlopes = !evaluation.levels.isEmpty();
    const Grouped<SpikedLevel> levels = readExtracts(inputs);
    if (levels.items.empty())
        throw stats::NotCalculable(stats::Reason::NoData);
    for (const auto& [name, level] : levels.items) {
        Findings& found = evaluation.levels.emplace_back();
        found.level = besideSlopes ? (name + " (B/A)").trimmed() : name;
        found.notes = level.notes;
        evidence << MatrixEvidence{.lots = judgeExtracts(found, inputs, level),
                                   .medium = level.medium,
                                   .level = levelNamed(inputs, level.name),
                                   .effectsAt = std::bind_front(effectOfExtracts, level)};
    }
}

} // namespace miara
