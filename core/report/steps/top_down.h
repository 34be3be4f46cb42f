#pragma once

#include "core/report/analyses.h"
#include "core/uncertainty/top_down.h"

namespace miara {

struct TopDownDetail {
    uncertainty::TopDown result{};
    QList<Text> materials{};
};

} // namespace miara
