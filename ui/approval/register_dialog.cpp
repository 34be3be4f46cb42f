#include "core/files/files.h"
#include "core/records/register.h"
#include "ui/approval/approval.h"
#include "ui/approval/credentials.h"
#include "ui/approval/signing_dialog.h"
#include "ui/common/list_view.h"
#include "ui/common/preferences.h"
#include "ui/print/output.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QPushButton>

namespace miara {
namespace {

/// The window holds the lock on its own study, so that one is signed there.
void signInFile(const QString& path, const Signer& signer, const SigningRequest& signing, Document* open) {
    const bool own = open != nullptr && identityOf(open->path()) == identityOf(path);
    const auto file = own ? nullptr : std::make_unique<StudyFile>(path, signer.name());
    Study study = own ? open->study() : file->load();
    withPathInProblems(path, [&] { signStudy(study, signer, signing, {}); });
    if (!own)
        return file->save(study);
    open->applySigned(study);
    open->save();
}

void recordChange(QWidget* parent, const QStringList& paths, const Document::Clock& clock, Document* open) {
    std::optional<Laboratory> laboratory;
    if (!runShowingProblems(parent, [&] { laboratory = currentLaboratory(parent); }))
        return;
    SigningDialog dialog(parent, "revalidation", laboratory,
                         {Paragraph{QDir::toNativeSeparators(paths.join(u'\n'))}}, clock);
    // After a refusal, only the studies that are left are tried again.
    dialog.sign = [&, left = paths](const Signer& signer, const SigningRequest& signing) mutable {
        QList<Text> problems;
        left.removeIf([&](const QString& path) {
            try {
                signInFile(path, signer, signing, open);
                return true;
            } catch (const Problem& problem) {
                problems << problem.message;
                return false;
            }
        });
        if (!problems.isEmpty())
            throw Problem(Text::join(problems.mid(0, 10), "\n"));
    };
    dialog.exec();
}

} // namespace

QString showRegister(QWidget* parent, const Document::Clock& clock, Document* open) {
    const ApprovalContext approvalContext{acceptedLaboratory(), {}, clock().when.left(10)};
    FormDialog dialog(parent, {}, shown(Text::tr("Open")));
    dialog.resize(1080, 560);
    auto* list = new ListView(shown(Text::tr("Search: a method, an instrument, a state")));
    list->wrapRows();
    QList<RegisterEntry> entries;
    const auto read = [&] {
        const QString folder = preferences::registerFolder.get();
        dialog.setWindowTitle(
            shown(Text::join({Text::tr("Register of studies"), QDir::toNativeSeparators(folder)}, ": ")));
        entries.clear();
        runShowingProblems(&dialog, [&] {
            runWithProgress(&dialog, shown(Text::tr("Reading the studies…")),
                            [&](Progress* progress) { entries = readRegister(folder, approvalContext, progress); });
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
            QStringList paths;
            for (const int row : rows)
                if (!entries[row].controlRecord)
                    paths << entries[row].path;
            if (paths.isEmpty())
                return showMessage(&dialog, Text::tr("Select a study first."), QMessageBox::Information);
            recordChange(&dialog, paths, clock, open);
            read();
        }));
    for (const auto& [text, name, chosen] : {std::tuple(Text::tr("Print…"), "print", Output::Printer),
                                             std::tuple(Text::notation("PDF…"), "pdf", Output::Pdf)})
        list->addTool(pushButton(shown(text), name, &dialog, [&, output = chosen] {
            outputReport(&dialog, registerReport(entries, preferences::registerFolder.get(), approvalContext),
                         output, shown(Text::tr("Register of studies")));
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
