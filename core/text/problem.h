#pragma once

#include "core/text/text.h"

#include <exception>

namespace miara {

/// A cell of one of an analyte's tables, counted from zero.
struct CellRef {
    QString table{};
    int row = -1;
    int column = -1;

    [[nodiscard]] bool isValid() const { return row >= 0; }
    bool operator==(const CellRef&) const = default;
};

/// Something that the user can put right, with its place.
class Problem : public std::exception {
public:
    explicit Problem(Text text, CellRef where = {}) : message(std::move(text)), cell(std::move(where)) {}
    [[nodiscard]] const char* what() const noexcept override { return "problem with the input"; }

    Text message;
    CellRef cell;
};

/// The input is in order, and the answer is no: a wrong password, a role that may not sign, a damaged study.
class Refusal : public Problem {
public:
    using Problem::Problem;
};

} // namespace miara
