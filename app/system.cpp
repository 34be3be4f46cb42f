#include "app/system.h"

#include "core/files/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>

#include <array>
#include <csignal>
#include <cstdio>
#ifdef Q_OS_WIN
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace miara {

ConsoleSetUp::ConsoleSetUp() {
#ifdef Q_OS_WIN
    m_codePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
#else
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
    static std::array<char, 1 << 16> outputBuffer;
    static_cast<void>(std::setvbuf(stdout, outputBuffer.data(), _IOFBF, outputBuffer.size()));
}

ConsoleSetUp::~ConsoleSetUp() {
    static_cast<void>(std::fflush(stdout));
    // The code page is the console's, and would outlast this program.
    if (m_codePage != 0) {
#ifdef Q_OS_WIN
        SetConsoleOutputCP(m_codePage);
#endif
    }
}

int runWindowProgram([[maybe_unused]] char** argv) {
    const QString program = QCoreApplication::applicationDirPath() + "/miara-window";
#ifdef Q_OS_WIN
    // There, exec would return to the prompt at once and lose the exit status.
    QProcess window;
    window.setProcessChannelMode(QProcess::ForwardedChannels);
    window.setInputChannelMode(QProcess::ForwardedInputChannel);
    window.start(program, QCoreApplication::arguments().mid(1));
    if (window.waitForFinished(-1))
        return window.exitStatus() == QProcess::NormalExit ? window.exitCode() : BadInput;
#else
    execv(QFile::encodeName(program).constData(), argv);
#endif
    throw Problem(aboutFile(
        program,
        Text::tr("The window and PDFs need this program, and it cannot be started. Install Miara again.")));
}

} // namespace miara
