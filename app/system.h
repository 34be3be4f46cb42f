#pragma once

#include "app/command.h"

// What the operating systems do differently for a command line.
namespace miara {

/// For as long as it lives, the console shows UTF-8 and a full quota is an error like any other.
class ConsoleSetUp {
public:
    ConsoleSetUp();
    ~ConsoleSetUp();
    Q_DISABLE_COPY_MOVE(ConsoleSetUp)

private:
    unsigned m_codePage = 0;
};

/// Runs miara-window with the same arguments, input and output, and gives its exit status. Throws Problem.
int runWindowProgram(char** argv);

} // namespace miara
