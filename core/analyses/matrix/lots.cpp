#include "core/analyses/common/replicates.h"
#include "core/analyses/matrix/matrix.h"

#include <cmath>
#include <numeric>
#include <set>

// How the lots of a matrix differ, whichever table they stand in.
namespace miara {
namespace {

/// In per cent. A rule set's limit may depend on the level; where the table names none, the lots were spiked at the
/// legal limit, or without one at the range's lower end.
double percentAllowed(Findings& found, const Inputs& inputs, Name key, double level, double own) {
    if (ruleSetCriteria(inputs, key).isEmpty())
        return own;
    const double legal = inputs.number(plan::legalLimit);
    const double at = level > 0 ? level : legal > 0 ? legal : inputs.number(range::low);
    const FoundLimit ofSet = ruleSetLimit(inputs, key, at);
    if (!(at > 0) && !ofSet.limit.relative) {
        found.gaps << Text::tr(
            "The rule set's limit depends on the level. Name the level by its value, or enter the legal limit.");
        return stats::missing;
    }
    if (!(level > 0) && at > 0 && ruleSetCriteria(inputs, key).front().tiedTo != nullptr)
        found.notes
            << Text::tr("The level has no value, and is taken as %1.").arg(Text::exact(at).withUnit(inputs.unit()));
    const Tolerance limit = stricterLimit(inputs, {own, true}, ofSet, at > 0 ? at : 1).recordIn(found);
    return limit.relative ? limit.amount : 100 * limit.amount / at;
}

void judgeCvOverLots(Findings& found, const Inputs& inputs, qsizetype lots, double level) {
    const double own = matrixLimit(inputs, matrix::lotCv);
    // The rule set judges each lot in its place.
    if (std::isnan(own) && rulesJudgeLots(inputs) && ruleSetCriteria(inputs, matrix::lotCv).isEmpty())
        return;
    judgeAtMost(found, "lots.cv", found.value("lots.cv"), percentAllowed(found, inputs, matrix::lotCv, level, own));
    if (lots < 3 && found.checks["lots.cv"] == Outcome::Pass)
        found.setCheck("lots.cv", {Outcome::Inconclusive, stats::Reason::TooFewPoints});
    if (found.checks["lots.cv"] == Outcome::Inconclusive && lots < 3)
        found.advice << Text::tr("Measure one more lot of the matrix; 6 in all are usual.");
    // Standard addition calibrates in each sample, so lots may differ.
    if (inputs.choice(matrix::calibration) == matrix::Calibration::Addition && !rulesJudgeLots(inputs))
        found.noteFailed({{"lots.cv", Text::tr("CV over lots")}});
    else if (found.checks["lots.cv"] != Outcome::Pass)
        found.verdict = combined({found.verdict, found.checks["lots.cv"]});
}

/// `expected` is the factor that each lot should have.
void judgeEachLot(Findings& found, const QList<MatrixLot>& lots, double expected, double allowed) {
    double farthest = 0;
    for (qsizetype i = 0; i < lots.size(); ++i) {
        const double error = 100 * (lots[i].factor / expected - 1);
        found.set(matrix::keyOfLot(i) + ".error", error);
        farthest = std::abs(error) > std::abs(farthest) ? error : farthest;
    }
    found.set("lots.expected", expected);
    found.set("lots.error", farthest);
    judgeAtMost(found, "lots.error", std::abs(farthest), allowed);
    if (lots.size() < 3 && found.checks["lots.error"] == Outcome::Pass)
        found.setCheck("lots.error", {Outcome::Inconclusive, stats::Reason::TooFewPoints});
    found.verdict = combined({found.verdict, found.checks["lots.error"]});
    if (std::ranges::any_of(lots, [](const MatrixLot& lot) { return lot.replicates.n < 3; }))
        found.addReservation(Text::tr("Some lots have fewer than 3 results."), Concern::FewData);
}

void judgeSpreadWithinLots(Findings& found, const QList<MatrixLot>& lots, double allowed) {
    double largest = stats::missing;
    for (qsizetype i = 0; i < lots.size(); ++i) {
        const double cv = stats::coefficientOfVariation(lots[i].replicates.sd, lots[i].replicates.mean);
        found.set(matrix::keyOfLot(i) + ".cv", cv);
        largest = std::fmax(largest, cv);
    }
    if (std::isnan(largest))
        return;
    found.set("lots.spread", largest);
    judgeAtMost(found, "lots.spread", largest, allowed);
    found.verdict = combined({found.verdict, found.checks["lots.spread"]});
}

/// The lots of several species or products count together, if they were spiked alike.
double lotsAtLevel(const QList<MatrixEvidence>& evidence, const MatrixEvidence& own) {
    QMap<QString, qsizetype> byMedium;
    for (const MatrixEvidence& each : evidence)
        if (each.medium != own.medium &&
            (isSameLevel(each.level, own.level) || std::isnan(std::fmax(each.level, own.level))))
            byMedium[each.medium] = std::max(byMedium.value(each.medium), each.lots.size());
    return static_cast<double>(std::accumulate(byMedium.begin(), byMedium.end(), own.lots.size()));
}

void requireLevelsInLots(Findings& found, const Inputs& inputs, double levels) {
    Findings counted;
    requireCount(counted, inputs, matrix::leastLevels, levels);
    // A table that is judged alone, with no range, may be one level of several.
    if (!inputs.text(range::low).isEmpty())
        found.gaps += counted.gaps;
    else if (!counted.gaps.isEmpty())
        found.addReservation(counted.gaps.front(), Concern::FewData);
}

/// Only a reservation: standards that go through the extraction make it needless too, and no table shows those.
void askForRecoveries(Evaluation& evaluation, const Inputs& inputs, const QList<MatrixEvidence>& evidence) {
    std::set<std::pair<QString, QString>> recoveries;
    for (qsizetype i = 0; i < evidence.size(); ++i) {
        if (evaluation.levels[i].has("normalised"))
            return;
        for (qsizetype lot = 0; lot < evidence[i].lots.size(); ++lot)
            if (evaluation.levels[i].has(matrix::keyOfLot(lot) + ".recovery"))
                recoveries.emplace(evidence[i].medium, evidence[i].lots[lot]);
    }
    Findings counted;
    requireCount(counted, inputs, matrix::leastRecoveries, stats::count(recoveries));
    for (Findings& found : evaluation.levels)
        if (!counted.gaps.isEmpty() && found.has("factor"))
            found.addReservation(
                Text::join(
                    {counted.gaps.front(), Text::tr("It is not needed with an internal standard, or with standards "
                                                    "that go through the extraction.")}),
                Concern::FewData);
}

} // namespace

bool rulesJudgeLots(const Inputs& inputs) {
    return !ruleSetCriteria(inputs, matrix::lotCv).isEmpty() ||
           !ruleSetCriteria(inputs, matrix::lotError).isEmpty();
}

double levelNamed(const Inputs& inputs, const QString& name) {
    try {
        const Tolerance stated = parseTolerance(name);
        return stated.relative && inputs.unit() != "%" ? stats::missing : inputs.inResultUnit(stated).amount;
    } catch (const Problem&) {
        return stats::missing;
    }
}

QStringList judgeLots(Findings& found, const Inputs& inputs, const QList<MatrixLot>& lots, double level,
                      bool areControls) {
    QStringList names;
    std::vector<double> factors;
    for (const MatrixLot& lot : lots) {
        names << lot.name;
        factors.push_back(lot.factor);
    }
    const stats::Summary spread = stats::summarise(factors);
    found.set("lots", spread.n);
    found.set("lots.cv", stats::coefficientOfVariation(spread.sd, spread.mean));
    const double own = areControls ? matrixLimit(inputs, matrix::effect) : stats::missing;
    if (const double allowed = percentAllowed(found, inputs, matrix::lotError, level, own);
        areControls || !std::isnan(allowed))
        judgeEachLot(found, lots, areControls ? 100 : spread.mean, allowed);
    if (const double allowed = percentAllowed(found, inputs, matrix::lotSpread, level, stats::missing);
        !std::isnan(allowed))
        judgeSpreadWithinLots(found, lots, allowed);
    if (lots.size() < 2) {
        const Text single =
            Text::tr("There is one lot of the matrix, or none is named, so there is no CV over lots.");
        if (rulesJudgeLots(inputs))
            found.gaps << single;
        else
            found.addReservation(single, Concern::FewData);
        return names;
    }
    judgeCvOverLots(found, inputs, lots.size(), level);
    if (lots.size() < 6 && ruleSetCount(inputs, matrix::leastLots) == 0)
        found.addReservation(
            Text::tr("There are only %n lot(s) of the matrix, where 6 are usual.", nullptr, lots.size()),
            Concern::FewData);
    return names;
}

void requireLots(Evaluation& evaluation, const Inputs& inputs, const QList<MatrixEvidence>& evidence) {
    if (rulesOf(inputs) == nullptr)
        return;
    const bool anyLots =
        std::ranges::any_of(evidence, [](const MatrixEvidence& each) { return !each.lots.isEmpty(); });
    for (qsizetype i = 0; i < evidence.size(); ++i) {
        Findings& found = evaluation.levels[i];
        const MatrixEvidence& own = evidence[i];
        if (!found.problem.isEmpty() || (own.lots.isEmpty() && anyLots))
            continue;
        if (!anyLots && rulesJudgeLots(inputs))
            found.gaps << Text::tr("The rule set judges how lots of the matrix differ, which slopes do not show.");
        requireCount(found, inputs, matrix::leastLots, lotsAtLevel(evidence, own));
        if (anyLots)
            requireLevelsInLots(
                found, inputs, static_cast<double>(std::ranges::count_if(evidence, [&](const MatrixEvidence& each) {
                    return each.medium == own.medium && !each.lots.isEmpty();
                })));
    }
    askForRecoveries(evaluation, inputs, evidence);
}

} // namespace miara
