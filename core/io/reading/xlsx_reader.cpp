#include "core/io/reading/archive.h"
#include "core/io/reading/readers.h"
#include "core/io/reading/stored_numbers.h"

#include <QDir>

// Office Open XML (ECMA-376).
namespace miara {
namespace {

/// "B12" as (12, 1).
std::pair<qsizetype, qsizetype> parseReference(QStringView reference) {
    qsizetype column = 0;
    qsizetype letters = 0;
    for (; letters < std::min<qsizetype>(4, reference.size()) && reference[letters].isLetter(); ++letters)
        column = 26 * column + reference[letters].toUpper().unicode() - 'A' + 1;
    return {reference.mid(letters).toInt(), column - 1};
}

/// The text of a string item, without its phonetic guides.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();
         depth -= xml.isEndElement() && xml.name() != u"t" && xml.name() != u"rPh" ? 1 : 0) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"rPh")
            xml.skipCurrentElement();
        else
            ++depth;
    }
    return text.replace("_x000D_", "");
}

class XlsxReader {
public:
    XlsxReader(Archive& archive, SheetBuilder& builder) : m_archive(archive), m_builder(builder) {}

    void read() {
        if (!m_archive.contains("xl/workbook.xml"))
            throw Problem(Text::tr("The file is neither text nor a workbook (xlsx, ods, xls)."));
        QHash<QString, QString> targets;
        m_archive.readXml("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml, qsizetype) {
            const QString target = attributeOf(xml, u"Target");
            const QString path = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
            const QString type = attributeOf(xml, u"Type").section(u'/', -1);
            targets.insert(type == "worksheet" ? attributeOf(xml, u"Id") : type, path);
        });
        QList<std::pair<Sheet, QString>> sheets;
        m_archive.readXml("xl/workbook.xml", [&](QXmlStreamReader& xml, qsizetype) {
            if (xml.name() == u"workbookPr" && QStringList{"1", "true"}.contains(attributeOf(xml, u"date1904")))
                m_styles.useEpochOf1904();
            if (xml.name() == u"sheet" && targets.contains(attributeOf(xml, u"id")))
                sheets.emplace_back(
                    Sheet{attributeOf(xml, u"name"), {}, attributeOf(xml, u"state").contains("idden")},
                    targets.take(attributeOf(xml, u"id")));
        });
        if (targets.contains("styles"))
            readStyles(targets["styles"]);
        if (targets.contains("sharedStrings") && m_archive.contains(targets["sharedStrings"]))
            m_archive.readXml(targets["sharedStrings"], [&](QXmlStreamReader& xml, qsizetype) {
                if (xml.name() == u"si")
                    m_strings << richText(xml);
                if (m_strings.size() > mostCells)
                    throw tooManyCells();
            });
        for (const auto& [sheet, path] : sheets) {
            m_builder.startSheet() = sheet;
            readSheet(path);
        }
    }

private:
    void readStyles(const QString& path) {

        bool inCellFormats = false;
        m_archive.readXml(path, [&](QXmlStreamReader& xml, qsizetype) {
            const int id = attributeOf(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt" && m_styles.dates.isEmpty())
                m_styles.codes.insert(id, attributeOf(xml, u"formatCode"));
            if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
                inCellFormats = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && inCellFormats)
                m_styles.addStyle(id);
        });
    }

    RawCell readCell(QXmlStreamReader& xml) const {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView type = attributes.value(QLatin1StringView("t"));
        QString value;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"f")
                formula = "=" + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        // A formula that was never calculated has no value, and must not pass for an empty cell.
        if (value.isEmpty())
            return {type == u"str" ? QString() : formula};
        if (type == u"s" && (value.toInt() < 0 || value.toInt() >= m_strings.size()))
            throw damagedWorkbook();
        if (type == u"s")
            return {m_strings[value.toInt()]};
        if (type == u"b")
            return {value == "0" ? "FALSE" : "TRUE"};
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        return isNumber && (type.isEmpty() || type == u"n")
                   ? m_styles.cell(number, attributes.value(QLatin1StringView("s")).toInt())
                   : RawCell{value};
    }

    void readSheet(const QString& path) {
        qsizetype line = 0;
        qsizetype column = 0;
        bool hiddenRows = false;
        m_archive.readXml(path, [&](QXmlStreamReader& xml, qsizetype size) {
            if (xml.name() == u"c") {
                if (const QString reference = attributeOf(xml, u"r"); !reference.isEmpty())
                    column = parseReference(reference).second;
                m_builder.put(line, column++, readCell(xml));
            } else if (xml.name() == u"row") {
                line = attributeOf(xml, u"r").isEmpty() ? line + 1 : attributeOf(xml, u"r").toInt();
                column = 0;
                hiddenRows |= QStringList{"1", "true"}.contains(attributeOf(xml, u"hidden"));
                m_builder.reached(xml.characterOffset(), size);
            } else if (xml.name() == u"mergeCell") {
                const QString range = attributeOf(xml, u"ref");
                const auto [top, left] = parseReference(range.section(u':', 0, 0));
                m_builder.markMerged(top, parseReference(range.section(u':', 1)).first, left);
            }
        });
        if (hiddenRows)
            m_builder.sheets.last().notes << Text::tr("The sheet has hidden rows; they are read like the others.");
    }

    Archive& m_archive;
    SheetBuilder& m_builder;
    QStringList m_strings;
    NumberStyles m_styles;
};

} // namespace

void readXlsx(Archive& archive, SheetBuilder& builder) {
    XlsxReader(archive, builder).read();
}

} // namespace miara
