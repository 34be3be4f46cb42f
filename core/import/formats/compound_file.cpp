#include "core/import/formats/compound_file.h"

#include "core/import/formats/sheet.h"

namespace miara {
namespace {

constexpr qsizetype lastRegularSector = 0xFFFFFFFA;
constexpr qsizetype directoryEntrySize = 128;
constexpr qsizetype miniSectorSize = 64;
constexpr qsizetype smallestRegularStream = 4096;

/// Sectors of one size, and the table that says which follows which.
struct Sectors {
    QByteArrayView data;
    qsizetype size;
    QByteArray links;

    [[nodiscard]] QByteArrayView at(qsizetype sector) const {
        // Some writers leave the last sector short.
        ByteReader reader(data, sector * size);
        return reader.take(std::clamp<qsizetype>(reader.left(), 1, size));
    }

    [[nodiscard]] QByteArray chain(qsizetype sector) const {
        QByteArray bytes;
        for (; sector <= lastRegularSector; sector = ByteReader(links, 4 * sector).number(4)) {
            if (bytes.size() > data.size())
                throw damagedWorkbook(); // The chain runs in a circle.
            bytes += at(sector);
        }
        return bytes;
    }
};

} // namespace

QByteArrayView ByteReader::take(qsizetype count) {
    if (count < 0 || count > m_bytes.size())
        throw damagedWorkbook();
    return std::exchange(m_bytes, m_bytes.sliced(count)).first(count);
}

quint64 ByteReader::bits(int size) {
    quint64 value = 0;
    const QByteArrayView bytes = take(size);
    for (qsizetype i = bytes.size() - 1; i >= 0; --i)
        value = value << 8U | static_cast<quint8>(bytes[i]);
    return value;
}

std::optional<QByteArray> compoundStream(const QByteArray& file, const QString& wanted) {
    const auto header = [&](qsizetype offset) { return ByteReader(file, offset).number(4); };
    const qsizetype size = ByteReader(file, 30).number(2) == 12 ? 4096 : 512;
    ByteReader body(file, size);
    Sectors sectors{body.take(body.left()), size, {}};
    // The first 109 sectors of the table are listed in the header, and the rest in a chain of their own.
    QByteArray listed = file.mid(76, 109 * 4);
    for (qsizetype next = header(68); next <= lastRegularSector && listed.size() < file.size();
         next = ByteReader(sectors.at(next), size - 4).number(4))
        listed += ByteReader(sectors.at(next)).take(size - 4);
    ByteReader list(listed);
    for (qsizetype count = header(44); count > 0 && sectors.links.size() < file.size(); --count)
        sectors.links += sectors.at(list.number(4));

    const QByteArray directory = sectors.chain(header(48));
    for (qsizetype entry = 0; entry + directoryEntrySize <= directory.size(); entry += directoryEntrySize) {
        QString name;
        for (ByteReader letters(directory, entry); name.size() < 32;)
            name += QChar(static_cast<char16_t>(letters.number(2)));
        if (wanted.compare(name.section(QChar(0), 0, 0), Qt::CaseInsensitive) != 0)
            continue;
        const qsizetype start = ByteReader(directory, entry + 116).number(4);
        const qsizetype length = ByteReader(directory, entry + 120).number(4);
        const QByteArray small =
            length < smallestRegularStream ? sectors.chain(ByteReader(directory, 116).number(4)) : QByteArray();
        const QByteArray stream = length < smallestRegularStream
                                      ? Sectors{small, miniSectorSize, sectors.chain(header(60))}.chain(start)
                                      : sectors.chain(start);
        return ByteReader(stream).take(length).toByteArray();
    }
    return std::nullopt;
}

} // namespace miara
