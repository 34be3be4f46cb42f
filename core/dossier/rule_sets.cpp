#include "core/dossier/rule_sets.h"

#include "core/dossier/presets.h"
#include "core/files/files.h"

#include <QDir>

namespace miara {

const QList<BuiltInRules>& builtInRules() {
    static const QList<BuiltInRules> all = [] {
        QList<BuiltInRules> found;
        // The number that begins a file's name gives only its place.
        for (const QFileInfo& file : QDir(":/rules").entryInfoList(QDir::Files, QDir::Name))
            found << BuiltInRules{file.completeBaseName().section(u'-', 1),
                                  QString::fromUtf8(readFile(file.filePath()))};
        return found;
    }();
    return all;
}

QString loadRules(const QString& idOrPath) {
    if (const auto own = std::ranges::find(builtInRules(), idOrPath, &BuiltInRules::id);
        own != builtInRules().end())
        return own->text;
    const QByteArray bytes = readFile(idOrPath);
    return withPathInProblems(idOrPath, [&] { return textOfRules(bytes); });
}

Content withRules(Content content, const QString& text) {
    if (const RuleSet* earlier = rulesOrNone(content))
        for (const auto& [key, value] : earlier->settings.asKeyValueRange())
            if (content.setting(allAnalytes, key) == value)
                content.setSetting(allAnalytes, key, startingContent().setting(allAnalytes, key));
    content.setSetting(allAnalytes, plan::rules, text);
    const RuleSet next = text.isEmpty() ? RuleSet() : parseRuleSet(text);
    for (const auto& [key, value] : next.settings.asKeyValueRange())
        content.setSetting(allAnalytes, key, value);
    for (Analyte& analyte : content.analytes)
        if (std::ranges::count(next.groups, analyte.settings.value(plan::group), &AnalyteGroup::id) == 0)
            analyte.settings.remove(plan::group);
    return content;
}

} // namespace miara
