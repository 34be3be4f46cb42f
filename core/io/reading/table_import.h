#pragma once

#include "core/io/reading/decimal_marks.h"
#include "core/io/reading/mapping.h"

namespace miara {

struct ImportedAnalyte {
    QString name{};
    QString unit{};
    QString responseUnit{};
    Table table{};
};

struct Import {
    QString table{}; ///< the kind's id
    QList<ImportedAnalyte> analytes{};
    QList<Text> notes{};
    QList<Text> faults{}; ///< bad cells, each with its place in the file; their text is kept in the tables
};

/// Throws Problem, or AmbiguousNumber.
Import importTable(const Sheet& sheet, const Layout& layout, const Mapping& mapping, const TableKind& kind,
                   Language language);

struct Placement {
    qsizetype analyte = 0; ///< that takes a table which names none
    bool append = false;
    bool keepLines = false; ///< name rows by their lines in the file
    Source source{};
};

/// The content with the imported tables, new analytes and units in it.
Content withImport(Content content, const Import& import, const Placement& placement);

} // namespace miara
