#pragma once

#include <map>
#include <mutex>

namespace miara::stats {

/// Results kept for every thread to use again: the analytes of a study share one design. It is not thread_local,
/// because MinGW frees a thread's variables before it runs their destructors.
template <class Key, class Value>
class Memo {
public:
    /// It starts afresh when it holds `capacity` results.
    explicit Memo(std::size_t capacity) : m_capacity(capacity) {}

    /// `calculate` runs outside the lock, and must depend on the key alone.
    template <class Calculate>
    Value get(const Key& key, Calculate calculate) {
        std::unique_lock lock(m_mutex);
        if (const auto entry = m_known.find(key); entry != m_known.end())
            return entry->second;
        lock.unlock();
        Value value = calculate();
        lock.lock();
        if (m_known.size() >= m_capacity)
            m_known.clear();
        m_known.emplace(key, value);
        return value;
    }

private:
    std::size_t m_capacity;
    std::mutex m_mutex;
    std::map<Key, Value> m_known;
};

} // namespace miara::stats
