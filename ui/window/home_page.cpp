#include "ui/window/home_page.h"

#include "ui/approval/approval.h"
#include "ui/approval/credentials.h"
#include "ui/common/dialogs.h"
#include "ui/common/list_view.h"
#include "ui/common/notice.h"
#include "ui/common/preferences.h"
#include "ui/print/output.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace miara {
namespace {

/// Others add runs while the page stands open.
constexpr std::chrono::minutes betweenLooks{1};

bool showsTheSame(const LaboratoryStatus& one, const LaboratoryStatus& other) {
    return one.folder == other.folder && std::ranges::equal(one.rows, other.rows, {}, storedRow, storedRow) &&
           std::ranges::equal(one.unreadable, other.unreadable, {}, &UnreadableFile::path, &UnreadableFile::path);
}

} // namespace

bool chooseLaboratoryFolder(QWidget* parent) {
    const QString folder = QFileDialog::getExistingDirectory(parent, shown(Text::tr("The laboratory's folder")),
                                                             preferences::studyFolder.get());
    if (!folder.isEmpty())
        preferences::registerFolder.set(folder);
    return !folder.isEmpty();
}

HomePage::HomePage(Document::Clock clock, QWidget* parent)
    : QWidget(parent), m_clock(std::move(clock)), m_summary(new Notice("laboratorySummary")),
      m_list(new ListView(shown(Text::tr("Search: a method, an instrument, a state")))) {
    setObjectName("homePage");
    m_list->wrapRows();
    addTools();
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildHead());
    layout->addWidget(m_summary);
    layout->addWidget(m_list, 1);
    layout->addWidget(quietLabel(Text::tr(
        "Click a state or a reason to open the file that needs you. Double-click a method to open its study.")));
    setFocusProxy(m_list);
    connect(m_list, &ListView::activated, this, &HomePage::open);
    connect(m_list, &ListView::clicked, this, [this](int row, int column) {
        if ((column == StateColumn || column == ReasonsColumn) && m_list->selectedRows().size() == 1)
            open(row, column);
    });
    const auto look = [this] {
        if (parentWidget() != nullptr && window()->inherits("QMainWindow"))
            read(Recheck::WhatChanged);
    };
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, [look] {
        if (QApplication::activeModalWidget() == nullptr)
            look();
    });
    watch->start(betweenLooks);
    // By then a file that was named at the start has taken this page's place.
    QTimer::singleShot(0, this, look);
}

QLayout* HomePage::buildHead() {
    const QString name = acceptedLaboratory().value_or(Laboratory()).settings.value(laboratory::name);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(titleLabel(name.isEmpty() ? Text::tr("Laboratory") : name));
    words->addWidget(quietLabel(QDir::toNativeSeparators(preferences::registerFolder.get())));
    auto* head = new QHBoxLayout;
    head->addLayout(words, 1);
    for (const auto& [text, command] :
         {std::pair(Text::tr("New study…"), "new"), std::pair(Text::tr("Open…"), "open"),
          std::pair(Text::tr("Another folder…"), "homeFolder")})
        head->addWidget(pushButton(shown(text), QByteArray("home.").append(command).constData(), this,
                                   [this, wanted = QString(command)] { emit commandWanted(wanted); }));
    return head;
}

void HomePage::addTools() {
    m_list->addTool(
        pushButton(shown(Text::tr("Check again")), "checkAgain", this, [this] { read(Recheck::Everything); }));
    m_list->addTool(pushButton(shown(Text::tr("Record a change of method or equipment…")), "recordChange", this,
                               [this] { markChanged(); }));
    m_list->addTool(pushButton(shown(Text::tr("Print…")), "home.print", this, [this] { print(Output::Printer); }));
    m_list->addTool(pushButton(shown(Text::notation("PDF…")), "home.pdf", this, [this] { print(Output::Pdf); }));
}

ApprovalContext HomePage::context() const {
    return {acceptedLaboratory(), {}, m_clock().when.left(10)};
}

void HomePage::read(Recheck recheck) {
    if (std::exchange(m_reading, true))
        return;
    LaboratoryStatus status;
    Text problem = Text::tr("The folder was not read.");
    runShowingProblems(this, [&] {
        runWithProgress(this, shown(Text::tr("Reading the studies…")),
                        [&, folder = preferences::registerFolder.get(), known = context()](Progress* progress) {
                            try {
                                status = laboratoryStatus(folder, known, recheck, progress);
                            } catch (const Problem& found) {
                                problem = found.message;
                            }
                        });
    });
    m_reading = false;
    // Rows of an earlier look must not stand as today's.
    if (!showsTheSame(status, m_status))
        showStatus(status);
    m_summary->setVerdict(status.folder.isEmpty() ? Paragraph{problem, Paragraph::Verdict, Outcome::Fail}
                                                  : status.summary());
}

void HomePage::showStatus(const LaboratoryStatus& status) {
    m_status = status;
    m_list->setTable(statusTable(status));
    m_list->setWidths({23, 15, -1, 17, 16, 12, 14, 12, 0});
}

void HomePage::open(int row, int column) {
    const qsizetype method = row - m_status.unreadable.size();
    if (method < 0)
        return showMessage(this, m_status.unreadable[row].problem);
    const StatusRow& chosen = m_status.rows[method];
    emit openWanted(column == StateColumn || column == ReasonsColumn ? chosen.actionPath : chosen.path);
}

void HomePage::markChanged() {
    QStringList paths;
    for (const int row : m_list->selectedRows())
        if (const StatusRow method = m_status.rows.value(row - m_status.unreadable.size()); method.revision > 0)
            paths << method.path;
    if (paths.isEmpty())
        return showMessage(this, Text::tr("Select a study first."), QMessageBox::Information);
    recordChange(this, paths, m_clock);
    read(Recheck::WhatChanged);
}

void HomePage::print(Output output) {
    read(Recheck::Everything);
    if (!m_status.folder.isEmpty())
        outputReport(this, statusReport(m_status, context()), output,
                     shown(Text::tr("State of the laboratory's methods")));
}

} // namespace miara
