#include "ui/window/new_study.h"

#include "core/dossier/presets.h"
#include "core/dossier/rule_sets.h"
#include "ui/common/preferences.h"
#include "ui/window/choice_card.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace miara {
namespace {

QList<NewStudyChoice> beginningsOfPresets(bool ofGuideline) {
    QList<NewStudyChoice> all;
    for (const Preset& preset : presets())
        if (preset.ich == ofGuideline)
            all << NewStudyChoice{.name = "new." + preset.id,
                                  .preset = preset.id,
                                  .icon = preset.icon,
                                  .title = shown(preset.label),
                                  .line = shown(preset.purpose)};
    return all;
}

} // namespace

QList<NewStudyChoice> kindsOfMethod() {
    return beginningsOfPresets(false);
}

QList<NewStudyChoice> guidelinesAndRuleSets() {
    QList<NewStudyChoice> all;
    for (const BuiltInRules& each : builtInRules()) {
        const RuleSet& rules = parseRuleSet(each.text);
        all << NewStudyChoice{"rules." + each.id, {}, each.id, "journal-text", shown(rules.name),
                              shown(rules.source)};
    }
    return all + beginningsOfPresets(true)
           << NewStudyChoice{.name = "rules.file",
                             .icon = "folder2-open",
                             .title = shown(Text::tr("The laboratory's own set…")),
                             .line = shown(Text::tr("A file of criteria, with their sources."))};
}

NewStudyChoice askKindOfStudy(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(shown(Text::tr("New study")));
    NewStudyChoice chosen;
    auto* columns = new QHBoxLayout;
    columns->setSpacing(16);
    for (const auto& [heading, beginnings] :
         {std::pair(Text::tr("What kind of method is it?"), kindsOfMethod()),
          std::pair(Text::tr("Or under a rule set or a guideline"), guidelinesAndRuleSets())}) {
        auto* column = new QVBoxLayout;
        column->setSpacing(4);
        column->addWidget(new QLabel("<b>" + markup(heading) + "</b>"));
        for (const NewStudyChoice& each : beginnings) {
            auto* card = new ChoiceCard(each.icon, each.title, each.line);
            card->setObjectName(each.name);
            QObject::connect(card, &ChoiceCard::clicked, &dialog, [&dialog, &chosen, each] {
                chosen = each;
                dialog.accept();
            });
            column->addWidget(card);
        }
        column->addStretch();
        columns->addLayout(column, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(columns);
    layout->addWidget(buttons);
    dialog.findChild<QAbstractButton*>()->setFocus();
    dialog.exec();
    return chosen;
}

} // namespace miara
