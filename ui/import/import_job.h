#pragma once

#include "core/import/table_import.h"
#include "core/report/report.h"
#include "ui/document.h"

namespace miara {

struct SheetJob {
    Sheet sheet{};
    const TableKind* kind = nullptr; ///< null where the sheet is not imported
    ImportChoices importChoices{};
    Import import{};
    Text notice{}; ///< about a saved mapping
};

/// What the import dialog is set to do, apart from its widgets.
struct ImportJob {
    QList<SheetJob> sheets{};
    qsizetype current = 0;
    bool allSheets = false;
    QString analyte{}; ///< that takes the results which name none
    std::optional<QString> newLevel{};
    bool appending = false;
    Source source{};

    [[nodiscard]] SheetJob& shown() { return sheets[current]; }
    [[nodiscard]] const SheetJob& shown() const { return sheets[current]; }
    [[nodiscard]] QList<qsizetype> included() const;

    void read(SheetJob& job, const Content& content, Language language) const;
    /// One for each table that gets data, with every analyte named as it will be.
    [[nodiscard]] QList<Import> imports() const;
    [[nodiscard]] bool isReady() const;
    [[nodiscard]] bool isWholeStudy() const;
    /// What went where.
    [[nodiscard]] Text receipt() const;
    [[nodiscard]] bool meetsData(const Content& content) const;
    /// With the tables' steps planned.
    [[nodiscard]] Content placedIn(Content content) const;

    /// Where the data go, what is wrong, what was assumed, and the table as it will be.
    [[nodiscard]] QList<Block> summary() const;
};

} // namespace miara
