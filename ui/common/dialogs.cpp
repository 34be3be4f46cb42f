#include "ui/common/dialogs.h"

#include "core/threads/job.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMainWindow>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QStatusBar>
#include <QTimer>
#include <QVBoxLayout>

namespace miara {
namespace {

QString runFileDialog(QFileDialog& dialog, const Preference& folder) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    (path.endsWith(".miara", Qt::CaseInsensitive) ? preferences::studyFolder : folder).set(QFileInfo(path).path());
    return path;
}

/// Never the folder of an import, which is often an instrument's.
QString studyFolder() {
    const QString last = preferences::studyFolder.get().isEmpty() ? preferences::registerFolder.get()
                                                                  : preferences::studyFolder.get();
    const QString folder =
        last.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) : last;
    return QDir(folder).exists() ? folder : QDir::homePath();
}

} // namespace

void showMessage(QWidget* parent, const Text& message, QMessageBox::Icon icon) {
    QMessageBox(icon, "Miara", rich(message), QMessageBox::Ok, parent).exec();
}

int askChoice(QWidget* parent, const Text& question, const QList<Text>& answers, ExtraChoice* extra) {
    QMessageBox box(QMessageBox::Question, "Miara", rich(question), QMessageBox::Cancel, parent);
    QList<QAbstractButton*> buttons;
    for (const Text& answer : answers)
        buttons << box.addButton(shown(answer), QMessageBox::AcceptRole);
    makePrimary(buttons.front());
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    if (extra != nullptr && !extra->label.isEmpty()) {
        box.setCheckBox(new QCheckBox(shown(extra->label).replace(u'&', "&&")));
        QObject::connect(box.checkBox(), &QCheckBox::toggled, &box, [extra](bool on) { extra->ticked = on; });
    }
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

std::optional<QString> askText(QWidget* parent, const Text& prompt, const QString& suggestion) {
    FormDialog dialog(parent, "Miara");
    auto* edit = new QLineEdit(suggestion);
    edit->setAccessibleName(shown(prompt));
    edit->setMinimumWidth(440);
    edit->selectAll();
    dialog.body->addWidget(wrappedLabel(prompt));
    dialog.body->addWidget(edit);
    const auto update = [&] { dialog.ok->setEnabled(!edit->text().trimmed().isEmpty()); };
    QObject::connect(edit, &QLineEdit::textChanged, &dialog, update);
    update();
    edit->setFocus();
    return dialog.exec() == QDialog::Accepted ? std::optional(edit->text().trimmed()) : std::nullopt;
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title,
                       filter.contains("*.miara ") || filter.contains("*.miara)") ? studyFolder()
                                                                                  : preferences::folder.get(),
                       filter + ";;" + shown(Text::tr("All files")) + " (*)");
    dialog.setFileMode(QFileDialog::ExistingFile);
    return runFileDialog(dialog, preferences::folder);
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, preferences::folder.get(),
                       (filter.isEmpty() ? filter : filter + ";;") + shown(Text::tr("All files")) + " (*)");
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return runFileDialog(dialog, preferences::folder).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& kind, const QString& suffix,
                    const QString& name) {
    QFileDialog dialog(parent, title,
                       suffix == "miara" || preferences::outputFolder.get().isEmpty()
                           ? studyFolder()
                           : preferences::outputFolder.get(),
                       kind + " (*." + suffix + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    // Windows allows none of these in a name, and a method is often called "PN-EN ISO 20846:2020".
    static const QRegularExpression forbidden(R"([\\/:*?"<>|])");
    if (!name.isEmpty())
        dialog.selectFile((QDir::isAbsolutePath(name) ? name : QString(name).replace(forbidden, "-")) + "." +
                          suffix);
    return runFileDialog(dialog, preferences::outputFolder);
}

bool runShowingProblems(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Problem& problem) {
        showMessage(parent, problem.message);
    } catch (const Cancelled&) {
        return false;
    } catch (const std::bad_alloc&) {
        showMessage(parent, Text::tr("There is not enough memory."));
    }
    return false;
}

void runWithProgress(QWidget* parent, const QString& label, const std::function<void(Progress*)>& work) {
    Progress progress;
    Job job([&] { work(&progress); });
    if (!job.isDone(std::chrono::milliseconds(400))) {
        QProgressDialog dialog(label, shown(Text::tr("Cancel")), 0, 1000, parent);
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &dialog, [&] {
            if (job.isDone())
                dialog.accept();
            else
                dialog.setValue(std::min(999, qRound(1000 * progress.fraction)));
        });
        timer.start(40);
        progress.cancelled = dialog.exec() != QDialog::Accepted;
    }
    job.finish();
    if (progress.cancelled)
        throw Cancelled();
}

void showBlocks(QWidget* parent, const QString& title, const QList<Block>& blocks,
                const QList<std::pair<QString, std::function<void()>>>& actions) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.resize(820, 560);
    auto* view = new BlockView;
    view->setBlocks(blocks);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    for (const auto& [text, action] : actions)
        buttons->addButton(pushButton(text, "action", &dialog, action), QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(view);
    layout->addWidget(buttons);
    dialog.exec();
}

void announce(QWidget* widget, const Text& message) {
    for (QWidget* each = widget; each != nullptr; each = each->parentWidget())
        if (auto* window = qobject_cast<QMainWindow*>(each))
            return window->statusBar()->showMessage(shown(message), 20'000);
}

void announceWritten(QWidget* widget, const QString& path) {
    announce(widget, Text::tr("Written: %1").arg(QDir::toNativeSeparators(path)));
}

QLabel* quietLabel(const Text& text) {
    QLabel* label = wrappedLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* titleLabel(const Text& text) {
    auto* label = new QLabel(rich(text));
    label->setFont(largeFont(label->font()));
    return label;
}

QLabel* wrappedLabel(const Text& text) {
    auto* label = new QLabel(rich(text));
    label->setWordWrap(true);
    return label;
}

QPushButton* pushButton(const QString& text, const char* name, QObject* context,
                        const std::function<void()>& action) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, context, action);
    return button;
}

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& okText)
    : QDialog(parent), body(new QVBoxLayout) {
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    ok = buttons->button(QDialogButtonBox::Ok);
    makePrimary(ok);
    if (!okText.isEmpty())
        ok->setText(okText);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addWidget(buttons);
    // The buttons were made first, so what is typed at once would be lost on them.
    QTimer::singleShot(0, this, [this, buttons] {
        const QList<QLineEdit*> lines = findChildren<QLineEdit*>(Qt::FindDirectChildrenOnly);
        if (const auto first = std::ranges::find_if(
                lines, [](const QLineEdit* line) { return line->isVisible() && line->isEnabled(); });
            first != lines.end() && (focusWidget() == nullptr || buttons->isAncestorOf(focusWidget())))
            (*first)->setFocus();
    });
}

void FormDialog::accept() {
    if (!confirm || runShowingProblems(this, confirm))
        QDialog::accept();
}

} // namespace miara
