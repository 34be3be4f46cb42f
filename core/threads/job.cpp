#include "core/threads/job.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

namespace miara {

/// Its threads start when they are first needed, and never end: when a thread ends, MinGW frees its variables
/// before it runs their destructors, and Qt has such variables. Each thread keeps the pool alive.
class Job::Pool : public std::enable_shared_from_this<Pool> {
public:
    static Pool& instance() {
        static const auto pool = std::make_shared<Pool>();
        return *pool;
    }

    void add(Job& job, Start start) {
        std::unique_lock lock(m_mutex);
        // One core is left for the job's owner, who works too.
        if (m_queue.size() >= m_idle && (start == Start::AtOnce || m_threads + 1 < coreCount()))
            addThread();
        m_queue.insert(start == Start::AtOnce ? m_queue.begin() : m_queue.end(), &job);
        lock.unlock();
        m_added.notify_one();
    }

    void runIfQueued(Job& job) {
        std::unique_lock lock(m_mutex);
        if (job.m_state == State::Queued)
            run(job, lock);
    }

    void dropOrAwait(Job& job) {
        std::unique_lock lock(m_mutex);
        std::erase(m_queue, &job);
        m_ended.wait(lock, [&] { return job.m_state != State::Running; });
    }

    bool isDone(const Job& job, std::chrono::milliseconds patience) {
        std::unique_lock lock(m_mutex);
        const auto done = [&] { return job.m_state == State::Done; };
        return patience.count() > 0 ? m_ended.wait_for(lock, patience, done) : done();
    }

private:
    void addThread() {
        std::thread(&Pool::serve, shared_from_this()).detach();
        ++m_threads;
        ++m_idle;
    }

    [[noreturn]] void serve() {
        std::unique_lock lock(m_mutex);
        for (;;) {
            m_added.wait(lock, [&] { return !m_queue.empty(); });
            --m_idle;
            run(*m_queue.front(), lock);
            ++m_idle;
        }
    }

    void run(Job& job, std::unique_lock<std::mutex>& lock) {
        std::erase(m_queue, &job);
        job.m_state = State::Running;
        lock.unlock();
        try {
            job.m_work();
        } catch (...) {
            job.m_failure = std::current_exception();
        }
        lock.lock();
        job.m_state = State::Done;
        m_ended.notify_all();
    }

    std::mutex m_mutex;
    std::condition_variable m_added;
    std::condition_variable m_ended;
    std::deque<Job*> m_queue;
    std::size_t m_threads = 0;
    std::size_t m_idle = 0;
};

std::size_t coreCount() {
    static const std::size_t count = std::max(1U, std::thread::hardware_concurrency());
    return count;
}

Job::Job(std::function<void()> work, Start start) : m_work(std::move(work)) {
    Pool::instance().add(*this, start);
}

Job::~Job() {
    Pool::instance().dropOrAwait(*this);
}

bool Job::isDone(std::chrono::milliseconds patience) const {
    return Pool::instance().isDone(*this, patience);
}

void Job::runHere() {
    Pool::instance().runIfQueued(*this);
}

void Job::finish() {
    runHere();
    Pool::instance().dropOrAwait(*this);
    if (m_failure)
        std::rethrow_exception(m_failure);
}

} // namespace miara
