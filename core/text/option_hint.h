#pragma once

#include "core/text/text.h"

namespace miara {

/// The message, and on the command line the options that answer it. The window and the protocols have none.
Text withOptionHint(const Text& message, const QString& options);

} // namespace miara
