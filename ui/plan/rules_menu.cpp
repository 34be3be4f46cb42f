#include "ui/plan/rules_menu.h"

#include "core/analyses/plan/plan.h"

#include "core/dossier/presets.h"
#include "core/dossier/rule_sets.h"
#include "core/files/files.h"
#include "core/report/rules_text.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QMenu>
#include <QPushButton>
#include <QTabWidget>

namespace miara {
namespace {

void writeRules(QWidget* parent, const QString& text) {
    const QString path = askSavePath(parent, shown(Text::tr("Rule set")), shown(Text::tr("Rule set")), "json");
    if (!path.isEmpty() && runShowingProblems(parent, [&] { writeFile(path, text.toUtf8()); }))
        announceWritten(parent, path);
}

} // namespace

QString chooseRules(QWidget* parent, const QString& id) {
    const QString title = shown(Text::tr("Rule set"));
    const QString named = id.isEmpty() ? askOpenPath(parent, title, title + " (*.json)") : id;
    QString text;
    if (!named.isEmpty())
        runShowingProblems(parent, [&] { text = loadRules(named); });
    return text;
}

void addRulesPage(QTabWidget& tabs, Document& document) {
    auto* view = new BlockView;
    view->setObjectName("ruleSet");
    const int tab = tabs.addTab(view, shown(Text::tr("Rule set")));
    auto refresh = [view, tab, &tabs, &document, drawn = std::optional<const RuleSet*>()]() mutable {
        const RuleSet* rules = rulesOrNone(document.content());
        if (std::exchange(drawn, rules) == rules)
            return;
        tabs.setTabVisible(tab, rules != nullptr);
        view->setBlocks(rules == nullptr ? QList<Block>() : describeRules(*rules, true));
    };
    refresh();
    QObject::connect(&document, &Document::changed, view, refresh);
}

QPushButton* presetsButton(QWidget* parent, Document& document) {
    auto* button = new QPushButton(shown(Text::tr("Apply a preset or a rule set")));
    button->setObjectName("presets");
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    for (const Preset& choice : presets())
        menu->addAction(shown(choice.label), parent, [parent, &document, id = choice.id] {
            requestEdit(parent, document, withPreset(document.content(), id));
        });
    menu->addSeparator();
    const auto addRules = [&](const Text& name, const QString& id) {
        QAction* action = menu->addAction(shown(name), parent, [parent, &document, id] {
            if (const QString text = chooseRules(parent, id); !text.isEmpty())
                requestEdit(parent, document,
                            withProposedRanges(document.content(), withRules(document.content(), text)));
        });
        action->setObjectName("apply." + id);
        QObject::connect(menu, &QMenu::aboutToShow, action,
                         [action, &document] { action->setVisible(methodKindOf(document.content()) == nullptr); });
    };
    for (const BuiltInRules& each : builtInRules())
        addRules(parseRuleSet(each.text).title(), each.id);
    addRules(Text::tr("The laboratory's own set…"), {});
    menu->addSeparator();
    const auto ownText = [&document] { return document.content().setting(allAnalytes, plan::rules); };
    QAction* write = menu->addAction(shown(Text::tr("Write this study's rule set to a file…")), parent,
                                     [parent, ownText] { writeRules(parent, ownText()); });
    QObject::connect(menu, &QMenu::aboutToShow, write,
                     [write, ownText] { write->setEnabled(!ownText().isEmpty()); });
    return button;
}

} // namespace miara
