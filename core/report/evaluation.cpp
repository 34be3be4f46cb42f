#include "core/report/evaluation.h"

#include "core/report/analysis.h"
#include "core/report/reasons.h"
#include "core/report/signed_words.h"
#include "core/study/citation.h"
#include "core/study/matrices.h"
#include "core/study/plausibility.h"
#include "core/study/result_difference.h"
#include "core/study/steps.h"
#include "core/study/treatments.h"
#include "core/study/workflow.h"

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
        return kind.step == level.analysis && treatmentColumn(kind) != nullptr;
    });
    const Text name = named ? level.level : Text::tr("Level %1").arg(Text::typed(level.level));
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

namespace {

/// Data that look mixed up cannot pass until the user says that they are as measured, and are a reservation after.
void raiseDoubts(const Inputs& inputs, Evaluation& evaluation) {
    const auto kind = std::ranges::find(tableKinds(), evaluation.step, &TableKind::step);
    const QString key = kind == tableKinds().end() ? QString() : confirmationKey(*kind);
    if (key.isEmpty())
        return;
    for (const Doubt& doubt : doubtsAbout(*kind, inputs.table(kind->id)))
        for (Findings& level : evaluation.levels) {
            if (level.level != doubt.level && !doubt.level.isEmpty())
                continue;
            if (inputs.text(settingKind(key)) == "yes") {
                level.warnWithReservation(Text::join({doubt.text, Text::tr("They were confirmed as measured.")}));
                continue;
            }
            level.gaps << Text::join({doubt.text, Text::tr("Check the table.").forScreen()});
            evaluation.remedy = {Text::tr("They are as measured"), key, "yes"};
        }
}

/// A later Miara may add figures to a step that had only a verdict, as the report of 0.1.0 had.
bool haveSameShape(const Result& signedOne, const Result& today) {
    return signedOne.level == today.level && isStopped(signedOne) == isStopped(today) &&
           (signedOne.values.isEmpty() || !today.values.isEmpty());
}

void restoreReservations(Findings& level) {
    const QList<Reservation> today = std::exchange(level.reservations, {});
    for (const SignedSentence& each : std::as_const(level.words.reservations))
        level.reservations << Reservation{asSigned(each, today.value(level.reservations.size()).text), true};
}

} // namespace

Evaluator::Evaluator(Inputs inputs, EvaluationOptions options)
    : m_inputs(std::move(inputs)), m_options(std::move(options)) {
    if (m_options.matrix.isEmpty())
        return;
    m_allRows = m_inputs;
    m_inputs = m_allRows->withContent(contentOfMatrix(m_allRows->content(), m_options.matrix));
}

const QStringList& Evaluator::matrices() {
    if (!m_matrices)
        m_matrices = m_inputs.options().judgesMatrices && !matricesWithRows(m_inputs.content()).isEmpty()
                         ? listedMatrices(m_inputs.content())
                         : QStringList();
    return *m_matrices;
}

Evaluator& Evaluator::inMatrix(const QString& matrix) {
    if (!m_byMatrix.contains(matrix)) {
        EvaluationOptions options = m_options;
        options.matrix = matrix;
        m_byMatrix.emplace(matrix, std::make_shared<Evaluator>(allRows(), std::move(options)));
    }
    return *m_byMatrix.at(matrix);
}

QList<Evaluator*> Evaluator::parts() {
    QList<Evaluator*> all;
    for (const QString& matrix : matrices())
        all << &inMatrix(matrix);
    return all.isEmpty() ? QList<Evaluator*>{this} : all;
}

bool Evaluator::differsFromSigned() const {
    return m_differsFromSigned ||
           std::ranges::any_of(m_byMatrix, [](const auto& each) { return each.second->differsFromSigned(); });
}

const Evaluation& Evaluator::of(const QString& step) {
    if (const auto known = m_evaluations.find(step); known != m_evaluations.end())
        return known->second;
    Evaluation evaluation{step};
    const auto giveUp = [&](const Text& problem, const CellRef& cell) {
        evaluation = {step, {Findings{{}, evaluation.first().notes, {}, {}, problem, cell}}};
    };
    try {
        analysisOf(step).evaluate(*this, evaluation);
    } catch (const Problem& problem) {
        giveUp(problem.message, problem.cell);
    } catch (const stats::NotCalculable& error) {
        giveUp(reasonText(error.reason), {});
    }
    if (m_inputs.options().doubtsData)
        raiseDoubts(m_inputs, evaluation);
    const Citation citation = citationOf(m_inputs.content().analytes.front());
    for (Findings& level : evaluation.levels) {
        level.analyte = m_inputs.analyte();
        level.analysis = step;
        level.matrix = m_options.matrix;
        if (citation.steps.contains(step))
            level.notes << citation.statement();
        if (!level.gaps.isEmpty() && level.verdict != Outcome::Fail)
            level.verdict = Outcome::Inconclusive;
    }
    restoreSigned(evaluation);
    return m_evaluations[step] = std::move(evaluation);
}

const Evaluation& Evaluator::ifPlanned(const QString& step) {
    static const Evaluation none;
    return m_inputs.plans(step) ? of(step) : none;
}

void Evaluator::restoreSigned(Evaluation& evaluation) {
    QList<Result> kept;
    std::ranges::copy_if(m_options.signedResults, std::back_inserter(kept), [&](const Result& result) {
        return result.analysis == evaluation.step && result.matrix == m_options.matrix;
    });
    if (kept.isEmpty())
        return;
    const bool sameShape = std::ranges::equal(kept, evaluation.levels, haveSameShape);
    // Without Monte Carlo its figures are absent today, which is no difference.
    const bool partial = !m_options.monteCarlo && kept.front().values.contains("monte_carlo.low");
    if (!partial && !resultFaults(kept, {evaluation.levels.begin(), evaluation.levels.end()}).isEmpty())
        m_differsFromSigned = true;
    if (!sameShape)
        evaluation = {evaluation.step, QList<Findings>(kept.size())};
    for (qsizetype i = 0; i < kept.size(); ++i) {
        Findings& level = evaluation.levels[i];
        level.values.insert(kept[i].values);
        level.checks.insert(kept[i].checks);
        static_cast<Result&>(level) = {kept[i].analyte, kept[i].analysis, kept[i].level,  kept[i].verdict,
                                       level.values,    level.checks,     kept[i].matrix, kept[i].words};
        if (!level.words.isEmpty())
            restoreReservations(level);
    }
}

Evaluator evaluatorFor(const Study& study, qsizetype analyte, EvaluationOptions options) {
    const QString& name = study.content.analytes[analyte].name;
    std::ranges::copy_if(study.signedResults.results, std::back_inserter(options.signedResults),
                         [&](const Result& result) { return result.analyte == name; });
    options.history = withoutAbandoned(study.history);
    return Evaluator(Inputs(study.content, analyte, errataAfter(study.signedResults.version)), std::move(options));
}

bool differsByMatrix(Evaluator& evaluator, const QString& id) {
    if (step(id).isPlanOrReport())
        return false;
    const auto sameValue = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    const auto sameResult = [&](const Result& a, const Result& b) {
        return a.level == b.level && a.verdict == b.verdict && a.checks == b.checks &&
               std::ranges::equal(a.values, b.values, sameValue);
    };
    return std::ranges::any_of(evaluator.matrices(), [&](const QString& matrix) {
        return !std::ranges::equal(evaluator.of(id).levels, evaluator.inMatrix(matrix).of(id).levels, sameResult);
    });
}

QList<Result> resultsOf(Evaluator& evaluator) {
    QList<Result> results;
    for (const Step& step : steps())
        for (const Findings& level : evaluator.ifPlanned(step.id).levels)
            results << level;
    for (const QString& matrix : evaluator.matrices())
        results += resultsOf(evaluator.inMatrix(matrix));
    return results;
}

QList<Result> calculateAll(const Content& content, Progress* progress, ErratumSet withheld) {
    QList<Result> results;
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
        advance(progress, static_cast<double>(analyte), stats::count(content.analytes));
        Evaluator evaluator(Inputs(content, analyte, withheld), {.progress = progress});
        results += resultsOf(evaluator);
    }
    return results;
}

} // namespace miara
