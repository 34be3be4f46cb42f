#pragma once

#include "core/threads/memo.h"

#include <QString>

namespace miara {

/// `Work(text)`, worked out once for each text: a file repeats its headings and units thousands of times.
template <auto Work>
auto remembered(const QString& text) {
    static Memo<QString, decltype(Work(text))> known(5000);
    return known.get(text, [&] { return Work(text); });
}

} // namespace miara
