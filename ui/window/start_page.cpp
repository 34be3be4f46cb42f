#include "ui/window/start_page.h"

#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/common/theme.h"
#include "ui/window/choice_card.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QScrollArea>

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

/// On a small screen the page must not make the window taller than the screen is.
void showScrolling(QWidget& parent, QWidget* page) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(page);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(&parent);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroll);
}

QString examplePath(const QString& name) {
    const QString own = ":/examples/" + languageCode(windowLanguage()) + "/" + name + ".miara";
    return QFile::exists(own) ? own : ":/examples/" + name + ".miara";
}

struct Example {
    QString file;
    QString icon;
    QString title;
    QString line;
};

QList<Example> examples() {
    return {{"sulfur-in-diesel", "fuel-pump", StartPage::tr("Sulfur in diesel"),
             StartPage::tr("A whole validation of one analyte.")},
            {"flash-point", "thermometer-half", StartPage::tr("Flash point of diesel"),
             StartPage::tr("Verified against r and R, with a minimum of 55 °C.")},
            {"ph", "eyedropper", StartPage::tr("pH of water"),
             StartPage::tr("No calibration curve, and a limit on either side.")},
            {"selenomethionine", "calculator", StartPage::tr("Selenomethionine in yeast"),
             StartPage::tr("Two uncertainty budgets, with Monte Carlo.")},
            {"metals-in-water", "droplet", StartPage::tr("Metals in water"),
             StartPage::tr("Ten analytes, two of which fail.")},
            {"pesticides", "capsule", StartPage::tr("Pesticides under SANTE"),
             StartPage::tr("Thirty in two matrices, two of which fail.")},
            {"colony-count", "dice-5", StartPage::tr("Colony count in meat"),
             StartPage::tr("A plate count, with the U of each result.")},
            {"salmonella", "patch-check", StartPage::tr("Salmonella in two foods"),
             StartPage::tr("Detected or not: LOD₅₀, sensitivity and specificity.")},
            {"a-year-of-control", "activity", StartPage::tr("A year of control"),
             StartPage::tr("Six charts of simulated runs, a new lot and one drift.")}};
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
    const auto addCard = [&](const QString& iconName, const QString& title, const QString& line,
                             const QString& name, const std::function<void()>& action) {
        auto* card = new ChoiceCard(iconName, title, line);
        card->setObjectName(name);
        connect(card, &ChoiceCard::clicked, this, action);
        column->addWidget(card);
    };
    const auto addBeginnings = [&](const Text& heading, const QList<NewStudyChoice>& beginnings) {
        addColumn();
        addHeading(shown(heading));
        for (const NewStudyChoice& each : beginnings)
            addCard(each.icon, each.title, each.line, each.name, [this, each] { emit newWanted(each); });
    };
    addBeginnings(Text::tr("New study: what kind of method is it?"), kindsOfMethod());
    addCard("files", tr("From another study's plan…"), tr("Its analytes, criteria and models, without its data."),
            "new.plan", [this] { emit planWanted(); });
    if (!recentStudies().isEmpty())
        addHeading(tr("Recent studies"));
    for (const QString& path : recentStudies().mid(0, 5))
        addCard("clock-history", QFileInfo(path).completeBaseName(),
                QDir::toNativeSeparators(QFileInfo(path).path()), "recent",
                [this, path] { emit openWanted(path); });
    addBeginnings(Text::tr("Or under a rule set or a guideline"), guidelinesAndRuleSets());
    addHeading(tr("Control charts"));
    addCard("activity", tr("A new control record…"), tr("On its own. An approved study starts one in a step."),
            "new.control", [this] { emit controlWanted(); });
    addColumn();
    addHeading(tr("Open"));
    addCard("folder2-open", tr("A study or a table of data…"),
            tr("A .miara file, a workbook or an instrument's export."), "open", [this] { emit openWanted({}); });
    addCard("card-list", tr("The laboratory's folder…"),
            tr("Choose it, and Miara opens on the state of every method."), "folder",
            [this] { emit folderWanted(); });
    addHeading(tr("Examples, on simulated data"));
    for (const auto& [file, iconName, title, line] : examples())
        addCard(iconName, title, line, "example." + file,
                [this, path = examplePath(file)] { emit openWanted(path); });
    column->addStretch();

    auto* middle = new QVBoxLayout;
    middle->addStretch(1);
    middle->addLayout(masthead());
    middle->addLayout(columns);
    middle->addStretch(2);
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->addStretch();
    layout->addLayout(middle, 0);
    layout->addStretch();
    showScrolling(*this, page);
}

} // namespace miara
