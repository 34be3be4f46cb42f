#include "ui/plan/sums_page.h"

#include "core/analyses/report/sums.h"
#include "ui/common/block_view.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTabWidget>

namespace miara {
namespace {

QStringList tickedIn(const QListWidget& list) {
    QStringList names;
    for (int row = 0; row < list.count(); ++row)
        if (list.item(row)->checkState() == Qt::Checked)
            names << list.item(row)->text();
    return names;
}

void askForSum(QWidget* parent, Document& document) {
    FormDialog dialog(parent, shown(Text::tr("New sum")));
    auto* name = new QLineEdit;
    name->setObjectName("sumName");
    auto* members = new QListWidget;
    members->setObjectName("sumMembers");
    for (const Analyte& analyte : document.content().analytes)
        (new QListWidgetItem(analyte.name, members))->setCheckState(Qt::Unchecked);
    auto* form = new QFormLayout;
    form->addRow(shown(Text::tr("Name")), name);
    form->addRow(shown(Text::tr("Members")), members);
    form->addRow(QString(), pushButton(shown(Text::tr("Tick all")), "tickAll", &dialog, [members] {
                     for (int row = 0; row < members->count(); ++row)
                         members->item(row)->setCheckState(Qt::Checked);
                 }));
    dialog.body->addLayout(form);
    dialog.confirm = [&] {
        const QString given = name->text().simplified();
        if (given.isEmpty() || document.content().indexOf(given) >= 0 ||
            std::ranges::count(sumsOf(document.content()), given, &Sum::name) > 0)
            throw Problem(Text::tr("Give the sum a name that no analyte and no other sum has."));
        if (tickedIn(*members).size() < 2)
            throw Problem(Text::tr("A sum needs at least two members."));
    };
    if (dialog.exec() == QDialog::Accepted)
        requestEdit(parent, document,
                    withSumAdded(document.content(), name->text().simplified(), tickedIn(*members)));
}

} // namespace

void completeSumsPage(QTabWidget& tabs, TablePage& page, Document& document) {
    auto* layout = qobject_cast<QBoxLayout*>(page.layout());
    auto* top = qobject_cast<QBoxLayout*>(layout->itemAt(0)->layout());
    top->addWidget(pushButton(shown(Text::tr("New sum…")), "addSum", &page, [&] { askForSum(&page, document); }), 0,
                   Qt::AlignTop | Qt::AlignLeft);
    auto* view = new BlockView;
    view->setObjectName("sumsFound");
    layout->addWidget(view, 1);
    const auto refresh = [&, view] {
        const Content& content = document.content();
        const bool declared = content.shared.tables.contains(sums::table);
        if (const bool wanted = declared || (content.analytes.size() > 1 && methodKindOf(content) == nullptr);
            tabs.isTabVisible(tabs.indexOf(&page)) != wanted)
            tabs.setTabVisible(tabs.indexOf(&page), wanted);
        view->setVisible(declared);
        // Every member is calculated for it.
        if (declared && tabs.currentWidget() == &page)
            view->setBlocks(sumVerdictBlocks(judgeSums(document.trustedStudy())) + sumDefinitions(sumsOf(content)));
    };
    QObject::connect(&document, &Document::changed, view, refresh);
    QObject::connect(&tabs, &QTabWidget::currentChanged, view, refresh);
    refresh();
}

} // namespace miara
