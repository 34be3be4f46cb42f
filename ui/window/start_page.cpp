#include "ui/window/start_page.h"

#include "core/dossier/presets.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPushButton>

namespace miara {

StartPage::StartPage(QWidget* parent) : QWidget(parent) {
    setObjectName("startPage");
    auto* columns = new QHBoxLayout;
    columns->setSpacing(40);
    QVBoxLayout* column = nullptr;
    const auto addColumn = [&] {
        if (column != nullptr)
            column->addStretch();
        column = new QVBoxLayout;
        column->setSpacing(6);
        columns->addLayout(column, 1);
    };
    const auto addHeading = [&](const QString& text) {
        column->addSpacing(14);
        column->addWidget(new QLabel("<h3>" + text + "</h3>"));
    };
    const auto addButton = [&](const QString& text, const QString& name, const std::function<void()>& action) {
        QPushButton* button = pushButton(fontMetrics().elidedText(text, Qt::ElideMiddle, 440).replace(u'&', "&&"),
                                         qPrintable(name), this, action);
        button->setStyleSheet("text-align: left; padding: 8px 12px");
        button->setAutoDefault(true);
        button->setMinimumWidth(380);
        column->addWidget(button);
        return button;
    };
    addColumn();
    addHeading(tr("New study"));
    for (const Choice& preset : presets())
        addButton(shown(preset.label), "new." + preset.id, [this, id = preset.id] { emit newWanted(id); });
    addButton(tr("From another study's plan…"), "new.plan", [this] { emit planWanted(); });
    addHeading(tr("Examples, on simulated data"));
    for (const auto& [file, title] :
         {std::pair("sulfur-in-diesel", tr("Sulfur in diesel: a whole validation")),
          std::pair("selenomethionine", tr("Selenomethionine in yeast: uncertainty budgets")),
          std::pair("metals-in-water", tr("Metals in water: ten analytes"))})
        addButton(title, QString("example.") + file,
                  [this, path = QString(":/examples/%1.miara").arg(file)] { emit openWanted(path); });
    addColumn();
    addHeading(tr("Open"));
    addButton(tr("A study or a table of data…"), "open", [this] { emit openWanted({}); });
    addButton(tr("The register of studies…"), "register", [this] { emit registerWanted(); });
    if (!recentStudies().isEmpty())
        addHeading(tr("Recent studies"));
    for (const QString& path : recentStudies().mid(0, 6))
        addButton(QFileInfo(path).completeBaseName(), "recent", [this, path] {
            emit openWanted(path);
        })->setToolTip(rich(QDir::toNativeSeparators(path)));
    column->addStretch();

    auto* middle = new QVBoxLayout;
    middle->addStretch(1);
    middle->addWidget(new QLabel(
        "<h1>Miara</h1><p>" + tr("Method validation for ISO/IEC 17025 laboratories.") + "<br>" +
        tr("For a quick look at a calibration, paste it here (Ctrl+V), or drop its file on this window.") +
        "</p>"));
    middle->addLayout(columns);
    middle->addStretch(2);
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(middle);
    layout->addStretch();
}

} // namespace miara
