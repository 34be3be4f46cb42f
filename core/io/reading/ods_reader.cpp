#include "core/io/reading/archive.h"
#include "core/io/reading/readers.h"
#include "core/study/cell_number.h"

#include <cmath>

// OpenDocument spreadsheets. A million empty rows are one element with a repeat count, and cost nothing here.
namespace miara {
namespace {

qsizetype repeats(const QXmlStreamReader& xml, QStringView attribute) {
    return std::max(1, attributeOf(xml, attribute).toInt());
}

/// A cell's paragraphs, without its comment.
QString paragraphsOf(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && (xml.name() == u"annotation" || xml.name() == u"frame")) {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            ++depth;
            if (xml.name() != u"span" && xml.name() != u"a")
                text += u' ';
        } else if (xml.isEndElement()) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            text += xml.text();
        }
    }
    return text;
}

RawCell readOdsCell(QXmlStreamReader& xml) {
    const bool covered = xml.name() == u"covered-table-cell";
    const QString type = attributeOf(xml, u"value-type");
    const bool isError = xml.attributes().value("calcext:value-type") == u"error";
    const QString date = attributeOf(xml, u"date-value");
    const QString formula = attributeOf(xml, u"formula");
    bool isNumber = false;
    const double value = attributeOf(xml, u"value").toDouble(&isNumber);
    const QString shown = paragraphsOf(xml);
    if (covered)
        return {{}, RawCell::Merged};
    if (!date.isEmpty())
        return {date};
    if (isNumber && std::isfinite(value) && !isError && type != "string" && !shown.trimmed().startsWith(u'#'))
        return {cellText(value), RawCell::Stored};
    return {shown.isEmpty() && type.isEmpty() ? formula : shown};
}

} // namespace

void readOds(Archive& archive, SheetBuilder& builder) {
    qsizetype line = 1;
    archive.readXml("content.xml", [&](QXmlStreamReader& xml, qsizetype size) {
        if (xml.name() == u"table") {
            builder.startSheet(attributeOf(xml, u"name"));
            line = 1;
        }
        if (xml.name() != u"table-row" || builder.sheets.isEmpty())
            return;
        builder.reached(xml.characterOffset(), size);
        const qsizetype rows = repeats(xml, u"number-rows-repeated");
        QList<std::pair<qsizetype, RawCell>> cells;
        for (qsizetype column = 0; xml.readNextStartElement();) {
            const qsizetype columns = repeats(xml, u"number-columns-repeated");
            const RawCell cell = readOdsCell(xml);
            const bool kept = !cell.text.trimmed().isEmpty() || (cell.kind == RawCell::Merged && columns == 1);
            for (qsizetype i = 0; kept && i < columns && cells.size() <= mostColumns; ++i)
                cells.emplace_back(column + i, cell);
            column += columns;
        }
        while (!cells.isEmpty() && cells.last().second.text.isEmpty())
            cells.removeLast();
        for (qsizetype i = 0; i < rows && !cells.isEmpty(); ++i)
            for (const auto& [column, cell] : cells)
                builder.put(line + i, column, cell);
        line += rows;
    });
}

} // namespace miara
