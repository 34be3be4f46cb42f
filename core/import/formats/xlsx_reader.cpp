#include "core/import/formats/archive.h"
#include "core/import/formats/readers.h"
#include "core/import/formats/stored_numbers.h"
#include "core/text/written_count.h"

#include <QDir>
#include <QRegularExpression>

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

/// _xHHHH_ stands for a character that XML cannot hold, or for the underscore of such a sequence (ST_Xstring).
QString withoutXlsxEscapes(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(done, match.capturedStart() - done);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain.append(text.sliced(done)).replace("\r\n", "\n").remove(QChar(0));
}

/// The text of a string item, without its phonetic guides. An exponent stays raised, or 10⁰ would become 100.
QString richText(QXmlStreamReader& xml) {
    QString text;
    bool raised = false;
    for (int depth = 1; depth > 0 && !xml.atEnd();
         depth -= xml.isEndElement() && xml.name() != u"t" && xml.name() != u"rPh" ? 1 : 0) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"r" || xml.name() == u"vertAlign")
            raised = attributeOf(xml, u"val") == u"superscript" && text.endsWith(u"10");
        if (xml.name() == u"t")
            text += raised ? asExponent(xml.readElementText()) : withoutXlsxEscapes(xml.readElementText());
        else if (xml.name() == u"rPh")
            xml.skipCurrentElement();
        else
            ++depth;
    }
    return text;
}

class XlsxReader {
public:
    XlsxReader(Archive& archive, SheetBuilder& builder) : m_archive(archive), m_builder(builder) {}

    void read() {
        const QString workbook = relationsOf({}).value("officeDocument", "xl/workbook.xml");
        if (workbook.endsWith(".bin", Qt::CaseInsensitive))
            throw unreadFormat("xlsb");
        if (!m_archive.contains(workbook))
            throw m_archive.contains("_rels/.rels") ? damagedWorkbook() : notATable();
        QHash<QString, QString> targets = relationsOf(workbook);
        QList<std::pair<Sheet, QString>> sheets;
        bool isWorkbook = false;
        m_archive.readXml(workbook, [&](QXmlStreamReader& xml, qsizetype) {
            if (isWorkbook |= xml.name() == u"workbook"; !isWorkbook)
                throw notATable();
            if (xml.name() == u"workbookPr" && isSet(xml, u"date1904"))
                m_styles.useEpochOf1904();
            m_uncalculated |= xml.name() == u"calcPr" && isSet(xml, u"fullCalcOnLoad");
            if (xml.name() == u"sheet" && targets.contains(attributeOf(xml, u"id")))
                sheets.emplace_back(Sheet{withoutXlsxEscapes(attributeOf(xml, u"name")),
                                          {},
                                          attributeOf(xml, u"state").endsWith("hidden", Qt::CaseInsensitive)},
                                    targets.take(attributeOf(xml, u"id")));
        });
        if (sheets.isEmpty() && targets.isEmpty())
            throw damagedWorkbook();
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
    /// The parts that a part refers to, or the package if none is named: sheets by their id, others by their type.
    QHash<QString, QString> relationsOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QString list = folder + "_rels/" + part.sliced(folder.size()) + ".rels";
        QHash<QString, QString> targets;
        if (m_archive.contains(list))
            m_archive.readXml(list, [&](QXmlStreamReader& xml, qsizetype) {
                const QString target = attributeOf(xml, u"Target").replace(u'\\', u'/');
                const QString type = attributeOf(xml, u"Type").section(u'/', -1);
                if (!type.isEmpty())
                    targets.insert(type == "worksheet" ? attributeOf(xml, u"Id") : type,
                                   QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target));
            });
        return targets;
    }

    void readStyles(const QString& path) {
        bool inCellFormats = false;
        m_archive.readXml(path, [&](QXmlStreamReader& xml, qsizetype) {
            const int id = attributeOf(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt" && m_styles.styles.isEmpty())
                m_styles.formats.insert(id, NumberFormat(attributeOf(xml, u"formatCode")));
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
                value = withoutXlsxEscapes(xml.readElementText());
            else if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"f")
                formula = "=" + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        // A formula that was never calculated must pass neither for an empty cell nor for a zero.
        if (!formula.isEmpty() && (value.isEmpty() ? type != u"str" : m_uncalculated && value == u"0"))
            return {formula, RawCell::Formula};
        if (value.isEmpty())
            return {};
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
        m_archive.readXml(path, [&](QXmlStreamReader& xml, qsizetype size) {
            if (xml.name() == u"c") {
                if (const QString reference = attributeOf(xml, u"r"); !reference.isEmpty())
                    column = parseReference(reference).second;
                m_builder.put(line, column++, readCell(xml));
            } else if (xml.name() == u"row") {
                line = attributeOf(xml, u"r").isEmpty() ? line + 1 : attributeOf(xml, u"r").toInt();
                column = 0;
                if (isSet(xml, u"hidden") || isZero(xml, u"ht"))
                    m_builder.hideRows(line);
                m_builder.reached(xml.characterOffset(), size);
            } else if (xml.name() == u"col" && (isSet(xml, u"hidden") || isZero(xml, u"width"))) {
                const qsizetype first = attributeOf(xml, u"min").toInt();
                m_builder.hideColumns(first - 1, attributeOf(xml, u"max").toInt() - first + 1);
            } else if (xml.name() == u"mergeCell") {
                const QString range = attributeOf(xml, u"ref").remove(u'$');
                const auto [top, left] = parseReference(range.section(u':', 0, 0));
                const auto [bottom, right] = parseReference(range.section(u':', 1));
                m_builder.merge(top, left, bottom - top + 1, right - left + 1);
            } else if (xml.name() == u"extLst" || xml.name() == u"AlternateContent" || xml.name() == u"controls" ||
                       xml.name() == u"oleObjects") {
                xml.skipCurrentElement(); // Their anchors have elements named row and col too.
            }
        });
        m_builder.finishSheet();
    }

    Archive& m_archive;
    bool m_uncalculated =
        false; ///< its writer, such as XlsxWriter, stores 0 for each formula and leaves the rest to Excel
    SheetBuilder& m_builder;
    QStringList m_strings;
    NumberStyles m_styles;
};

} // namespace

void readXlsx(Archive& archive, SheetBuilder& builder) {
    XlsxReader(archive, builder).read();
}

} // namespace miara
