#include "core/study/method_kinds.h"

#include "core/study/catalogue.h"
#include "core/study/common_names.h"

namespace miara {

const QList<MethodKind>& methodKinds() {
    return catalogue().methodKinds;
}

const MethodKind* methodKindOf(const Content& content) {
    const auto stored = content.shared.settings.constFind(plan::kind);
    if (stored == content.shared.settings.constEnd())
        return nullptr;
    const auto found = std::ranges::find(methodKinds(), *stored, &MethodKind::id);
    return found == methodKinds().end() ? nullptr : &*found;
}

bool isOfKind(const Content& content, const MethodKinds& kinds) {
    const MethodKind* own = methodKindOf(content);
    return kinds.isEmpty() || kinds.contains(own == nullptr ? ofAmounts : QStringView(own->id));
}

} // namespace miara
