#pragma once

#include <atomic>
#include <exception>

namespace miara {

class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Shared between long work and the thread that watches it.
struct Progress {
    std::atomic<double> fraction{0};
    std::atomic<bool> cancelled{false};
};

/// Throws Cancelled when the watcher has asked for that. Work that nobody watches passes no `progress`.
inline void advance(Progress* progress, double done, double total) {
    if (progress == nullptr)
        return;
    progress->fraction = done / total;
    if (progress->cancelled)
        throw Cancelled();
}

} // namespace miara
