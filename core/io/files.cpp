#include "core/io/files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace miara {

Text aboutFile(const QString& path, const Text& message) {
    return Text::join({QDir::toNativeSeparators(path), message}, ": ");
}

QString identityOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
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

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4's commit() overlooks a failure to write its own buffer, so that is flushed and checked first.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        throw Problem(aboutFile(
            path, Text::tr("The file cannot be written, and is left as it was: %1").arg(file.errorString())));
}

} // namespace miara
