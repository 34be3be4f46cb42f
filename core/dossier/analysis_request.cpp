#include "core/dossier/analysis_request.h"

#include "core/dossier/rule_sets.h"
#include "core/files/files.h"
#include "core/import/assembly/placement.h"
#include "core/import/import_request.h"
#include "core/import/sheet_choice.h"
#include "core/report/analysis.h"
#include "core/study/digest.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"

#include <QFileInfo>

namespace miara {
namespace {

/// A step with no command of its own can still be given its table, as the self-test does.
const AnalysisCommand& commandOf(const QString& step) {
    static const AnalysisCommand plain;
    const std::optional<AnalysisCommand>& own = analysisOf(step).command;
    return own ? *own : plain;
}

TableChoice tablesFor(const QString& step, const Content& settings) {
    if (const auto tables = commandOf(step).tables)
        return tables(settings);
    const TableKind& first = tableKind(analysisOf(step).tables.front().id);
    return {.kinds = {&first}, .oneColumn = takesOneColumn(first)};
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
    Content content = arguments.has("rule-set") ? withRules({}, loadRules(arguments.value("rule-set"))) : Content();
    if (!step(command).routine)
        content.setSetting(allAnalytes, step(command).inclusion(), "yes");
    if (const MethodKinds& methods = step(command).methods; !methods.isEmpty())
        content.setSetting(allAnalytes, plan::kind, methods.front());
    for (const Option& option : analysisOptions(command))
        if (!option.setting.isEmpty() && arguments.has(option.name))
            setChecked(content, option.name, option.setting, arguments.value(option.name));
    if (const auto configure = commandOf(command).configure)
        configure(content, arguments);
    for (const QString& pair : arguments.options.value("set"))
        setChecked(content, "set", splitPair("set", pair).first, splitPair("set", pair).second);
    return content;
}

Content withoutOutliers(Content content, const QString& step, Language language) {
    for (qsizetype analyte = 0; analyte < content.analytes.size(); ++analyte) {
        Evaluator evaluator(Inputs(content, analyte), {.monteCarlo = false});
        const QList<OutlierProposal>& proposals = evaluator.of(step).proposals;
        if (proposals.isEmpty())
            continue;
        Table table = content.table(analyte, proposals.front().cell.table);
        for (const OutlierProposal& proposal : proposals)
            table.rows[proposal.cell.row].cells[proposal.cell.column].exclusion = proposal.reason.plain(language);
        content.setTable(analyte, proposals.front().cell.table, table);
    }
    return content;
}

} // namespace

const QList<Choice>& analysisCommands() {
    static const QList<Choice> commands = [] {
        QList<Choice> all;
        for (const Analysis& analysis : analyses())
            if (analysis.command)
                all << Choice{analysis.step.id, analysis.step.title};
        return all;
    }();
    return commands;
}

QList<Option> analysisOptions(const QString& command) {
    QList<Option> own = commandOf(command).options;
    const bool ofAmountsOnly = isOfKind({}, step(command).methods);
    if (!step(command).routine && ofAmountsOnly)
        own << Option{"rule-set", "ID|FILE", Text::tr("Judge by a rule set")};
    if (ofAmountsOnly)
        own << Option{"alpha", "A", Text::tr("Significance level α"), plan::alpha};
    own << Option{"unit", "UNIT", Text::tr("Unit of the result"), plan::unit};
    if (ofAmountsOnly)
        own << Option{"drop-outliers", {}, Text::tr("Exclude the outliers that Grubbs' test proposes")};
    own << Option{"set", "KEY=VALUE", Text::tr("Any setting or criterion of a study; may be repeated")};
    return own + importOptions();
}

AnalysisInput prepareAnalysis(const QString& command, const QString& path, const ParsedArguments& arguments,
                              Language language) {
    const Content settings = contentFromOptions(command, arguments);
    const QByteArray bytes = readFile(path);
    const Import import = withPathInProblems(
        path, [&] { return importForCommand(tablesFor(command, settings), bytes, arguments, settings, language); });
    const Source source = arguments.has("save") || arguments.has("pdf")
                              ? Source{QFileInfo(path).fileName(), sha256(bytes)}
                              : Source();
    AnalysisInput input{withImport(settings, import, {.keepLines = true, .source = source}), {}, import.notes};
    for (const ImportedAnalyte& analyte : import.analytes)
        if (!analyte.makers.isEmpty())
            input.makers.insert(analyte.name, analyte.makers);
    if (const auto complete = commandOf(command).complete)
        complete(input.imported, arguments);
    input.content =
        arguments.has("drop-outliers") ? withoutOutliers(input.imported, command, language) : input.imported;
    return input;
}

} // namespace miara
