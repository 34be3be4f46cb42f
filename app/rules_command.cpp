#include "app/command.h"
#include "core/dossier/rule_sets.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/report/rules_text.h"
#include "core/study/catalogue.h"

namespace miara {
namespace {

void printKeys(const Invocation& call) {
    TableBlock criteria;
    for (const CriterionKind& kind : catalogue().criteria)
        criteria.rows << QList<TableCell>{kind.key, kind.label};
    TableBlock settings;
    for (const SettingKind& kind : settingKinds()) {
        QStringList values;
        std::ranges::transform(kind.choices, std::back_inserter(values), &Choice::id);
        if (!kind.step.isEmpty() && kind.key != plan::rules)
            settings.rows << QList<TableCell>{kind.key, Text::join({kind.label, values.join(u'|')}, ": ")};
    }
    printBytes(
        plainText({Heading{Text::tr("Criteria")}, criteria, Heading{Text::tr("Settings")}, settings}, call.language)
            .toUtf8());
}

ExitStatus runRules(const Invocation& call) {
    if (call.has("keys")) {
        printKeys(call);
        return Done;
    }
    if (call.positional.isEmpty() && !call.has("out")) {
        for (const BuiltInRules& each : builtInRules())
            call.print(Text::join({each.id.leftJustified(22), parseRuleSet(each.text).title()}));
        return Done;
    }
    const QString text = loadRules(call.file());
    if (call.has("out")) {
        writeFile(call.output("out"), text.toUtf8());
        return Done;
    }
    printBytes(plainText(describeRules(parseRuleSet(text), true), call.language).toUtf8());
    return Done;
}

} // namespace

Command rulesCommand() {
    return {"rules",
            "[ID | FILE]",
            Text::tr("List the rule sets, or check and show one"),
            {{"out", "FILE", Text::tr("Write a copy, to make a set of your own")},
             {"keys", {}, Text::tr("List the keys of the criteria and the settings")}},
            runRules};
}

} // namespace miara
