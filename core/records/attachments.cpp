#include "core/records/attachments.h"

#include "core/files/files.h"
#include "core/study/common_names.h"

#include <QCryptographicHash>
#include <QDir>

namespace miara {
namespace {

/// Empty where it cannot be read. Raw data may be larger than any table, so it is read in pieces.
QString sha256OfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file)
               ? QString::fromLatin1(hash.result().toHex())
               : QString();
}

} // namespace

Content withAttachment(Content content, const QString& path) {
    const QString hash = sha256OfFile(path);
    if (hash.isEmpty())
        throw Problem(aboutFile(path, Text::tr("The file cannot be attached, since it cannot be read.")));
    Table table = content.table(0, plan::attachments);
    const QString name = QFileInfo(path).fileName();
    for (qsizetype row = 0; row < table.rows.size(); ++row)
        if (table.cell(row, 0).text == name && table.cell(row, 2).text == hash)
            return content;
    table.rows << Row{{{name}, {}, {hash}}};
    content.setTable(0, plan::attachments, table);
    return content;
}

void checkAttachments(const Study& study, const QString& studyPath, Verification& verification) {
    if (!verification.passed())
        return;
    const int inForce = revisionInForce(workflowOf(study), ApprovalContext().day());
    const Table table =
        atRevision(study, inForce > 0 ? inForce : study.revision()).content.table(0, plan::attachments);
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        // Only beside the study: a name in a file from elsewhere must not lead to any other folder.
        const QString name = QFileInfo(table.cell(row, 0).text).fileName();
        const QString found =
            studyPath.isEmpty() ? QString() : sha256OfFile(QFileInfo(studyPath).dir().filePath(name));
        if (name.isEmpty())
            continue;
        if (found.isEmpty())
            verification.statements
                << Text::tr("The attachment %1 is not in the study's folder, and was not checked.").arg(name);
        else if (found.compare(table.cell(row, 2).text, Qt::CaseInsensitive) == 0)
            verification.statements << Text::tr("The attachment %1 is the file that was signed for.").arg(name);
        else
            verification.notices
                << Text::tr("The file %1 in the study's folder is not the one that was attached.").arg(name);
    }
}

} // namespace miara
