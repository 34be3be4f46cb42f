#include "app/system.h"

#include "core/files/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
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
    // Before the block, because making it takes memory too, which would keep the block from growing in place.
    thread_local std::unique_ptr<void, void (*)(void*)> skipped(nullptr, std::free);
    // Larger than what the heap has left, so that it grows by a step; that step is what gets the advice.
    char* const block = static_cast<char*>(std::malloc(page));
    if (block == nullptr)
        return;
    // The heap has written at both ends of the block, so a large page can only start after it.
    void* start = block + page + 64;
    std::size_t room = heapStep;
    std::align(page, page, start, room);
    madvise(start, room / page * page, MADV_HUGEPAGE);
    // What lies before that page stays taken and untouched, so that the next blocks come from the page.
    void* const longer = std::realloc(block, static_cast<std::size_t>(static_cast<char*>(start) - block));
    skipped.reset(longer != nullptr ? longer : block);
#endif
}

void choosePatternEngine(const QString& path) {
    constexpr qint64 longFile = 500'000;
    if (const QFileInfo file(path); file.isFile() && file.size() < longFile)
        qputenv("QT_ENABLE_REGEXP_JIT", "0");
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
