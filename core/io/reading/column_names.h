#pragma once

#include "core/study/table_kinds.h"

// What laboratories call things, in English and Polish.
namespace miara {

/// "Stężenie 2 [mg/l]" is the words "stezenie", the number 2 and the unit mg/l.
struct ParsedHeading {
    QString words{};
    int number = -1;
    QString unit{};
    QString stem{}; ///< as written, without number and unit
};

ParsedHeading parseHeading(const QString& text);

struct NameMatch {
    QString role{};
    int rank = 0; ///< lower is surer; a weak match gives way to any other

    [[nodiscard]] bool isWeak() const { return rank >= weakRank; }
    static constexpr int weakRank = 1000;
};

/// A role of the table's kind, or one of: analyte, unit, excluded, type, sample, and `summary` and `index`,
/// which are never data.
NameMatch matchHeading(const QString& text, const TableKind& kind);

/// "Pomiar 2", "run3", "II": one of several columns of the same thing.
bool isReplicateHeading(const QString& text);

/// "Mean", "Średnia", "SD" and the like. Short words that may also be names count only if `lenient`.
bool isSummaryLabel(const QString& text, bool lenient);

/// Whether a sheet's name, such as "Kalibracja", says that it holds other tables only.
bool namesAnotherTable(const QString& sheetName, const TableKind& kind);

/// The id of a choice from its other names, such as "uniform" or "prostokątny"; the text itself where there is
/// none.
QString choiceFromAlias(const ColumnKind& column, const QString& text);

} // namespace miara
