#include "core/files/files.h"
#include "ui/approval/approval.h"
#include "ui/approval/credentials.h"
#include "ui/approval/signing_dialog.h"

#include <QDir>

namespace miara {
namespace {

void signInFile(const QString& path, const Signer& signer, const SigningRequest& signing) {
    StudyFile file(path, signer.name());
    Study study = file.load();
    withPathInProblems(path, [&] { signStudy(study, signer, signing, {}); });
    file.save(study);
}

} // namespace

void recordChange(QWidget* parent, const QStringList& paths, const Document::Clock& clock) {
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
                signInFile(path, signer, signing);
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

} // namespace miara
