#include "core/analyses/budget/causes.h"

#include <array>
#include <utility>

namespace miara {
namespace {

/// More would leave their labels no room.
constexpr qsizetype mostCauses = 8;

QStringList inputsUnder(const uncertainty::Formula& formula, std::size_t top) {
    std::vector<bool> reached(top + 1);
    reached[top] = true;
    QStringList names;
    for (std::size_t i = top + 1; i-- > 0;) {
        const uncertainty::Node& node = formula.nodes[i];
        if (!reached[i])
            continue;
        if (node.operation == uncertainty::Operation::Input)
            names << QString::fromStdString(formula.inputs[static_cast<std::size_t>(node.name)]);
        for (const int operand : {node.left, node.right})
            if (operand >= 0)
                reached[static_cast<std::size_t>(operand)] = true;
    }
    names.removeDuplicates();
    return names;
}

/// By input, the outermost. One that holds every input tells none apart.
QMap<QString, QString> intermediateQuantities(const uncertainty::Formula& formula) {
    QMap<QString, QString> quantities;
    for (std::size_t i = 0; i < formula.nodes.size(); ++i) {
        const uncertainty::Node& node = formula.nodes[i];
        const QStringList held =
            node.operation == uncertainty::Operation::Named ? inputsUnder(formula, i) : QStringList();
        for (const QString& input : std::cmp_less(held.size(), formula.inputs.size()) ? held : QStringList())
            quantities.insert(input,
                              QString::fromStdString(formula.quantities[static_cast<std::size_t>(node.name)]));
    }
    return quantities;
}

/// "Dilution: the flask" as its cause and the rest; with no colon, the cause is empty. A ratio, "1:10", has none.
std::pair<Text, Text> splitAtColon(const Text& description) {
    const QString english = description.plain(Language::English);
    const QString polish = description.plain(Language::Polish);
    if (english.indexOf(": ") < 1 || polish.indexOf(": ") < 1)
        return {{}, description};
    const auto part = [&](int from, int to) {
        return Text::inLanguages(english.section(": ", from, to).trimmed(),
                                 polish.section(": ", from, to).trimmed());
    };
    return {part(0, 0), part(1, -1)};
}

Text causeOfLink(const QString& distribution) {
    return distribution == "calibration" ? Text::tr("Calibration")
           : distribution == "precision" ? Text::tr("Precision")
           : distribution == "recovery"  ? Text::tr("Recovery")
                                         : Text();
}

/// The first that a component names; empty where none does.
Text causeOfInput(const InputSource& input) {
    for (const ComponentSource& source : input.components)
        for (const Text& cause : {splitAtColon(source.description).first, causeOfLink(source.distribution)})
            if (!cause.isEmpty())
                return cause;
    return {};
}

void addToBone(QList<Cause>& causes, const Text& name, const Text& part) {
    const auto same = std::ranges::find_if(causes, [&](const Cause& cause) {
        return std::ranges::any_of(std::array{Language::English, Language::Polish}, [&](Language language) {
            return cause.name.plain(language).compare(name.plain(language), Qt::CaseInsensitive) == 0;
        });
    });
    (same == causes.end() ? causes.emplace_back(Cause{name}) : *same).parts << part;
}

void addInput(QList<Cause>& causes, const QString& name, const InputSource& input, const QString& quantity) {
    const Text shared = causeOfInput(input);
    for (const ComponentSource& source : input.components) {
        const auto [cause, rest] = splitAtColon(source.description);
        if (!quantity.isEmpty())
            addToBone(causes, quantity, Text::join({name, source.description}, ": "));
        else if (!shared.isEmpty())
            addToBone(causes, cause.isEmpty() ? shared : cause, Text::join({name, rest}, ": "));
        else if (input.components.size() == 1 && !rest.isEmpty())
            addToBone(causes, rest, name);
        else
            addToBone(causes, name,
                      rest.isEmpty()
                          ? tableKind(budget::first.inputs).find(budget::distribution)->shown(source.distribution)
                          : rest);
    }
}

/// Those with the fewest parts share the last bone.
QList<Cause> withOthersJoined(QList<Cause> causes) {
    if (causes.size() <= mostCauses)
        return causes;
    std::ranges::stable_sort(causes, std::greater<>(), [](const Cause& cause) { return cause.parts.size(); });
    Cause others{Text::tr("Other causes")};
    for (const Cause& cause : causes.mid(mostCauses - 1))
        others.parts << Text::notation("%1 (%2)").arg(cause.name, Text::join(cause.parts, "; "));
    return causes.first(mostCauses - 1) << others;
}

} // namespace

Plot causesPlot(const BudgetDetail& detail, const QString& measurand) {
    const QMap<QString, QString> quantities = intermediateQuantities(detail.model.formula);
    QList<Cause> causes;
    for (const uncertainty::Input& input : detail.model.inputs) {
        const QString name = QString::fromStdString(input.name);
        addInput(causes, name, detail.sources[name], quantities.value(name));
    }
    return {.name = Text::tr("Ishikawa diagram"),
            .title = Text::tr("Cause-and-effect diagram"),
            .x = {measurand},
            .causes = withOthersJoined(causes)};
}

} // namespace miara
