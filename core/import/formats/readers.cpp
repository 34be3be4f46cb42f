#include "core/import/formats/readers.h"

#include "core/import/formats/archive.h"

#include <QRegularExpression>
#include <QStringConverter>

namespace miara {
namespace {

enum class Markup { None, Html, XmlSpreadsheet };

Markup markupOf(const QByteArray& bytes) {
    constexpr auto options =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption;
    static const QRegularExpression workbook(
        R"(^\s*(?:(?><\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)\s*)*<(?:\w+:)?Workbook[\s>])", options);
    // A column that starts with <LOQ is no page, and neither is a table with HTML in one of its fields.
    static const QRegularExpression page(
        R"(^\s*(?:(?><\?.*?\?>|<!--.*?-->)\s*)*<(?:!doctype\s+html|html|head|meta|title|link|style|script|body|div|center|h[1-6]|table)[\s>/])"
        R"(|^(?:[^<"\t;]|<[^<>]*>|(?<=&nbsp);)*?<table(?:\s[^<>]*)?>\s*<(?:t[rdh]|thead|tbody|caption|col|colgroup)[\s>])",
        options);
    // Tags are ASCII, so this finds them in UTF-16 too, before the encoding is known.
    QByteArray start = bytes.left(8192).replace('\0', "");
    for (const char* mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"})
        if (start.startsWith(mark))
            start.remove(0, static_cast<qsizetype>(qstrlen(mark)));
    if (!start.contains('<'))
        return Markup::None;
    const QString text = QString::fromLatin1(start);
    return text.contains(workbook) ? Markup::XmlSpreadsheet : text.contains(page) ? Markup::Html : Markup::None;
}

bool hasStoredNumbers(const Sheet& sheet) {
    return std::ranges::any_of(sheet.rows, [](const RawRow& row) {
        return std::ranges::any_of(row.cells, [](const RawCell& cell) { return cell.kind == RawCell::Stored; });
    });
}

} // namespace

Problem notATable() {
    return Problem(Text::tr("The file is neither text nor a workbook (xlsx, ods, xls)."));
}

Problem encryptedWorkbook() {
    return Problem(Text::tr("The workbook is protected by a password. Open it in a spreadsheet, and save a copy "
                            "without the password."));
}

Problem unreadFormat(const QString& format) {
    return Problem(
        Text::tr(
            "This is an %1 workbook, which Miara does not read. Open it in a spreadsheet, and save it as xlsx.")
            .arg(format));
}

QList<Sheet> readSheets(const QByteArray& bytes, const ReadOptions& options) {
    SheetBuilder builder(options.progress);
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06")) {
        Archive archive(bytes);
        (archive.contains("content.xml") || archive.contains("encrypted-package") ? readOds : readXlsx)(archive,
                                                                                                        builder);
    } else if (isXls(bytes)) {
        readXls(bytes, builder);
    } else {
        const Markup markup = markupOf(bytes);
        const DecodedText decoded = (markup == Markup::None ? decodeText : decodeMarkup)(bytes, options.encoding);
        if (markup == Markup::XmlSpreadsheet)
            readXmlSpreadsheet(decoded.text, builder);
        else if (markup == Markup::Html)
            readHtml(decoded.text, builder, true);
        else
            builder.sheets << readDelimitedText(decoded.text, options);
        for (Sheet& sheet : builder.sheets)
            if (!decoded.assumption.isEmpty())
                sheet.notes << decoded.assumption;
    }
    if (std::ranges::all_of(builder.sheets, [](const Sheet& sheet) { return sheet.rows.isEmpty(); }))
        throw Problem(Text::tr("The file is empty."));
    return builder.sheets;
}

std::optional<Sheet> readClipboard(const QMap<QString, QByteArray>& formats) {
    const QString excel = R"(application/x-qt-windows-mime;value="XML Spreadsheet")";
    for (const QString& type : {excel, QString("text/html")}) {
        QByteArray bytes = formats.value(type);
        // Windows ends the data with a zero, and what follows in the block is not part of it.
        if (!QStringConverter::encodingForData(bytes) && bytes.indexOf('\0') > 1)
            bytes.truncate(bytes.indexOf('\0'));
        if (bytes.isEmpty())
            continue;
        SheetBuilder builder;
        try {
            // The clipboard holds Unicode, whatever the page that it came from declared.
            const QString text = (bytes.isValidUtf8() ? decodeText : decodeMarkup)(bytes, {}).text;
            if (type == excel)
                readXmlSpreadsheet(text, builder);
            else
                readHtml(text, builder, false);
        } catch (const Problem&) {
            continue; // The plain text is still there, and has its own errors.
        }
        if (!builder.sheets.isEmpty() && hasStoredNumbers(builder.sheets.front()))
            return builder.sheets.front();
    }
    return std::nullopt;
}

} // namespace miara
