#pragma once

#include "app/command.h"

namespace miara {

/// The whole command line. Without `graphics`, a call that needs them is handed to miara-window, because loading
/// Qt's widgets takes three times as long as the rest of a short command.
int runProgram(int& argc, char** argv, const Graphics* graphics);

} // namespace miara
