#include "core/analyses/chart/from_run.h"
#include "core/analyses/chart/import.h"
#include "core/analyses/chart/wording.h"
#include "core/analyses/common/declarations.h"
#include "core/import/import_request.h"

// Choice ids, standard values and the order of columns are part of the study file's format.
namespace miara::chart {
namespace {

ColumnKind plainColumn(const char* role, const Text& label, ColumnType type = ColumnType::Number) {
    return {.role = role, .label = label, .type = type};
}

ColumnKind optionalColumn(const char* role, const Text& label) {
    return {.role = role, .label = label, .type = ColumnType::Number, .flags = ColumnKind::Optional};
}

ColumnKind optionalLabel(const char* role, const Text& label) {
    return {.role = role, .label = label, .flags = ColumnKind::Optional};
}

TableKind roundsDeclaration() {
    return {.id = rounds,
            .title = Text::tr("Proficiency rounds"),
            .columns = {plainColumn("date", Text::tr("Date"), ColumnType::Label),
                        plainColumn("round", Text::tr("Round"), ColumnType::Label),
                        plainColumn("of", Text::tr("Analyte"), ColumnType::Label),
                        plainColumn("sent", Text::tr("Result")),
                        plainColumn("assigned", Text::tr("Assigned value")),
                        plainColumn("sigma", Text::notation("σ_pt")),
                        plainColumn("expanded", Text::tr("U(result)")), plainColumn("k", Text::tr("k(result)")),
                        plainColumn("expanded_assigned", Text::tr("U(assigned)")),
                        plainColumn("k_assigned", Text::tr("k(assigned)")),
                        plainColumn("score", Text::tr("Score that decides"), ColumnType::Label),
                        plainColumn("reason", Text::tr("Reason"), ColumnType::Label)},
            .shared = true};
}

TableKind issuedDeclaration() {
    return {.id = issued,
            .title = Text::tr("Logged results"),
            .columns = {plainColumn("date", Text::tr("Date"), ColumnType::Label),
                        plainColumn("sample", Text::tr("Sample name"), ColumnType::Label),
                        plainColumn("of", Text::tr("Analyte"), ColumnType::Label),
                        plainColumn("matrix", Text::tr("Matrix"), ColumnType::Label),
                        plainColumn("measured", Text::tr("As measured"), ColumnType::Label),
                        plainColumn("dilution", Text::tr("Dilution")),
                        plainColumn("lower", Text::tr("Lower limit")),
                        plainColumn("upper", Text::tr("Upper limit")), plainColumn("value", Text::tr("Value")),
                        plainColumn("expanded", Text::notation("U")),
                        plainColumn("line", Text::tr("For the test report"), ColumnType::Label),
                        plainColumn("decision", Text::tr("Conformity"), ColumnType::Label),
                        plainColumn("revision", Text::tr("Revision")),
                        plainColumn("run_date", Text::tr("Control run"), ColumnType::Label),
                        plainColumn("run", Text::tr("Run"), ColumnType::Label)},
            .shared = true};
}

QList<TableKind> tableDeclarations() {
    const ColumnKind day = declare(
        column::date,
        {.label = Text::tr("Date"),
         .headings = {
             {Headings::Plain,
              "date|data|datum|date time|date and time|data i godzina|data i czas|acq date time|acquisition "
              "date|analysis date|run date|data analizy|data pomiaru|data badania|timestamp"}}});
    const ColumnKind label = declare(
        run,
        {.label = Text::tr("Run"),
         .headings = {{Headings::Plain, "run|run no|run number|run id|seria|nr serii|numer serii|series|przebieg"},
                      {Headings::Weak, "batch|day|dzien|partia|subgroup"}}});
    ColumnKind results = resultColumn(ColumnKind::Repeating);
    results.notation.accepts = isChartNotation;
    return {{.id = runs,
             .title = Text::tr("Control runs"),
             .hint = Text::tr("One row per run, from the oldest, with its replicates side by side."),
             .columns = {day, label, results},
             .importRules = runsImport,
             .fromRun = runsFromRun},
            {.id = periods,
             .title = Text::tr("Limits and periods"),
             .columns = {plainColumn("from", Text::tr("Valid from"), ColumnType::Label),
                         plainColumn("earlier", Text::tr("Earlier runs of that day")),
                         plainColumn("centre", Text::tr("Central line")), plainColumn("sd", Text::notation("s")),
                         plainColumn("replicates", Text::tr("Results in a run")),
                         plainColumn("rules", Text::tr("Rules"), ColumnType::Label),
                         plainColumn("origin", Text::tr("Basis"), ColumnType::Label),
                         plainColumn("n", Text::notation("n")),
                         plainColumn("lot", Text::tr("Lot of the control material"), ColumnType::Label),
                         plainColumn("reference", Text::tr("Reference value")),
                         plainColumn("u_reference", Text::tr("u(reference)")),
                         plainColumn("reason", Text::tr("Reason"), ColumnType::Label)}},
            {.id = remarks,
             .title = Text::tr("Cause, action and notes"),
             .columns = {day, label, declare(note, {.label = Text::tr("Note")}),
                         declare(cause, {.label = Text::tr("Cause")}),
                         declare(action, {.label = Text::tr("Action taken")}),
                         optionalLabel("closed_by", Text::tr("Closed by")),
                         optionalLabel("closed_on", Text::tr("Closed on"))}},
            {.id = makers,
             .title = Text::tr("Analysts and instruments"),
             .columns = {day, label, plainColumn("analyst", Text::tr("Analyst"), ColumnType::Label),
                         plainColumn("equipment", Text::tr("Instrument"), ColumnType::Label),
                         plainColumn("lot", Text::tr("Lot of the control material"), ColumnType::Label)}},
            {.id = validated,
             .title = Text::tr("Figures of the validation"),
             .columns = {plainColumn("level", Text::tr("Level"), ColumnType::Label),
                         plainColumn("mean", Text::tr("Mean")), plainColumn("sr", Text::notation("s_r")),
                         plainColumn("sr_dof", Text::notation("ν(s_r)")), plainColumn("si", Text::notation("s_I")),
                         plainColumn("si_dof", Text::notation("ν(s_I)")),
                         plainColumn("bias", axisTitle(Text::tr("Bias"), "%")),
                         plainColumn("correction", Text::tr("Corrected for recovery")),
                         plainColumn("expanded", Text::notation("U")), plainColumn("k", Text::notation("k")),
                         plainColumn("target", Text::tr("Target U"), ColumnType::Limit),
                         optionalColumn("with_sampling", Text::tr("U with sampling")),
                         optionalColumn("reach", Text::tr("Reach of the level")),
                         optionalColumn("bias_in_unit", Text::tr("Bias")),
                         optionalColumn("subtracted", Text::tr("Corrected for bias"))}},
            {.id = imports,
             .title = Text::tr("Imported files"),
             .columns = {day, declare(plan::file, {.label = Text::tr("File")}),
                         declare(plan::sha256, {.label = Text::notation("SHA-256")})},
             .shared = true}};
}

QList<SettingKind> settingDeclarations() {
    return {declare(isRecord, {.label = Text::tr("Control record")}),
            declare(studyId, {.label = Text::tr("Study")}),
            declare(studyRevision, {.label = Text::tr("Revision")}),
            declare(studyFingerprint, {.label = Text::tr("The study's fingerprint")}),
            declare(studyFile, {.label = Text::tr("The study's file")}),
            declare(allowance, {.label = Text::tr("U found in a review may exceed the signed U by, %"),
                                .role = SettingKind::Criterion,
                                .defaultValue = "20"}),
            declare(interval, {.label = Text::tr("Most days without a control run"),
                               .role = SettingKind::Criterion,
                               .defaultValue = "31"}),
            declare(kind, {.label = Text::tr("Kind of chart"),
                           .defaultValue = "x",
                           .choices = {{"x", Text::tr("X chart")},
                                       {"blank", Text::tr("Blank chart")},
                                       {"recovery", Text::tr("Recovery chart")},
                                       {"range", Text::tr("Range chart")},
                                       {"relative-range", Text::tr("Relative range chart")},
                                       {"log", Text::tr("Chart of counts, as logarithms")},
                                       {"log-range", Text::tr("Chart of duplicate counts")},
                                       {"positive", Text::tr("Positive control")},
                                       {"negative", Text::tr("Negative control")}}}),
            declare(analyte, {.label = Text::tr("Analyte")}),
            declare(material, {.label = Text::tr("Control material")}),
            declare(spike, {.label = Text::tr("Level of the spike")}),
            declare(partial, {.label = Text::tr("The control sample skips part of the method")}),
            declare(baseline, {.label = Text::tr("Runs that set the limits; all if not given")}),
            declare(centre, {.label = Text::tr("Central line")}),
            declare(sd, {.label = Text::tr("Target for s"), .help = limitHelp()}),
            declare(target, {.label = Text::tr("The target is given as"),
                             .defaultValue = "sd",
                             .choices = {{"sd", Text::notation("s")},
                                         {"expanded", Text::notation("U (s = U/4)")},
                                         {"repeatability", Text::notation("r (s = r/2.8)")}}}),
            declare(rules, {.label = Text::tr("Rules"),
                            .defaultValue = "nordtest",
                            .choices = {{"nordtest", Text::tr("Nordtest's rules")},
                                        {"nelson", Text::tr("Nelson's rules")}}}),
            declare(dateOrder, {.label = Text::tr("The order in dates such as 01/02/2027"),
                                .defaultValue = "auto",
                                .choices = dateOrderChoices()}),
            declare(importedOrder, {.label = Text::tr("The order in the dates of imported files"),
                                    .defaultValue = "auto",
                                    .choices = dateOrderChoices()})};
}

TableChoice runsTable(const Content&) {
    return {.kinds = {&tableKind(runs)}, .oneColumn = true, .setsLimits = true};
}

} // namespace

Option kindOption() {
    return {"kind", "KIND",
            Text::join({Text::tr("Kind of chart"),
                        QString("x, blank, recovery, range, relative-range, log, log-range, positive, negative")},
                       ": "),
            kind};
}

QList<Choice> dateOrderChoices() {
    return {{"auto", Text::tr("detect")},
            {"dmy", Text::tr("The day is first")},
            {"mdy", Text::tr("The month is first")},
            {"ymd", Text::tr("The year is first")}};
}

Analysis analysis() {
    return {
        .step = {.id = step, .title = Text::tr("Control chart"), .form = form, .routine = true},
        .forms = {{form, Text::tr("Review of control charts")}},
        .tables = tableDeclarations() << roundsDeclaration() << issuedDeclaration(),
        .settings = settingDeclarations(),
        .errata = errata(),
        .command =
            AnalysisCommand{
                .options = {kindOption(),
                            {"baseline", "N", Text::tr("Runs that set the limits; all if not given"), baseline},
                            {"centre", "C", Text::tr("Central line"), centre},
                            {"sd", "S", Text::tr("Target for s, or a percentage of the central line"), sd},
                            {"sd-from", "sd|expanded|repeatability",
                             Text::tr("What --sd gives: s, U for s = U/4, or r for s = r/2.8"), target},
                            {"rules", "nordtest|nelson", Text::tr("Rules"), rules},
                            {"resolution", "STEP", Text::tr("The step in which results are read"),
                             plan::resolution},
                            {"dates", "dmy|mdy|ymd", Text::tr("The order in dates such as 01/02/2027"), dateOrder}},
                .tables = runsTable},
        .evaluate = evaluateChart,
        .conclusion = chartConclusion,
        .describe = describeChart};
}

} // namespace miara::chart
