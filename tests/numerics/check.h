#pragma once

#include <boost/core/lightweight_test.hpp>

#include <cmath>
#include <exception>
#include <initializer_list>
#include <iostream>

namespace miara::checks {

struct Within {
    double tolerance = 0;
    bool operator()(double found, double expected) const { return std::abs(found - expected) <= tolerance; }
};

struct WithinShare {
    double share = 0;
    bool operator()(double found, double expected) const {
        return Within{share * std::abs(expected)}(found, expected);
    }
};

/// Runs every test, and gives the program's exit status.
inline int runTests(std::initializer_list<void (*)()> tests) {
    std::cerr.precision(17);
    for (const auto test : tests) {
        try {
            test();
        } catch (const std::exception& error) {
            BOOST_ERROR(error.what());
        }
    }
    return boost::report_errors();
}

} // namespace miara::checks

#define CHECK_WITHIN(found, expected, tolerance) BOOST_TEST_WITH(found, expected, miara::checks::Within{tolerance})
/// To eleven significant digits.
#define CHECK_DIGITS(found, expected) BOOST_TEST_WITH(found, expected, miara::checks::WithinShare{1e-11})
