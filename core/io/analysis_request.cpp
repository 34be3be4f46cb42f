#include "core/io/analysis_request.h"

#include "core/io/files.h"
#include "core/io/import_request.h"
#include "core/io/importing/placement.h"
#include "core/study/digest.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

#include <QCommandLineParser>
#include <QFileInfo>

namespace miara {
namespace {

QList<Option> ownOptions(const QString& command) {
    if (command == "linearity")
        return {{"weights", "none|1/x|1/x2|1/s2|auto", Text::tr("Weights"), "linearity.weights"},
                {"degree", "1|2", Text::tr("2 fits a quadratic")},
                {"through-origin", {}, Text::tr("line through the origin")},
                {"predict", "Y1;Y2", Text::tr("Readings of a sample"), "linearity.readings"}};
    if (command == "limits")
        return {{"method", "NAME", Text::tr("Method for the limits"), "limits.method"},
                {"loq-factor", "F", Text::tr("LOQ as a multiple of LOD"), "limits.loq_factor"}};
    if (command == "compare")
        return {{"error-ratio", "RATIO", Text::tr("Deming's error ratio"), "compare.error_ratio"}};
    if (command == "budget")
        return {{"model", "FORMULA", Text::tr("Model"), "budget.model"},
                {"coverage", "P", Text::tr("Coverage probability"), "budget.coverage"},
                {"k", "K", Text::tr("Fixed coverage factor k"), "budget.k"},
                {"correlate", "A;B;R", Text::tr("A correlation; may be repeated")},
                {"monte-carlo", "N", Text::tr("Monte Carlo trials"), "budget.trials"},
                {"seed", "N", Text::tr("Monte Carlo seed"), "budget.seed"}};
    if (command == "top-down")
        return {{"loq", "LOQ", Text::tr("LOQ"), "top-down.loq"},
                {"at", "Q", Text::tr("A routine result"), "top-down.at"}};
    if (command == "nordtest")
        return {{"within-lab-cv", "CV", Text::tr("Within-laboratory CV, %"), "nordtest.within_lab_cv"}};
    return {};
}

void setChecked(Content& content, const QString& option, const QString& key, const QString& value) {
    const SettingKind* kind = findSettingKind(key);
    if (kind == nullptr)
        throw badOption(option, Text::tr("There is no setting “%1”.").arg(key));
    if (const Text fault = value.trimmed().isEmpty() ? Text::tr("A value is needed here.") : kind->fault(value);
        !fault.isEmpty())
        throw badOption(option, fault);
    content.setSetting(allAnalytes, key, value);
}

Content contentFromOptions(const QString& command, const ParsedArguments& arguments) {
    Content content;
    content.setSetting(allAnalytes, "include." + command, "yes");
    for (const Option& option : analysisOptions(command))
        if (!option.setting.isEmpty() && arguments.has(option.name))
            setChecked(content, option.name, option.setting, arguments.value(option.name));
    const QString degree = arguments.value("degree");
    if (arguments.has("degree") && degree != "1" && degree != "2")
        throw badOption("degree", notAChoice({{"1"}, {"2"}}, degree));
    if (degree == "2" && arguments.has("through-origin"))
        throw Problem(
            Text::tr("%1 and %2 cannot be used together.").arg(QString("--degree 2"), QString("--through-origin")));
    if (arguments.has("k") && arguments.has("coverage"))
        throw Problem(Text::tr("%1 and %2 cannot be used together.").arg(QString("--k"), QString("--coverage")));
    if (command == "budget" && !arguments.has("model"))
        throw badOption("model", Text::tr("A value is needed here."));
    if (degree == "2" || arguments.has("through-origin"))
        content.setSetting(allAnalytes, "linearity.curve", degree == "2" ? "quadratic" : "through-origin");
    for (const QString& pair : arguments.options.value("set"))
        setChecked(content, "set", splitPair("set", pair).first, splitPair("set", pair).second);
    return content;
}

void addCorrelations(Content& content, const QStringList& triples) {
    Table table = content.table(0, "budget.correlations");
    for (const QString& triple : triples) {
        const QStringList parts = triple.split(u';');
        if (parts.size() != 3 || parseCell(parts[2]).kind != CellKind::Number)
            throw badOption("correlate",
                            Text::tr("“%1” must be two names and a number, between semicolons.").arg(triple));
        table.rows << Row{{{parts[0].trimmed()}, {parts[1].trimmed()}, {parts[2].trimmed()}}};
    }
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte)
        content.setTable(analyte, "budget.correlations", table);
}

Content withoutOutliers(Content content, const QString& step, Language language) {
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
        Evaluator evaluator(Inputs(content, analyte), {.monteCarlo = false});
        const QList<Proposal>& proposals = evaluator.of(step).proposals;
        if (proposals.isEmpty())
            continue;
        Table table = content.table(analyte, proposals.front().cell.table);
        for (const Proposal& proposal : proposals)
            table.rows[proposal.cell.row].cells[proposal.cell.column].exclusion = proposal.reason.plain(language);
        content.setTable(analyte, proposals.front().cell.table, table);
    }
    return content;
}

} // namespace

Problem badOption(const QString& name, const Text& cause) {
    return Problem(Text::join({"--" + name, cause}, ": "));
}

std::pair<QString, QString> splitPair(const QString& option, const QString& text) {
    if (!text.contains(u'='))
        throw badOption(option, Text::tr("“%1” must have the form NAME=VALUE.").arg(text));
    return {text.section(u'=', 0, 0).trimmed(), text.section(u'=', 1)};
}

ParsedArguments parseArguments(const QStringList& arguments, const QList<Option>& options) {
    QCommandLineParser parser;
    for (const Option& option : options)
        parser.addOption({option.name, {}, option.valueName});
    // Qt would take --k for nothing, and -x for a run of short options.
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    if (!parser.parse(QStringList{"miara"} + arguments)) {
        if (!parser.unknownOptionNames().isEmpty())
            throw Problem(Text::tr("Unknown option “%1”. See %2.")
                              .arg("--" + parser.unknownOptionNames().front(), QString("miara --help")));
        throw Problem(parser.errorText());
    }
    ParsedArguments parsed{{}, parser.positionalArguments()};
    for (const Option& option : options)
        if (parser.isSet(option.name))
            parsed.options.insert(option.name,
                                  option.valueName.isEmpty() ? QStringList{"yes"} : parser.values(option.name));
    return parsed;
}

const QList<Choice>& analysisCommands() {
    static const QList<Choice> commands = [] {
        QList<Choice> all;
        for (const char* id :
             {"linearity", "limits", "precision", "trueness", "compare", "budget", "top-down", "nordtest"})
            all << Choice{id, step(id).title};
        return all;
    }();
    return commands;
}

QList<Option> analysisOptions(const QString& command) {
    return ownOptions(command) +
           QList<Option>{{"alpha", "A", Text::tr("Significance level α"), "alpha"},
                         {"unit", "UNIT", Text::tr("Unit of the result"), "unit"},
                         {"drop-outliers", {}, Text::tr("Exclude the outliers that Grubbs' test proposes")},
                         {"set", "KEY=VALUE", Text::tr("Any setting or criterion of a study; may be repeated")}} +
           importOptions();
}

AnalysisInput prepareAnalysis(const QString& command, const QString& path, const ParsedArguments& arguments,
                              Language language) {
    const Content settings = contentFromOptions(command, arguments);
    const QByteArray bytes = readFile(path);
    const Import import =
        withPathInProblems(path, [&] { return importForCommand(command, bytes, arguments, settings, language); });
    const Source source = arguments.has("save") || arguments.has("pdf")
                              ? Source{QFileInfo(path).fileName(), sha256(bytes)}
                              : Source();
    AnalysisInput input{withImport(settings, import, {.keepLines = true, .source = source}), {}, import.notes};
    if (arguments.has("correlate"))
        addCorrelations(input.imported, arguments.options["correlate"]);
    input.content =
        arguments.has("drop-outliers") ? withoutOutliers(input.imported, command, language) : input.imported;
    return input;
}

} // namespace miara
