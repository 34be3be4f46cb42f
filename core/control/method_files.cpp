#include "core/control/method_files.h"

#include "core/control/record_verification.h"
#include "core/files/files.h"
#include "core/files/preference.h"
#include "core/records/study_file.h"
#include "core/records/study_json.h"
#include "core/threads/in_order.h"

#include <QDir>
#include <QRegularExpression>

#include <variant>

namespace miara {
namespace {

constexpr int anyDepth = 64;
/// A folder that nothing marks as a laboratory's may be a whole disk.
constexpr int usualDepth = 3;

void addPathsIn(const QString& folder, int depth, QStringList& paths, Progress* progress = nullptr) {
    advance(progress, 0, 1);
    for (const QFileInfo& each :
         QDir(folder).entryInfoList({"*.miara"}, QDir::Files | QDir::AllDirs | QDir::NoDotAndDotDot, QDir::Name))
        if (!each.isDir())
            paths << each.filePath();
        else if (depth > 0 && !each.isSymLink())
            addPathsIn(each.filePath(), depth - 1, paths, progress);
        // A link is followed out of the folder, but not back into it, nor above it.
        else if (depth > 0 && !isWithin(each.filePath(), folder) && !isWithin(folder, each.filePath()))
            addPathsIn(each.filePath(), std::min(depth - 1, 1), paths, progress);
}

/// The nearest folder at or above that one which holds a laboratory file, or was chosen as the laboratory's.
QString laboratoryFolderAbove(QDir folder) {
    const QString chosen = preferences::registerFolder.get();
    if (!chosen.isEmpty() && isWithin(folder.path(), chosen))
        return chosen;
    for (int step = 0; step <= anyDepth && !folder.isRoot(); ++step, folder.cdUp())
        if (!folder.entryList({"*.miara-lab"}, QDir::Files).isEmpty())
            return folder.path();
    return {};
}

QStringList pathsAround(const QStringList& files) {
    QStringList paths;
    for (const QString& file : files) {
        const QDir folder = QFileInfo(file).absoluteDir();
        const QString laboratory = laboratoryFolderAbove(folder);
        addPathsIn(laboratory.isEmpty() ? folder.path() : laboratory, laboratory.isEmpty() ? usualDepth : anyDepth,
                   paths);
        if (QFileInfo(file).isFile())
            paths << file;
    }
    QMap<QString, QString> distinct;
    for (const QString& path : std::as_const(paths))
        distinct.insert(identityOf(path), path);
    distinct.remove(identityOf(files.front()));
    return distinct.values();
}

/// Also where it stands only in the history, which comes last in a file but may be all that is whole.
QString studyNamedIn(const QByteArray& bytes) {
    static const QRegularExpression named(R"("control\.study"[^}]*?"(\d{4}-[0-9A-F]{12}))");
    return named.match(QString::fromUtf8(bytes)).captured(1);
}

/// What a failed copy leaves: nothing, zeros, or the start of a record, which names its study only further on.
bool isRecordCutShort(const QByteArray& bytes) {
    constexpr qsizetype beforeFirstChart = 200;
    if (bytes.right(8).trimmed().endsWith("\n}"))
        return false;
    const QByteArray start = bytes.left(bytes.indexOf('\0') < 0 ? bytes.size() : bytes.indexOf('\0'));
    return start.isEmpty() || (start.startsWith("{\n") && start.size() < beforeFirstChart) ||
           start.contains(QString(chart::analyte).toUtf8());
}

void addWhatMayBeRecords(MethodFiles& method, const QList<UnreadableFile>& unreadable) {
    method.mayBeRecords.clear();
    if (method.records.isEmpty() && method.unreadable.isEmpty())
        std::ranges::copy_if(unreadable, std::back_inserter(method.mayBeRecords), &UnreadableFile::mayBeAnyRecord);
}

bool isContinued(const KnownFile& record, const QList<KnownFile>& records) {
    const QList<Entry>& history = record.study.history;
    return record.faults.isEmpty() && std::ranges::any_of(records, [&](const KnownFile& other) {
               const QList<Entry>& longer = other.study.history;
               return (longer.size() > history.size() || (longer.size() == history.size() && &other < &record)) &&
                      longer[history.size() - 1].hash == history.last().hash;
           });
}

auto howFarGone(const KnownFile& file) {
    return std::tuple(file.faults.isEmpty(), actsOnApproval(file.study).size(), file.study.history.size(),
                      -file.path.count(u'/'));
}

void addToMethod(MethodFiles& method, const KnownFile& file) {
    if (isControlRecord(file.study.content))
        method.records << file;
    else if (method.study.study.id.isEmpty())
        method.study = file;
    else
        method.copies << (howFarGone(file) > howFarGone(method.study) ? std::exchange(method.study, file) : file);
}

} // namespace

QList<KnownFile> recordsThatCount(const MethodFiles& files) {
    QList<KnownFile> records;
    std::ranges::copy_if(files.records, std::back_inserter(records),
                         [&](const KnownFile& record) { return !isContinued(record, files.records); });
    return records;
}

Authority authorityOf(const MethodFiles& files, const ApprovalContext& context) {
    return {context.laboratory, workflowOf(files.study.study).approval.terms.contains("managers")};
}

QString methodIdOf(const Study& file) {
    const QString watched = file.content.shared.settings.value(chart::studyId);
    return isControlRecord(file.content) && !watched.isEmpty() ? watched : file.id;
}

LaboratoryFolder readPaths(const QStringList& paths, const QString& id, Progress* progress) {
    using Read = std::variant<std::monostate, KnownFile, UnreadableFile>;
    const auto read = [&](qsizetype i) -> Read {
        QByteArray bytes;
        try {
            bytes = readFile(paths[i], largestStudy);
            if (!bytes.contains(id.toUtf8()) && !isRecordCutShort(bytes))
                return {};
            const Study file = withPathInProblems(paths[i], [&] { return studyFromJson(bytes); });
            return id.isEmpty() || methodIdOf(file) == id ? Read(knownFile(paths[i], file)) : Read();
        } catch (const Problem& problem) {
            const QString study = studyNamedIn(bytes);
            return UnreadableFile{paths[i], problem.message, study, study.isEmpty() && isRecordCutShort(bytes)};
        }
    };
    QList<KnownFile> files;
    QList<UnreadableFile> unreadable;
    const auto take = [&](const Read& one) {
        advance(progress, stats::count(files), stats::count(paths));
        if (const auto* file = std::get_if<KnownFile>(&one))
            files << *file;
        else if (const auto* broken = std::get_if<UnreadableFile>(&one))
            unreadable << *broken;
    };
    inOrder(paths.size(), read, take, 4);
    return folderOf(files, unreadable);
}

QList<Entry> actsOnApproval(const Study& study) {
    static const QStringList acts{"approved", "withdrawn", "revalidation", "revalidated"};
    QList<Entry> entries;
    std::ranges::copy_if(study.history, std::back_inserter(entries),
                         [](const Entry& entry) { return acts.contains(entry.action); });
    return entries;
}

KnownFile knownFile(const QString& path, const Study& study, const ChartStates& charts) {
    if (isControlRecord(study.content))
        return {path, study, historyFaults(study), chartStates(study.content, charts)};
    KnownFile file{path, study, integrityFaults(study)};
    const int inForce = revisionInForce(workflowOf(study), ApprovalContext().day());
    if (inForce > 0 && file.faults.isEmpty())
        file.errata = reviewErrata(atRevision(study, inForce));
    return file;
}

LaboratoryFolder folderOf(const QList<KnownFile>& files, const QList<UnreadableFile>& unreadable) {
    LaboratoryFolder folder;
    QHash<QString, qsizetype> places;
    for (const KnownFile& file : files) {
        const QString id = methodIdOf(file.study);
        if (!places.contains(id))
            places.insert(id, (folder.methods << MethodFiles()).size() - 1);
        addToMethod(folder.methods[places[id]], file);
    }
    for (const UnreadableFile& file : unreadable)
        (places.contains(file.study) ? folder.methods[places[file.study]].unreadable : folder.unreadable) << file;
    for (MethodFiles& method : folder.methods)
        addWhatMayBeRecords(method, folder.unreadable);
    return folder;
}

QStringList studyFilesIn(const QString& folder, Progress* progress) {
    QStringList paths;
    addPathsIn(folder, anyDepth, paths, progress);
    // A link may lead to what is there under its own name too.
    QSet<QString> seen;
    paths.removeIf([&](const QString& path) {
        const qsizetype before = seen.size();
        return (seen << identityOf(path)).size() == before;
    });
    return paths;
}

QString laboratoryFolderOf(const QString& folder) {
    const QString above = laboratoryFolderAbove(QDir(folder));
    return above.isEmpty() || identityOf(above) == identityOf(folder) ? folder : above;
}

LaboratoryFolder readFolder(const QString& folder, Progress* progress) {
    return readPaths(studyFilesIn(folder, progress), {}, progress);
}

LaboratoryFolder filesBeside(const QString& path, const Study& inHand) {
    const QString stated = inHand.content.shared.settings.value(chart::studyFile);
    // Only the example is a record with a study and no file.
    if (path.isEmpty())
        return stated.isEmpty() ? LaboratoryFolder()
                                : readPaths({":/examples/" + stated}, methodIdOf(inHand), nullptr);
    QStringList files{path};
    if (!stated.isEmpty())
        files << QDir::cleanPath(QFileInfo(path).dir().filePath(stated));
    return readPaths(pathsAround(files), methodIdOf(inHand), nullptr);
}

MethodFiles filesOfMethod(const KnownFile& inHand, const LaboratoryFolder& beside) {
    MethodFiles method = beside.methods.value(0);
    std::ranges::copy_if(beside.unreadable, std::back_inserter(method.unreadable),
                         [&](const UnreadableFile& file) { return file.study == methodIdOf(inHand.study); });
    if (isControlRecord(inHand.study.content))
        method.records.prepend(inHand);
    else if (const KnownFile other = std::exchange(method.study, inHand); !other.study.id.isEmpty())
        method.copies << other;
    addWhatMayBeRecords(method, beside.unreadable);
    return method;
}

MethodFiles filesOfMethod(const QString& path, const Study& inHand) {
    return filesOfMethod(knownFile(path, inHand), filesBeside(path, inHand));
}

} // namespace miara
