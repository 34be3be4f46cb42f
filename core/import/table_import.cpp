#include "core/import/table_import.h"

#include "core/import/assembly/assembly.h"
#include "core/import/columns/dates.h"
#include "core/import/columns/groups.h"
#include "core/import/columns/roles.h"
#include "core/import/columns/table_choice.h"

#include <list>
#include <numeric>

namespace miara {
namespace {

class SheetImporter {
public:
    SheetImporter(const Sheet& sheet, const TableKind& kind, const ImportChoices& importChoices)
        : m_sheet(sheet), m_kind(kind), m_grid(sheet), m_asker(importChoices) {}

    void survey(Import& import) {
        const ImportChoices& choices = m_asker.importChoices;
        const GridView cells = visibleCells();
        const HeadingReader headings(m_kind, choices.namedHeadings());
        markNotation(choices.transposed.value_or(false) ? cells.turn() : cells, headings, choices.units.keys());
        m_found = findTables(cells, headings, choices.transposed);
        std::optional<Problem> refusal;
        QList<RatedTable> rated;
        for (const FoundTable& table : std::as_const(m_found.tables)) {
            TableReading& reading = m_readings.emplace_back(table, m_kind, choices);
            try {
                readColumns(reading);
                rated << RatedTable{&reading, meritOf(reading)};
                import.merit = std::max(import.merit, rated.last().merit);
            } catch (const Problem& problem) {
                // A column that the user named need not be in every table of the sheet.
                refusal = refusal.value_or(problem);
            }
        }
        if (import.merit == Merit::None)
            throw refusal.value_or(Problem(Text::tr("No table of numbers was found: the data are empty.")));
        if (m_asker.isAnswered("layout"))
            m_asker.ask(layoutQuestion());
        m_chosen = chooseTables(rated, m_asker);
        if (!m_chosen.front()->lacking().isEmpty())
            import.merit = Merit::Lacking;
        for (const TableReading* reading : std::as_const(m_chosen))
            m_asker.take(reading->asker);
        if (import.merit > Merit::Lacking)
            assignOwners(m_chosen, m_asker);
        describe(import);
    }

    void read(Import& import, Language language) {
        if (import.merit > Merit::Lacking) {
            assembleTables(m_chosen, m_asker, m_ledger, language, import);
            checkTypedStandards(import);
            askAboutDoubts(import, m_kind, m_asker);
            if (importRulesOf(m_kind).needsDay && m_chosen.front()->columnOf(column::date) < 0)
                import.otherDates = datesAnywhere(m_grid);
        }
        settleRest();
        if (import.merit > Merit::Lacking)
            import.cells = CellLedger::balance(m_grid);
    }

    void finish(Import& import) const {
        import.questions = m_asker.questions;
        const auto open = std::ranges::find_if(import.questions, [](const Question& question) {
            return question.given.isEmpty() && question.aboutColumns;
        });
        if (open != import.questions.end() && !m_chosen.isEmpty() && !m_chosen.front()->found.headed)
            open->text = Text::join({Text::tr("The table has no headings."), open->text});
        import.notes = m_sheet.notes + m_asker.notes + m_ledger.notes();
        const int last = m_sheet.rows.value(previewedLines - 1, RawRow{INT_MAX}).line;
        for (const GridCell& cell : m_grid.cells()) {
            if (cell.line > last)
                break;
            if (!cell.isEmpty() && cell.column < previewedLines)
                import.cellUses.insert({cell.line, cell.column}, cell.cellUse);
        }
    }

private:
    GridView visibleCells() {
        GridView all{&m_grid, std::vector<int>(m_sheet.rows.size()), std::vector<int>(m_grid.width())};
        std::iota(all.rows.begin(), all.rows.end(), 0);
        std::iota(all.columns.begin(), all.columns.end(), 0);
        if (m_sheet.hiddenRows.isEmpty() && m_sheet.hiddenColumns.isEmpty())
            return all.withColumns(0, all.width());
        const bool read = m_asker.importChoices.answers.value("hidden") == "read";
        m_asker.assume(
            {"hidden",
             Text::tr("The sheet has hidden rows or columns."),
             {{"skip", Text::tr("Leave them out, as they are not seen")}, {"read", Text::tr("Read them too")}},
             false});
        if (read) {
            m_asker.note(Text::tr("The hidden rows and columns were read too."));
            return all.withColumns(0, all.width());
        }
        GridView visible = all;
        for (const int column : m_sheet.hiddenColumns)
            if (column < all.width())
                m_ledger.leave(all.column(column), CellUse::Hidden, [&] { return all.columnName(column); });
        const auto isHidden = [&](int row) {
            return std::ranges::binary_search(m_sheet.hiddenRows, m_sheet.rows[row].line);
        };
        for (const int row : all.rows)
            if (isHidden(row))
                m_ledger.leaveRow(all, row, CellUse::Hidden);
        std::erase_if(visible.rows, isHidden);
        std::erase_if(visible.columns,
                      [&](int column) { return std::ranges::binary_search(m_sheet.hiddenColumns, column); });
        return visible.withColumns(0, visible.width());
    }

    void describe(Import& import) {
        const TableReading& first = *m_chosen.front();
        import.transposed = first.data.turned;
        import.rowsAreSeries = first.rowsAreSeries;
        import.filter = first.filter;
        if (import.transposed)
            m_asker.note(Text::tr("The names run down the first column, so rows were read as columns."));
        QSet<int> shown;
        for (const TableReading* reading : std::as_const(m_chosen)) {
            for (int column = 0; column < reading->data.width(); ++column)
                if (const int position = reading->data.columnPosition(column); !shown.contains(position)) {
                    shown << position;
                    import.columns << ImportedColumn{position, reading->heading(column).key,
                                                     reading->heading(column).name, reading->uses[column]};
                }
            const int sample = reading->standardNames >= 0 ? reading->standardNames : reading->columnOf("sample");
            if (m_kind.find(column::concentration) != nullptr && reading->columnOf(column::concentration) < 0 &&
                sample >= 0 && !reading->levelsStated)
                import.samples += groupingOf(reading->data, sample).names;
        }
        import.samples.removeDuplicates();
    }

    /// A mapping may well name a standard that today's file lacks.
    void checkTypedStandards(Import& import) const {
        if (m_asker.importChoices.onlyListed)
            return;
        QStringList missing = m_asker.importChoices.concentrations.keys();
        for (const TableReading* reading : m_chosen)
            for (int row = 0; row < reading->found.body.height() && reading->standardNames >= 0; ++row)
                missing.removeOne(reading->found.body.at(row, reading->standardNames).text());
        for (const QString& name : missing.mid(0, threshold::mostAnswers))
            import.faults << Text::tr("The table has no standard named “%1”.").arg(name);
    }

    /// The uses of the cells that the tables did not take.
    void settleRest() {
        const QSet<const TableReading*> chosen(m_chosen.begin(), m_chosen.end());
        for (const TableReading& reading : m_readings) {
            for (const GridCells& title : reading.found.titles)
                if (reading.titled || (reading.levelsStated && chosen.contains(&reading)))
                    CellLedger::heading(title);
                else
                    m_ledger.leaveLine(title, CellUse::Outside);
            if (!chosen.contains(&reading)) {
                GridCells all = reading.found.header;
                for (int row = 0; row < reading.found.body.height(); ++row)
                    all += reading.found.body.row(row);
                m_ledger.leave(all, CellUse::OtherTable, [&] { return tableName(reading); });
                continue;
            }
            CellLedger::heading(reading.found.header);
            for (int row = 0; row < reading.left.height(); ++row)
                m_ledger.leaveRow(reading.left, row, reading.reasons[row]);
            for (const int column : reading.select([&](int i) { return reading.uses[i].role.isEmpty(); }))
                m_ledger.leave(reading.data.column(column),
                               reading.unread[column] == CellUse::None ? CellUse::Unused : reading.unread[column],
                               [&] { return reading.labelOf(column); });
        }
        for (const GridCells& remark : std::as_const(m_found.remarks))
            m_ledger.leaveLine(remark, CellUse::Outside);
    }

    const Sheet& m_sheet;
    const TableKind& m_kind;
    Grid m_grid;
    Asker m_asker;
    CellLedger m_ledger;
    SheetLayout m_found;
    std::list<TableReading> m_readings;
    QList<TableReading*> m_chosen;
};

Import runImporter(const Sheet& sheet, const TableKind& kind, const ImportChoices& importChoices,
                   std::optional<Language> language) {
    Import import{kind.id};
    std::optional<SheetImporter> importer;
    try {
        importer.emplace(sheet, kind, importChoices).survey(import);
        if (language)
            importer->read(import, *language);
    } catch (const Problem& problem) {
        import.problem = problem.message;
        import.analytes.clear();
    }
    if (importer && language)
        importer->finish(import);
    return import;
}

} // namespace

Import importSheet(const Sheet& sheet, const TableKind& kind, const ImportChoices& importChoices,
                   Language language) {
    return runImporter(sheet, kind, importChoices, language);
}

Import surveySheet(const Sheet& sheet, const TableKind& kind, const ImportChoices& importChoices) {
    return runImporter(sheet, kind, importChoices, {});
}

void requireReady(const Import& import) {
    if (!import.problem.isEmpty())
        throw Problem(import.problem);
    // A question may be the cause of the faults, and is then the better message.
    if (import.isAsking())
        throw Problem(Text::join(QList<Text>{askedOnCommandLine(import.questions)} + import.faults, "\n"));
    if (!import.faults.isEmpty())
        throw Problem(Text::join(import.faults, "\n"));
    if (import.analytes.isEmpty())
        throw Problem(Text::tr("No table of numbers was found: the data are empty."));
}

} // namespace miara
