#pragma once

#include <QByteArrayView>
#include <QString>

#include <optional>

namespace miara {

/// Little-endian numbers from a binary workbook. Reading past the end throws Problem.
class ByteReader {
public:
    explicit ByteReader(QByteArrayView bytes, qsizetype start = 0) : m_bytes(bytes) { take(start); }

    [[nodiscard]] qsizetype left() const { return m_bytes.size(); }
    QByteArrayView take(qsizetype count);
    /// Of `size` bytes, up to 8.
    quint64 bits(int size);
    qsizetype number(int size) { return static_cast<qsizetype>(bits(size)); }

private:
    QByteArrayView m_bytes;
};

/// The stream of that name in an OLE compound file ([MS-CFB]), if it has one. Throws Problem.
std::optional<QByteArray> compoundStream(const QByteArray& file, const QString& wanted);

} // namespace miara
