#include "core/files/files.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>
#include <QStorageInfo>

#include <optional>
#include <thread>
#include <tuple>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace miara {
namespace {

/// The new file would else get its writer's own group, which shuts colleagues out. Windows passes the folder's
/// rights on by itself.
void keepOwnership([[maybe_unused]] const QSaveFile& file) {
#ifndef Q_OS_WIN
    struct stat old {};
    // Only an administrator may keep the owner too. Who is not in the group can keep neither, and still saves.
    if (stat(QFile::encodeName(file.fileName()).constData(), &old) == 0 &&
        fchown(file.handle(), old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(file.handle(), static_cast<uid_t>(-1), old.st_gid);
#endif
}

} // namespace

bool isDiskFull(const QString& path, qint64 needed) {
    const QStorageInfo disk(QFileInfo(path).absolutePath());
    return disk.isValid() && !disk.isReadOnly() && disk.bytesTotal() > 0 &&
           disk.bytesAvailable() < needed + (1 << 14);
}

Text aboutFile(const QString& path, const Text& message) {
    return Text::join({QDir::toNativeSeparators(path), message}, ": ");
}

QString realPathOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
}

QString identityOf(const QString& path) {
#ifdef Q_OS_WIN
    return realPathOf(path).toLower();
#else
    return realPathOf(path);
#endif
}

bool isWithin(const QString& path, const QString& folder) {
    return (identityOf(path) + u'/').startsWith(identityOf(folder) + u'/');
}

QByteArray readFile(const QString& path, qint64 largest) {
    QFile file(path);
    if (!file.exists())
        throw Problem(aboutFile(path, Text::tr("There is no such file.")));
    if (QFileInfo(path).isDir())
        throw Problem(aboutFile(path, Text::tr("This is a folder, not a file.")));
    if (!file.open(QIODevice::ReadOnly))
        throw Problem(aboutFile(path, Text::tr("The file cannot be read: %1").arg(file.errorString())));
    QByteArray bytes;
    // In pieces, because a pipe does not know its size.
    while (file.size() <= largest && bytes.size() <= largest) {
        const QByteArray piece = file.read(std::max<qint64>(1 << 16, file.size() - bytes.size()));
        if (file.error() != QFile::NoError)
            throw Problem(aboutFile(path, Text::tr("The file cannot be read: %1").arg(file.errorString())));
        if (piece.isEmpty())
            return bytes;
        bytes += piece;
    }
    throw Problem(aboutFile(path, Text::tr("The file is too large: the limit is %1 MB.").arg(largest / 1'000'000)));
}

OwnFile ownFileAt(const QString& path) {
    static const QRegularExpression format(R"re("format"\s*:\s*"miara-(study|key|laboratory|mapping)")re");
    const QFileInfo info(path);
    if (!info.isFile() || info.size() == 0)
        return OwnFile::None;
    QFile file(path);
    QByteArray window = file.open(QIODevice::ReadOnly) ? file.read(1 << 20) : QByteArray();
    if (window.first(std::min<qsizetype>(window.size(), 200)).replace("\xEF\xBB\xBF", "").trimmed().startsWith('{'))
        // The members are sorted by name, so the format stands after all of a study's data.
        for (;; window = window.right(100) + file.read(1 << 20)) {
            for (qsizetype at = window.indexOf("\"format\""); at >= 0; at = window.indexOf("\"format\"", at + 1))
                if (const auto match = format.match(QString::fromLatin1(window.mid(at, 100))); match.hasMatch())
                    return static_cast<OwnFile>(
                        1 + QStringList{"study", "key", "laboratory", "mapping"}.indexOf(match.captured(1)));
            if (file.atEnd() || file.error() != QFile::NoError)
                break;
        }
    return static_cast<OwnFile>(1 + QStringList{"miara", "miara-key", "miara-lab", "miara-map"}.indexOf(
                                        QFileInfo(realPathOf(path)).suffix().toLower()));
}

void requireReplaceable(const QString& path, OwnFile kind) {
    const OwnFile found = ownFileAt(path);
    if (found == OwnFile::None || (found == kind && kind != OwnFile::Key))
        return;
    throw Problem(aboutFile(
        path, found == OwnFile::Study ? Text::tr("This file is a study, and is not replaced. Choose another name.")
              : found == OwnFile::Key
                  ? Text::tr("This file is a signing key, and is not replaced. Choose another name.")
              : found == OwnFile::Laboratory
                  ? Text::tr("This is a laboratory file, and is not replaced. Choose another name.")
                  : Text::tr("This file is a saved mapping, and is not replaced. Choose another name.")));
}

bool flushToDisk(QFile& file) {
#ifdef Q_OS_WIN
    return file.flush() && _commit(file.handle()) == 0;
#else
    return file.flush() && fsync(file.handle()) == 0;
#endif
}

bool retried(const std::function<bool()>& attempt, std::chrono::milliseconds patience) {
    constexpr std::chrono::milliseconds longestPause(160);
    for (std::chrono::milliseconds pause(10); !attempt();
         patience -= std::exchange(pause, std::min(2 * pause, longestPause))) {
        if (pause > patience)
            return false;
        std::this_thread::sleep_for(pause);
    }
    return true;
}

void writeFile(const QString& path, const QByteArray& bytes, OwnFile kind) {
    QBuffer source;
    source.setData(bytes);
    source.open(QIODevice::ReadOnly);
    writeFile(path, source, kind);
}

void writeFile(const QString& path, QIODevice& source, OwnFile kind) {
    const auto copyTo = [&](QIODevice& target) {
        bool whole = source.reset();
        while (whole && !source.atEnd()) {
            const QByteArray piece = source.read(1 << 20);
            whole = !piece.isEmpty() && target.write(piece) == piece.size();
        }
        return whole;
    };
    std::optional<QString> error;
    // On Windows a rename fails for as long as a virus scanner or an indexer holds either file. QSaveFile has
    // thrown its own away by then, so each attempt writes it again.
    retried(
        [&] {
            requireReplaceable(path, kind);
            QSaveFile file(path);
            const bool opened = file.open(QIODevice::WriteOnly);
            if (opened)
                keepOwnership(file);
            // Qt 6.4's commit() overlooks a failure to write its own buffer, so that is flushed and checked first.
            const bool written = opened && copyTo(file) && file.flush() && file.commit();
            error = written ? std::nullopt : std::optional(file.errorString());
            return written || file.error() != QFile::RenameError;
        },
        std::chrono::seconds(6));
    if (error)
        throw Problem(
            aboutFile(path, Text::tr("The file cannot be written, and is left as it was: %1")
                                .arg(isDiskFull(path, source.size()) ? Text::tr("The disk is full.") : *error)));
}

} // namespace miara
