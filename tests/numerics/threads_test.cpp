#include "core/threads/in_order.h"
#include "core/threads/memo.h"
#include "tests/numerics/check.h"

#include <atomic>
#include <latch>
#include <stdexcept>
#include <string>

using namespace miara;

namespace {

void takesResultsInOrder() {
    for (const std::ptrdiff_t count : {0, 1, 7, 8, 1000}) {
        std::ptrdiff_t taken = 0;
        const auto take = [&](std::ptrdiff_t square) {
            BOOST_TEST_EQ(square, taken * taken);
            ++taken;
        };
        inOrder(
            count, [](std::ptrdiff_t i) { return i * i; }, take, 7);
        BOOST_TEST_EQ(taken, count);
    }
}

void passesOnTheFirstFailureAndStops() {
    std::atomic<int> made = 0;
    const auto make = [&](std::ptrdiff_t i) {
        ++made;
        if (i >= 50)
            throw std::runtime_error(std::to_string(i));
        return i;
    };
    std::string failure;
    try {
        inOrder(
            10'000, make, [](std::ptrdiff_t) {}, 1);
    } catch (const std::runtime_error& error) {
        failure = error.what();
    }
    BOOST_TEST_EQ(failure, "50");
    BOOST_TEST_LT(made.load(), 100);
}

/// As when each analyte of a report runs its own Monte Carlo.
void letsWorkShareOutMoreWork() {
    const auto sumBelow = [](std::ptrdiff_t end, const auto& term) {
        std::ptrdiff_t sum = 0;
        inOrder(
            end, term, [&](std::ptrdiff_t value) { sum += value; }, 1);
        return sum;
    };
    const auto triangle = [&](std::ptrdiff_t n) { return sumBelow(n, [](std::ptrdiff_t i) { return i; }); };
    BOOST_TEST_EQ(sumBelow(100, triangle), 100 * 99 * 98 / 6);
}

/// None of these jobs can end before all have begun.
void startsWatchedWorkWhenEveryCoreIsBusy() {
    const std::size_t count = coreCount() + 2;
    std::latch begun(static_cast<std::ptrdiff_t>(count));
    std::deque<Job> jobs;
    while (jobs.size() < count)
        jobs.emplace_back([&] { begun.arrive_and_wait(); });
    for (const Job& job : jobs)
        BOOST_TEST(job.isDone(std::chrono::minutes(1)));
}

void remembersUpToItsCapacity() {
    Memo<int, int> memo(2);
    int calculations = 0;
    for (const int key : {1, 2, 1, 2, 3, 1}) {
        const auto calculate = [&] {
            ++calculations;
            return 10 * key;
        };
        BOOST_TEST_EQ(memo.get(key, calculate), 10 * key);
    }
    BOOST_TEST_EQ(calculations, 4);
}

} // namespace

int main() {
    return miara::checks::runTests({takesResultsInOrder, passesOnTheFirstFailureAndStops, letsWorkShareOutMoreWork,
                                    startsWatchedWorkWhenEveryCoreIsBusy, remembersUpToItsCapacity});
}
