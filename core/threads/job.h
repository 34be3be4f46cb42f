#pragma once

#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>

namespace miara {

/// At least 1.
std::size_t coreCount();

/// Work for the program's one pool of threads. The work may use whatever outlives the job.
class Job {
public:
    enum class Start {
        AtOnce,        ///< on a further thread if all are busy, for work that the window watches
        WhenCoreIsFree ///< or when its owner comes to do it
    };

    explicit Job(std::function<void()> work, Start start = Start::AtOnce);
    /// Drops work that has not begun, and waits for work that has.
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    [[nodiscard]] bool isDone(std::chrono::milliseconds patience = {}) const;

    /// Does the work on the calling thread, unless another has begun it.
    void runHere();

    /// Returns when the work is done, and throws what it threw. It never waits for a free thread, so work may
    /// itself have jobs.
    void finish();

private:
    class Pool;
    enum class State { Queued, Running, Done };

    std::function<void()> m_work;
    std::exception_ptr m_failure;
    State m_state = State::Queued; ///< guarded by the pool's mutex
};

} // namespace miara
