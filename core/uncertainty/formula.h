#pragma once

#include "core/uncertainty/model_error.h"

#include <array>
#include <span>
#include <string_view>
#include <vector>

namespace miara::uncertainty {

inline constexpr std::size_t longestFormula = 10'000;
inline constexpr int deepestNesting = 200;

enum class Operation {
    Number,
    Input,
    Named,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Negate,
    Sqrt,
    Exp,
    Ln,
    Log10,
    Abs,
    Sin,
    Cos,
    Tan
};

struct Node {
    Operation operation = Operation::Number;
    int left = -1;
    int right = -1;
    double number = 0;
    int name = -1; ///< index into the inputs, or for `Named` into the quantities
    int position = -1;
};

struct Function {
    std::string_view name;
    Operation operation;
};

inline constexpr std::array<Function, 8> functions{{{"sqrt", Operation::Sqrt},
                                                    {"exp", Operation::Exp},
                                                    {"ln", Operation::Ln},
                                                    {"log10", Operation::Log10},
                                                    {"abs", Operation::Abs},
                                                    {"sin", Operation::Sin},
                                                    {"cos", Operation::Cos},
                                                    {"tan", Operation::Tan}}};

/// An expression tree, stored with each operand before its user so that no walk over it recurses.
struct Formula {
    std::vector<Node> nodes{};
    int root = -1;
    std::string measurand{};               ///< empty where the formula names none
    std::vector<std::string> inputs{};     ///< in order of appearance
    std::vector<std::string> quantities{}; ///< intermediate quantities, and pi

    /// The value of every node. Throws ModelError naming a division by zero or a value outside a domain.
    [[nodiscard]] std::vector<double> evaluateNodes(std::span<const double> values) const;
    [[nodiscard]] double evaluate(std::span<const double> values) const;

    /// With intermediate quantities by name. Empty where the text would be longer than `longest`.
    [[nodiscard]] std::string print(int node, std::size_t longest = 4 * longestFormula) const;

    /// The exact partial derivative by the input of that index.
    [[nodiscard]] Formula derivative(int input) const;
};

/// One expression, or definitions `name = expression` on lines or between semicolons, in any order.
/// The measurand is the one that no other uses. Throws ModelError.
Formula parseFormula(std::string_view text);

/// One operation on whole arrays: the same arithmetic serves a single value and a block of trials.
void applyOperation(Operation operation, const double* left, const double* right, double* result, std::size_t size);

} // namespace miara::uncertainty
