#pragma once

#include "core/io/analysis_request.h"
#include "core/io/importing/table_import.h"

// A table file as a command reads it.
namespace miara {

/// The options that say how a file is read.
QList<Option> importOptions();

/// `settings` are those that the options gave. Throws Problem, also for an open question.
Import importForCommand(const QString& command, const QByteArray& bytes, const ParsedArguments& arguments,
                        const Content& settings, Language language);

} // namespace miara
