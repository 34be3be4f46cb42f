#include "core/analyses/common/declarations.h"
#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/stability/stability.h"

// Choice ids and standard values are part of the study file's format.
namespace miara::stability {
namespace {

/// Each name of the time with each unit, and the units alone.
QByteArray timeHeadings() {
    const QStringList units =
        QString("d|day|days|h|hours|min|minutes|week|weeks|month|months|years|cycle|cycles|dzien|dni|doba|doby|"
                "godz|godziny|tydzien|tygodnie|tyg|miesiac|miesiace|mies|lata|cykl|cykle|dniach|godzinach|"
                "tygodniach|miesiacach")
            .split(u'|');
    QStringList names = QString("time|czas|storage time|czas przechowywania|time point|timepoint|punkt czasowy|"
                                "elapsed time|holding time|okres przechowywania|age|t")
                            .split(u'|');
    for (const QString& name : names + QStringList{"storage", "number of", "liczba"})
        for (const QString& unit : units)
            names << name + u' ' + unit << name + " in " + unit << name + " w " + unit;
    for (const QString& unit : units.mid(1))
        names << unit << unit + " stored" << unit + " of storage" << unit + " przechowywania";
    return names.join(u'|').toLatin1();
}

Table layOutTimes(const Inputs& inputs, Language /*language*/) {
    Table table{QStringList{column::condition, column::time} +
                QStringList(std::clamp(ruleSetCount(inputs, leastResults), 3, 100), column::result)};
    // The usual times are days, which a bare number would not say.
    const bool usual = inputs.text(plannedTimes).isEmpty() && inputs.choice(timeUnit) == TimeUnit::None;
    for (const QString& time : inputs.plannedList(plannedTimes))
        table.rows << Row{{{}, {usual ? time + " d" : time}}};
    return table;
}

QList<TableKind> tableDeclarations() {
    constexpr int ofGroup = ColumnKind::Carried | ColumnKind::Optional;
    return {
        {.id = results,
         .title = Text::tr("Stored samples"),
         .hint = Text::tr("One row for each time, such as “0”, “24 h”, “7 days” or a date, with at least 3 results "
                          "side by side. Name the condition where there are several; they can share time zero."),
         .columns =
             {declare(column::level, {.label = Text::tr("Level"), .flags = ofGroup, .headings = levelHeadings()}),
              declare(
                  nominalOfLevel,
                  {.label = Text::tr("Nominal value"),
                   .flags = ofGroup,
                   .headings =
                       {{Headings::Plain,
                         "nominal|nominal concentration|nominal conc|stezenie nominalne|nominalne|"
                         "wartosc nominalna|expected|target|theoretical|reference value|wartosc odniesienia"}}}),
              declare(column::condition,
                      {.label = Text::tr("Condition"),
                       .flags = ColumnKind::Carried,
                       .headings =
                           {{Headings::Plain,
                             "condition|conditions|storage|storage condition|storage conditions|warunki|"
                             "warunek|warunki przechowywania|przechowywanie|temperature|temperatura|temp|"
                             "temperature c|temperatura c|temp c|storage temperature|temperatura przechowywania|"
                             "container|pojemnik|opakowanie|preservation|utrwalenie"}}}),
              declare(shelfLifeOfCondition,
                      {.label = Text::tr("Required shelf life"), .flags = ofGroup | ColumnKind::TimeSpan}),
              declare(storedIn, {.label = Text::tr("Stored in"),
                                 .flags = ofGroup,
                                 .choices = {{"matrix", Text::tr("matrix")}, {"solution", Text::tr("solution")}}}),
              declare(column::time,
                      {.label = Text::tr("Time"),
                       .flags = ColumnKind::Required | ColumnKind::Carried | ColumnKind::TimeSpan,
                       .headings = {{.combined = timeHeadings},
                                    {Headings::Loose,
                                     "date|data|datum|analysis date|date of analysis|data analizy|data pomiaru|"
                                     "data badania|data oznaczenia|date time|date and time|data i godzina"}}}),
              declare(column::timeUnit, {.label = Text::tr("Unit of time"),
                                         .flags = ofGroup,
                                         .headings = {{Headings::Plain, "time unit|time units|jednostka czasu"}}}),
              resultColumn(ColumnKind::Repeating)},
         .importRules = importRules,
         .sheetNames = R"(\b(stability|stabilnosc|trwalosc))",
         .layOut = layOutTimes}};
}

QList<SettingKind> settingDeclarations() {
    QList<Choice> units{{"auto", Text::tr("as in the table")}};
    for (const char* id : {"minutes", "hours", "days", "weeks", "months", "years", "cycles"})
        units << Choice{id, timeUnitName(static_cast<TimeUnit>(units.size()))};
    return {
        declare(plannedTimes, {.label = Text::tr("Times of storage"),
                               .help = Text::tr("Between semicolons."),
                               .traits = SettingKind::OfDesign,
                               .fallback = [](const Inputs&) { return QString("0; 1; 3; 7; 14; 28"); }}),
        declare(change, {.label = Text::tr("Allowed change in storage"),
                         .role = SettingKind::Criterion,
                         .defaultValue = "15 %",
                         .help = limitHelp()}),
        declare(against, {.label = Text::tr("The change is measured from"),
                          .role = SettingKind::Criterion,
                          .defaultValue = "first",
                          .choices = {{"first", Text::tr("the mean at the first time")},
                                      {"nominal", Text::tr("the nominal value")}}}),
        declare(shelfLife,
                {.label = Text::tr("Required shelf life"),
                 .role = SettingKind::Criterion,
                 .help = Text::tr("Such as “14 days”. If empty, every time that was measured must pass."),
                 .traits = SettingKind::OfMethod | SettingKind::TimeSpan}),
        declare(usedConditions,
                {.label = Text::tr("Conditions used in routine work"),
                 .role = SettingKind::Criterion,
                 .help = Text::tr(
                     "As the table names them, between semicolons. All, if empty. The others decide nothing."),
                 .traits = SettingKind::OfMethod}),
        declare(nominal, {.label = Text::tr("Nominal value"),
                          .help = Text::tr("Where there is one level. Several have theirs in the table.")}),
        declare(inOneRun,
                {.label = Text::tr("All times were analysed in one run"),
                 .role = SettingKind::Criterion,
                 .help = Text::tr(
                     "As when stored samples are frozen until the end. Else each time has its own day's error."),
                 .traits = SettingKind::OfMethod | SettingKind::Quiet}),
        declare(timeUnit,
                {.label = Text::tr("Unit of time"),
                 .defaultValue = "auto",
                 .choices = units,
                 .help = Text::tr("Of the times that are bare numbers, and of the results."),
                 .isAskedWithData =
                     [](Evaluator& evaluator) { return hasBareTimes(evaluator.inputs().table(results)); }}),
        declare(dateOrder, {.label = Text::tr("The order in dates such as 01/02/2027"),
                            .defaultValue = "auto",
                            .choices = chart::dateOrderChoices()})};
}

} // namespace

Analysis analysis() {
    return {.step = {.id = step,
                     .title = Text::tr("Stability"),
                     .form = form,
                     .purpose = Text::tr("How long a sample keeps, under each condition of storage.")},
            .forms = {{.id = form, .title = Text::tr("Stability in storage")}},
            .tables = tableDeclarations(),
            .settings = settingDeclarations(),
            .criteria = {{changeInMatrix, Text::tr("Allowed change in matrix")},
                         {changeInSolution, Text::tr("Allowed change in solution")},
                         {leastResults, Text::tr("Results at each time"), CriterionKind::Count}},
            .errata = errata(),
            .command =
                AnalysisCommand{
                    {{"shelf-life", "T", Text::tr("Required shelf life"), shelfLife},
                     {"conditions", "A;B", Text::tr("Conditions used in routine work"), usedConditions},
                     {"against", "first|nominal", Text::tr("The change is measured from"), against},
                     {"nominal", "VALUE", Text::tr("Nominal value"), nominal},
                     {"time-unit", "hours|days|weeks|months", Text::tr("Unit of time"), timeUnit},
                     {"dates", "dmy|mdy|ymd", Text::tr("The order in dates such as 01/02/2027"), dateOrder}}},
            .evaluate = evaluateStability,
            .conclusion = stabilityConclusion,
            .describe = describeStability,
            .requirements = stabilityRequirements,
            .keyFigures = stabilityKeyFigures,
            .evidence = {.losses = lossesInStorage}};
}

} // namespace miara::stability
