#pragma once

#include <QBuffer>

#include <memory>

namespace miara {

/// A zip archive made in memory.
class ZipWriter {
public:
    ZipWriter();

    /// Throws std::bad_alloc, like `finish`: nothing else can go wrong in memory.
    void add(const QString& name, const QByteArray& bytes, bool compress = true);
    QByteArray finish();

private:
    QBuffer m_buffer;
    std::unique_ptr<void, int (*)(void*)> m_zip;
};

} // namespace miara
