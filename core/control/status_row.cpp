#include "core/control/status_row.h"

#include "core/analyses/chart/dates.h"
#include "core/control/nonconformity.h"
#include "core/control/record.h"
#include "core/control/rounds.h"
#include "core/files/json.h"
#include "core/report/evaluators.h"

#include <QFileInfo>

#include <cmath>

namespace miara {
namespace {

constexpr qsizetype mostNamed = 3;

Text stateOfDraft(const Workflow& workflow) {
    if (workflow.state == State::Approved)
        return Text::join({Text::tr("Valid from"), workflow.approval.terms["valid_from"]});
    return workflow.state != State::Draft ? Text::tr("awaits approval")
           : workflow.returned.exists()   ? Text::tr("returned")
                                          : stateName(State::Draft);
}

Text approvalInRow(const MethodFiles& files, const MethodState& state, const Workflow& latest) {
    QList<Text> words;
    const bool plainDraft = latest.state == State::Draft && !latest.returned.exists();
    if ((state.approval.kind == ApprovalStatus::Unapproved && !plainDraft) || latest.revision > state.revision)
        words << Text::tr("revision %1: %2").arg(latest.revision, stateOfDraft(latest));
    if (state.approval.kind == ApprovalStatus::Approved && !state.approval.staffChecked)
        words << Text::tr("signers not checked");
    for (const KnownFile& copy : files.copies.mid(0, mostNamed))
        words << Text::tr("same identifier as %1").arg(QFileInfo(copy.path).fileName());
    return Text::join(words, "; ");
}

QString equipmentOf(const Content& content) {
    QStringList equipment = content.setting(allAnalytes, plan::equipment).split(u'\n');
    const Table conditions = content.table(0, tableOfShape(Shape::Conditions).id);
    for (qsizetype row = 0; row < conditions.rows.size(); ++row)
        equipment << conditions.cell(row, conditions.columns.indexOf(column::equipment)).text;
    equipment.removeAll(QString());
    equipment.removeDuplicates();
    return equipment.join("; ");
}

Text scopeInRow(const Study& study, const ApprovalStatus& approval) {
    QStringList names;
    for (const Analyte& analyte : study.content.analytes)
        if (approval.kind != ApprovalStatus::Approved || approval.covers(analyte.name)) {
            const QString matrices = approval.matrices.value(analyte.name).join(", ");
            names << (matrices.isEmpty() ? analyte.name : (analyte.name + " (" + matrices + ")").trimmed());
        }
    const Outcome verdict =
        approval.kind == ApprovalStatus::Approved ? verdictInScope(study, approval) : Outcome::Pass;
    return Text::join(
        {names.size() > 2 * mostNamed
             ? Text::tr("%1 and %2 more").arg(names.first(mostNamed).join(", "), names.size() - mostNamed)
             : Text(names.join(", ")),
         approval.matrices.isEmpty() ? study.content.setting(allAnalytes, plan::matrix).simplified() : QString(),
         verdict == Outcome::Fail           ? Text::tr("not fit")
         : verdict == Outcome::Inconclusive ? Text::tr("incomplete")
                                            : Text()},
        "; ");
}

/// The least and the greatest U over the levels that were studied.
struct SpanOfU {
    QString analyte{};
    QString unit{};
    double least = stats::missing;
    double most = stats::missing;

    void take(double expanded) {
        least = std::fmin(least, expanded);
        most = std::fmax(most, expanded);
    }
    [[nodiscard]] Text text() const {
        const Text low = Text::digits(least, 2);
        const Text high = Text::digits(most, 2);
        return (low.plain(Language::English) == high.plain(Language::English)
                    ? high
                    : Text::notation("%1–%2").arg(low, high))
            .withUnit(unit);
    }
};

void widenSpan(SpanOfU& span, Evaluator& evaluator) {
    const ValidatedMethod method(evaluator);
    if (const LogPrecision logs = method.logPrecision(); logs.expanded > 0) {
        span.unit = "log₁₀";
        span.take(logs.leastExpanded);
        span.take(logs.mostExpanded);
    }
    const Approach approach = method.uncertainty();
    if (!approach.at)
        return;
    QList<double> levels;
    for (const MethodAtLevel& level : method.levels())
        levels << method.correction().of(level.repeatability.mean);
    if (levels.isEmpty())
        levels = {method.limits().low, method.limits().high};
    const bool relative = !evaluator.inputs().onIntervalScale();
    span.unit = relative ? QString("%") : evaluator.inputs().unit();
    for (const double level : std::as_const(levels))
        if (relative ? level > 0 : std::isfinite(level))
            span.take(approach.at(level).expanded * (relative ? 100 / level : 1));
}

QList<SpanOfU> spansOfU(const Study& study, const ApprovalStatus& approval) {
    const Evaluators evaluators(study);
    QList<SpanOfU> spans;
    for (qsizetype i = 0; i < study.content.analytes.size(); ++i) {
        SpanOfU span{study.content.analytes[i].name};
        if (!approval.covers(span.analyte))
            continue;
        const QStringList matrices = coveredMatrices(study, approval, span.analyte);
        for (const QString& matrix : matrices.isEmpty() ? QStringList{QString()} : matrices) {
            Evaluator evaluator = evaluators.at(i, {.monteCarlo = false, .matrix = matrix});
            widenSpan(span, evaluator);
        }
        if (span.most > 0)
            spans << span;
    }
    return spans;
}

Text uncertaintyInRow(const Study& study, const MethodState& state) {
    const QList<SpanOfU> spans = spansOfU(study, state.approval);
    QList<Text> parts;
    if (spans.size() > mostNamed && std::ranges::count(spans, spans.front().unit, &SpanOfU::unit) == spans.size()) {
        SpanOfU all{{}, spans.front().unit};
        for (const SpanOfU& span : std::as_const(spans)) {
            all.take(span.least);
            all.take(span.most);
        }
        parts << all.text();
    } else {
        for (const SpanOfU& span : std::as_const(spans))
            parts << Text::join({study.content.analytes.size() > 1 ? span.analyte : QString(), span.text()},
                                "\u00a0");
    }
    for (const InterimUncertainty& interim : state.interim)
        parts << Text::join({interim.analyte, Text::tr("× %1 by the review").arg(Text::digits(interim.factor, 3))});
    return Text::join(parts, "; ");
}

/// Of the latest day's scores, the poorest.
Text lastRoundInRow(const MethodFiles& files, const ApprovalContext& context) {
    QList<RecordedRound> rounds;
    for (const KnownFile& record : files.records)
        rounds += recordedRounds(record.study, Authority{context.laboratory});
    rounds.removeIf([](const RecordedRound& round) { return round.replaced; });
    if (rounds.isEmpty())
        return {};
    const RecordedRound last = std::ranges::max(rounds, {}, [](const RecordedRound& round) {
        const stats::ProficiencyScores& scores = round.scores;
        return std::tuple(round.date, scores.outcome == Outcome::Fail, scores.outcome == Outcome::Inconclusive,
                          std::abs(std::isnan(scores.z) ? scores.en : scores.z));
    });
    return Text::join({Text::join({outcomeSign(last.scores.outcome), isoDate(last.date)}, "\u00a0"), last.score()},
                      ", ");
}

void describeStudy(StatusRow& row, const MethodFiles& files, const MethodState& state,
                   const ApprovalContext& context) {
    const Study study = atRevision(files.study.study, state.revision);
    const Workflow latest = workflowIn(files.study.study, context);
    row.method = study.content.setting(allAnalytes, plan::method);
    row.equipment = equipmentOf(study.content);
    row.awaitsSigner =
        latest.state == State::Prepared || latest.state == State::Checked || latest.returned.exists();
    row.approval = approvalInRow(files, state, latest);
    row.scope = scopeInRow(study, state.approval);
    if (state.approval.kind == ApprovalStatus::Approved)
        row.uncertainty = uncertaintyInRow(study, state);
}

/// Results that were issued are in doubt long after the method itself is sound again.
void addEvaluationsDue(StatusRow& row, const MethodFiles& files, const ApprovalContext& context) {
    if (!row.study.isEmpty() && files.study.faults.isEmpty() &&
        std::ranges::any_of(files.records, [](const KnownFile& record) {
            return record.study.content.shared.tables.contains(chart::issued);
        })) {
        QList<Nonconformity> events;
        try {
            events = nonconformitiesOf(files, context);
        } catch (const Problem& problem) {
            row.approval = Text::join({row.approval, problem.message}, "; ");
        }
        events.removeIf([](const Nonconformity& event) { return !event.awaitsManager(); });
        if (events.isEmpty())
            return;
        row.awaitsSigner = true;
        row.evaluationsDue = events.size();
        row.actionPath = events.front().recordPath;
        row.approval = Text::join({row.approval, Text::tr("issued results await a manager's evaluation")}, "; ");
    }
}

QJsonArray storedText(const Text& text) {
    return text.isEmpty() ? QJsonArray() : QJsonArray{text.plain(Language::English), text.plain(Language::Polish)};
}

Text textFromStored(const QJsonValue& stored) {
    return stored[0].toString().isEmpty() ? Text() : Text::inLanguages(stored[0].toString(), stored[1].toString());
}

} // namespace

int StatusRow::urgency() const {
    const bool broken =
        std::ranges::any_of(QList{StateReason::EditedOutside, StateReason::Unreadable, StateReason::OldCopy},
                            [&](StateReason::Cause cause) { return causes.contains(StateReason{cause}.id()); });
    if (standing == Standing::OnHold || broken)
        return 0;
    return standing == Standing::Attention ? 1 : awaitsSigner ? 2 : standing == Standing::InUse ? 3 : 4;
}

StatusRow statusRow(const MethodFiles& files, const MethodState& state, const ApprovalContext& context) {
    StatusRow row{.study = files.study.study.id,
                  .path = files.study.path,
                  .revision = state.revision,
                  .standing = state.standing(),
                  .lastRun = state.lastRun,
                  .lastRound = lastRoundInRow(files, context),
                  .nextReview = state.nextReview};
    if (state.revision > 0) {
        describeStudy(row, files, state, context);
    } else if (!files.records.isEmpty()) {
        const Content& record = files.records.front().study.content;
        row.path = files.records.front().path;
        row.method = record.setting(allAnalytes, plan::method);
        row.equipment = equipmentOf(record);
        row.scope = analytesOfRecord(record).mid(0, 2 * mostNamed).join(", ");
    }
    row.actionPath = row.awaitsSigner || files.records.isEmpty() ? row.path : files.records.front().path;
    addEvaluationsDue(row, files, context);
    for (const StateReason& reason : state.reasons) {
        // What was never approved is the scope's matter, and asks nothing of anybody.
        if (reason.cause == StateReason::OutOfScope)
            continue;
        if (row.reasons.isEmpty() && !reason.path.isEmpty())
            row.actionPath = reason.path;
        row.reasons << reason.text;
        row.causes << reason.id();
    }
    for (const QString& analyte : state.analytes)
        row.analyteStates.insert(analyte, standingId(state.standingOf(analyte)));
    return row;
}

QJsonObject storedRow(const StatusRow& row) {
    QJsonArray reasons;
    for (const Text& reason : row.reasons)
        reasons.append(storedText(reason));
    return {{"study", row.study},
            {"method", row.method},
            {"path", row.path},
            {"action_path", row.actionPath},
            {"equipment", row.equipment},
            {"revision", row.revision},
            {"standing", static_cast<int>(row.standing)},
            {"awaits_signer", row.awaitsSigner},
            {"evaluations_due", row.evaluationsDue},
            {"reasons", reasons},
            {"causes", QJsonArray::fromStringList(row.causes)},
            {"analytes", toJsonObject(row.analyteStates)},
            {"approval", storedText(row.approval)},
            {"scope", storedText(row.scope)},
            {"uncertainty", storedText(row.uncertainty)},
            {"last_run", isoDate(row.lastRun)},
            {"last_round", storedText(row.lastRound)},
            {"next_review", isoDate(row.nextReview)}};
}

StatusRow rowFromStored(const QJsonObject& stored) {
    constexpr int gravest = static_cast<int>(Standing::NotApproved);
    StatusRow row{.study = stored["study"].toString(),
                  .method = stored["method"].toString(),
                  .path = stored["path"].toString(),
                  .actionPath = stored["action_path"].toString(),
                  .equipment = stored["equipment"].toString(),
                  .revision = stored["revision"].toInt(),
                  .standing = static_cast<Standing>(std::clamp(stored["standing"].toInt(gravest), 0, gravest)),
                  .awaitsSigner = stored["awaits_signer"].toBool(),
                  .evaluationsDue = stored["evaluations_due"].toInteger(),
                  .causes = stored["causes"].toVariant().toStringList(),
                  .approval = textFromStored(stored["approval"]),
                  .scope = textFromStored(stored["scope"]),
                  .uncertainty = textFromStored(stored["uncertainty"]),
                  .lastRun = QDate::fromString(stored["last_run"].toString(), Qt::ISODate),
                  .lastRound = textFromStored(stored["last_round"]),
                  .nextReview = QDate::fromString(stored["next_review"].toString(), Qt::ISODate)};
    for (const QJsonValue reason : stored["reasons"].toArray())
        row.reasons << textFromStored(reason);
    const QJsonObject analytes = stored["analytes"].toObject();
    for (auto each = analytes.begin(); each != analytes.end(); ++each)
        row.analyteStates.insert(each.key(), each.value().toString());
    return row;
}

} // namespace miara
