#pragma once

#include "core/import/layout/grid.h"
#include "core/import/words/labels.h"
#include "core/study/table_kinds.h"

#include <optional>

namespace miara {

class Asker;
struct ColumnHeading;
struct LabelledResults;
struct MadeRow;
struct RowGroups;
struct TableReading;

/// What one kind of table adds to the importer's general rules. An analysis sets the declarations and overrides
/// the hooks in its own folder, and names the result in `TableKind::importRules`.
class ImportRules {
public:
    ImportRules() = default;
    Q_DISABLE_COPY_MOVE(ImportRules)
    virtual ~ImportRules() = default;

    /// The type of samples that it takes from a run, as `sampleTypeOf` names it; empty where it takes any.
    QString sampleType;
    /// The role of a column of dates, which is then found under any heading.
    QString dateRole;
    /// The role that says what was done to the sample. It takes the place of the series.
    QString treatmentRole;
    Text treatmentAnswer; ///< "Different conditions of storage"
    /// The role of a column of labels that takes the series which headings name.
    QString seriesRole;
    /// The role of a column whose cells are names, whatever they say and however they are spelled.
    QString nameRole;
    /// The role whose columns are the results, in a table that has several measured roles.
    QString leadingRole;
    /// Headings that may sort its rows into groups though they do not in other tables.
    QStringList sortingRoles;
    /// Further roles, whose cells go to `ImportedAnalyte::makers`.
    QList<Choice> makerRoles;
    bool seriesAreCurves = false;    ///< its results follow a concentration
    bool resultsBySeries = false;    ///< it holds levels of results, each in series
    bool rowsStandAlone = false;     ///< no column sorts them into groups
    bool anyNameIsASample = false;   ///< even "Mean", so that only its numbers make a row a summary
    bool lettersNameColumns = false; ///< A, B and C are roles, not replicates
    bool joinsTreatments = false;    ///< several columns may name one together, as temperature and container do
    bool repeatsColumns = false;     ///< a row may hold several sets of the same columns, side by side
    bool needsDay = false;           ///< rows without a date may take one from anywhere in the sheet

    // Layout.

    /// Whether a title or a sheet's name that speaks of no other table still says that it is not this one.
    [[nodiscard]] virtual bool isForeignTitle(const QString& /*title*/) const { return false; }
    /// Whether a row holds headings, though it has values in it.
    [[nodiscard]] virtual bool holdsHeadings(const GridView& /*view*/, int /*row*/) const { return false; }
    /// Whether the numbers show that these rows are a table's columns, with their names in the column `names`.
    [[nodiscard]] virtual bool runsAcross(const GridView& /*rows*/, int /*names*/) const { return false; }

    // Columns, in the order of the stages in roles.h. None of these can change what the user has said.

    /// A column by which the rows are different samples, with its names, the likeliest first; −1 where none is.
    [[nodiscard]] virtual std::pair<int, QStringList> mixedSamples(const TableReading& /*reading*/) const {
        return {-1, {}};
    }
    /// Corrects what headings mean, by what stands under them.
    virtual void checkHeadings(TableReading& /*reading*/) const {}
    /// Whether a column of 1, 2, 3 ... under no known heading only numbers the rows.
    [[nodiscard]] virtual bool numbersRows(const TableReading& reading) const;
    /// Finds the columns that no heading names, other than the results.
    virtual void findColumns(TableReading& /*reading*/) const {}
    /// Whether a column is worth offering for a role that no column was found for.
    [[nodiscard]] virtual bool mayOffer(const TableReading& /*reading*/, int /*column*/,
                                        const QString& /*role*/) const {
        return true;
    }
    /// What it means that no column was found for the role, said before the columns on offer, if there are any.
    [[nodiscard]] virtual Text whenLacking(const QString& /*role*/, bool /*offers*/) const { return {}; }
    /// Sets aside the rows that, by the roles given so far, are not for this table.
    virtual void leaveOtherRows(TableReading& /*reading*/) const {}
    /// What a column of numbers under an unknown heading may be, so that it must be asked about.
    [[nodiscard]] virtual QStringList rolesOfUnknown(const TableReading& reading, int column) const;
    /// The role of a column that sorts the rows into groups; `together`; or nothing where it takes a question.
    [[nodiscard]] virtual QString roleOfGroups(const TableReading& reading, const RowGroups& groups) const;
    /// Asks what only this table needs to know, once the roles are given. Throws Problem.
    virtual void finishColumns(TableReading& /*reading*/) const {}
    /// As `roleOfGroups`, for titles or headings that tell results apart.
    [[nodiscard]] virtual QString roleOfLabels(const LabelledResults& labels) const;

    // Words.

    [[nodiscard]] virtual bool namesTreatment(const QStringList& /*names*/) const { return false; }
    /// Whether a heading gives the time of the results under it, and says nothing else of them.
    [[nodiscard]] virtual bool namesTime(const QString& /*heading*/) const { return false; }
    /// What a heading says in place of a column of `dateRole`; empty where it says nothing.
    [[nodiscard]] virtual QString timeOver(const ColumnHeading& /*heading*/) const { return {}; }

    // Assembly.

    /// A number in the column of `dateRole`, with what only its heading says. Null where such numbers are dates.
    QString (*timeUnder)(const ColumnHeading& heading, const QString& number) = nullptr;
    /// What the table keeps of a cell that is no plain number, where it has a notation of its own.
    [[nodiscard]] virtual std::optional<QString> readNotation(const ColumnKind& /*column*/,
                                                              const GridCell& /*cell*/) const {
        return {};
    }
    /// The analyte of the results that the file gives this name, which may be empty.
    [[nodiscard]] virtual QString analyteFor(const TableReading& /*reading*/, const QString& name) const {
        return name;
    }
    virtual void finishRow(const MadeRow& /*made*/) const {}
    virtual void finishTable(const TableKind& /*kind*/, Table& /*table*/, Asker& /*asker*/,
                             Language /*language*/) const {}
};

const ImportRules& importRulesOf(const TableKind& kind);

/// For `TableKind::importRules`.
template <class Rules>
const ImportRules& theRules() {
    static const Rules rules;
    return rules;
}

/// For a table whose rows each stand alone, whatever names they have.
const ImportRules& separateRowsImport();

} // namespace miara
