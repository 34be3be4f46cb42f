// Libxlsxwriter brings OpenSSL with it, and loading the two takes a sixth of the start of every command. On Linux
// it is therefore not linked: these functions stand in for those that the export calls, and load it on first use.
#ifdef MIARA_LOAD_XLSXWRITER

#include "core/text/problem.h"

#include <QLibrary>
#include <xlsxwriter.h>

namespace miara {
namespace {

/// The library's function of that name, with the type of its stand-in. Throws Problem.
template <auto StandIn>
auto fromXlsxwriter(const char* name) {
    static const QFunctionPointer found = [name] {
        QLibrary library("xlsxwriter", LXW_SOVERSION);
        const QFunctionPointer function = library.resolve(name);
        if (function == nullptr)
            throw Problem(
                Text::tr("The file cannot be written, and is left as it was: %1").arg(library.errorString()));
        return function;
    }();
    return reinterpret_cast<decltype(StandIn)>(found);
}

} // namespace
} // namespace miara

// NOLINTBEGIN(readability-identifier-naming): the names are the library's
lxw_workbook* workbook_new_opt(const char* filename, lxw_workbook_options* options) {
    return miara::fromXlsxwriter<workbook_new_opt>("workbook_new_opt")(filename, options);
}
lxw_format* workbook_add_format(lxw_workbook* workbook) {
    return miara::fromXlsxwriter<workbook_add_format>("workbook_add_format")(workbook);
}
lxw_worksheet* workbook_add_worksheet(lxw_workbook* workbook, const char* sheetname) {
    return miara::fromXlsxwriter<workbook_add_worksheet>("workbook_add_worksheet")(workbook, sheetname);
}
lxw_error workbook_validate_sheet_name(lxw_workbook* workbook, const char* sheetname) {
    return miara::fromXlsxwriter<workbook_validate_sheet_name>("workbook_validate_sheet_name")(workbook, sheetname);
}
lxw_error workbook_close(lxw_workbook* workbook) {
    return miara::fromXlsxwriter<workbook_close>("workbook_close")(workbook);
}
lxw_error worksheet_set_column(lxw_worksheet* worksheet, lxw_col_t first_col, lxw_col_t last_col, double width,
                               lxw_format* format) {
    return miara::fromXlsxwriter<worksheet_set_column>("worksheet_set_column")(worksheet, first_col, last_col,
                                                                               width, format);
}
lxw_error worksheet_write_number(lxw_worksheet* worksheet, lxw_row_t row, lxw_col_t col, double number,
                                 lxw_format* format) {
    return miara::fromXlsxwriter<worksheet_write_number>("worksheet_write_number")(worksheet, row, col, number,
                                                                                   format);
}
lxw_error worksheet_write_string(lxw_worksheet* worksheet, lxw_row_t row, lxw_col_t col, const char* string,
                                 lxw_format* format) {
    return miara::fromXlsxwriter<worksheet_write_string>("worksheet_write_string")(worksheet, row, col, string,
                                                                                   format);
}
void format_set_bold(lxw_format* format) {
    miara::fromXlsxwriter<format_set_bold>("format_set_bold")(format);
}
void format_set_font_strikeout(lxw_format* format) {
    miara::fromXlsxwriter<format_set_font_strikeout>("format_set_font_strikeout")(format);
}
char* lxw_strerror(lxw_error error_num) {
    return miara::fromXlsxwriter<lxw_strerror>("lxw_strerror")(error_num);
}
// NOLINTEND(readability-identifier-naming)

#endif
