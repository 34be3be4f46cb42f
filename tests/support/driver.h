#pragma once

#include "tests/support/suite.h"
#include "ui/study/workbench.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QDialog>
#include <QTimer>

namespace miara::test {

/// Works the real main window as a person would. Dialogs are answered in the order in which answers were queued.
class Driver : public QObject {
public:
    using Answer = std::function<void(QWidget*)>;

    Driver();
    ~Driver() override;
    Q_DISABLE_COPY_MOVE(Driver)

    void expectDialog(const Answer& answer) { m_answers << answer; }
    void expectText(const QString& text);
    /// Presses the button with that text, in a message that holds `words`.
    void expectQuestion(const QString& words, const QString& button);
    void expectFile(const QString& path);
    void expectSigning(const QString& keyFile, const QString& comment = {});

    void command(const char* name);
    void click(const QString& button);
    /// File > New, and the card of that name.
    void startStudy(const QString& card);
    void goTo(const QString& page);
    void paste(const QString& text);
    /// A block that gets the preview, which is accepted as it stands.
    void pasteTable(const QString& text);
    /// Opens the tab or fold that hides it.
    void setField(const QString& key, const QString& text);
    void choose(const QString& list, int index);
    /// Types into the cell and presses Enter.
    void type(int row, int column, const QString& text);
    /// Lets queued commands and their dialogs run to their end.
    void settle();

    template <class Widget>
    [[nodiscard]] Widget* find(const QString& name) const {
        return window.findChild<Widget*>(name);
    }
    /// The one of that name that is in sight, or null.
    template <class Widget>
    [[nodiscard]] Widget* visible(const QString& name) const {
        const QList<Widget*> all = window.findChildren<Widget*>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found == all.end() ? nullptr : *found;
    }
    [[nodiscard]] TableView* table() const { return window.findChild<Workbench*>()->currentTable(); }
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] QString results() const;
    [[nodiscard]] const Study& study() const { return window.document()->study(); }

    MainWindow window;
    int clicks = 0; ///< and shortcuts, with one for each answer to a dialog

private:
    void answerDialog();
    void reveal(QWidget* widget);

    QList<Answer> m_answers;
    QList<QPointer<QWidget>> m_answered;
    QTimer m_watch;
};

void pressButton(QWidget* dialog, const QString& text);

/// What a new window makes of that file, once its import dialog has been arranged and accepted.
Content importedInWindow(
    const QString& path, const Driver::Answer& arrange = [](QWidget*) {});

} // namespace miara::test
