#pragma once

#include "core/io/reading/layout.h"

namespace miara {

struct ColumnUse {
    /// A role of the table's kind; analyte, unit, excluded or sample; or empty for a column that is not read.
    QString role{};
    QString analyte{}; ///< where the column belongs to one analyte
    QString series{};  ///< where the column is one series
    QString level{};
};

/// How a sheet's columns and rows become a table.
struct Mapping {
    QList<ColumnUse> columns{};
    qsizetype filterColumn = -1;
    QString filter{}; ///< values between semicolons, with * for anything
    bool fillDown = false;
    QChar decimal{};                         ///< null to decide from the evidence
    QMap<QString, QString> concentrations{}; ///< typed in, by the text of the sample column
    bool rowsAreSeries = false;
    QList<Text> notes{}; ///< what was assumed

    [[nodiscard]] qsizetype columnOf(const QString& role) const;
    /// The roles that the table needs and no column has.
    [[nodiscard]] QStringList lacking(const TableKind& kind) const;
};

/// The roles that a column can be given in the import dialog and with --column.
QList<Choice> importRoles(const TableKind& kind);

/// `named` are (role, heading or column letter) pairs that the user has fixed. Throws Problem for one that fits
/// nothing.
Mapping suggestMapping(const Sheet& sheet, const Layout& layout, const TableKind& kind,
                       const QList<std::pair<QString, QString>>& named = {});

/// Agilent MassHunter's tables: a block of columns for each compound, its qualifiers and its internal standard.
bool mapMassHunter(const Layout& layout, const TableKind& kind, Mapping& mapping);

/// A mapping is kept by its columns' headings, so that it fits the instrument's next export.
QByteArray mappingToJson(const Mapping& mapping, const Layout& layout);
Mapping mappingFromJson(const QByteArray& bytes, const Layout& layout, const TableKind& kind);

} // namespace miara
