#include "ui/window/help.h"

#include "core/dossier/self_test.h"
#include "core/study/control_record.h"
#include "core/study/steps.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/print/output.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace miara {
namespace {

constexpr int manualWidth = 900;

/// Scales the screenshots to the page.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        return QImage::fromData(resource.toByteArray()).scaledToWidth(manualWidth - 90, Qt::SmoothTransformation);
    }
};

QString manualPageFor(const QString& page) {
    if (page.isEmpty() || page == chart::step)
        return page.isEmpty() ? "first-validation" : "control";
    const auto asked = std::ranges::find(steps(), page, &Step::id);
    for (const MethodKind& kind : methodKinds())
        if (asked != steps().end() && asked->methods.contains(kind.id))
            return kind.manual;
    return "analyst";
}

} // namespace

void showManual(QWidget* parent, const QString& page) {
    delete parent->findChild<QDialog*>("manual");
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("manual");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(shown(Text::tr("Manual")));
    dialog->resize(manualWidth, 660);
    auto* browser = new ManualBrowser;
    browser->document()->setDocumentMargin(16);
    (new QVBoxLayout(dialog))->addWidget(browser);
    browser->setSource("qrc:/manual/" + languageCode(windowLanguage()) + u'/' + manualPageFor(page) + ".md");
    dialog->show();
    if (page.isEmpty())
        return;
    // The manual has a heading for each page of the window.
    const QString heading =
        shown(page == "overview"  ? Text::tr("All analytes")
              : page == "history" ? Text::tr("History of changes")
                                  : step(step(page).repeatOf.isEmpty() ? page : step(page).repeatOf).title);
    for (QTextBlock block = browser->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 0 || block.text() != heading)
            continue;
        browser->setTextCursor(QTextCursor(block));
        browser->document()->size(); // Finishes the layout, which sets the scroll bar's range.
        browser->verticalScrollBar()->setValue(
            qRound(browser->document()->documentLayout()->blockBoundingRect(block).top()) - 8);
    }
}

void showSelfTest(QWidget* parent) {
    Report report;
    if (!runShowingProblems(parent, [&] {
            runWithProgress(parent, shown(Text::tr("Calculating…")),
                            [&](Progress* progress) { report = selfTestProtocol(runSelfTest({}, progress)); });
        }))
        return;
    const QString title = shown(Text::tr("Self-test"));
    showBlocks(parent, title, report.sections.front().blocks.first(4),
               {{shown(Text::tr("Preview…")), [&] { outputReport(parent, report, Output::Preview, title); }},
                {"PDF…", [&] { outputReport(parent, report, Output::Pdf, title); }}});
}

void showAbout(QWidget* parent) {
    showMessage(parent,
                Text::tr("Miara %1\nMethod validation for ISO/IEC 17025 laboratories.\n\nFree software under the "
                         "GNU General Public License, version 3 or later, with no warranty. Built with Qt %2. The "
                         "icons are Bootstrap Icons, under the MIT licence.")
                    .arg(programVersion(), QString(qVersion())),
                QMessageBox::Information);
}

} // namespace miara
