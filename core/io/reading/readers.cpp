#include "core/io/reading/readers.h"

#include "core/io/reading/archive.h"

namespace miara {

QList<Sheet> readSheets(const QByteArray& bytes, const ReadOptions& options) {
    SheetBuilder builder(options.progress);
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06")) {
        Archive archive(bytes);
        (archive.contains("content.xml") ? readOds : readXlsx)(archive, builder);
    } else if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        readXls(bytes, builder);
    } else {
        const DecodedText decoded = decodeText(bytes, options.encoding);
        builder.sheets << readDelimitedText(decoded.text, options);
        if (!decoded.assumption.isEmpty())
            builder.sheets.last().notes << decoded.assumption;
    }
    if (std::ranges::all_of(builder.sheets, [](const Sheet& sheet) { return sheet.rows.isEmpty(); }))
        throw Problem(Text::tr("The file is empty."));
    return builder.sheets;
}

} // namespace miara
