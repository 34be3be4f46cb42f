#include "core/control/imported_results.h"

#include "core/analyses/chart/dates.h"
#include "core/analyses/common/declarations.h"
#include "core/control/own_result.h"
#include "core/control/results_import.h"
#include "core/text/option_hint.h"

namespace miara {
namespace {

TableKind kindOfResults(bool withMatrix) {
    TableKind kind{
        .id = withMatrix ? "routine_results_by_matrix" : "routine_results",
        .step = chart::step,
        .title = Text::tr("Results"),
        .columns = {{.role = "sample",
                     .label = Text::tr("Sample name"),
                     .headings = {{Headings::Plain, "id|lims id|lab id|lab no|sample no|sample number|sample "
                                                    "code|code|nr probki|numer probki|kod probki|kod|nr lab"}}},
                    {.role = column::date, .label = Text::tr("Date"), .flags = ColumnKind::Optional},
                    {.role = dilutionRole,
                     .label = Text::tr("Dilution factor"),
                     .type = ColumnType::Number,
                     .flags = ColumnKind::Optional,
                     .headings = {{Headings::Plain, "dilution|df|rozcienczenie"}}},
                    resultColumn()},
        .importRules = routineResultsImport};
    // Where the study has one matrix, a column of products only says which of its kind each sample is.
    kind.columns.insert(
        1, {.role = "matrix",
            .label = Text::tr("Matrix"),
            .flags = withMatrix ? 0 : int(ColumnKind::Optional),
            .headings = {{Headings::Sure, withMatrix ? "matrix|matryca|product|produkt" : "matrix|matryca"}}});
    return kind;
}

/// Its own columns take the place of the dilution and the result.
TableKind kindOfOwnResults(const OwnResults& method, bool withMatrix) {
    TableKind kind = kindOfResults(withMatrix);
    kind.id += u'_' + method.kind.id;
    kind.columns = kind.columns.first(kind.columns.size() - 2) + method.columns;
    kind.importRules = method.importRules;
    // Where a result takes several rows, a table of finished ones will do too.
    if (method.measured != nullptr)
        for (ColumnKind& column : kind.columns)
            column.flags &= kind.find(column::result) == nullptr ? ~0 : ~ColumnKind::Required;
    return kind;
}

/// Throws Problem.
QString analyteOfResults(const Content& study, const Import& import, const QString& named, const QString& asked) {
    if (named.isEmpty() && asked.isEmpty() && study.analytes.size() > 1)
        throw Problem(withOptionHint(Text::tr("The table does not say of which analyte its results are. Name it."),
                                     "--analyte"));
    if (import.analytes.size() == 1 && !named.isEmpty() && !asked.isEmpty() &&
        named.compare(asked, Qt::CaseInsensitive) != 0)
        throw Problem(Text::tr("The table holds results of %1, not of %2.").arg(named, asked));
    return named.isEmpty() ? asked : named;
}

/// By line. A date that is written once holds for the rows under it.
QMap<int, QString> writtenDates(const Import& import) {
    QMap<int, QString> dates;
    for (const ImportedAnalyte& analyte : import.analytes)
        for (const Row& row : analyte.table.rows)
            if (const QString text = row.cells.value(analyte.table.columns.indexOf(column::date)).text;
                !text.isEmpty())
                dates.insert(row.line, text);
    return dates;
}

/// A result needs no date to be reported, so dates that are in doubt are left out and do not stop it. But a logged
/// result is never changed, and its day decides which control run covers it.
QHash<QString, QDate> daysOfResults(const Import& import, const ResultImportChoices& importChoices,
                                    QList<Text>& notes) {
    if (importChoices.needsDates && !importChoices.handling.day.isValid() && !import.otherDates.isEmpty())
        throw Problem(withOptionHint(
            Text::tr("No column gives the day of the results, but the file names: %1. Say which day is theirs, "
                     "or which column holds it.")
                .arg(import.otherDates.join(", ")),
            "--date, --column"));
    // The one day that a title gives is theirs.
    const bool titled = import.otherDates.size() == 1 && !importChoices.handling.day.isValid();
    QStringList dates = titled ? import.otherDates : QStringList();
    for (const ImportedAnalyte& analyte : import.analytes)
        dates += textsOfColumn(analyte.table, analyte.table.columns.indexOf(column::date));
    dates.removeDuplicates();
    dates.removeAll({});
    QHash<QString, QDate> days;
    try {
        const DateOrder order = dateOrderOf(dates, importChoices.order);
        for (const QString& text : std::as_const(dates))
            days.insert(text, readDateAndTime(text, order).day);
    } catch (const Problem& problem) {
        if (importChoices.needsDates)
            throw;
        notes << problem.message;
        days.clear();
    }
    if (titled && !days.isEmpty()) {
        const QDate day = *days.begin();
        days.insert({}, day);
        notes << Text::tr("The results were given the date that stands in the file, %1.").arg(isoDate(day));
    } else if (const QDate given = importChoices.handling.day;
               given.isValid() && std::ranges::count(days, given) < days.size()) {
        notes << Text::tr("Results that have a date in the table keep it. %1 is only for the others.")
                     .arg(isoDate(given));
    }
    return days;
}

} // namespace

const TableKind& routineResultsKind(const ApprovedStudy& approved) {
    static const QMap<std::pair<QString, bool>, TableKind> kinds = [] {
        QMap<std::pair<QString, bool>, TableKind> all;
        for (const bool withMatrix : {false, true}) {
            all.insert({{}, withMatrix}, kindOfResults(withMatrix));
            for (const Analysis& analysis : analyses())
                for (const OwnResults& method : analysis.methods)
                    all.insert({method.kind.id, withMatrix}, kindOfOwnResults(method, withMatrix));
        }
        return all;
    }();
    const MethodKind* own = methodKindOf(approved.study.content);
    return *kinds.constFind({own == nullptr ? QString() : own->id,
                             std::ranges::any_of(approved.study.signedResults.results,
                                                 [](const Result& each) { return !each.matrix.isEmpty(); })});
}

QList<RoutineResult> resultsOfImport(ResultReporter& reporter, const Import& read,
                                     const ResultImportChoices& importChoices, QList<Text>& notes) {
    const Import import = withOneRowPerResult(read, reporter.approved().study.content);
    // With a column for each analyte, an empty cell is one that was not asked for.
    QHash<int, int> analytesOnLine;
    for (const ImportedAnalyte& analyte : import.analytes)
        for (const Row& row : analyte.table.rows)
            ++analytesOnLine[row.line];
    const QHash<QString, QDate> days = daysOfResults(import, importChoices, notes);
    const QMap<int, QString> written = writtenDates(import);
    const auto dateAbove = [&](int line) {
        const auto after = written.upperBound(line);
        return line == 0 || after == written.begin() || importChoices.handling.day.isValid() ? QString()
                                                                                             : *std::prev(after);
    };
    QList<std::pair<int, RoutineResult>> byLine;
    for (const ImportedAnalyte& analyte : import.analytes) {
        const QString name =
            analyteOfResults(reporter.approved().study.content, import, analyte.name, importChoices.analyte);
        for (const Row& row : analyte.table.rows) {
            const auto text = [&](const QString& role, const QString& otherwise = {}) {
                const QString typed = row.cells.value(analyte.table.columns.indexOf(role)).text;
                return typed.isEmpty() ? otherwise : typed;
            };
            const Cell measured = row.cells.value(analyte.table.columns.indexOf(column::result));
            if (!measured.exclusion.isEmpty())
                notes << Text::join({text("sample"), analyte.name, measured.exclusion}, ": ");
            if (!measured.exclusion.isEmpty() || (measured.text.isEmpty() && analytesOnLine[row.line] > 1))
                continue;
            RoutineResult result = reporter.report(
                name, measured.text, importChoices.limits, text("matrix", importChoices.matrix),
                {text(dilutionRole, importChoices.handling.dilution), importChoices.handling.saysNotDetected,
                 days.value(text(column::date, dateAbove(row.line)), importChoices.handling.day)});
            result.sample = text("sample");
            result.row = analytesOnLine[row.line] > 1 ? row.line : 0;
            byLine.emplace_back(row.line, result);
        }
    }
    std::ranges::stable_sort(byLine, {}, &std::pair<int, RoutineResult>::first);
    QList<RoutineResult> results;
    std::ranges::transform(byLine, std::back_inserter(results), &std::pair<int, RoutineResult>::second);
    return results;
}

} // namespace miara
