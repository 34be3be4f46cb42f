#include "core/analyses/common/replicates.h"
#include "core/analyses/qualitative/qualitative.h"
#include "core/text/option_hint.h"

#include <QRegularExpression>

#include <cmath>

// From the cells to the numbers of right and wrong results.
namespace miara::qualitative {
namespace {

using stats::Trials;

QRegularExpression wholeWords(const char* words) {
    return QRegularExpression(QRegularExpression::anchoredPattern(words),
                              QRegularExpression::CaseInsensitiveOption |
                                  QRegularExpression::UseUnicodePropertiesOption);
}

/// Only in a table of such results can yes and no be nothing else.
std::optional<Detection> signIn(const QString& text) {
    static const QRegularExpression yes = wholeWords("yes|tak|true|prawda");
    static const QRegularExpression no = wholeWords("no|nie|false|fałsz|undetermined|no c[qt]");
    if (text.trimmed().contains(yes))
        return Detection::Positive;
    return text.trimmed().contains(no) ? Detection::Negative : parseDetection(text);
}

std::optional<Detection> truthIn(const QString& text) {
    static const QRegularExpression spiked = wholeWords(
        "spiked?|fortified|contaminated|inoculated|target|wzbogacon[aey]|fortyfikowan[aey]|zanieczyszczon[aey]|"
        "kontaminowan[aey]");
    const double level = parseCell(text).value;
    if (level > 0 || text.trimmed().contains(spiked))
        return Detection::Positive;
    if (level == 0 || isBlankLevel(text))
        return Detection::Negative;
    return signIn(text) == Detection::Inconclusive ? std::nullopt : signIn(text);
}

/// A bound such as ">40" decides only if it lies on its own side of the cut-off.
Detection againstCutoff(const QString& text, double limit, bool risesWhenPositive) {
    const bool under = text.startsWith(u'<') || text.startsWith(u'≤');
    const bool over = text.startsWith(u'>') || text.startsWith(u'≥');
    const double signal = parseCell(text.mid(under || over ? 1 : 0)).value;
    if (std::isnan(signal) || (under && signal > limit) || (over && signal < limit))
        return Detection::Inconclusive;
    const bool above = over || (!under && (risesWhenPositive ? signal >= limit : signal > limit));
    return above == risesWhenPositive ? Detection::Positive : Detection::Negative;
}

Detection detectionAt(const RowReader& rows, MeasuredColumn role, const Inputs& inputs) {
    try {
        return detectionIn(rows.text(role), inputs);
    } catch (const Problem& problem) {
        throw rows.problem(role, problem.message);
    }
}

double countIn(const RowReader& rows, NumberColumn role, double ifEmpty) {
    const double count = rows.text(role).isEmpty() ? ifEmpty : parseCell(rows.text(role)).value;
    if (!(count >= 0 && count <= 1e6) || count != std::round(count))
        throw rows.problem(role,
                           Text::tr("“%1” must be a whole number that is not negative.").arg(rows.text(role)));
    return count;
}

void readKnownSample(RowReader& rows, MatrixTests& tests, const Inputs& inputs) {
    const std::optional<Detection> known = truthIn(rows.text(truth));
    if (!known)
        throw rows.problem(truth, Text::tr("Say whether the sample is positive or negative."));
    // A 1 only says "positive".
    if (const double level = parseCell(rows.text(truth)).value;
        level != 1 && level > inputs.number(screeningTarget) &&
        !stats::atMost(level, inputs.number(screeningTarget)))
        throw rows.problem(truth,
                           Text::tr("A sample at %1 says nothing of the screening target. Enter it under “%2”.")
                               .arg(rows.text(truth), tableKind(spikedLevels).title));
    const double count = countIn(rows, times, 1);
    const QList<int> written = rows.writtenIn(result);
    tests.tally += {std::lround(count), written.isEmpty() ? std::lround(count) : 0};
    if (written.isEmpty())
        return;
    KnownResults& results = *known == Detection::Positive ? tests.positives : tests.negatives;
    const Detection found = detectionAt(rows, result, inputs);
    (found == *known                    ? results.right
     : found == Detection::Inconclusive ? results.inconclusive
                                        : results.wrong) += count;
    if (const double signal = parseCell(rows.text(result)).value;
        !std::isnan(signal) && !inputs.text(cutoff).isEmpty())
        results.signalsRead.push_back({signal, 0, rows.row(), written.front()});
}

/// "4" beside the number tested, "4/6", or one portion's own result. None is tested where that is inconclusive.
Trials trialsIn(const RowReader& rows, const Inputs& inputs) {
    const QString& text = rows.text(positive);
    if (isShareOrResult(text) && text.front().isDigit() && text.contains(u'/'))
        return {0, text.section(u'/', 1).toDouble(), text.section(u'/', 0, 0).toDouble()};
    if (!rows.text(tested).isEmpty() && parseCell(text).kind == CellKind::Number)
        return {0, countIn(rows, tested, 1), parseCell(text).value};
    if (countIn(rows, tested, 1) != 1)
        throw rows.problem(positive, Text::tr("“%1” is not a number.").arg(text));
    if (parseCell(text).value > 1 && inputs.text(cutoff).isEmpty())
        throw rows.problem(tested, Text::tr("A value is needed here."));
    const Detection found = detectionAt(rows, positive, inputs);
    return {0, found == Detection::Inconclusive ? 0.0 : 1.0, found == Detection::Positive ? 1.0 : 0.0};
}

void readSpikedLevel(RowReader& rows, MatrixTests& tests, const Inputs& inputs) {
    const double level = isBlankLevel(rows.text(dose)) ? 0 : rows.required(dose);
    if (!(level >= 0))
        throw rows.problem(dose, Text::tr("A level is a number that is not negative."));
    const Trials read = trialsIn(rows, inputs);
    if (read.positive < 0 || read.positive > read.tested || read.positive != std::round(read.positive))
        throw rows.problem(
            positive,
            Text::tr("%1 positive of %2 cannot be.").arg(Text::exact(read.positive), Text::exact(read.tested)));
    const bool excluded = rows.writtenIn(positive).isEmpty();
    tests.tally += {std::lround(read.tested), excluded ? std::lround(read.tested) : 0};
    tests.inconclusiveSpikes += !excluded && signIn(rows.text(positive)) == Detection::Inconclusive ? 1 : 0;
    if (excluded || read.tested == 0)
        return;
    auto place = std::ranges::lower_bound(tests.levels, level, {}, &stats::Trials::amount);
    if (level > 0 && (place == tests.levels.end() || place->amount != level))
        place = tests.levels.insert(place, {level});
    Trials& sum = level > 0 ? *place : tests.blanks;
    sum.tested += read.tested;
    sum.positive += read.positive;
}

} // namespace

bool isResult(const QString& text) {
    return signIn(text).has_value();
}

bool isTruth(const QString& text) {
    return truthIn(text).has_value();
}

bool isBlankLevel(const QString& text) {
    static const QRegularExpression blank =
        wholeWords("blank|unspiked|uninoculated|non-?target|(?:próba |próbka "
                   ")?ślepa|niewzbogacon[aey]|niezanieczyszczon[aey]|niekontaminowan[aey]");
    return text.trimmed().contains(blank);
}

bool isShareOrResult(const QString& text) {
    static const QRegularExpression share(R"(^\d{1,6}/\d{1,6}$)");
    return isResult(text) || text.contains(share);
}

Detection detectionIn(const QString& text, const Inputs& inputs) {
    if (const std::optional<Detection> sign = signIn(text))
        return *sign;
    const CellNumber number = parseCell(text);
    if (number.kind != CellKind::Number && number.kind != CellKind::Marker)
        throw Problem(resultOfTest().notation.refusal.arg(text.left(80)));
    if (const double limit = inputs.number(cutoff); !std::isnan(limit))
        return againstCutoff(text.trimmed(), limit, inputs.choice(positiveSide) == Side::Above);
    if (text.trimmed() == u"1" || text.trimmed() == u"0")
        return number.value == 1 ? Detection::Positive : Detection::Negative;
    if (number.kind == CellKind::Marker && !isCensored(text))
        return Detection::Inconclusive;
    throw Problem(withOptionHint(Text::tr("“%1” is a signal, and takes a cut-off.").arg(text), "--cutoff"));
}

QList<MatrixTests> readTests(const Inputs& inputs, QList<Text>& notes) {
    Grouped<MatrixTests> grouped;
    QHash<QString, int> withoutResult;
    for (const auto& [table, measured, read] : {std::tuple(knownSamples, result, &readKnownSample),
                                                std::tuple(spikedLevels, positive, &readSpikedLevel)}) {
        RowReader rows(inputs, table);
        const bool counts = std::ranges::any_of(rows.table().rows, [&](const Row& row) {
            return !row.cells.value(rows.table().columns.indexOf(times)).text.isEmpty();
        });
        while (rows.next()) {
            // Beside other counts, an empty one may as well mean none.
            if (counts && rows.text(measured).isEmpty() != rows.text(times).isEmpty())
                throw rows.problem(rows.text(times).isEmpty() ? ColumnName(times) : ColumnName(measured),
                                   Text::tr("A value is needed here."));
            if (rows.text(measured).isEmpty()) {
                withoutResult[rows.label(column::group).toCaseFolded()] +=
                    (rows.text(truth) + rows.text(dose)).isEmpty() ? 0 : 1;
                continue;
            }
            MatrixTests& tests = grouped[rows.label(column::group).toCaseFolded()];
            if (tests.matrix.isEmpty())
                tests.matrix = rows.label(column::group);
            read(rows, tests, inputs);
        }
        notes += rows.takeNotes();
    }
    QList<MatrixTests> all;
    for (const auto& [name, tests] : grouped.items)
        all.emplace_back(tests).withoutResult = withoutResult.value(name);
    return all;
}

} // namespace miara::qualitative
