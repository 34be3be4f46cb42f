#include "tests/support/driver.h"

#include "ui/common/block_view.h"
#include "ui/import/import_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProgressDialog>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>
#include <QTextDocumentFragment>

namespace miara::test {
namespace {

QString withoutMarkup(const QString& html) {
    return QTextDocumentFragment::fromHtml(html).toPlainText();
}

} // namespace

Content importedInWindow(const QString& path, const Driver::Answer& arrange) {
    Driver driver;
    driver.expectDialog([&](QWidget* dialog) {
        arrange(dialog);
        pressButton(dialog, "Import");
    });
    driver.window.openPath(path);
    return driver.study().content;
}

void pressButton(QWidget* dialog, const QString& text) {
    for (QAbstractButton* button : dialog->findChildren<QAbstractButton*>())
        if (button->text().remove(u'&') == text || button->objectName() == text) {
            // Later, so that a dialog which this one opens can be answered too.
            QTimer::singleShot(0, button, &QAbstractButton::click);
            return;
        }
    QTest::qFail(qPrintable("no button " + text), __FILE__, __LINE__);
    dialog->close();
}

Driver::Driver() : window([] { return testStamp(); }) {
    window.resize(1366, 738);
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    connect(&m_watch, &QTimer::timeout, this, &Driver::answerDialog);
    m_watch.start(5);
}

Driver::~Driver() {
    if (!m_answers.isEmpty())
        QTest::qFail("an expected dialog never opened", __FILE__, __LINE__);
}

void Driver::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || m_answered.contains(dialog) || qobject_cast<QProgressDialog*>(dialog) != nullptr)
        return;
    m_answered << dialog;
    ++clicks;
    if (!m_answers.isEmpty())
        return m_answers.takeFirst()(dialog);
    const auto* box = qobject_cast<QMessageBox*>(dialog);
    QTest::qFail(qPrintable("unexpected dialog: " + (box != nullptr ? box->text() : dialog->windowTitle())),
                 __FILE__, __LINE__);
    for (QWidget* open : QApplication::topLevelWidgets())
        if (auto* other = qobject_cast<QDialog*>(open))
            other->reject();
}

void Driver::expectText(const QString& text) {
    expectDialog([text](QWidget* dialog) {
        dialog->findChild<QLineEdit*>()->setText(text);
        pressButton(dialog, "OK");
    });
}

void Driver::expectQuestion(const QString& words, const QString& button) {
    expectDialog([=](QWidget* dialog) {
        pressButton(dialog, button);
        QVERIFY(qobject_cast<QMessageBox*>(dialog) != nullptr);
        CHECK_CONTAINS(withoutMarkup(qobject_cast<QMessageBox*>(dialog)->text()), words);
    });
}

void Driver::expectFile(const QString& path) {
    expectDialog([path](QWidget* dialog) {
        // At once, or the dialog may put back the name of an existing file that it was opened with.
        QTimer::singleShot(0, dialog, [dialog, path] {
            if (auto* name = dialog->findChild<QLineEdit*>("fileNameEdit"))
                name->setText(path);
            qobject_cast<QDialog*>(dialog)->accept();
        });
        QVERIFY(qobject_cast<QFileDialog*>(dialog) != nullptr);
    });
}

void Driver::expectSigning(const QString& keyFile, const QString& comment) {
    expectDialog([=](QWidget* dialog) {
        dialog->findChild<QLineEdit*>("keyFile")->setText(keyFile);
        dialog->findChild<QLineEdit*>("password")->setText("simulated password");
        dialog->findChild<QLineEdit*>("comment")->setText(comment);
        QTimer::singleShot(0, qobject_cast<QDialog*>(dialog), &QDialog::accept);
    });
}

void Driver::settle() {
    for (int pass = 0; pass < 4; ++pass)
        QTest::qWait(2);
    if (QApplication::activeWindow() == &window)
        return;
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void Driver::reveal(QWidget* widget) {
    for (QWidget* above = widget->parentWidget(); above != nullptr; above = above->parentWidget()) {
        auto* tabs = qobject_cast<QTabWidget*>(above);
        for (int tab = 0; tabs != nullptr && tab < tabs->count(); ++tab)
            if (tab != tabs->currentIndex() && tabs->widget(tab)->isAncestorOf(widget)) {
                tabs->setCurrentIndex(tab);
                ++clicks;
            }
        if (auto* fold = above->findChild<QAbstractButton*>("fold", Qt::FindDirectChildrenOnly);
            fold != nullptr && !widget->isVisibleTo(above)) {
            fold->click();
            ++clicks;
        }
    }
}

void Driver::choose(const QString& list, int index) {
    auto* box = find<QComboBox>(list);
    QVERIFY2(box != nullptr, qPrintable(list));
    reveal(box);
    clicks += 2;
    box->setCurrentIndex(index);
    emit box->activated(index);
    settle();
}

void Driver::command(const char* name) {
    auto* action = find<QAction>(name);
    QVERIFY2(action != nullptr, name);
    QVERIFY2(action->isEnabled(), name);
    ++clicks;
    action->trigger();
    settle();
}

void Driver::click(const QString& button) {
    QVERIFY2(find<QAbstractButton>(button) != nullptr, qPrintable(button));
    reveal(find<QAbstractButton>(button));
    ++clicks;
    find<QAbstractButton>(button)->click();
    settle();
}

void Driver::startStudy(const QString& card) {
    expectDialog([card](QWidget* dialog) { pressButton(dialog, card); });
    command("new");
}

void Driver::goTo(const QString& page) {
    auto* steps = find<QListWidget>("steps");
    ++clicks;
    for (int row = 0; row < steps->count(); ++row)
        if (steps->item(row)->data(Qt::UserRole) == page && !steps->item(row)->isHidden())
            steps->setCurrentRow(row);
    settle();
    QCOMPARE(window.findChild<Workbench*>()->page(), page);
}

void Driver::paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    command("table.paste");
}

void Driver::pasteTable(const QString& text) {
    m_answers.prepend([](QWidget* dialog) { pressButton(dialog, ImportDialog::tr("Import", "button")); });
    paste(text);
}

void Driver::setField(const QString& key, const QString& text) {
    auto* field = visible<QWidget>(key) != nullptr ? visible<QWidget>(key) : find<QWidget>(key);
    QVERIFY2(field != nullptr, qPrintable(key));
    reveal(field);
    QVERIFY2(field->isVisible(), qPrintable(key));
    clicks += field->hasFocus() ? 0 : 1;
    field->setFocus();
    if (auto* line = qobject_cast<QLineEdit*>(field)) {
        line->selectAll();
        line->insert(text);
        QTest::keyClick(line, Qt::Key_Return);
    } else {
        qobject_cast<QPlainTextEdit*>(field)->setPlainText(text);
        field->clearFocus();
    }
    settle();
}

void Driver::type(int row, int column, const QString& text) {
    table()->selectCell({table()->kind().id, row, column});
    table()->setFocus();
    for (const QChar c : text + u'\r')
        QTest::keyClick(QApplication::focusWidget(), c.toLatin1());
    settle();
}

QString Driver::verdict() const {
    return withoutMarkup(find<QLabel>("verdict")->text());
}

QString Driver::results() const {
    find<BlockView>("results")->redraw();
    return find<BlockView>("results")->toPlainText();
}

} // namespace miara::test
