#pragma once

#include "core/text/text.h"

namespace miara {

/// The id is what files and the command line hold.
struct Choice {
    QString id{};
    Text label{};
};

/// An unknown id stands for itself.
inline Text labelOf(const QList<Choice>& choices, const QString& id) {
    for (const Choice& choice : choices)
        if (choice.id == id)
            return choice.label;
    return id;
}

/// The id that `text` names, as an id or as a label in either language; null where it names none.
inline QString matchChoice(const QList<Choice>& choices, const QString& text) {
    const auto same = [&](const QString& name) { return name.compare(text.trimmed(), Qt::CaseInsensitive) == 0; };
    for (const Choice& choice : choices)
        if (same(choice.id))
            return choice.id;
    for (const Choice& choice : choices)
        if (same(choice.label.plain(Language::English)) || same(choice.label.plain(Language::Polish)))
            return choice.id;
    return {};
}

inline Text notAChoice(const QList<Choice>& choices, const QString& text) {
    QStringList ids;
    for (const Choice& choice : choices)
        ids << choice.id;
    return Text::tr("“%1” is none of: %2.").arg(text, ids.join(", "));
}

} // namespace miara
