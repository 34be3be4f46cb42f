#pragma once

#include "core/import/table_import.h"
#include "core/text/arguments.h"

// A table file as a command reads it.
namespace miara {

/// The tables that a command's file may be.
struct TableChoice {
    QList<const TableKind*> kinds{};
    bool oneColumn = false; ///< a lone column of numbers would do
    /// Where there are several.
    std::function<const TableKind*(const Sheet&, const Directions&)> ofSheet{};
};

/// The options that say how a file is read.
QList<Option> importOptions();

/// `settings` are those that the options gave. Throws Problem, also for an open question. The file's cells go to
/// `kept`, if there is one, for a caller that has no time to wait until they are freed.
Import importForCommand(const TableChoice& tables, const QByteArray& bytes, const ParsedArguments& arguments,
                        const Content& settings, Language language, QList<Sheet>* kept = nullptr);

} // namespace miara
