#pragma once

#include "ui/print/boxes.h"

namespace miara {

inline constexpr double bodyTop = 1010;
inline constexpr double footerTop = paperHeight - 480;

struct PlacedBox {
    double top = 0; ///< below `bodyTop`

    Box box{};
};

struct PaperPage {
    qsizetype firstSection = 0;
    qsizetype lastSection = 0;
    QList<PlacedBox> boxes{};
};

struct Pagination {
    QList<PaperPage> pages{};
    QList<Place> starts{}; ///< of each section
    std::shared_ptr<const Places> places{};
};

/// `watcher` is called with each section's index, and may throw.
Pagination paginate(const QList<Section>& sections, Language language,
                    const std::function<void(qsizetype)>& watcher);

} // namespace miara
