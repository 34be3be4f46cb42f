#include "core/import/sheet_choice.h"

#include "core/import/import_rules.h"
#include "core/import/words/column_names.h"
#include "core/study/method_kinds.h"
#include "core/study/steps.h"

namespace miara {
namespace {

qsizetype neededColumns(const TableKind& kind) {
    return std::ranges::count_if(kind.columns,
                                 [](const ColumnKind& column) { return column.is(ColumnKind::Required); });
}

bool isOfMethod(const TableKind& kind, const Content& study) {
    return isOfKind(study, step(kind.step).methods) && isOfKind(study, kind.methods);
}

/// Whether the sheet's headings name all that the table needs.
bool headingsSuit(const Sheet& sheet, const TableKind& kind) {
    const Import found = surveySheet(sheet, kind, {});
    const auto isNamed = [&](const ColumnKind& column) {
        return !column.is(ColumnKind::Required) ||
               std::ranges::any_of(found.columns, [&](const ImportedColumn& own) {
                   return own.use.role == column.role &&
                          (column.type == ColumnKind::Measured || matchHeading(own.name, kind).isStrong());
               });
    };
    const bool series =
        found.rowsAreSeries || std::ranges::any_of(found.columns, [](const ImportedColumn& own) {
            return !own.use.series.isEmpty() || QStringList{"series", "date", "analyst"}.contains(own.use.role);
        });
    return found.merit == Merit::Named && std::ranges::all_of(kind.columns, isNamed) &&
           (series || !importRulesOf(kind).resultsBySeries);
}

/// Those of the study's kind of method that a sheet may hold whose name says nothing, in the order to try them.
QList<const TableKind*> tablesToTry(const Content& study) {
    QList<const TableKind*> tried;
    for (const TableKind& kind : tableKinds())
        if ((kind.demand > 0 || (methodKindOf(study) != nullptr && kind.layOut != nullptr)) &&
            isOfMethod(kind, study))
            tried << &kind;
    // Any column of results would do for some tables, so the most demanding come first.
    std::ranges::stable_sort(tried, std::greater<>(),
                             [](const TableKind* kind) { return std::pair(kind->demand, neededColumns(*kind)); });
    return tried;
}

} // namespace

qsizetype firstUsableSheet(const QList<Sheet>& sheets, const QList<const TableKind*>& kinds,
                           const ImportChoices& importChoices) {
    if (sheets.size() == 1)
        return 0;
    const auto meritOf = [&](const Sheet& sheet) {
        Merit best = Merit::None;
        for (const TableKind* kind : kinds) {
            const Merit own = surveySheet(sheet, *kind, importChoices).merit;
            best = std::max(
                best, sheet.hidden || namesAnotherTable(sheet.name, *kind) ? std::min(own, Merit::Unlikely) : own);
        }
        return std::tuple(best, !sheet.hidden, !sheet.rows.isEmpty());
    };
    qsizetype chosen = 0;
    std::tuple best(Merit::None, false, false);
    for (qsizetype i = 0; i < sheets.size() && std::get<Merit>(best) < Merit::Named; ++i)
        if (const auto own = meritOf(sheets[i]); own > best)
            std::tie(chosen, best) = std::pair(i, own);
    return chosen;
}

const TableKind* tableForSheet(const Sheet& sheet, const Content& study) {
    if (sheet.hidden)
        return nullptr;
    QStringList ids = tablesNamedBy(sheet.name);
    for (qsizetype row = 0; row < std::min<qsizetype>(sheet.rows.size(), 3) && ids.isEmpty(); ++row)
        if (sheet.rows[row].cells.size() == 1)
            ids = tablesNamedBy(sheet.rows[row].text(0));
    ids.removeIf([&](const QString& id) { return !isOfMethod(tableKind(id), study); });
    // Of two tables under one name, the one that needs more columns is tried first.
    if (ids.size() == 2 && tableKind(ids[0]).sheetNames == tableKind(ids[1]).sheetNames &&
        neededColumns(tableKind(ids[0])) < neededColumns(tableKind(ids[1])))
        ids.swapItemsAt(0, 1);
    for (const Merit least : {Merit::Unlikely, Merit::Lacking})
        for (const QString& id : std::as_const(ids))
            if (surveySheet(sheet, tableKind(id), {}).merit >= least)
                return &tableKind(id);
    const QList<const TableKind*> tried = tablesToTry(study);
    const auto found =
        std::ranges::find_if(tried, [&](const TableKind* kind) { return headingsSuit(sheet, *kind); });
    return found == tried.end() ? nullptr : *found;
}

const TableKind* bestNamedTable(const Sheet& sheet, const QList<const TableKind*>& kinds,
                                const ImportChoices& importChoices) {
    const auto namedColumns = [&](const TableKind* kind) {
        const Import found = surveySheet(sheet, *kind, importChoices);
        QSet<QString> roles;
        for (const ImportedColumn& column : found.columns)
            if (kind->find(column.use.role) != nullptr &&
                (matchHeading(column.name, *kind).role == column.use.role ||
                 importChoices.namedHeadings().contains(column.name)))
                roles << column.use.role;
        return std::pair(roles.size(), found.merit > Merit::Lacking);
    };
    return std::ranges::max(kinds, {}, namedColumns);
}

QList<Text> notesOnSheets(const QList<Sheet>& sheets, const QList<qsizetype>& read) {
    QStringList others;
    QStringList hidden;
    for (qsizetype i = 0; i < sheets.size(); ++i)
        if (sheets[i].hidden)
            hidden << sheets[i].name;
        else if (!read.contains(i) && !sheets[i].rows.isEmpty())
            others << sheets[i].name;
    QList<Text> notes;
    if (!others.isEmpty())
        notes << Text::tr("Sheets that were not read: %1.").arg(others.mid(0, 30).join(", "));
    if (!hidden.isEmpty())
        notes << Text::tr("The workbook has hidden sheets: %1.").arg(hidden.mid(0, 30).join(", "));
    return notes;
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
    return neededColumns(kind) == 1;
}

} // namespace miara
