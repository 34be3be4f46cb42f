#pragma once

#include "core/study/rule_set.h"

namespace miara {

/// A rule set that comes with Miara.
struct BuiltInRules {
    QString id{};
    QString text{};
};

const QList<BuiltInRules>& builtInRules();

/// The text of the set with that id, or of that file. Throws Problem.
QString loadRules(const QString& idOrPath);

/// With its own copy of that set, or with none for an empty text. What an earlier set had put in is taken back.
Content withRules(Content content, const QString& text);

} // namespace miara
