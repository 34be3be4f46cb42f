#include "core/records/study_file.h"

#include "core/files/files.h"
#include "core/records/signing.h"
#include "core/records/study_json.h"
#include "core/report/history_text.h"
#include "core/study/control_record.h"

#include <QDir>
#include <QFileInfo>
#include <QSet>

namespace miara {
namespace {

/// Signed results and superseded revisions make a study larger than any table.

/// Years of runs may carry no signature yet, and are a record all the same.
void requireKeepsRecord(const QString& path, const Study& study) {
    const QByteArray bytes = readFile(path, largestStudy);
    if (bytes.contains('"' + QString(chart::isRecord).toUtf8() + '"') &&
        !bytes.contains(R"("id": ")" + study.id.toUtf8()))
        throw Problem(
            aboutFile(path, Text::tr("This file is a control record, and is not replaced. Choose another name.")));
}

} // namespace

Study loadStudy(const QString& path) {
    const QByteArray bytes = readFile(path, largestStudy);
    return withPathInProblems(path, [&] { return studyFromJson(bytes); });
}

QString findStudyFile(const QString& folder, const QString& id) {
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.miara"}, QDir::Files, QDir::Time)) {
        try {
            const QByteArray bytes = readFile(file.filePath(), largestStudy);
            if (bytes.contains(R"("id": ")" + id.toUtf8()) && studyFromJson(bytes).id == id)
                return file.filePath();
        } catch (const Problem&) {
            continue; // Another file may hold it.
        }
    }
    return {};
}

StudyFile::StudyFile(QString path, const QString& who, std::chrono::milliseconds patience)
    : m_path(std::move(path)), m_lock(m_path, who, patience) {
    if (m_lock.isAnothers()) {
        const auto [name, computer] = m_lock.holder();
        m_heldBy = Text::tr("%1 has this study open on the computer %2.").arg(name, computer);
    } else if (!m_lock.isOurs() && QFileInfo(m_path).isFile()) {
        m_heldBy = isDiskFull(m_path)
                       ? Text::tr("The disk is full.")
                       : Text::tr("Its folder cannot be written to. To work on the study, save it elsewhere.");
    }
    if (const QFileInfo file(m_path); m_heldBy.isEmpty() && file.isFile() && !file.isWritable())
        m_heldBy = Text::tr("The file is write-protected. To work on the study, save it elsewhere.");
}

Study StudyFile::load() {
    m_bytes = readFile(m_path, largestStudy);
    return withPathInProblems(m_path, [&] { return studyFromJson(m_bytes); });
}

void StudyFile::save(const Study& study, bool overwrite) {
    if (!m_heldBy.isEmpty())
        throw Problem(aboutFile(m_path, m_heldBy));
    requireReplaceable(m_path, OwnFile::Study);
    if (QFileInfo(m_path).isFile() && readFile(m_path, largestStudy) != m_bytes) {
        requireKeepsSignatures(study);
        requireKeepsRecord(m_path, study);
        if (!overwrite)
            throw ChangedOnDisk(
                aboutFile(m_path, Text::tr("The file was changed on disk after it was opened here.")));
    }
    const QByteArray bytes = studyToJson(study);
    writeFile(m_path, bytes, OwnFile::Study);
    m_bytes = bytes;
}

void StudyFile::requireKeepsSignatures(const Study& study) const {
    const QByteArray bytes = readFile(m_path, largestStudy);
    if (!bytes.contains("\"public_key\""))
        return;
    const Text refusal = Text::tr("This file holds signatures, and is not replaced. Choose another name.");
    Study onDisk;
    try {
        onDisk = studyFromJson(bytes);
    } catch (const Problem&) {
        // Damaged, or written by a later Miara: what it holds cannot be compared.
        throw Problem(aboutFile(m_path, refusal));
    }
    QSet<QString> kept;
    if (integrityFaults(study).isEmpty())
        for (const Entry& entry : study.history)
            kept << entry.hash;
    const auto lost = std::find_if(onDisk.history.crbegin(), onDisk.history.crend(), [&](const Entry& entry) {
        return entry.signature.isPresent() && !kept.contains(entry.hash);
    });
    if (lost != onDisk.history.crend())
        throw Problem(aboutFile(m_path, Text::join({refusal, Text::tr("Revision %1: %2 by %3 on %4.")
                                                                 .arg(lost->revision, actionName(lost->action),
                                                                      lost->who, Text::time(lost->when))})));
}

QStringList StudyFile::entriesOnDisk() const {
    QStringList hashes;
    try {
        const Study study = loadStudy(m_path);
        if (integrityFaults(study).isEmpty())
            std::ranges::transform(study.history, std::back_inserter(hashes), &Entry::hash);
    } catch (const Problem&) {
        return {};
    }
    return hashes;
}

} // namespace miara
