#pragma once

#include "core/study/columns.h"
#include "core/study/method_kinds.h"
#include "core/study/names.h"
#include "core/text/choice.h"

namespace miara {

/// What laboratories write over a column, in lower case and without accents.
struct Headings {
    /// A column gives way to one of an earlier tier, and is a rival of another in its own.
    enum Tier { Sure, Plain, Loose, Lesser, Weak };

    Tier tier = Plain;
    const char* names = ""; ///< between bars, likeliest first
    /// In their place, where they are combined from parts, which would slow the start of every command.
    QByteArray (*combined)() = nullptr;
};

/// What a column of numbers takes besides them, such as "+" or "1,2×10⁴". Its analysis reads those cells itself.
struct Notation {
    bool (*accepts)(const QString&) = nullptr;
    Text refusal{}; ///< of any other text, which is %1
};

struct ColumnKind {
    using Type = ColumnType;
    using enum ColumnType;
    enum Flag {
        Required = 1,      ///< an import cannot do without it
        Carried = 2,       ///< an empty cell means "as above"
        Optional = 4,      ///< not shown until it is asked for
        Repeating = 8,     ///< one column per replicate; always the last
        PerCent = 16,      ///< a number that may be written as a percentage
        Summary = 32,      ///< mean, s or n, which stand in for results that were not given
        TakesFormula = 64, ///< a limit that may be a formula in x, the level
        Arithmetic = 128,  ///< a number that may be written as a calculation
        TimeSpan = 256,    ///< a label such as "7 days", which is shown in the reader's language
    };

    QString role{};
    Text label{};
    Type type = Label;
    int flags = 0;
    QList<Choice> choices{};
    QList<Headings>
        headings{}; ///< besides its role and its label; of two columns with the same one, the first has it
    QMap<QString, QString> choiceAliases{}; ///< the ids of choices by their other names
    InUnit inUnit = InUnit::No;
    Notation notation{};

    [[nodiscard]] bool is(Flag flag) const { return (flags & flag) != 0; }
    [[nodiscard]] bool isNumeric() const { return type == Number || type == Measured; }
    [[nodiscard]] bool isNotation(const QString& text) const {
        return notation.accepts != nullptr && notation.accepts(text);
    }
    /// Why `text` cannot stand in this column, or nothing.
    [[nodiscard]] Text fault(const QString& text) const;
    [[nodiscard]] Text shown(const QString& text) const;
};

/// With the name's role and type.
ColumnKind declare(ColumnName name, ColumnKind kind);

/// How a table's rows belong together, by which other parts of the program find it.
enum class Shape {
    Rows,
    Standards, ///< responses at known concentrations
    Series,    ///< results of control samples, by level and series
    Materials, ///< results of samples with reference values

    Runs,       ///< rows that each stand alone, whatever names they have
    Conditions, ///< who measured each series, when and on what
};

class AnalyteRun;
struct Doubt;
class ImportRules;
class Inputs;

struct TableKind {
    QString id{};
    QString step{};
    Text title{};
    Text hint{}; ///< what to enter, and how much
    QList<ColumnKind> columns{};
    bool shared = false; ///< one for the study, not one per analyte
    bool ofPlan = false; ///< it holds no measurements, so a copy of the plan keeps it
    Shape shape = Shape::Rows;
    /// What it adds to the importer's general rules; see core/import/import_rules.h.
    const ImportRules& (*importRules)() = nullptr;
    QString sheetNames{}; ///< a pattern for the titles and sheets' names that speak of it
    /// Where a sheet's name says nothing, the tables are tried from the most demanding down; 0 is never tried.
    int demand = 0;
    QString ownUnit{};      ///< the setting for the unit of its concentrations, where that need not be the result's
    QString responseUnit{}; ///< the setting for that of its responses
    QList<Doubt> (*doubts)(const TableKind&, const Table&) = nullptr; ///< see plausibility.h

    /// The rows that the plan asks for, with nothing measured yet. May throw Problem.
    Table (*layOut)(const Inputs&, Language) = nullptr;
    /// What stands beside each row to be read, as columns with their headings first.
    QList<QList<Text>> (*beside)(const Inputs&) = nullptr;
    /// Whether it is of use as the step is set, while it is empty; always, if not given.
    bool (*isWanted)(const Inputs&) = nullptr;
    bool tellsScale = false; ///< a level or a reference value below zero in it shows that there is no true zero

    /// What it takes from an instrument's run; see core/import/run/analyte_run.h.
    Table (*fromRun)(AnalyteRun&) = nullptr;
    MethodKinds methods{}; ///< where not all that have its step have it

    /// False for one that is empty, or only laid out.
    [[nodiscard]] bool holdsData(const Table& table) const;

    [[nodiscard]] const ColumnKind* find(const QString& role) const;
    [[nodiscard]] QStringList usualColumns() const;
    /// Numbered where the role repeats.
    [[nodiscard]] Text columnLabel(const Table& table, qsizetype column) const;
    /// Adds a column of that role in its usual place, and returns where.
    qsizetype addColumn(Table& table, const QString& role) const;
    /// The cell's text, or what an empty cell of a carried column takes from above.
    [[nodiscard]] QString carriedText(const Table& table, qsizetype row, qsizetype column) const;
    /// Turns `carried`, the previous row's texts, into this row's.
    void carryInto(const Table& table, qsizetype row, QStringList& carried) const;
};

const QList<TableKind>& tableKinds();
const TableKind* findTableKind(const QString& id);
const TableKind& tableKind(const QString& id);
/// The first of that shape.
const TableKind& tableOfShape(Shape shape);

} // namespace miara
