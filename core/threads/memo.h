#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <mutex>

namespace miara {

/// The results of a pure function, kept for any thread to use again.
template <class Key, class Value>
class Memo {
public:
    /// It starts afresh when it holds `capacity` results.
    explicit Memo(std::size_t capacity = SIZE_MAX) : m_capacity(capacity) {}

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
        return m_known.emplace(key, std::move(value)).first->second;
    }

private:
    std::size_t m_capacity;
    std::mutex m_mutex;
    std::map<Key, Value> m_known;
};

} // namespace miara
