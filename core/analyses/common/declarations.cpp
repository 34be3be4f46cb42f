#include "core/analyses/common/declarations.h"

#include "core/analyses/common/rule_set_limits.h"
#include "core/analyses/common/shared_settings.h"

#include <cmath>

namespace miara {

namespace {

/// Adds the ends of the range that no level is beside, and then inner levels until there are `count`.
QString withLevelsOfRange(std::vector<double> levels, const QStringList& across, int count, double beside) {
    const auto add = [&](const QString& text, double apart) {
        const double level = parseCell(text).value;
        if (level > 0 && std::ranges::none_of(levels, [&](double known) {
                return stats::atMost(stats::factorApart(known, level), apart);
            }))
            levels.push_back(level);
    };
    add(across.front(), beside);
    add(across.back(), beside);
    for (const QString& text : across)
        if (std::ssize(levels) < count)
            add(text, sameLevelFactor);
    std::ranges::sort(levels);
    QStringList texts;
    for (const double level : levels)
        texts << cellText(level);
    texts.removeDuplicates();
    return texts.join("; ");
}

} // namespace

QList<Headings> concentrationHeadings() {
    return {{Headings::Sure,
             "nominal|nominalne|expected|target|theoretical|teoretyczne|true value|soll|sollwert|specified amount"},
            {Headings::Plain, "concentration|stezenie|conc|concn|stez|konz|konzentration|x|c"},
            {Headings::Weak,
             "amount|zawartosc|ilosc|dose|content|added|dodatek|spike|standard|std|wzorzec|level|poziom"}};
}

QList<Headings> seriesHeadings() {
    return {{Headings::Plain, "series|seria|serie|nr serii|numer serii"},
            {Headings::Weak,
             "day|dzien|day no|nr dnia|tag|laboratory|lab|laboratorium|batch|partia|group|grupa|week|tydzien|run"}};
}

QList<Headings> levelHeadings() {
    return {{Headings::Plain, "level|poziom|qc level|concentration level|poziom stezenia|poziom stezen"},
            {Headings::Weak, "material|matrix|matryca"}};
}

QList<Headings> referenceHeadings() {
    return {{Headings::Plain,
             "reference|reference value|xpt|x pt|consensus|wartosc odniesienia|odniesienie|certified|certified "
             "value|wartosc "
             "certyfikowana|"
             "wartosc referencyjna|assigned value|assigned|wartosc przypisana|reference method|metoda odniesienia|"
             "metoda referencyjna|ref|added|amount added|spike|dodatek|dodano"},
            {Headings::Loose, "nominal|expected|true value|target"},
            {Headings::Weak, "x"}};
}

QList<Headings> kReferenceHeadings() {
    return {{Headings::Plain, "k|k ref|coverage factor|wspolczynnik rozszerzenia"}};
}

QList<Headings> resultHeadings() {
    return {{Headings::Plain,
             "result|wynik|results|wyniki|measured|found|measured value|wynik pomiaru|wartosc zmierzona|oznaczono|"
             "test method|metoda badana|candidate|new method|nowa metoda|lab value|ergebnis|messwert"},
            {Headings::Weak,
             "value|wartosc|measurement|pomiar|reading|odczyt|y|blank|blanks|proba slepa|probka slepa|slepa|"
             "concentration|stezenie|conc|amount|zawartosc|content"},
            {Headings::Weak, "x"}};
}

ColumnKind concentrationColumn() {
    return declare(
        column::concentration,
        {.label = Text::tr("Concentration"), .flags = ColumnKind::Required, .headings = concentrationHeadings()});
}

ColumnKind resultColumn(int flags) {
    return declare(
        column::result,
        {.label = Text::tr("Result"), .flags = ColumnKind::Required | flags, .headings = resultHeadings()});
}

ColumnKind levelColumn() {
    return declare(column::level,
                   {.label = Text::tr("Level"), .flags = ColumnKind::Carried, .headings = levelHeadings()});
}

ColumnKind referenceColumn(int flags) {
    return declare(column::reference,
                   {.label = Text::tr("Reference value"), .flags = flags, .headings = referenceHeadings()});
}

ColumnKinds referenceUncertaintyColumns() {
    return {declare(column::uReference,
                    {.label = Text::tr("u(reference)"), .flags = ColumnKind::Carried | ColumnKind::PerCent}),
            declare(column::expandedReference,
                    {.label = Text::tr("U(reference)"),
                     .flags = ColumnKind::Carried | ColumnKind::PerCent | ColumnKind::Optional}),
            declare(column::kReference, {.label = Text::tr("k(reference)"),
                                         .flags = ColumnKind::Carried | ColumnKind::Optional,
                                         .headings = kReferenceHeadings()})};
}

ColumnKinds summaryColumns() {
    return {
        declare(column::mean, {.label = Text::tr("Mean"), .flags = ColumnKind::Optional | ColumnKind::Summary}),
        declare(column::sd, {.label = Text::notation("s"),
                             .flags = ColumnKind::Optional | ColumnKind::Summary | ColumnKind::PerCent}),
        declare(column::n, {.label = Text::notation("n"), .flags = ColumnKind::Optional | ColumnKind::Summary})};
}

ColumnKind matrixColumn() {
    return declare(column::group,
                   {.label = Text::tr("Matrix"),
                    .flags = ColumnKind::Carried | ColumnKind::Optional,
                    .headings = {{Headings::Plain, "matrix|matryca|product|produkt|food|food item|food type|"
                                                   "category|kategoria|rodzaj produktu|rodzaj zywnosci"}}});
}

ColumnKind dateColumn() {
    return declare(column::date, {.label = Text::tr("Date"), .flags = ColumnKind::Optional});
}

ColumnKind analystColumn() {
    return declare(column::analyst, {.label = Text::tr("Analyst"), .flags = ColumnKind::Optional});
}

QString levelsAcrossRange(const Inputs& inputs, int count, double factor) {
    const double low = inputs.number(range::low) / factor;
    const double high = inputs.number(range::high) / factor;
    if (!(low < high) || count < 2 || count > 100)
        return {};
    QStringList levels;
    for (int i = 0; i < count; ++i) {
        const double share = i / (count - 1.0);
        // Evenly over a narrow range, and by equal ratios over a wide one.
        const double level = low > 0 && high > 10 * low && hasTrueZero(inputs) ? low * std::pow(high / low, share)
                                                                               : std::lerp(low, high, share);
        const bool end = i == 0 || i == count - 1;
        const int digits = end ? 10 : high - low > std::min(std::abs(low), std::abs(high)) / 2 ? 2 : 4;
        levels << cellText(QString::number(level, 'g', digits).toDouble());
    }
    levels.removeDuplicates();
    return levels.join("; ");
}

QString levelsOfDesign(const Inputs& inputs, CriterionName least, CriterionName asked) {
    const int count = std::max(3, ruleSetCount(inputs, least));
    QStringList levels = levelsAcrossRange(inputs, count).split("; ");
    if (const std::vector<double> demanded = levelsAskedFor(inputs, asked); !demanded.empty())
        return withLevelsOfRange(demanded, levels, count, inputs.number(range::beside));
    const double legal = inputs.number(plan::legalLimit);
    // A regulation judges a method at its legal limit, so the nearest inner level moves there.
    if (rulesOf(inputs) != nullptr && levels.size() > 2 && legal > inputs.number(range::low) &&
        legal < inputs.number(range::high))
        *std::ranges::min_element(levels.begin() + 1, levels.end() - 1, {}, [&](const QString& level) {
            return stats::factorApart(parseCell(level).value, legal);
        }) = cellText(legal);
    return levels.join("; ");
}

int plannedCount(const Inputs& inputs, NumericSetting setting) {
    const double count = inputs.planned(setting);
    if (count < 1 || count > 100)
        throw Problem(
            Text::tr("%1: tables are laid out for a number from 1 to 100.").arg(settingKind(setting).label));
    return static_cast<int>(count);
}

QStringList plannedLevels(const Inputs& inputs, ListSetting setting) {
    const QStringList levels = inputs.plannedList(setting);
    if (levels.isEmpty())
        throw Problem(Text::tr("%1: enter them, or declare the range.").arg(settingKind(setting).label));
    return levels;
}

SettingKind safeguard(FlagSetting name, const Text& label, bool (*applies)(const Inputs&)) {
    return declare(name,
                   {.label = label, .role = SettingKind::Safeguard, .defaultValue = "yes", .applies = applies});
}

Text limitHelp() {
    return Text::tr("In per cent of the level, or in the result's unit.");
}

Text byTheTTest(const Inputs&) {
    return Text::tr("Where no limit is set: the t test.");
}

} // namespace miara
