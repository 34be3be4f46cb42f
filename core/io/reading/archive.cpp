#include "core/io/reading/archive.h"

#include "core/io/files.h"

#include <quazip/quazipfile.h>

namespace miara {
namespace {

Problem tooLargeUnpacked() {
    return Problem(Text::tr("The workbook is too large when unpacked: the limit is 100 MB."));
}

} // namespace

Problem damagedWorkbook() {
    return Problem(Text::tr("The workbook is damaged."));
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

Archive::Archive(const QByteArray& bytes) : m_zip(std::make_unique<QuaZip>(&m_buffer)) {
    m_buffer.setData(bytes);
    if (!m_zip->open(QuaZip::mdUnzip))
        throw damagedWorkbook();
    quint64 claimed = 0;
    for (const QuaZipFileInfo64& entry : m_zip->getFileInfoList64())
        if (claimed += std::min<quint64>(entry.uncompressedSize, largestFile + 1); claimed > largestFile)
            throw tooLargeUnpacked();
}

Archive::~Archive() = default;

bool Archive::contains(const QString& name) {
    return m_zip->setCurrentFile(name, QuaZip::csInsensitive);
}

QByteArray Archive::unpack(const QString& name) {
    QuaZipFile file(m_zip.get());
    if (!contains(name) || !file.open(QIODevice::ReadOnly))
        throw damagedWorkbook();
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); bytes += piece)
        if (m_unpacked += piece.size(); m_unpacked > largestFile)
            throw tooLargeUnpacked();
    file.close(); // Checks the CRC.
    if (file.getZipError() != UNZ_OK)
        throw damagedWorkbook();
    return bytes;
}

void Archive::readXml(const QString& name, const std::function<void(QXmlStreamReader&, qsizetype)>& visit) {
    QBuffer part;
    part.setData(unpack(name));
    part.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&part);
    for (int depth = 0; !xml.atEnd();) {
        xml.readNext();
        // No workbook has a DTD, whose entities could expand without bound, or nests this deep.
        if (xml.isDTD() || depth > 200)
            throw damagedWorkbook();
        if (xml.isStartElement()) {
            ++depth;
            visit(xml, part.size());
        }
        if (xml.isEndElement())
            --depth;
    }
    if (xml.hasError())
        throw damagedWorkbook();
}

} // namespace miara
