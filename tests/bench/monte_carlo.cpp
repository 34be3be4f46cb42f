#include "core/uncertainty/monte_carlo.h"

#include <algorithm>
#include <chrono>
#include <cstdio>

// The multipoint model with 8 normal inputs; run.py does the same in NumPy.
int main() try {
    using namespace miara::uncertainty;
    const auto normal = [](const char* name, double value, double u) {
        return Input{name, value, {{Distribution::Normal, u}}};
    };
    const Model model = makeModel(parseFormula("w0*(mt/ms)*f_rep*f_ext*(mi/mf*f_moist)"),
                                  {normal("w0", 0.5, 0.006), normal("mt", 50, 1e-4), normal("ms", 0.025, 1e-4),
                                   normal("f_rep", 1, 0.008), normal("f_ext", 1, 0.015), normal("mi", 1, 1e-4),
                                   normal("mf", 0.95, 1e-4), normal("f_moist", 1, 0.002)});
    std::array<double, 15> seconds{};
    MonteCarlo result;
    for (double& taken : seconds) {
        const auto start = std::chrono::steady_clock::now();
        result = simulate(model, {});
        taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }
    std::ranges::sort(seconds);
    std::printf("{\"seconds\": %g, \"low\": %g, \"shortest_low\": %g}\n", seconds[seconds.size() / 2],
                result.symmetric.low, result.shortest.low);
    return 0;
} catch (const std::exception&) {
    return 1;
}
