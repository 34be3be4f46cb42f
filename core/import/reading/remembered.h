#pragma once

#include <QHash>
#include <QString>

namespace miara {

/// `Work(text)`, worked out once for each text: a file repeats its headings and units thousands of times.
template <auto Work>
auto remembered(const QString& text) {
    thread_local QHash<QString, decltype(Work(text))> known;
    if (const auto found = known.constFind(text); found != known.constEnd())
        return *found;
    const auto result = Work(text);
    if (known.size() > 5000)
        known.clear();
    known.insert(text, result);
    return result;
}

} // namespace miara
