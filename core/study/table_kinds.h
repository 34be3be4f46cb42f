#pragma once

#include "core/study/choice.h"
#include "core/study/content.h"

namespace miara {

struct ColumnKind {
    enum Type { Label, Number, Measured, Choose, List, Limit };
    enum Flag {
        Required = 1,  ///< an import cannot do without it
        Carried = 2,   ///< an empty cell means "as above"
        Optional = 4,  ///< not shown until it is asked for
        Repeating = 8, ///< one column per replicate; always the last
        PerCent = 16,  ///< a number that may be written as a percentage
        Summary = 32,  ///< mean, s or n, which stand in for results that were not given
    };

    QString role{};
    Text label{};
    Type type = Label;
    int flags = 0;
    QList<Choice> choices{};

    [[nodiscard]] bool is(Flag flag) const { return (flags & flag) != 0; }
    [[nodiscard]] bool isNumeric() const { return type == Number || type == Measured; }
    /// Why `text` cannot stand in this column, or nothing.
    [[nodiscard]] Text fault(const QString& text) const;
    [[nodiscard]] Text shown(const QString& text) const;
};

struct TableKind {
    QString id{};
    QString step{};
    Text title{};
    Text hint{}; ///< what to enter, and how much
    QList<ColumnKind> columns{};
    bool shared = false; ///< one for the study, not one per analyte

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

} // namespace miara
