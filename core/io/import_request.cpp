#include "core/io/import_request.h"

#include "core/io/files.h"
#include "core/io/importing/column_names.h"
#include "core/io/importing/labels.h"
#include "core/io/importing/mapping.h"
#include "core/io/importing/placement.h"
#include "core/io/importing/sheet_choice.h"
#include "core/io/reading/readers.h"
#include "core/study/cell_number.h"

#include <cmath>

namespace miara {
namespace {

bool usesBlanks(const QString& method) {
    return QStringList{"blank", "low-sample", "eurachem"}.contains(method);
}

QList<const TableKind*> kindsFor(const QString& command, const QString& method) {
    if (command != "limits")
        return {&*std::ranges::find(tableKinds(), command, &TableKind::step)};
    if (usesBlanks(method))
        return {&tableKind("blanks")};
    return {&tableKind("noise"), &tableKind("calibration"), &tableKind("blanks")};
}

/// Whether the concentrations vary, and whether the responses go with them.
std::pair<bool, bool> behavesAsCalibration(const Table& table) {
    const qsizetype level = table.columns.indexOf("concentration");
    std::array<double, 6> sums{};
    auto& [n, sx, sy, sxx, syy, sxy] = sums;
    bool varies = false;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        const double x = parseCell(table.cell(row, level).text).value;
        const double y = parseCell(table.cell(row, table.columns.indexOf("response")).text).value;
        varies |= !std::isnan(x) && table.cell(row, level).text != table.cell(0, level).text;
        if (!std::isnan(x + y))
            sums = {n + 1, sx + x, sy + y, sxx + x * x, syy + y * y, sxy + x * y};
    }
    const double spreadX = sxx - sx * sx / n;
    const double r = (sxy - sx * sy / n) / std::sqrt(spreadX * (syy - sy * sy / n));
    return {varies, n >= 4 && std::abs(r) > 0.98 && spreadX / n > 0.09 * (sx / n) * (sx / n)};
}

/// Blanks may come with both a signal and the concentration that was calculated from it.
bool isAboutBlanks(const Sheet& sheet) {
    const auto namesBlank = [](const RawRow& row) {
        return sampleTypeOf(parseHeading(row.text(0)).stem) == "blanks" ||
               sampleTypeOf(parseHeading(row.text(1)).stem) == "blanks";
    };
    const QList<RawRow> rows = sheet.rows.mid(0, 200);
    return (rows.size() > 1 && namesBlank(rows[0]) &&
            parseCell(rows[0].cells.last().text).kind == CellKind::Other && rows[0].cells.size() > 1) ||
           2 * std::ranges::count_if(rows, namesBlank) > rows.size();
}

/// Which of the three tables of `limits` this is, by its columns and how their numbers behave.
const TableKind& limitsKindOf(const Sheet& sheet, const QString& method, Directions directions) {
    const auto names = [&](const char* role) {
        return std::ranges::any_of(directions.named, [&](const auto& pair) { return pair.first == role; });
    };
    const auto heads = [](const Import& import, const QString& role) {
        return std::ranges::any_of(import.columns, [&](const ImportedColumn& column) {
            const NameMatch match = matchHeading(column.name, tableKind(import.table));
            return match.role == role && match.isStrong();
        });
    };
    const TableKind& calibration = tableKind("calibration");

    if (method == "signal-to-noise" || names("noise") ||
        (method == "auto" && heads(surveySheet(sheet, tableKind("noise"), {}), "noise")))
        return tableKind("noise");
    if (QStringList{"residual", "intercept", "blank-slope", "iso11843"}.contains(method))
        return calibration;
    if (names("response") || names("concentration") || !directions.concentrations.isEmpty())
        return calibration;
    if (names("result"))
        return tableKind("blanks");
    directions.answers.remove("data");
    const Import read = importSheet(sheet, calibration, directions, Language::English);
    if (read.analytes.isEmpty())
        return heads(read, "response") && !read.filter.values.isEmpty() ? calibration : tableKind("blanks");
    const auto [varies, follows] = behavesAsCalibration(read.analytes.front().table);
    const bool headless =
        std::ranges::all_of(read.columns, [](const ImportedColumn& column) { return column.name.isEmpty(); });
    if (isAboutBlanks(sheet))
        return tableKind("blanks");
    const bool stated = headless ? method == "auto" : heads(read, "concentration");
    return (varies && stated) || follows ? calibration : tableKind("blanks");
}

QChar decimalOption(const QString& value) {
    if (value == "," || value == "comma" || value == "przecinek")
        return u',';
    if (value == "." || value == "point" || value == "dot" || value == "period" || value == "kropka")
        return u'.';
    throw badOption("decimal", notAChoice({{"comma"}, {"point"}}, value));
}

/// The options come on top of a saved mapping.
Directions withOptions(Directions directions, const ParsedArguments& arguments) {
    for (const QString& pair : arguments.options.value("column"))
        directions.named << splitPair("column", pair);
    for (const QString& pair : arguments.options.value("answer"))
        directions.answers.insert(splitPair("answer", pair).first, splitPair("answer", pair).second);
    for (const QString& pair : arguments.options.value("standard")) {
        splitPair("standard", pair);
        directions.concentrations.insert(pair.section(u'=', 0, -2).trimmed(), pair.section(u'=', -1).trimmed());
    }
    if (arguments.has("rows")) {
        const auto [heading, values] = splitPair("rows", arguments.value("rows"));
        directions.filter = RowFilter{heading, values};
    }
    if (arguments.has("decimal"))
        directions.decimal = decimalOption(arguments.value("decimal"));
    if (arguments.has("transpose"))
        directions.transposed = true;
    directions.fillDown |= arguments.has("fill-down");
    return directions;
}

} // namespace

QList<Option> importOptions() {
    return {{"sheet", "NAME|NUMBER", Text::tr("The workbook's sheet")},
            {"decimal", "comma|point", Text::tr("The decimal mark, where it is ambiguous")},
            {"encoding", "NAME", Text::tr("The text's encoding")},
            {"fill-down", {}, Text::tr("An empty concentration is that of the row above")},
            {"column", "ROLE=HEADER", Text::tr("The role of a column; may be repeated")},
            {"rows", "HEADER=VALUES", Text::tr("Only the rows that have one of these values in that column")},
            {"standard", "NAME=NUMBER", Text::tr("A standard's concentration, by its name; may be repeated")},
            {"transpose", {}, Text::tr("Read rows as columns")},
            {"answer", "QUESTION=ANSWER", Text::tr("The answer to a question about the file; may be repeated")},
            {"mapping", "FILE", Text::tr("A mapping saved by the import dialog")}};
}

Import importForCommand(const QString& command, const QByteArray& bytes, const ParsedArguments& arguments,
                        const Content& settings, Language language) {
    const QString method = settings.setting(0, "limits.method");
    Directions directions = withOptions({}, arguments);
    const QList<const TableKind*> kinds = kindsFor(command, method);
    const bool needsTwo = command == "limits" && method != "auto" && !usesBlanks(method);
    const QList<Sheet> sheets =
        readSheets(bytes, {arguments.value("encoding"), takesOneColumn(*kinds.last()) && !needsTwo});
    const qsizetype chosen = arguments.has("sheet") ? sheetNamed(sheets, arguments.value("sheet"))
                                                    : firstUsableSheet(sheets, kinds, directions);
    const Sheet& sheet = sheets[chosen];
    try {
        const TableKind& kind = command == "limits" ? limitsKindOf(sheet, method, directions) : *kinds.front();
        if (arguments.has("mapping")) {
            const QString path = arguments.value("mapping");
            const QByteArray saved = readFile(path);
            directions = withOptions(withPathInProblems(path, [&] { return mappingFromJson(saved, sheet, kind); }),
                                     arguments);
            directions.named.clear();
        }
        directions.units = unitsWanted(settings, 0, kind, false);
        Import import = importSheet(sheet, kind, directions, language);
        requireReady(import);
        if (sheets.size() > 1 && !arguments.has("sheet"))
            import.notes << Text::tr("The sheet “%1” was read.").arg(sheet.name);
        import.notes += notesOnSheets(sheets, {chosen});
        return import;
    } catch (Problem& problem) {
        if (!sheet.name.isEmpty())
            problem.message = Text::join({Text::tr("Sheet “%1”").arg(sheet.name), problem.message}, ": ");
        throw;
    }
}

} // namespace miara
