#include "core/uncertainty/formula.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <numbers>
#include <set>

namespace miara::uncertainty {
namespace {

struct Token {
    enum Kind { Number, Name, Symbol, End } kind = End;
    std::string text{};
    int position = 0;
};

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Bytes of the name character at the start of `text`: ASCII letters, _ and the Latin, Greek and Cyrillic blocks.
std::size_t letterLength(std::string_view text) {
    const auto c = static_cast<unsigned char>(text.front());
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_')
        return 1;
    const bool twoBytes =
        (c >= 0xC3 && c <= 0xD3 && !text.starts_with("÷") && !text.starts_with("×")) || text.starts_with("µ");
    return twoBytes && text.size() > 1 ? 2 : 0;
}

std::size_t numberLength(std::string_view text) {
    const auto digitsFrom = [&](std::size_t i) {
        while (i < text.size() && isDigit(text[i]))
            ++i;
        return i;
    };
    std::size_t end = digitsFrom(0);
    if (end < text.size() && (text[end] == '.' || text[end] == ',') && digitsFrom(end + 1) > end + 1)
        end = digitsFrom(end + 1);
    if (end > 0 && end + 1 < text.size() && (text[end] == 'e' || text[end] == 'E')) {
        const std::size_t start = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
        if (digitsFrom(start) > start)
            end = digitsFrom(start);
    }
    return end;
}

/// Returns the token and its length in bytes.
std::pair<Token, std::size_t> readToken(std::string_view rest, int position) {
    // As word processors write them.
    static constexpr std::array<std::pair<std::string_view, const char*>, 8> spellings{
        {{"−", "-"}, {"–", "-"}, {"·", "*"}, {"×", "*"}, {"⋅", "*"}, {"÷", "/"}, {"**", "^"}, {"\u00a0", " "}}};
    for (const auto& [spelling, symbol] : spellings)
        if (rest.starts_with(spelling))
            return {{Token::Symbol, symbol, position}, spelling.size()};
    if (const std::size_t length = numberLength(rest))
        return {{Token::Number, std::string(rest.substr(0, length)), position}, length};
    std::size_t length = letterLength(rest);
    const bool isName = length > 0;
    while (isName && length < rest.size() && (isDigit(rest[length]) || letterLength(rest.substr(length)) > 0))
        length += std::max<std::size_t>(1, letterLength(rest.substr(length)));
    if (!isName)
        for (length = 1; length < rest.size() && (static_cast<unsigned char>(rest[length]) & 0xC0U) == 0x80U;)
            ++length;
    return {{isName ? Token::Name : Token::Symbol, std::string(rest.substr(0, length)), position}, length};
}

struct Definition {
    Token name{};
    std::vector<Token> tokens{};
};

std::vector<Definition> splitDefinitions(std::string_view text) {
    std::vector<Definition> definitions;
    std::vector<Token> line;
    int open = 0;
    const auto finish = [&](int position) {
        if (line.empty())
            return;
        line.push_back({Token::End, "", position});
        const bool named = line[0].kind == Token::Name && line[1].text == "=";
        definitions.push_back({named ? line[0] : Token{Token::Name, "", line[0].position},
                               {line.begin() + (named ? 2 : 0), line.end()}});
        line.clear();
    };
    for (std::size_t at = 0; at < text.size();) {
        const auto [token, length] = readToken(text.substr(at), static_cast<int>(at));
        at += length;
        open += token.text == "(" ? 1 : token.text == ")" ? -1 : 0;
        // A line that ends inside brackets or on an operator goes on.
        const bool complete =
            open <= 0 && !line.empty() && (line.back().kind != Token::Symbol || line.back().text == ")");
        if (token.text == ";" || (token.text == "\n" && complete))
            finish(token.position);
        else if (std::string_view(" \t\r\n").find(token.text) == std::string_view::npos)
            line.push_back(token);
    }
    finish(static_cast<int>(text.size()));
    return definitions;
}

/// Recursive descent; the depth counts brackets, signs, powers and definitions alike.
class Parser {
public:
    explicit Parser(std::vector<Definition> definitions) : m_definitions(std::move(definitions)) {}

    /// Files the definitions by name. Returns the names that they use.
    std::set<std::string> indexDefinitions() {
        std::set<std::string> used;
        for (const Definition& definition : m_definitions) {
            const Token& name = definition.name;
            if (name.text == "pi" || std::ranges::count(functions, name.text, &Function::name) > 0)
                throw ModelError(Fault::ReservedName, name.text, name.position);
            if (!m_byName.emplace(name.text, &definition).second)
                throw ModelError(name.text.empty() ? Fault::SeveralResults : Fault::DefinedTwice,
                                 name.text.empty() ? definition.tokens.front().text : name.text, name.position);
            for (const Token& token : definition.tokens)
                if (token.kind == Token::Name)
                    used.insert(token.text);
        }
        return used;
    }

    Formula parse() {
        const std::set<std::string> used = indexDefinitions();
        for (const Definition& definition : m_definitions) {
            if (used.contains(definition.name.text))
                continue;
            if (m_formula.root >= 0)
                throw ModelError(Fault::SeveralResults,
                                 definition.name.text.empty() ? m_formula.measurand : definition.name.text,
                                 definition.name.position);
            m_formula.measurand = definition.name.text;
            m_formula.root = body(definition);
        }
        // Whatever the measurand did not reach can only be in a circle.
        for (const Definition& definition : m_definitions)
            if (used.contains(definition.name.text))
                named(definition.name);
        return m_formula;
    }

private:
    int append(Node node) {
        m_formula.nodes.push_back(node);
        return static_cast<int>(m_formula.nodes.size()) - 1;
    }

    int body(const Definition& definition) {
        const Token* resume = std::exchange(m_next, definition.tokens.data());
        const int node = sum();
        if (m_next->kind != Token::End)
            unexpected();
        m_next = resume;
        return node;
    }

    [[noreturn]] void unexpected() const {
        throw ModelError(m_next->kind == Token::End ? Fault::UnexpectedEnd : Fault::UnexpectedSymbol, m_next->text,
                         m_next->position);
    }

    bool accept(std::string_view symbol) {
        if (m_next->kind != Token::Symbol || m_next->text != symbol)
            return false;
        ++m_next;
        return true;
    }

    int binary(Operation operation, int left, int (Parser::*operand)()) {
        const int position = std::prev(m_next)->position;
        const int right = (this->*operand)();
        return append({.operation = operation, .left = left, .right = right, .position = position});
    }

    int sum() {
        for (int node = product();;) {
            if (accept("+"))
                node = binary(Operation::Add, node, &Parser::product);
            else if (accept("-"))
                node = binary(Operation::Subtract, node, &Parser::product);
            else
                return node;
        }
    }

    int product() {
        for (int node = signedPower();;) {
            if (accept("*"))
                node = binary(Operation::Multiply, node, &Parser::signedPower);
            else if (accept("/"))
                node = binary(Operation::Divide, node, &Parser::signedPower);
            else
                return node;
        }
    }

    int signedPower() {
        if (m_depth++ > deepestNesting)
            throw ModelError(Fault::TooDeep, {}, m_next->position);
        int node = 0;
        if (accept("-"))
            node = append({Operation::Negate, signedPower()});
        else if (accept("+"))
            node = signedPower();
        else if (node = atom(); accept("^"))
            node = binary(Operation::Power, node, &Parser::signedPower);
        --m_depth;
        return node;
    }

    int bracketed() {
        const int opened = std::prev(m_next)->position;
        const int node = sum();
        if (m_next->kind == Token::End)
            throw ModelError(Fault::UnclosedBracket, "(", opened);
        if (!accept(")"))
            unexpected();
        return node;
    }

    int atom() {
        if (accept("("))
            return bracketed();
        if (m_next->kind != Token::Number && m_next->kind != Token::Name)
            unexpected();
        const Token& token = *m_next++;
        if (token.kind == Token::Number) {
            std::string digits = token.text;
            std::ranges::replace(digits, ',', '.');
            double value = 0;
            if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc())
                throw ModelError(Fault::OutsideDomain, token.text, token.position);
            return append({.number = value});
        }
        // NOLINTNEXTLINE(readability-qualified-auto): no pointer in MSVC
        const auto function = std::ranges::find(functions, token.text, &Function::name);
        const bool called = accept("(");
        if (called != (function != functions.end()))
            throw ModelError(called ? Fault::UnknownFunction : Fault::ReservedName, token.text, token.position);
        return called ? append({.operation = function->operation, .left = bracketed(), .position = token.position})
                      : named(token);
    }

    int named(const Token& token) {
        const auto [known, isNew] = m_nodeOf.emplace(token.text, -1);
        if (!isNew && known->second < 0)
            throw ModelError(Fault::Circular, token.text, token.position);
        if (!isNew)
            return known->second;
        const auto definition = m_byName.find(token.text);
        const bool isInput = definition == m_byName.end() && token.text != "pi";
        const int value = isInput              ? -1
                          : token.text == "pi" ? append({.number = std::numbers::pi})
                                               : body(*definition->second);
        std::vector<std::string>& names = isInput ? m_formula.inputs : m_formula.quantities;
        names.push_back(token.text);
        return known->second = append({.operation = isInput ? Operation::Input : Operation::Named,
                                       .left = value,
                                       .name = static_cast<int>(names.size()) - 1,
                                       .position = token.position});
    }

    std::vector<Definition> m_definitions;
    std::map<std::string, const Definition*> m_byName;
    std::map<std::string, int> m_nodeOf; ///< −1 while the definition is being read
    Formula m_formula;
    const Token* m_next = nullptr;
    int m_depth = 0;
};

} // namespace

Formula parseFormula(std::string_view text) {
    const auto characters =
        std::ranges::count_if(text, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; });
    if (static_cast<std::size_t>(characters) > longestFormula)
        throw ModelError(Fault::TooLong);
    std::vector<Definition> definitions = splitDefinitions(text);
    if (definitions.empty())
        throw ModelError(Fault::Empty);
    return Parser(std::move(definitions)).parse();
}

} // namespace miara::uncertainty
