#include "core/records/recovery.h"

#include "core/files/files.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/study/digest.h"

#include <QDir>
#include <QJsonDocument>
#include <QUuid>
#include <optional>

namespace miara {
namespace {

/// The rows added at the ends of its tables, where nothing else differs. A day's run must not rewrite ten years'.
std::optional<Analyte> rowsAppended(const Analyte& before, const Analyte& after) {
    if (before.name != after.name || before.settings != after.settings ||
        before.tables.keys() != after.tables.keys())
        return {};
    Analyte added;
    for (const auto& [id, table] : after.tables.asKeyValueRange()) {
        const Table old = before.tables.value(id);
        if (old.rows.size() > table.rows.size() || old.sources != table.sources ||
            (old.rows.constData() != table.rows.constData() &&
             !std::equal(old.rows.begin(), old.rows.end(), table.rows.begin())))
            return {};
        added.tables.insert(id, {table.columns, table.rows.mid(old.rows.size())});
    }
    return added;
}

QJsonObject patchBetween(const Study& before, const Study& after) {
    QJsonArray analytes;
    for (qsizetype i = 0; i < after.content.analytes.size(); ++i) {
        if (i < before.content.analytes.size() && before.content.analytes[i] == after.content.analytes[i])
            continue;
        const std::optional<Analyte> added =
            rowsAppended(before.content.analytes.value(i), after.content.analytes[i]);
        QJsonObject analyte = analyteToJson(added.value_or(after.content.analytes[i]));
        analyte.insert("appended", added.has_value());
        analyte.insert("index", i);
        analytes << analyte;
    }
    QJsonArray entries;
    for (const Entry& entry : after.history.mid(before.history.size()))
        entries << entryToJson(entry);
    QJsonObject patch{{"count", after.content.analytes.size()},
                      {"analytes", analytes},
                      {"entries", entries},
                      {"follows", hashBefore(before, before.history.size())}};
    if (before.content.shared != after.content.shared)
        patch.insert("common", contentPartToJson(after.content.shared));
    return patch;
}

Study patched(Study study, const QJsonObject& patch) {
    JsonReader reader(patch, {});
    study.content.analytes.resize(std::clamp<qsizetype>(reader.whole("count"), 1, mostAnalytes));
    for (const auto& [index, appended, analyte] : reader.list("analytes", [](JsonReader& one) {
             return std::tuple(one.whole("index"), one.flag("appended"), readAnalyte(one));
         })) {
        if (index < 0 || index >= study.content.analytes.size())
            throw reader.damaged("index");
        if (!appended) {
            study.content.analytes[index] = analyte;
            continue;
        }
        for (const auto& [id, added] : analyte.tables.asKeyValueRange()) {
            Table& table = study.content.analytes[index].tables[id];
            table.columns = added.columns;
            table.rows += added.rows;
        }
    }
    if (JsonReader common = reader.child("common"); patch.contains("common"))
        study.content.shared = readContentPart(common, true);
    study.history += reader.list("entries", readEntry);
    study.signedResults = {};
    study.sealIntact = true;
    return study;
}

RecoveredWork replay(const QString& stem) {
    RecoveredWork work{stem, {}, loadStudy(stem + ".base")};
    for (const QByteArray& line : readFile(stem + ".journal", 10 * largestFile).split('\n')) {
        // A line cut short by the crash is not valid JSON.
        const QJsonObject patch = QJsonDocument::fromJson(line).object();
        if (patch.isEmpty())
            break;
        if (patch.contains("path"))
            work.studyPath = patch["path"].toString();
        // A crash between writing a new base and emptying the journal leaves lines that the base already has.
        else if (const QString last = hashBefore(work.study, work.study.history.size());
                 patch["follows"].toString(last) == last)
            work.study = patched(work.study, patch);
    }
    return work;
}

} // namespace

RecoveryJournal::RecoveryJournal(const QString& folder)
    : m_stem(folder + "/" + QUuid::createUuid().toString(QUuid::Id128)), m_lock(m_stem + ".lock"),
      m_journal(m_stem + ".journal") {
    m_lock.setStaleLockTime(0);
}

RecoveryJournal::~RecoveryJournal() {
    clear();
}

void RecoveryJournal::prepare(const QByteArray& file) {
    if (m_journal.isOpen() || m_prepared)
        return;
    QDir().mkpath(QFileInfo(m_stem).path());
    m_lock.tryLock();
    writeFile(m_stem + ".base", file, OwnFile::Study);
    m_prepared = true;
}

void RecoveryJournal::clear() {
    m_prepared = false;
    m_journal.close();
    discardRecoveredWork(m_stem);
    m_lock.unlock();
}

void RecoveryJournal::record(const Study& before, const Study& after, const QString& studyPath,
                             const QByteArray& beforeAsFile) {
    const auto append = [&](const QJsonObject& line) {
        if (m_journal.write(QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n') >= 0 &&
            flushToDisk(m_journal))
            return;
        const QString error = m_journal.errorString();
        m_journal.close(); // The next edit starts afresh, since this one is missing.
        throw Problem(aboutFile(m_journal.fileName(), error));
    };
    // Only edits of the content are patches. Signing and revising are rare, and are kept whole.
    const bool isEdit = before.content != after.content && before.revision() == after.revision() &&
                        after.signedResults.version.isEmpty();
    if (!m_journal.isOpen() || !isEdit) {
        QDir().mkpath(QFileInfo(m_stem).path());
        if (!m_lock.isLocked())
            m_lock.tryLock();
        m_journal.close();
        // In this order, the two files hold all earlier work at every moment.
        if (!std::exchange(m_prepared, false) || !isEdit || beforeAsFile.isEmpty())
            writeFile(m_stem + ".base",
                      !isEdit                  ? studyToJson(after)
                      : beforeAsFile.isEmpty() ? studyToJson(before)
                                               : beforeAsFile,
                      OwnFile::Study);
        writeFile(m_journal.fileName(),
                  QJsonDocument(QJsonObject{{"path", studyPath}}).toJson(QJsonDocument::Compact) + '\n');
        if (!m_journal.open(QIODevice::Append))
            throw Problem(aboutFile(m_journal.fileName(), m_journal.errorString()));
    }
    if (isEdit)
        append(patchBetween(before, after));
}

QList<RecoveredWork> findRecoveredWork(const QString& folder) {
    QList<RecoveredWork> found;
    for (const QFileInfo& base : QDir(folder).entryInfoList({"*.base"}, QDir::Files, QDir::Time)) {
        const QString stem = folder + "/" + base.completeBaseName();
        QLockFile lock(stem + ".lock");
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        try {
            if (QFile::exists(stem + ".journal"))
                found << replay(stem);
            else
                discardRecoveredWork(stem); // Prepared, and never edited.

        } catch (const Problem&) {
            continue; // Cut off before its first edit was kept: there is nothing to offer.
        }
    }
    return found;
}

std::unique_ptr<StudyFile> reopenFor(const RecoveredWork& work, const QString& who) {
    if (work.studyPath.isEmpty())
        return nullptr;
    try {
        auto file = std::make_unique<StudyFile>(work.studyPath, who);
        const QList<Entry> onDisk = file->load().history;
        const bool continues =
            std::ranges::equal(onDisk, work.study.history.mid(0, onDisk.size()), {}, &Entry::hash, &Entry::hash);
        return continues && file->heldBy().isEmpty() ? std::move(file) : nullptr;
    } catch (const Problem&) {
        return nullptr;
    }
}

void discardRecoveredWork(const QString& stem) {
    QFile::remove(stem + ".journal");
    QFile::remove(stem + ".base");
}

} // namespace miara
