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
#ifdef __GLIBC__
#include <malloc.h>
#include <memory>
#include <sys/mman.h>
#endif

namespace miara {
namespace {

[[maybe_unused]] constexpr std::size_t heapStep = 24 << 20;

} // namespace

ConsoleSetUp::ConsoleSetUp() {
#ifdef Q_OS_WIN
    m_codePage = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
#else
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
#ifdef __GLIBC__
    // Growing the heap in small steps takes a tenth of a large analysis's time in system calls.
    mallopt(M_TOP_PAD, heapStep);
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

void preferLargePages() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr std::size_t page = 2 << 20;
    // Blocks this large would be mapped by themselves, and given back when they are freed.
    mallopt(M_MMAP_THRESHOLD, 4 * page);
    mallopt(M_TRIM_THRESHOLD, 2 * heapStep);
    // Larger than what the heap has left, so that it grows by a step; that step is what gets the advice.
    void* const block = std::malloc(page);
    void* start = block;
    if (std::size_t room = heapStep; block != nullptr && std::align(page, page, start, room) != nullptr)
        madvise(start, room / page * page, MADV_HUGEPAGE);
    std::free(block);
#endif
}

int handOver([[maybe_unused]] char** argv) {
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
