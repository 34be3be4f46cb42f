#include "core/io/reading/table_file.h"

namespace miara {

Interpretation interpret(const Sheet& sheet, const TableKind& kind, const NamedColumns& named) {
    QStringList known;
    for (const auto& [role, heading] : named)
        known << heading;
    Interpretation read{looksTransposed(sheet, kind) ? sheet.transpose() : sheet};
    read.layout = findLayout(read.sheet, kind, known);
    read.mapping = suggestMapping(read.sheet, read.layout, kind, named);
    if (read.sheet.transposed)
        read.mapping.notes << Text::tr("The names run down the first column, so rows were read as columns.");
    return read;
}

qsizetype firstUsableSheet(const QList<Sheet>& sheets, const QList<const TableKind*>& kinds,
                           const NamedColumns& named) {
    if (sheets.size() == 1)
        return 0;
    const auto merit = [&](const Sheet& sheet) {
        int best = sheet.rows.isEmpty() ? 0 : 1;
        for (const TableKind* kind : kinds) {
            try {
                const Interpretation read = interpret(sheet, *kind, named);
                const bool wide = std::ranges::any_of(read.mapping.columns,
                                                      [](const ColumnUse& use) { return !use.series.isEmpty(); }) &&
                                  read.layout.hasHeader();
                const bool usable =
                    read.mapping.lacking(*kind).isEmpty() && read.sheet.rows.size() - read.layout.firstRow > 1;
                const bool unlikely = sheet.hidden || namesAnotherTable(sheet.name, *kind);
                best = std::max(best, !usable ? 2 : unlikely ? 3 : read.layout.recognised || wide ? 5 : 4);
            } catch (const Problem&) {
                continue; // A cover sheet or a chart.
            }
        }
        return best;
    };
    qsizetype chosen = 0;
    for (int best = 0, i = 0; i < sheets.size() && best < 5; ++i)
        if (const int own = merit(sheets[i]); own > best)
            std::tie(chosen, best) = std::pair(i, own);
    return chosen;
}

qsizetype sheetNamed(const QList<Sheet>& sheets, const QString& name) {
    QStringList names;
    for (const Sheet& sheet : sheets) {
        if (sheet.name.compare(name, Qt::CaseInsensitive) == 0)
            return names.size();
        names << sheet.name;
    }
    if (name.toInt() >= 1 && name.toInt() <= sheets.size())
        return name.toInt() - 1;
    throw Problem(Text::tr("There is no sheet “%1”. The sheets are: %2.").arg(name, names.join(", ")));
}

bool takesOneColumn(const TableKind& kind) {
    return std::ranges::count_if(kind.columns,
                                 [](const ColumnKind& column) { return column.is(ColumnKind::Required); }) == 1;
}

} // namespace miara
