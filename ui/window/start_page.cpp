#include "ui/window/start_page.h"

#include "core/dossier/presets.h"
#include "core/dossier/rule_sets.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/window/choice_card.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>

namespace miara {
namespace {

QLayout* masthead() {
    auto* logo = new QLabel;
    QPixmap picture = QIcon(":/miara.png").pixmap(128);
    picture.setDevicePixelRatio(picture.width() / 64.0);
    logo->setPixmap(picture);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(titleLabel(QString("Miara")));
    words->addWidget(new QLabel(StartPage::tr("Method validation for ISO/IEC 17025 laboratories.")));
    words->addWidget(quietLabel(StartPage::tr(
        "For a quick look at a calibration, paste it here (Ctrl+V), or drop its file on this window.")));
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

QString examplePath(const QString& name) {
    const QString own = ":/examples/" + languageCode(windowLanguage()) + "/" + name + ".miara";
    return QFile::exists(own) ? own : ":/examples/" + name + ".miara";
}

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent) {
    setObjectName("startPage");
    auto* columns = new QHBoxLayout;
    columns->setSpacing(16);
    QVBoxLayout* column = nullptr;
    const auto addColumn = [&] {
        if (column != nullptr)
            column->addStretch();
        column = new QVBoxLayout;
        column->setSpacing(4);
        columns->addLayout(column, 1);
    };
    const auto addHeading = [&](const QString& text) {
        column->addSpacing(10);
        column->addWidget(new QLabel("<b>" + text + "</b>"));
    };
    const auto addCard = [&](const char* iconName, const QString& title, const QString& line, const QString& name,
                             const std::function<void()>& action) {
        auto* card = new ChoiceCard(iconName, title, line);
        card->setObjectName(name);
        connect(card, &ChoiceCard::clicked, this, action);
        column->addWidget(card);
    };
    addColumn();
    addHeading(tr("New study"));
    for (const Choice& preset : presets())
        addCard(preset.id == presets().front().id ? "file-earmark-plus" : "clipboard-check", shown(preset.label),
                shown(presetPurpose(preset.id)), "new." + preset.id,
                [this, id = preset.id] { emit newWanted(id); });
    addCard("files", tr("From another study's plan…"), tr("Its analytes, criteria and models, without its data."),
            "new.plan", [this] { emit planWanted(); });
    addHeading(tr("Examples, on simulated data"));
    for (const auto& [file, iconName, title, line] :
         {std::tuple("sulfur-in-diesel", "fuel-pump", tr("Sulfur in diesel"),
                     tr("A whole validation of one analyte.")),
          std::tuple("selenomethionine", "calculator", tr("Selenomethionine in yeast"),
                     tr("Two uncertainty budgets, with Monte Carlo.")),
          std::tuple("metals-in-water", "droplet", tr("Metals in water"), tr("Ten analytes, two of which fail.")),
          std::tuple("pesticides", "capsule", tr("Pesticides under SANTE"),
                     tr("Thirty in two matrices, two of which fail."))})
        addCard(iconName, title, line, QString("example.") + file,
                [this, path = examplePath(file)] { emit openWanted(path); });
    addColumn();
    addHeading(tr("New study under a rule set"));
    for (const BuiltInRules& each : builtInRules()) {
        const SectorRules& rules = sectorRules(each.text);
        addCard("journal-text", shown(rules.name), shown(rules.source), "rules." + each.id,
                [this, id = each.id] { emit rulesWanted(id); });
    }
    addCard("folder2-open", tr("The laboratory's own set…"), tr("A file of criteria, with their sources."),
            "rules.file", [this] { emit rulesWanted({}); });
    addColumn();
    addHeading(tr("Open"));
    addCard("folder2-open", tr("A study or a table of data…"),
            tr("A .miara file, a workbook or an instrument's export."), "open", [this] { emit openWanted({}); });
    addCard("card-list", tr("The register of studies…"),
            tr("Every method in a folder, with its state and review date."), "register",
            [this] { emit registerWanted(); });
    addHeading(tr("Control charts"));
    addCard("activity", tr("A new control record…"), tr("On its own. An approved study starts one in a step."),
            "new.control", [this] { emit controlWanted(); });
    addCard("graph-up", tr("Example: a year of control"),
            tr("Six charts of simulated runs, a new lot and one drift."), "example.a-year-of-control",
            [this] { emit openWanted(examplePath("a-year-of-control")); });
    if (!recentStudies().isEmpty())
        addHeading(tr("Recent studies"));
    for (const QString& path : recentStudies().mid(0, 5))
        addCard("clock-history", QFileInfo(path).completeBaseName(),
                QDir::toNativeSeparators(QFileInfo(path).path()), "recent",
                [this, path] { emit openWanted(path); });
    column->addStretch();

    auto* middle = new QVBoxLayout;
    middle->addStretch(1);
    middle->addLayout(masthead());
    middle->addLayout(columns);
    middle->addStretch(2);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(middle, 0);
    layout->addStretch();
}

} // namespace miara
