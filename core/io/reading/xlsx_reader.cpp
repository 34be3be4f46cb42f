#include "core/io/reading/archive.h"
#include "core/io/reading/readers.h"
#include "core/study/cell_number.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <cmath>

// Office Open XML (ECMA-376).
namespace miara {
namespace {

bool isDateFormat(int id, QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|e[-+])",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
    if (!code.isEmpty())
        return code.remove(literals).contains(dateLetters);
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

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
                m_epoch = QDate(1904, 1, 1);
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
                    throw Problem(Text::tr("The file has too many cells: the limit is 2000000."));
            });
        for (const auto& [sheet, path] : sheets) {
            m_builder.startSheet() = sheet;
            readSheet(path);
        }
    }

private:
    void readStyles(const QString& path) {
        QHash<int, QString> codes;
        bool inCellFormats = false;
        m_archive.readXml(path, [&](QXmlStreamReader& xml, qsizetype) {
            const int id = attributeOf(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt" && m_dateStyles.isEmpty())
                codes.insert(id, attributeOf(xml, u"formatCode"));
            if (xml.name() == u"cellXfs" || xml.name() == u"cellStyleXfs")
                inCellFormats = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && inCellFormats)
                m_dateStyles << isDateFormat(id, codes.value(id));
        });
    }

    [[nodiscard]] RawCell numberCell(const QString& text, int style) const {
        bool isNumber = false;
        const double value = text.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(value))
            return {text};
        if (!m_dateStyles.value(style))
            return {cellText(value), RawCell::Stored};
        const QDateTime moment =
            m_epoch.startOfDay(Qt::UTC).addSecs(std::llround(std::clamp(value, 0.0, 2.9e6) * 86400));
        return {moment.toString(value == std::trunc(value) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss")};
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
        return type.isEmpty() || type == u"n" ? numberCell(value, attributes.value(QLatin1StringView("s")).toInt())
                                              : RawCell{value};
    }

    void markMerged(const QString& range) {
        const auto [top, column] = parseReference(range.section(u':', 0, 0));
        const qsizetype bottom = parseReference(range.section(u':', 1)).first;
        QList<RawRow>& rows = m_builder.sheets.last().rows;
        for (auto row = std::ranges::upper_bound(rows, top, {}, &RawRow::line);
             row != rows.end() && row->line <= bottom && ++m_mergedCells < mostCells; ++row)
            if (column >= 0 && column < row->cells.size() && row->cells[column].text.isEmpty())
                row->cells[column].kind = RawCell::Merged;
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
                markMerged(attributeOf(xml, u"ref"));
            }
        });
        if (hiddenRows)
            m_builder.sheets.last().notes << Text::tr("The sheet has hidden rows; they are read like the others.");
    }

    Archive& m_archive;
    SheetBuilder& m_builder;
    QStringList m_strings;
    QList<bool> m_dateStyles;
    QDate m_epoch{1899, 12, 30};
    qsizetype m_mergedCells = 0;
};

} // namespace

void readXlsx(Archive& archive, SheetBuilder& builder) {
    XlsxReader(archive, builder).read();
}

} // namespace miara
