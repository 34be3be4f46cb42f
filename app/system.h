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

/// Asks for the calling thread's next megabytes of heap in large pages, where the system has them. In small ones,
/// page faults take a quarter of a large analysis's time.
void preferLargePages();

/// Compiling the importer's patterns to machine code takes longer than it saves, unless the file is long and full
/// of words. Call this before any pattern is used.
void choosePatternEngine(const QString& path);

/// Runs miara-window with the same arguments, input and output, and gives its exit status. Throws Problem.
int handOver(char** argv);

} // namespace miara
