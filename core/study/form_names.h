#pragma once

#include "core/study/content.h"
#include "core/text/text.h"

// A laboratory may number the forms its own way. Whatever names a form takes its number from here.
namespace miara {

/// For a header or a list: the laboratory's own, or "Form 38".
Text formNumber(const Content& content, const QString& form);

/// For a column of forms: the laboratory's own, or "38".
QString shortFormNumber(const Content& content, const QString& form);

/// Within a sentence.
Text formMention(const Content& content, const QString& form);

} // namespace miara
