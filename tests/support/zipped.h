#pragma once

#include <QMap>
#include <QTemporaryFile>
#include <zip.h>

namespace miara::test {

/// A zip file of those parts.
inline QByteArray zipped(const QMap<QString, QByteArray>& parts) {
    QTemporaryFile file;
    file.open();
    zipFile zip = zipOpen(qPrintable(file.fileName()), APPEND_STATUS_CREATE);
    for (const auto& [name, part] : parts.asKeyValueRange()) {
        zipOpenNewFileInZip(zip, qPrintable(name), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                            Z_BEST_SPEED);
        zipWriteInFileInZip(zip, part.constData(), static_cast<unsigned>(part.size()));
        zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
    return file.readAll();
}

} // namespace miara::test
