#include "core/io/reading/archive.h"
#include "core/io/reading/readers.h"
#include "core/study/cell_number.h"

#include <QTemporaryFile>
#include <freexl.h>

#include <cmath>

namespace miara {
namespace {

RawCell fromFreeXl(const FreeXL_CellValue& cell) {
    if (cell.type == FREEXL_CELL_NULL)
        return {};
    if (cell.type == FREEXL_CELL_INT)
        return {QString::number(cell.value.int_value), RawCell::Stored};
    if (cell.type == FREEXL_CELL_DOUBLE)
        return {std::isfinite(cell.value.double_value) ? cellText(cell.value.double_value) : "#N/A",
                RawCell::Stored};
    return {QString::fromUtf8(cell.value.text_value)};
}

} // namespace

void readXls(const QByteArray& bytes, SheetBuilder& builder) {
    // FreeXL opens only by name.
    QTemporaryFile copy;
    if (!copy.open() || copy.write(bytes) != bytes.size() || !copy.flush())
        throw Problem(Text::tr("The file cannot be read: %1").arg(copy.errorString()));
    const void* handle = nullptr;
    const int opened = freexl_open(QFile::encodeName(copy.fileName()).constData(), &handle);
    const std::unique_ptr<const void, int (*)(const void*)> closer(handle, freexl_close);
    unsigned sheets = 0;
    unsigned protection = 0;
    if (opened != FREEXL_OK || freexl_get_info(handle, FREEXL_BIFF_SHEET_COUNT, &sheets) != FREEXL_OK ||
        freexl_get_info(handle, FREEXL_BIFF_PASSWORD, &protection) != FREEXL_OK ||
        protection == FREEXL_BIFF_OBFUSCATED || sheets == 0)
        throw Problem(Text::tr("The workbook is damaged, or protected by a password."));
    for (unsigned short sheet = 0; sheet < std::min(sheets, 65535U); ++sheet) {
        const char* name = nullptr;
        unsigned rows = 0;
        unsigned short columns = 0;
        if (freexl_get_worksheet_name(handle, sheet, &name) != FREEXL_OK ||
            freexl_select_active_worksheet(handle, sheet) != FREEXL_OK ||
            freexl_worksheet_dimensions(handle, &rows, &columns) != FREEXL_OK)
            throw damagedWorkbook();
        builder.startSheet(QString::fromUtf8(name));
        for (unsigned row = 0; row < rows; ++row) {
            builder.reached(row, rows);
            for (unsigned short column = 0; column < columns; ++column) {
                FreeXL_CellValue cell{};
                if (freexl_get_cell_value(handle, row, column, &cell) != FREEXL_OK)
                    throw damagedWorkbook();
                builder.put(row + 1, column, fromFreeXl(cell));
            }
        }
    }
}

} // namespace miara
