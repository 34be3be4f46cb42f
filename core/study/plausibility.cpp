#include "core/study/plausibility.h"

#include "core/study/cell_number.h"
#include "core/study/setting_kinds.h"

#include <QHash>
#include <QLocale>

#include <cmath>
#include <functional>

namespace miara {
namespace {

struct Watched {
    double value;
    double step;   ///< one in its last digit
    double beside; ///< its concentration or reference value, or its series' number
    qsizetype row;
};
using WatchedValues = std::vector<Watched>;

/// The table's results by level, in the order of the rows.
QList<std::pair<QString, WatchedValues>> entriesOf(const TableKind& kind, const Table& table) {
    const auto at = [&](const char* role) { return table.columns.indexOf(role); };
    const qsizetype first = std::max(at("result"), at("response"));
    const qsizetype end = std::max(table.columns.lastIndexOf("result"), table.columns.lastIndexOf("response")) + 1;
    const qsizetype level = at("level");
    const qsizetype series = at("series");
    const qsizetype reference = at("reference");
    const qsizetype concentration = at("concentration");
    const qsizetype standard = at("internal_standard");
    QList<std::pair<QString, WatchedValues>> levels;
    QHash<QString, qsizetype> indices;
    QHash<QString, qsizetype> seriesNumbers;
    QStringList carried;
    for (qsizetype row = 0, index = 0; row < table.rows.size() && first >= 0; ++row) {
        const auto changes = [&](qsizetype column) {
            return column >= 0 && (row == 0 || table.cell(row, column).text != table.cell(row - 1, column).text);
        };
        if (changes(level) || changes(series) || changes(reference))
            kind.carryInto(table, row, carried);
        if (const QString name = carried.value(level); row == 0 || name != levels[index].first) {
            index = indices.value(name, levels.size());
            indices.insert(name, index);
            if (index == levels.size())
                levels.emplace_back(name, WatchedValues());
        }
        if (series >= 0 && !seriesNumbers.contains(carried[series]))
            seriesNumbers.insert(carried[series], seriesNumbers.size());
        const double beside = series >= 0          ? static_cast<double>(seriesNumbers[carried[series]])
                              : reference >= 0     ? parseCell(carried[reference]).value
                              : concentration >= 0 ? parseCell(table.cell(row, concentration).text).value
                                                   : 0;
        const double divisor = standard < 0 || table.cell(row, standard).text.isEmpty()
                                   ? 1
                                   : parseCell(table.cell(row, standard).text).value;
        for (qsizetype column = first; column < end; ++column) {
            const Cell& cell = table.cell(row, column);
            const CellNumber number = parseCell(cell.text);
            if (cell.exclusion.isEmpty() && std::isfinite(number.value / divisor + beside))
                levels[index].second.push_back(
                    {number.value / divisor, std::pow(10.0, number.lastPlace) / divisor, beside, row});
        }
    }
    return levels;
}

struct Cluster {
    double low;
    double high;
    std::size_t count;
};

/// The tight groups, `factor` or more apart, into which most of the values fall; none where there are not two.
std::vector<Cluster> clustersOf(WatchedValues entries, double factor) {
    std::ranges::sort(entries, {}, &Watched::value);
    std::vector<Cluster> clusters;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const double value = entries[i].value;
        // Readings of 1 and 2 differ by a digit, not by a level.
        if (i == 0 ||
            (value >= factor * clusters.back().high && value - clusters.back().high > 3.5 * entries[i].step))
            clusters.push_back({value, value, 0});
        clusters.back().high = value;
        ++clusters.back().count;
    }
    std::erase_if(clusters,
                  [](const Cluster& one) { return one.count < 2 || one.low <= 0 || one.high > 1.35 * one.low; });
    std::size_t covered = 0;
    for (const Cluster& one : clusters)
        covered += one.count;
    return clusters.size() > 1 && 3 * covered >= 2 * entries.size() ? clusters : std::vector<Cluster>();
}

/// Calls `visit` with the entries that share their `beside`.
void forEachGroup(WatchedValues entries, const std::function<void(const WatchedValues&)>& visit) {
    std::ranges::stable_sort(entries, {}, &Watched::beside);
    WatchedValues group;
    for (auto start = entries.begin(); start != entries.end(); start += std::ssize(group)) {
        group.assign(start, std::find_if(start, entries.end(),
                                         [&](const Watched& entry) { return entry.beside != start->beside; }));
        visit(group);
    }
}

std::vector<Cluster> levelsWithin(const WatchedValues& entries) {
    // Series of a poor method do differ twofold. Within one series, less than that is no scatter.
    std::vector<Cluster> found = clustersOf(entries, 3);
    if (found.empty())
        forEachGroup(entries, [&](const WatchedValues& group) {
            if (found.empty() && group.size() >= 4)
                found = clustersOf(group, 1.5);
        });
    return found;
}

Text clusterText(const std::vector<Cluster>& clusters) {
    return Text::tr(
               "The results fall into groups, near %1 and near %2, as those of different levels or analytes do.")
        .arg(Text::brief(clusters.front().low, 3), Text::brief(clusters.back().high, 3));
}

Text doubtReplicates(const WatchedValues& entries) {
    const double top =
        std::abs(std::ranges::max(entries, {}, [](const Watched& entry) { return std::abs(entry.value); }).value);
    int replicated = 0;
    int gross = 0;
    Text example;
    forEachGroup(entries, [&](const WatchedValues& group) {
        const auto [low, high] = std::ranges::minmax(group, {}, &Watched::value);
        const double size = std::max(std::abs(low.value), std::abs(high.value));
        // Near the blank, noise alone makes replicates differ.
        if (group.size() < 2 || size < 0.1 * top)
            return;
        ++replicated;
        if (high.value - low.value <= size / 3 || high.value - low.value <= 3.5 * high.step)
            return;
        ++gross;
        example =
            Text::tr("At concentration %1 the responses are %2 and %3, and other levels differ as much, as two "
                     "analytes or two quantities do.")
                .arg(Text::exact(low.beside), Text::brief(low.value, 4), Text::brief(high.value, 4));
    });
    return gross >= 2 && 2 * gross > replicated ? example : Text();
}

/// Concentrations that an instrument calculated lie on the line to their last digit, and are not round.
bool isBackCalculated(const WatchedValues& entries, const Table& table) {
    const auto count = static_cast<double>(entries.size());
    if (entries.size() < 4 || entries[0].beside == entries[1].beside)
        return false;
    double meanX = 0;
    double meanY = 0;
    for (const Watched& entry : entries) {
        meanX += entry.beside / count;
        meanY += entry.value / count;
    }
    double sxy = 0;
    double syy = 0;
    for (const Watched& entry : entries) {
        sxy += (entry.beside - meanX) * (entry.value - meanY);
        syy += (entry.value - meanY) * (entry.value - meanY);
    }
    const auto digitsOf = [](double value) {
        return QString::number(std::abs(value), 'e', QLocale::FloatingPointShortest)
            .section(u'e', 0, 0)
            .remove(u'.')
            .size();
    };
    const double top = std::ranges::max(entries, {}, &Watched::beside).beside;
    double unround = 0;
    for (const Watched& entry : entries) {
        const double step =
            std::pow(10.0, parseCell(table.cell(entry.row, table.columns.indexOf("concentration")).text).lastPlace);
        const double residual = entry.beside - meanX - sxy / syy * (entry.value - meanY);
        if (!(std::abs(residual) <=
              std::min(std::max(step, 5e-5 * top) + std::abs(sxy / syy) * entry.step, 1e-3 * top)))
            return false;
        // Dilutions of one stock, such as 1.02, 2.04 and 5.10, are simple fractions of each other.
        const double parts = top / entry.beside * 12;
        const bool diluted = digitsOf(QString::number(entry.beside / top, 'g', 6).toDouble()) < 3 ||
                             std::abs(parts - std::round(parts)) < 1e-5 * parts;
        unround += digitsOf(entry.beside) >= 3 && !diluted ? 1 : 0;
    }
    return 2 * unround > count;
}

bool risesInSteps(const WatchedValues& entries) {
    int steps = 0;
    double level = entries.front().value;
    for (const Watched& entry : entries) {
        if (entry.value < level - 0.1 * std::abs(level))
            return false;
        steps += entry.value > 1.15 * level && entry.value - level > 3.5 * entry.step ? 1 : 0;
        level = std::max(level, entry.value);
    }
    return entries.size() >= 5 && steps >= 3 && level > 3.5 * std::abs(entries.front().value);
}

Text doubtRecovery(const WatchedValues& entries, bool spiked) {
    Text found;
    forEachGroup(entries, [&](const WatchedValues& group) {
        const auto [low, high] = std::ranges::minmax(group, {}, &Watched::value);
        if (const std::vector<Cluster> clusters = clustersOf(group, 3); !clusters.empty())
            found = clusterText(clusters);
        else if (low.beside > 0 && low.value > 0 &&
                 (50 * high.value < low.beside || (!spiked && low.value > 50 * low.beside)))
            found =
                Text::tr(
                    "A result of %1 stands against a reference value of %2, as if they were in different units.")
                    .arg(Text::brief(low.value, 4), Text::brief(low.beside, 4));
    });
    return found;
}

} // namespace

QString confirmationKey(const TableKind& kind) {
    return QStringList{"calibration", "blanks", "precision", "trueness"}.contains(kind.id)
               ? kind.step + ".as_measured"
               : QString();
}

QList<SettingKind> confirmationSettings() {
    QList<SettingKind> settings;
    for (const TableKind& kind : tableKinds())
        if (const QString key = confirmationKey(kind); !key.isEmpty())
            settings << SettingKind{key,
                                    kind.step,
                                    Text::tr("The data are as measured, though they look mixed up"),
                                    SettingKind::Flag,
                                    SettingKind::Ordinary,
                                    "no",
                                    yesOrNo()};
    return settings;
}

QList<Doubt> doubtsAbout(const TableKind& kind, const Table& table) {
    QList<Doubt> doubts;
    if (confirmationKey(kind).isEmpty())
        return doubts;
    for (const auto& [level, entries] : entriesOf(kind, table)) {
        if (entries.empty())
            continue;
        Doubt doubt{.level = level};
        if (kind.id == "calibration") {
            doubt.aboutConcentrations = isBackCalculated(entries, table);
            doubt.text =
                doubt.aboutConcentrations
                    ? Text::tr("The concentrations follow the responses to the last digit, as those do that "
                               "an instrument has calculated. A calibration needs the nominal ones.")
                    : doubtReplicates(entries);
        } else if (kind.id == "trueness") {
            const qsizetype native = table.columns.indexOf("native");
            doubt.text =
                doubtRecovery(entries, native >= 0 && !table.cell(entries.front().row, native).text.isEmpty());
        } else if (kind.id == "blanks" && risesInSteps(entries)) {
            doubt.text = Text::tr("The results rise in steps from %1 to %2, as standards do and blanks do not.")
                             .arg(Text::brief(entries.front().value, 4), Text::brief(entries.back().value, 4));
        } else if (const std::vector<Cluster> clusters =
                       kind.id == "blanks" ? clustersOf(entries, 3) : levelsWithin(entries);
                   !clusters.empty()) {
            doubt.text = clusterText(clusters);
        }
        if (!doubt.text.isEmpty())
            doubts << doubt;
    }
    return doubts;
}

std::optional<Table> splitIntoLevels(const TableKind& kind, Table table) {
    if (kind.id != "precision")
        return {};
    const Table before = table;
    const qsizetype column = table.columns.indexOf("level");
    QStringList carried;
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        kind.carryInto(before, row, carried);
        for (qsizetype i = 0; i < carried.size(); ++i)
            if (!carried[i].isEmpty())
                table.setCell(row, i, {carried[i]});
    }
    for (const auto& [level, entries] : entriesOf(kind, before)) {
        if (levelsWithin(entries).empty())
            continue;
        const std::vector<Cluster> clusters = clustersOf(entries, 1.5);
        QHash<qsizetype, QString> names;
        for (const Watched& entry : entries) {
            const auto own = std::ranges::find_if(clusters, [value = entry.value](const Cluster& one) {
                return value >= one.low && value <= one.high;
            });
            if (own == clusters.end())
                return {};
            const QString name =
                (level + " ≈" + cellText(QString::number((own->low + own->high) / 2, 'g', 2).toDouble())).trimmed();
            if (names.value(entry.row, name) != name)
                return {};
            names.insert(entry.row, name);
            table.setCell(entry.row, column, {name});
        }
    }
    return doubtsAbout(kind, table).isEmpty() ? std::optional(table) : std::nullopt;
}

} // namespace miara
