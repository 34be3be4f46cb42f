#include "core/import/formats/archive.h"

#include "core/files/files.h"
#include "core/import/formats/readers.h"

#include <unzip.h>

// Minizip and not QuaZip: libxlsxwriter links minizip, and QuaZip exports altered functions under the same names,
// so that a program with both crashes.

namespace miara {
namespace {

Problem tooLargeUnpacked() {
    return Problem(Text::tr("The workbook is too large when unpacked: the limit is 100 MB."));
}

QBuffer& bufferOf(void* stream) {
    return *static_cast<QBuffer*>(stream);
}

unzFile openZip(QBuffer& buffer, const QByteArray& bytes) {
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    zlib_filefunc64_def io{};
    io.opaque = &buffer;
    io.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
    io.zread_file = [](void*, void* stream, void* into, uLong size) {
        return static_cast<uLong>(
            std::max<qint64>(0, bufferOf(stream).read(static_cast<char*>(into), static_cast<qint64>(size))));
    };
    io.ztell64_file = [](void*, void* stream) { return static_cast<ZPOS64_T>(bufferOf(stream).pos()); };
    io.zseek64_file = [](void*, void* stream, ZPOS64_T offset, int origin) {
        QBuffer& file = bufferOf(stream);
        const ZPOS64_T place = offset + static_cast<ZPOS64_T>(origin == ZLIB_FILEFUNC_SEEK_END   ? file.size()
                                                              : origin == ZLIB_FILEFUNC_SEEK_CUR ? file.pos()
                                                                                                 : 0);
        return place <= static_cast<ZPOS64_T>(file.size()) && file.seek(static_cast<qint64>(place)) ? 0L : -1L;
    };
    io.zclose_file = io.zerror_file = [](void*, void*) { return 0; };
    return unzOpen2_64("", &io);
}

} // namespace

Archive::Archive(const QByteArray& bytes) : m_zip(openZip(m_buffer, bytes), unzClose) {
    if (!m_zip)
        throw damagedWorkbook();
    ZPOS64_T claimed = 0;
    for (int status = unzGoToFirstFile(m_zip.get()); status == UNZ_OK; status = unzGoToNextFile(m_zip.get())) {
        unz_file_info64 entry{};
        std::array<char, 256> name{};
        unz64_file_pos place{};
        unzGetCurrentFileInfo64(m_zip.get(), &entry, name.data(), name.size() - 1, nullptr, 0, nullptr, 0);
        if ((entry.flag & 1U) != 0)
            throw encryptedWorkbook();
        unzGetFilePos64(m_zip.get(), &place);
        m_entries.insert(QString::fromUtf8(name.data()).replace(u'\\', u'/').toLower(),
                         {place.pos_in_zip_directory, place.num_of_file});
        if (claimed += std::min<ZPOS64_T>(entry.uncompressed_size, largestFile + 1); claimed > largestFile)
            throw tooLargeUnpacked();
    }
}

QByteArray Archive::unpack(const QString& name) {
    const auto [position, number] = m_entries.value(name.toLower());
    const unz64_file_pos place{position, number};
    if (!contains(name) || unzGoToFilePos64(m_zip.get(), &place) != UNZ_OK ||
        unzOpenCurrentFile(m_zip.get()) != UNZ_OK)
        throw damagedWorkbook();
    QByteArray bytes;
    std::array<char, 16'384> piece{};
    int size = 0;
    while ((size = unzReadCurrentFile(m_zip.get(), piece.data(), piece.size())) > 0) {
        if (m_unpacked += size; m_unpacked > largestFile)
            throw tooLargeUnpacked();
        bytes.append(piece.data(), size);
    }
    // Closing checks the CRC.
    if (unzCloseCurrentFile(m_zip.get()) != UNZ_OK || size < 0)
        throw damagedWorkbook();
    return bytes;
}

void Archive::readXml(const QString& name, const std::function<void(QXmlStreamReader&, qsizetype)>& visit) {
    QBuffer part;
    part.setData(unpack(name));
    part.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&part);
    if (!walkXml(xml, [&] { visit(xml, part.size()); }))
        throw damagedWorkbook();
}

} // namespace miara
