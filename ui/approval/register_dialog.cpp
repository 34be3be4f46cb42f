#include "core/io/files.h"
#include "core/io/register.h"
#include "ui/approval/approval.h"
#include "ui/common/dialogs.h"
#include "ui/common/list_view.h"
#include "ui/common/preferences.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>

namespace miara {
namespace {

Text standingOf(const RegisterEntry& entry) {
    const auto marked = [](Outcome outcome, const Text& text) {
        return Text::join({outcomeSign(outcome), text}, "\u00a0");
    };
    if (!entry.fault.isEmpty())
        return marked(Outcome::Fail,
                      entry.revision == 0 ? Text::tr("cannot be read") : Text::tr("changed outside Miara"));
    const Text errata = entry.errata.isEmpty()
                            ? Text()
                            : (entry.verdictWouldChange ? Text::tr("errata %1 would change the verdict")
                                                        : Text::tr("affected by errata %1"))
                                  .arg(entry.errata);
    if (entry.dueForRevalidation || !errata.isEmpty())
        return marked(Outcome::Inconclusive,
                      Text::join({stateName(entry.state),
                                  entry.dueForRevalidation ? Text::tr("due for revalidation") : Text(), errata},
                                 ", "));
    if (entry.state == State::Draft)
        return stateName(entry.state);
    return entry.state == State::Approved ? marked(Outcome::Pass, stateName(entry.state))
                                          : marked(Outcome::Inconclusive, Text::tr("awaits approval"));
}

TableBlock registerTable(const QList<RegisterEntry>& entries, const QDir& folder) {
    TableBlock table{{Text::tr("File"), Text::tr("Test method"), Text::tr("State"), Text::tr("Revision"),
                      Text::tr("Approved by"), Text::tr("Date"), Text::tr("Equipment")}};
    for (const RegisterEntry& entry : entries)
        table.rows << QList<TableCell>{folder.relativeFilePath(entry.path),
                                       entry.revision == 0 ? entry.fault : entry.method,
                                       standingOf(entry),
                                       entry.revision == 0 ? Text() : entry.revision,
                                       entry.approver,
                                       entry.date,
                                       entry.equipment};
    return table;
}

void recordChangeIn(const QString& path, const Stamp& stamp, const QString& description) {
    StudyFile file(path, stamp.who);
    Study study = file.load();
    withPathInProblems(path, [&] { recordMethodChange(study, stamp, description); });
    file.save(study);
}

} // namespace

QString showRegister(QWidget* parent, const Document::Clock& clock) {
    FormDialog dialog(parent, {}, shown(Text::tr("Open")));
    dialog.resize(1080, 560);
    auto* list = new ListView(shown(Text::tr("Search: a method, an instrument, a state")));
    QList<RegisterEntry> entries;
    const auto read = [&] {
        const QString folder = preferences::registerFolder.get();
        dialog.setWindowTitle(
            shown(Text::join({Text::tr("Register of studies"), QDir::toNativeSeparators(folder)}, ": ")));
        entries.clear();
        guarded(&dialog, [&] {
            runWithProgress(&dialog, shown(Text::tr("Reading the studies…")),
                            [&](Progress* progress) { entries = readRegister(folder, progress); });
        });
        list->setTable(registerTable(entries, folder));
    };
    const auto chooseFolder = [&] {
        const QString folder = QFileDialog::getExistingDirectory(parent, shown(Text::tr("Register of studies")),
                                                                 preferences::folder.get());
        if (!folder.isEmpty())
            preferences::registerFolder.set(folder);
        return !folder.isEmpty();
    };
    if (preferences::registerFolder.get().isEmpty() && !chooseFolder())
        return {};
    list->addTool(pushButton(shown(Text::tr("Another folder…")), "folder", &dialog, [&] {
        if (chooseFolder())
            read();
    }));
    list->addTool(
        pushButton(shown(Text::tr("Record a change of method or equipment…")), "recordChange", &dialog, [&] {
            const QList<int> rows = list->selectedRows();
            if (rows.isEmpty())
                return showMessage(&dialog, Text::tr("Select a study first."), QMessageBox::Information);
            const std::optional<QString> description = askMethodChange(&dialog);
            if (!description)
                return;
            for (const int row : rows)
                guarded(&dialog, [&] { recordChangeIn(entries[row].path, clock(), *description); });
            read();
        }));
    dialog.body->addWidget(list);
    dialog.confirm = [&] {
        if (list->selectedRows().isEmpty())
            throw Problem(Text::tr("Select a study first."));
    };
    QObject::connect(list, &ListView::activated, &dialog, &QDialog::accept);
    read();
    return dialog.exec() == QDialog::Accepted ? entries[list->selectedRows().front()].path : QString();
}

} // namespace miara
