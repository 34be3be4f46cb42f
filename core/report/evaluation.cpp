#include "core/report/evaluation.h"

#include "core/report/level_name.h"
#include "core/report/reasons.h"
#include "core/study/steps.h"
#include "core/study/treatments.h"

#include <QHash>
#include <cmath>

namespace miara {
namespace {

/// In one allocation, where + takes three: every analyte has dozens of such keys.
QString keyWith(QStringView stem, QStringView ending) {
    QString key(stem.size() + ending.size(), Qt::Uninitialized);
    std::ranges::copy(ending, std::ranges::copy(stem, key.data()).out);
    return key;
}

} // namespace

void Findings::set(const QString& key, double value, stats::Reason ifMissing) {
    values.insert(key, std::isfinite(value) ? value : stats::missing);
    if (!std::isfinite(value) && ifMissing != stats::Reason::None)
        reasons.insert(key, ifMissing);
}

void Findings::set(const QString& key, const stats::Estimate& estimate, stats::Reason ifMissing) {
    set(key, estimate.value, ifMissing);
    set(keyWith(key, u".sd"), estimate.sd, ifMissing);
    set(keyWith(key, u".low"), estimate.low, ifMissing);
    set(keyWith(key, u".high"), estimate.high, ifMissing);
}

void Findings::set(const QString& key, const stats::AnovaRow& row) {
    set(keyWith(key, u".ss"), row.ss);
    set(keyWith(key, u".dof"), row.dof);
    set(keyWith(key, u".ms"), row.ms());
}

void Findings::setTest(const QString& key, const stats::Test& test) {
    const QStringView prefix = QStringView(key).first(key.lastIndexOf(u'.') + 1);
    set(key, test.statistic, test.reason);
    set(keyWith(prefix, u"critical"), test.critical);
    set(keyWith(prefix, u"p"), test.p);
}

void Findings::setCheck(const QString& key, const stats::Test& test) {
    checks.insert(key, test.outcome);
    if (test.reason != stats::Reason::None)
        reasons.insert(key, test.reason);
}

bool Findings::has(const QString& key) const {
    return std::isfinite(value(key));
}

void Findings::noteFailed(const QList<Choice>& advisoryChecks) {
    QList<Text> failed;
    for (const Choice& check : advisoryChecks)
        if (fails(check.id))
            failed << check.label;
    if (!failed.isEmpty())
        notes << Text::tr("Checks that only advise, and failed: %1.").arg(Text::join(failed, "; "));
}

QList<Text> Findings::cautions() const {
    QList<Text> all = gaps + warnings;
    for (const Reservation& reservation : reservations)
        if (!reservation.alreadySaid)
            all << reservation.text;
    return all;
}

QList<Text> Findings::allNotes() const {
    QList<Text> all = (problem.isEmpty() ? QList<Text>() : QList<Text>{problem}) + cautions() + notes;
    QMap<stats::Reason, QStringList> keys;
    for (const auto& [key, reason] : reasons.asKeyValueRange())
        keys[reason] << key;
    for (const auto& [reason, named] : keys.asKeyValueRange())
        all << Text::join({named.join(", "), reasonText(reason)}, ": ");
    return all;
}

bool Evaluation::isCalculated() const {
    return std::ranges::any_of(levels, [](const Findings& level) { return level.problem.isEmpty(); });
}

StepState Evaluation::state() const {
    if (levels.isEmpty())
        return StepState::NoData;
    const qsizetype setAside = std::ranges::count(levels, true, &Findings::setAside);
    if (std::ranges::any_of(levels, [&](const Findings& level) {
            return level.verdict == Outcome::Fail && (!level.setAside || setAside == levels.size());
        }))
        return StepState::NotMet;
    if (setAside < levels.size() &&
        std::ranges::count(levels, Outcome::Pass, &Findings::verdict) + setAside == levels.size())
        return first().deviationAccepted ? StepState::MetWithDeviation : StepState::Met;
    return !miara::step(step).parent.isEmpty() && isCalculated() && first().verdict == Outcome::NotApplicable
               ? StepState::Calculated
               : StepState::Incomplete;
}

const Findings& Evaluation::first() const {
    static const Findings none;
    return levels.isEmpty() ? none : levels.front();
}

Text aboutLevel(const Findings& level, const Text& text) {
    // A condition or a matrix is no level, and its name says what it is.
    const bool named = std::ranges::any_of(tableKinds(), [&](const TableKind& kind) {
        return kind.step == level.analysis &&
               (treatmentColumn(kind) != nullptr || !isOfKind({}, step(kind.step).methods));
    });
    const Text name = named ? level.level : Text::tr("Level %1").arg(nameOfLevel(level));
    return Text::join({level.level.isEmpty() ? Text() : name, text}, ": ");
}

QList<Text> Evaluation::acrossLevels(const std::function<QList<Text>(const Findings&)>& sentences) const {
    QList<Text> all;
    if (levels.size() == 1)
        return sentences(first());
    const auto words = [](const Text& text) { return text.plain(Language::English); };
    QHash<QString, qsizetype> levelsWith;
    for (const Findings& level : levels)
        for (const Text& sentence : sentences(level))
            ++levelsWith[words(sentence)];
    for (const Findings& level : levels)
        for (const Text& sentence : sentences(level)) {
            const QString said = words(sentence);
            const qsizetype count = levelsWith.value(said);
            if (count > 0)
                all << (count >= levels.size() ? sentence : aboutLevel(level, sentence));
            if (count >= levels.size())
                levelsWith.remove(said);
        }
    return all;
}

void Evaluation::propose(const RowReader& rows, const QString& table, const MeasuredValues& readings,
                         const stats::Grubbs& grubbs) {
    groupsTested += std::isnan(grubbs.test.statistic) ? 0 : 1;
    // The test is repeated without each outlier that it finds.
    double left = stats::count(readings);
    for (const stats::Suspect& suspect : grubbs.proposed) {
        const MeasuredValue& reading = readings[suspect.index];
        const Text test = Text::notation("G = %1 > %2")
                              .arg(Text::digits(suspect.statistic, 4), Text::digits(suspect.critical, 4));
        const Text description = Text::tr("%1: %2 is an outlier by Grubbs' test (%3), and still counts.")
                                     .arg(rows.place(reading.row, reading.column),
                                          Text::typed(rows.table().cell(reading.row, reading.column).text), test);
        proposals << OutlierProposal{{table, reading.row, reading.column},
                                     description,
                                     Text::tr("Outlier by Grubbs' test, %1").arg(test),
                                     suspect.statistic,
                                     left--};
        levels.last().notes << description;
    }
}

Outcome outcomeOf(StepState state) {
    if (state == StepState::Met || state == StepState::MetWithDeviation || state == StepState::Calculated)
        return Outcome::Pass;
    return state == StepState::NotMet       ? Outcome::Fail
           : state == StepState::Incomplete ? Outcome::Inconclusive
                                            : Outcome::NotApplicable;
}

Text stepStateText(StepState state) {
    switch (state) {
    case StepState::NoData: return Text::tr("no data");
    case StepState::Incomplete: return Text::tr("incomplete");
    case StepState::Calculated: return Text::tr("calculated");
    case StepState::Met: return Text::tr("meets");
    case StepState::MetWithDeviation: return Text::tr("accepted deviation");
    default: return Text::tr("does not meet");
    }
}

Outcome combined(const QList<Outcome>& outcomes) {
    for (const Outcome outcome : {Outcome::Fail, Outcome::Inconclusive, Outcome::Pass})
        if (outcomes.contains(outcome))
            return outcome;
    return Outcome::NotApplicable;
}

} // namespace miara
