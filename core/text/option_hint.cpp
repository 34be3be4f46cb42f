#include "core/text/option_hint.h"

#include <QCoreApplication>

namespace miara {

Text withOptionHint(const Text& message, const QString& options) {
    const QCoreApplication* program = QCoreApplication::instance();
    if (program != nullptr && program->inherits("QGuiApplication"))
        return message;
    return Text::join({message, Text(u'(' + options + u')').forScreen()});
}

} // namespace miara
