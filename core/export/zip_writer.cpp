#include "core/export/zip_writer.h"

#include <zip.h>

namespace miara {
namespace {

zipFile openZipIn(QBuffer& buffer) {
    static constexpr auto file = [](void* stream) -> QBuffer& { return *static_cast<QBuffer*>(stream); };
    buffer.open(QIODevice::ReadWrite);
    zlib_filefunc64_def io{};
    io.opaque = &buffer;
    io.zopen64_file = [](void* opaque, const void*, int) { return opaque; };
    io.zwrite_file = [](void*, void* stream, const void* from, uLong size) {
        return static_cast<uLong>(
            std::max<qint64>(0, file(stream).write(static_cast<const char*>(from), static_cast<qint64>(size))));
    };
    io.ztell64_file = [](void*, void* stream) { return static_cast<ZPOS64_T>(file(stream).pos()); };
    io.zseek64_file = [](void*, void* stream, ZPOS64_T offset, int origin) {
        const qint64 from = origin == ZLIB_FILEFUNC_SEEK_END   ? file(stream).size()
                            : origin == ZLIB_FILEFUNC_SEEK_CUR ? file(stream).pos()
                                                               : 0;
        return file(stream).seek(from + static_cast<qint64>(offset)) ? 0L : -1L;
    };
    io.zclose_file = io.zerror_file = [](void*, void*) { return 0; };
    return zipOpen2_64("", APPEND_STATUS_CREATE, nullptr, &io);
}

void requireZipped(bool done) {
    if (!done)
        throw std::bad_alloc();
}

} // namespace

ZipWriter::ZipWriter() : m_zip(openZipIn(m_buffer), [](void* zip) { return zipClose(zip, nullptr); }) {
    requireZipped(m_zip != nullptr);
}

void ZipWriter::add(const QString& name, const QByteArray& bytes, bool compress) {
    // A fixed date, so that the same report gives the same bytes.
    zip_fileinfo info{};
    info.tmz_date.tm_mday = 1;
    info.tmz_date.tm_year = 1980;
    requireZipped(zipOpenNewFileInZip(m_zip.get(), name.toUtf8().constData(), &info, nullptr, 0, nullptr, 0,
                                      nullptr, compress ? Z_DEFLATED : 0,
                                      compress ? Z_DEFAULT_COMPRESSION : 0) == ZIP_OK);
    for (qsizetype done = 0; done < bytes.size(); done += 1 << 20)
        requireZipped(zipWriteInFileInZip(
                          m_zip.get(), bytes.constData() + done,
                          static_cast<unsigned>(std::min<qsizetype>(1 << 20, bytes.size() - done))) == ZIP_OK);
    requireZipped(zipCloseFileInZip(m_zip.get()) == ZIP_OK);
}

QByteArray ZipWriter::finish() {
    requireZipped(zipClose(m_zip.release(), nullptr) == ZIP_OK);
    return m_buffer.data();
}

} // namespace miara
