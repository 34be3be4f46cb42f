#pragma once

#include "core/study/content.h"
#include "core/text/text.h"

// Most methods measure an amount. One whose results are of another kind has steps of its own, and none of theirs.
namespace miara {

/// The id of the usual kind.
inline constexpr QStringView ofAmounts = u"amount";

/// One of the other kinds.
struct MethodKind {
    QString id{};
    Text results{}; ///< what they are, in the plan
    Text title{};   ///< under New
    Text purpose{}; ///< one line on when to choose it
    QString icon{};
    QString manual{}; ///< its page
    QStringList
        borrows{}; ///< the settings that it shares with methods for amounts, besides the plan's descriptions
    bool needsUnit = true;
};

/// The ids of the kinds of method that have a step, a table or a setting. All have it where there are none.
using MethodKinds = QStringList;

const QList<MethodKind>& methodKinds();

/// Null for a method that measures amounts.
const MethodKind* methodKindOf(const Content& content);

bool isOfKind(const Content& content, const MethodKinds& kinds);

} // namespace miara
