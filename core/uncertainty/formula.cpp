#include "core/uncertainty/formula.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <functional>
#include <variant>

namespace miara::uncertainty {
namespace {

int precedence(const Node& node) {
    switch (node.operation) {
    case Operation::Add:
    case Operation::Subtract: return 1;
    case Operation::Multiply:
    case Operation::Divide: return 2;
    case Operation::Negate: return 3;
    case Operation::Power: return 4;
    case Operation::Number: return node.number < 0 ? 3 : 5;
    default: return 5;
    }
}

std::string_view symbolOf(Operation operation) {
    switch (operation) {
    case Operation::Add: return " + ";
    case Operation::Subtract: return " - ";
    case Operation::Multiply: return "*";
    case Operation::Divide: return "/";
    case Operation::Power: return "^";
    case Operation::Negate: return "-";
    default: return std::ranges::find(functions, operation, &Function::operation)->name;
    }
}

std::string shortestText(double number) {
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr};
}

} // namespace

void applyOperation(Operation operation, const double* left, const double* right, double* result,
                    std::size_t size) {
    const auto binary = [&](auto function) { std::transform(left, left + size, right, result, function); };
    const auto unary = [&](auto function) { std::transform(left, left + size, result, function); };
    switch (operation) {
    case Operation::Add: return binary(std::plus<>());
    case Operation::Subtract: return binary(std::minus<>());
    case Operation::Multiply: return binary(std::multiplies<>());
    case Operation::Divide: return binary(std::divides<>());
    // pow(NaN, 0) is 1, which would hide a trial that left the domain.
    case Operation::Power:
        return binary([](double a, double b) {
            return b == 2 ? a * a : std::isnan(a + b) ? a + b : std::pow(a, b);
        });
    case Operation::Negate: return unary(std::negate<>());
    case Operation::Sqrt: return unary([](double a) { return std::sqrt(a); });
    case Operation::Exp: return unary([](double a) { return std::exp(a); });
    case Operation::Ln: return unary([](double a) { return std::log(a); });
    case Operation::Log10: return unary([](double a) { return std::log10(a); });
    case Operation::Abs: return unary([](double a) { return std::abs(a); });
    case Operation::Sin: return unary([](double a) { return std::sin(a); });
    case Operation::Cos: return unary([](double a) { return std::cos(a); });
    case Operation::Tan: return unary([](double a) { return std::tan(a); });
    default: return unary(std::identity());
    }
}

std::vector<double> Formula::evaluateNodes(std::span<const double> values) const {
    std::vector<double> results(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        if (node.left < 0) {
            results[i] = node.operation == Operation::Input ? values[node.name] : node.number;
            continue;
        }
        applyOperation(node.operation, &results[node.left], &results[std::max(0, node.right)], &results[i], 1);
        if (std::isfinite(results[i]))
            continue;
        if (node.operation == Operation::Divide && results[node.right] == 0)
            throw ModelError(Fault::DivisionByZero, print(node.right), node.position);
        throw ModelError(Fault::OutsideDomain, print(static_cast<int>(i)), node.position);
    }
    return results;
}

double Formula::evaluate(std::span<const double> values) const {
    return evaluateNodes(values)[root];
}

std::string Formula::print(int node, std::size_t longest) const {
    std::string text;
    std::vector<std::variant<int, std::string_view>> pending{node};
    const auto pushOperand = [&](int operand, bool bracketed) {
        if (bracketed)
            pending.emplace_back(")");
        pending.emplace_back(operand);
        if (bracketed)
            pending.emplace_back("(");
    };
    while (!pending.empty() && text.size() <= longest) {
        const auto next = pending.back();
        pending.pop_back();
        if (const auto* piece = std::get_if<std::string_view>(&next)) {
            text += *piece;
            continue;
        }
        const Node& here = nodes[std::get<int>(next)];
        if (here.operation == Operation::Number)
            text += shortestText(here.number);
        else if (here.operation == Operation::Input)
            text += inputs[here.name];
        else if (here.operation == Operation::Named)
            text += quantities[here.name];
        else if (here.right < 0) {
            text += symbolOf(here.operation);
            pushOperand(here.left, here.operation != Operation::Negate || precedence(nodes[here.left]) <= 3);
        } else {
            const int own = precedence(here);
            const int right = precedence(nodes[here.right]);
            const bool isPower = here.operation == Operation::Power;
            pushOperand(here.right, right == 3 || right < own + (isPower ? 0 : 1));
            pending.emplace_back(symbolOf(here.operation));
            pushOperand(here.left, precedence(nodes[here.left]) < own + (isPower ? 1 : 0));
        }
    }
    return text.size() <= longest ? text : std::string();
}

} // namespace miara::uncertainty
