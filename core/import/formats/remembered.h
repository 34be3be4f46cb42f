#pragma once

#include "core/threads/memo.h"

#include <QString>

namespace miara {

/// More than the widest sheet has headings, or each pass over them would work all of them out again.
inline constexpr std::size_t mostRemembered = 60'000;

/// `Work(text)`, worked out once for each text: a file repeats its headings and units thousands of times.
template <auto Work>
auto remembered(const QString& text) {
    static Memo<QString, decltype(Work(text))> known(mostRemembered);
    return known.get(text, [&] { return Work(text); });
}

} // namespace miara
