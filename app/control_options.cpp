#include "app/control_options.h"

#include "core/analyses/chart/dates.h"
#include "core/control/record.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/files/json.h"
#include "core/files/preference.h"
#include "core/text/written_count.h"

#include <cmath>

namespace miara {
namespace {

QJsonObject runToJson(const ControlChart& chart, const Run& run, Language language) {
    QJsonArray rules;
    for (std::size_t rule = 0; rule < run.held.size(); ++rule)
        if (run.held[rule])
            rules << chartRules()[static_cast<qsizetype>(rule)].id;
    return {{"chart", chart.name},
            {"date", isoDate(run.date)},
            {"run", chart.labelOf(run)},
            {"analyst", chart.makersOf(run).analyst},
            {"instrument", chart.makersOf(run).instrument},
            {"value", run.point.value},
            {"verdict", verdictId(run.verdict)},
            {"rules", rules},
            {"answer", answerFor(chart, run).plain(language)}};
}

/// A record that travels without its study answers for its own runs alone.
bool holdsBack(const MethodState& method) {
    return std::ranges::any_of(method.reasons, [&](const StateReason& reason) {
        return reason.standing() == Standing::OnHold ||
               (reason.standing() == Standing::NotApproved && !method.studyIsMissing);
    });
}

QJsonArray reasonsToJson(const QList<StateReason>& reasons, Language language) {
    QJsonArray texts;
    for (const StateReason& reason : reasons)
        texts << reason.text.plain(language);
    return texts;
}

QJsonObject chartToJson(const ChartState& state, Language language) {
    const ControlChart& chart = state.chart;
    QJsonObject object{{"chart", chart.name}, {"report", state.outcome() != Outcome::Fail}};
    if (!state.problem.isEmpty()) {
        object.insert("problem", state.problem.plain(language));
        return object;
    }
    QJsonArray open;
    for (const Run& run : chart.runs)
        if (chart.isOpen(run))
            open << runToJson(chart, run, language);
    object.insert("open", open);
    object.insert("runs", stats::count(chart.runs));
    object.insert("periods", chart.periods.size());
    object.insert("centre", chart.periods.last().limits.centre);
    object.insert("sd", chart.periods.last().limits.sd);
    if (state.lastRun() != nullptr)
        object.insert("last", runToJson(chart, *state.lastRun(), language));
    return object;
}

QJsonObject stateToJson(const Study& record, const ChartStates& states, const MethodState& method,
                        const AddedRuns& addition, Language language) {
    QJsonArray charts;
    QJsonArray added;
    QJsonArray notes;
    for (const ChartState& state : states)
        charts << chartToJson(state, language);
    for (const auto& [index, row] : addition.added)
        if (states[index].problem.isEmpty())
            added << runToJson(states[index].chart, runInRow(states[index].chart, row), language);
    for (const Text& note : addition.notes)
        notes << note.plain(language);
    return {{"record", record.id},
            {"study", record.content.setting(allAnalytes, chart::studyId)},
            {"fingerprint", record.content.setting(allAnalytes, chart::studyFingerprint)},
            {"method", stateJson(method, language)},
            {"charts", charts},
            {"added", added},
            {"notes", notes}};
}

} // namespace

double numberOption(const Invocation& call, const QString& name) {
    const double value = parseCell(withPowerWrittenOut(call.value(name))).value;
    if (call.has(name) && std::isnan(value))
        throw badOption(name, Text::tr("“%1” is not a number.").arg(call.value(name)));
    return value;
}

Tolerance limitOption(const Invocation& call, const QString& name) {
    try {
        return parseTolerance(call.value(name), false);
    } catch (const Problem& problem) {
        throw badOption(name, problem.message);
    }
}

int wholeOption(const Invocation& call, const QString& name, int ifAbsent) {
    if (call.has(name) && call.value(name).toInt() < 1)
        throw badOption(name, Text::tr("“%1” must be a whole number above zero.").arg(call.value(name)));
    return call.has(name) ? call.value(name).toInt() : ifAbsent;
}

QDate dateOption(const Invocation& call, const QString& name, QDate ifAbsent) {
    try {
        const DateOrder order = dateOrderOf({call.value(name)}, chosenOption(call, "dates", chart::dateOrder));
        return call.has(name) ? readDateAndTime(call.value(name), order).day : ifAbsent;
    } catch (const Problem&) {
        throw badOption(name, Text::tr("“%1” is not a date of the form 2027-01-31.").arg(call.value(name)));
    }
}

qsizetype choiceOption(const Invocation& call, const QString& name, SettingName setting, qsizetype ifAbsent) {
    const QList<Choice>& choices = settingKind(setting).choices;
    const auto found = std::ranges::find(choices, call.value(name), &Choice::id);
    if (call.has(name) && found == choices.end())
        throw badOption(name, notAChoice(choices, call.value(name)));
    return call.has(name) ? found - choices.begin() : ifAbsent;
}

QList<Option> limitOptions() {
    return {
        {"centre", "C", Text::tr("Central line")},
        {"sd", "S", Text::tr("Target for s, or a percentage of the central line")},
        {"sd-from", "sd|expanded|repeatability", Text::tr("What --sd gives: s, U for s = U/4, or r for s = r/2.8")},
        {"replicates", "N", Text::tr("Results in a run")},
        {"rules", "nordtest|nelson", Text::tr("Rules")},
        {"lot", "TEXT", Text::tr("Lot of the control material")},
        {"reference", "C", Text::tr("Reference value")},
        {"u-reference", "U", Text::tr("u(reference)")},
        {"from", "DATE", Text::tr("Valid from")}};
}

QList<Option> signingOptions() {
    return {{"key", "KEY", Text::tr("The key file")},
            {"lab", "LAB", Text::tr("The laboratory file, with the staff and their roles")},
            {"reason", "TEXT", Text::tr("A reason or a comment")},
            {"password-stdin", {}, Text::tr("Read the password from standard input")}};
}

void requireBeside(const Invocation& call, const QString& needed, const QStringList& others) {
    for (const QString& other : others)
        if (call.has(other) && !call.has(needed))
            throw badOption(other, Text::tr("This goes with %1.").arg("--" + needed));
}

Stamp commandStamp() {
    return Stamp::now(preferences::userName.get());
}

Study loadRecord(StudyFile& file) {
    Study record = file.load();
    withPathInProblems(file.path(), [&] { requireControlRecord(record); });
    if (file.isLockedByAnother())
        throw Refusal(aboutFile(file.path(), file.heldBy()));
    return record;
}

QJsonObject stateJson(const MethodState& state, Language language) {
    QJsonArray analytes;
    for (const QString& analyte : state.analytes)
        analytes << QJsonObject{{"analyte", analyte},
                                {"state", standingId(state.standingOf(analyte))},
                                {"reasons", reasonsToJson(state.reasonsOf(analyte), language)}};
    return {{"state", standingId(state.standing())},
            {"reasons", reasonsToJson(state.reasons, language)},
            {"analytes", analytes}};
}

ExitStatus printState(const Invocation& call, const Study& record, const AddedRuns& addition) {
    const MethodFiles files = filesOfMethod(call.positional.front(), record);
    const MethodState method = methodState(files, {laboratoryOption(call)});
    const ChartStates states = withStanding(files.records.front().charts, record.content, method);
    if (call.has("json"))
        printBytes(readableJson(stateToJson(record, states, method, addition, call.language)));
    else
        printBytes(
            plainText(method.blocks() << answerBlocks(states, addition) << overviewTable(states), call.language)
                .toUtf8());
    if (!call.has("json") && method.standing() == Standing::OnHold &&
        record.content.shared.tables.contains(chart::issued))
        call.print(Text::tr("Results that were issued may be affected. To list them, see %1.")
                       .arg(QString("miara affected")));
    return holdsBack(method) ? SaidNo : Done;
}

} // namespace miara
