#include "core/uncertainty/formula.h"

namespace miara::uncertainty {
namespace {

/// Appends nodes, leaving out the zeros and ones that would make a derivative unreadable.
class Differentiator {
public:
    explicit Differentiator(Formula& formula) : m_nodes(formula.nodes), m_zero(number(0)), m_one(number(1)) {}

    int differentiate(int root, int input) {
        std::vector<int> slopes(static_cast<std::size_t>(root) + 1, m_zero);
        for (int i = 0; i <= root; ++i) {
            const Node node = m_nodes[i];
            if (node.operation == Operation::Input && node.name == input)
                slopes[i] = m_one;
            const int left = node.left < 0 ? m_zero : slopes[node.left];
            const int right = node.right < 0 ? m_zero : slopes[node.right];
            if (!is(left, 0) || !is(right, 0))
                slopes[i] = chainRule(i, left, right);
        }
        return slopes[root];
    }

private:
    int chainRule(int self, int da, int db) {
        const Node node = m_nodes[self];
        const int a = node.left;
        const int b = node.right;
        switch (node.operation) {
        case Operation::Add: return plus(da, db);
        case Operation::Subtract: return minus(da, db);
        case Operation::Multiply: return plus(times(da, b), times(a, db));
        case Operation::Divide: return minus(over(da, b), over(times(a, db), power(b, number(2))));
        case Operation::Power: {
            const int lowered =
                m_nodes[b].operation == Operation::Number ? number(m_nodes[b].number - 1) : minus(b, m_one);
            return plus(times(times(b, power(a, lowered)), da), times(times(self, append(Operation::Ln, a)), db));
        }
        case Operation::Negate: return negated(da);
        case Operation::Sqrt: return over(da, times(number(2), self));
        case Operation::Exp: return times(self, da);
        case Operation::Ln: return over(da, a);
        case Operation::Log10: return over(da, times(a, append(Operation::Ln, number(10))));
        case Operation::Abs: return times(over(a, self), da);
        case Operation::Sin: return times(append(Operation::Cos, a), da);
        case Operation::Cos: return negated(times(append(Operation::Sin, a), da));
        case Operation::Tan: return over(da, power(append(Operation::Cos, a), number(2)));
        default: return da;
        }
    }

    [[nodiscard]] bool is(int node, double value) const {
        return m_nodes[node].operation == Operation::Number && m_nodes[node].number == value;
    }
    [[nodiscard]] bool isNegated(int node) const { return m_nodes[node].operation == Operation::Negate; }

    int append(Operation operation, int left, int right = -1, double value = 0) {
        m_nodes.push_back({operation, left, right, value});
        return static_cast<int>(m_nodes.size()) - 1;
    }
    int number(double value) { return append(Operation::Number, -1, -1, value); }
    int negated(int a) { return is(a, 0) ? a : isNegated(a) ? m_nodes[a].left : append(Operation::Negate, a); }
    int plus(int a, int b) {
        if (is(a, 0) || is(b, 0))
            return is(a, 0) ? b : a;
        return isNegated(b) ? append(Operation::Subtract, a, m_nodes[b].left) : append(Operation::Add, a, b);
    }
    int minus(int a, int b) { return plus(a, negated(b)); }
    int times(int a, int b) {
        if (is(a, 0) || is(b, 0))
            return m_zero;
        if (is(a, 1) || is(b, 1))
            return is(a, 1) ? b : a;
        if (isNegated(a))
            return negated(times(m_nodes[a].left, b));
        if (isNegated(b))
            return negated(times(a, m_nodes[b].left));
        const Node factor = m_nodes[b];
        if (factor.operation == Operation::Divide && is(factor.left, 1))
            return over(a, factor.right);
        return append(Operation::Multiply, a, b);
    }
    int over(int a, int b) { return is(a, 0) || is(b, 1) ? a : append(Operation::Divide, a, b); }
    int power(int a, int b) { return is(b, 0) ? m_one : is(b, 1) ? a : append(Operation::Power, a, b); }

    std::vector<Node>& m_nodes;
    int m_zero;
    int m_one;
};

/// Unused nodes must go: ln(a) of a power rule that was multiplied by zero would fail for a negative a.
void dropUnusedNodes(Formula& formula) {
    std::vector<bool> used(formula.nodes.size());
    used[formula.root] = true;
    for (int i = formula.root; i >= 0; --i)
        for (const int operand : {formula.nodes[i].left, formula.nodes[i].right})
            if (used[i] && operand >= 0)
                used[operand] = true;
    std::vector<Node> kept;
    std::vector<int> moved(formula.nodes.size(), -1);
    for (int i = 0; i <= formula.root; ++i) {
        if (!used[i])
            continue;
        moved[i] = static_cast<int>(kept.size());
        Node& node = kept.emplace_back(formula.nodes[i]);
        for (int* operand : {&node.left, &node.right})
            if (*operand >= 0)
                *operand = moved[*operand];
    }
    formula.root = moved[formula.root];
    formula.nodes = std::move(kept);
}

} // namespace

Formula Formula::derivative(int input) const {
    Formula result = *this;
    result.root = Differentiator(result).differentiate(root, input);
    dropUnusedNodes(result);
    return result;
}

} // namespace miara::uncertainty
