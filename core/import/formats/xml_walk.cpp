#include "core/import/formats/xml_walk.h"

namespace miara {

bool walkXml(QXmlStreamReader& xml, const std::function<void()>& visit) {
    for (int depth = 0; !xml.atEnd();) {
        xml.readNext();
        // No workbook has a DTD, whose entities could expand without bound.
        if (xml.isDTD() || depth > deepestElement)
            return false;
        if (xml.isStartElement()) {
            ++depth;
            visit();
        }
        if (xml.isEndElement())
            --depth;
    }
    return !xml.hasError();
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

bool isSet(const QXmlStreamReader& xml, QStringView attribute) {
    const QString value = attributeOf(xml, attribute);
    return value == u"1" || value == u"true";
}

bool isZero(const QXmlStreamReader& xml, QStringView attribute) {
    const QString size = attributeOf(xml, attribute);
    return size.contains(u'0') && std::ranges::none_of(size, [](QChar c) { return c >= u'1' && c <= u'9'; });
}

} // namespace miara
