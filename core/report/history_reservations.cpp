#include "core/report/history_reservations.h"

#include "core/report/history_text.h"
#include "core/study/sector_rules.h"
#include "core/study/setting_kinds.h"
#include "core/study/steps.h"
#include "core/study/table_kinds.h"

#include <QSet>

#include <map>

namespace miara {
namespace {

constexpr qsizetype mostListedValues = 6;

Text listed(const QList<Text>& values) {
    return Text::join(values.size() > mostListedValues ? values.first(mostListedValues) << QString("…") : values,
                      "; ");
}

/// What the analyte was called at each entry.
QStringList namesThrough(const QList<Entry>& history, QString name) {
    QStringList names(history.size());
    for (qsizetype i = history.size() - 1; i >= 0; --i) {
        names[i] = name;
        for (const Change& change : history[i].changes)
            if (change.kind == "analyte" && change.subject == "renamed" && change.after == names[i])
                name = change.before;
    }
    return names;
}

/// Follows one table's cells through the history. A value that comes back, or only moves, was never lost.
class Ledger {
public:
    void record(const TableKind& kind, const Change& change, bool undoes) {
        if (m_columns.isEmpty())
            m_columns = kind.usualColumns();
        if (change.kind == "columns")
            m_columns = change.after.split(u',');
        if (change.kind != "cell" && !change.kind.startsWith("rows-"))
            return;
        for (const bool entered : {false, true})
            for (const QString& line : (entered ? change.after : change.before).split(u'\n')) {
                const QStringList cells = change.kind == "cell" ? QStringList{line} : line.split(u'\t');
                for (qsizetype i = 0; i < cells.size(); ++i)
                    if (const ColumnKind* column =
                            kind.find(change.kind == "cell" ? change.role : m_columns.value(i, m_columns.last())))
                        count(kind, *column, cells[i], entered ? 1 : -1, undoes);
            }
    }

    /// Settles what one entry did.
    void close() {
        for (const auto& [key, change] : std::exchange(m_pending, {})) {
            const qsizetype lost = m_lost[key].first + (change.balance > 0 || !change.undone ? -change.balance : 0);
            m_lost[key] = {std::max<qsizetype>(0, lost), change.shown};
        }
    }

    [[nodiscard]] QList<Text> lost() const {
        QList<Text> values;
        for (const auto& [key, lost] : m_lost)
            values += QList<Text>(lost.first, lost.second);
        return values;
    }

private:
    struct Pending {
        qsizetype balance = 0;
        bool undone = false;
        Text shown;
    };

    void count(const TableKind& kind, const ColumnKind& column, const QString& text, qsizetype change,
               bool undoes) {
        const CellNumber number = parseCell(text);
        const bool measured = (column.type == ColumnKind::Measured || column.is(ColumnKind::Summary)) &&
                              number.kind == CellKind::Number;
        if (text.isEmpty() || !(measured || kind.id == plan::criteria))
            return;
        Pending& pending = m_pending[measured ? cellText(number.value) : column.role + u'\t' + text];
        pending = {pending.balance + change, undoes,
                   measured ? Text::typed(text) : Text::join({column.label, column.shown(text)})};
    }

    QStringList m_columns;
    std::map<QString, Pending> m_pending;
    std::map<QString, std::pair<qsizetype, Text>> m_lost;
};

class HistoryReader {
public:
    explicit HistoryReader(const Inputs& inputs) : m_inputs(inputs) {}

    void read(const Entry& entry, const QString& name, bool losses) {
        QSet<QString> measuredNow;
        for (const Change& change : entry.changes) {
            if (change.analyte != name && !change.analyte.isEmpty())
                continue;
            if (change.kind == "setting") {
                readSetting(change);
                continue;
            }
            const TableKind* kind = change.kind == "analyte" ? nullptr : findTableKind(change.subject);
            if (kind == nullptr || (!kind->shared && change.analyte != name))
                continue;
            if (!kind->shared && !change.after.isEmpty() && change.kind != "columns" && entry.action != "layout")
                measuredNow << kind->step;
            const bool criteria = kind->id == plan::criteria;
            if (criteria && !m_measured.isEmpty() && change.before.isEmpty() && !change.after.isEmpty())
                m_bandsAdded = true;
            if (criteria ? !m_measured.isEmpty() : losses)
                m_ledgers[kind->id].record(*kind, change, entry.action == "undo");
        }
        for (auto& [id, ledger] : m_ledgers)
            ledger.close();
        m_measured += measuredNow;
    }

    [[nodiscard]] QList<Text> reservations() const {
        QList<Text> all;
        for (const auto& [id, ledger] : m_ledgers) {
            const TableKind& kind = tableKind(id);
            const QList<Text> lost = ledger.lost();
            if (id == plan::criteria && !lost.isEmpty())
                all << Text::tr("The criteria by level were changed after data were entered. They had: %1.")
                           .arg(listed(lost));
            else if (id == plan::criteria && m_bandsAdded && m_inputs.hasRows(id))
                all << Text::tr("Criteria by level were added after data were entered.");
            else if (!lost.isEmpty())
                all << Text::tr("%1: %n value(s) deleted or replaced after entry: %2.", nullptr, lost.size())
                           .arg(step(kind.step).title, listed(lost));
        }
        for (const auto& [key, old] : m_criteria.asKeyValueRange()) {
            const SettingKind& kind = settingKind(key);
            if (old == m_inputs.content().setting(0, key) || !m_inputs.plans(kind.step))
                continue;
            const Text now = m_inputs.shown(kind).isEmpty() ? Text::tr("not set") : m_inputs.shown(kind);
            all << (old.isEmpty()
                        ? Text::tr("“%1” was set only after data were entered, to %2.").arg(kind.label, now)
                        : Text::tr("“%1” was changed after data were entered, from %2 to %3.")
                              .arg(kind.label, kind.shown(old), now));
        }
        return all;
    }

private:
    void readSetting(const Change& change) {
        const SettingKind* kind = findSettingKind(change.subject);
        // A legal limit comes from outside, so it is no choice of a criterion when it is first entered.
        const bool legal = setsCriteria(m_inputs.content(), change.subject) && !change.before.isEmpty();
        if (kind == nullptr || (kind->role != SettingKind::Criterion && !legal) ||
            kind->is(SettingKind::Inclusion) || m_criteria.contains(kind->key))
            return;
        // A change for all does not touch an analyte that has its own value, unless it is a later exception.
        if (change.analyte.isEmpty() && !m_inputs.analyte().isEmpty() &&
            m_inputs.content().analytes.front().settings.contains(kind->key) && m_excepted.contains(kind->key))
            return;
        if (!change.analyte.isEmpty())
            m_excepted << kind->key;
        const QStringList judged = step(kind->step).judged + QStringList{kind->step};
        if (kind->step == plan::step || legal
                ? !m_measured.isEmpty()
                : std::ranges::any_of(judged, [&](const QString& id) { return m_measured.contains(id); }))
            m_criteria.insert(kind->key, change.before);
    }

    const Inputs& m_inputs;
    QSet<QString> m_measured;          ///< the steps that have had data
    QSet<QString> m_excepted;          ///< the criteria for which the analyte has had a value of its own
    QMap<QString, QString> m_criteria; ///< each with the value that it had when its data came
    std::map<QString, Ledger> m_ledgers;
    bool m_bandsAdded = false;
};

bool belongsToPlan(const Change& change) {
    const SettingKind* kind = change.kind == "setting" ? findSettingKind(change.subject) : nullptr;
    return kind != nullptr ? kind->step == plan::step || kind->isCriterion() || kind->key == plan::legalLimit
                           : change.subject == plan::criteria || change.kind == "analyte";
}

/// What differs from the plan that a manager approved for this revision.
QList<Text> departuresFromPlan(const QList<Entry>& history, const QStringList& names) {
    const auto approved = std::find_if(history.rbegin(), history.rend(), [](const Entry& entry) {
        return entry.action == "plan" || entry.action == "revision";
    });
    if (approved == history.rend() || approved->action != "plan")
        return {};
    QList<Change> net;
    for (qsizetype i = history.rend() - approved; i < history.size(); ++i)
        for (const Change& change : history[i].changes) {
            if (!belongsToPlan(change) ||
                (change.kind != "analyte" && !change.analyte.isEmpty() && change.analyte != names[i]))
                continue;
            const auto earlier = std::ranges::find_if(net, [&](const Change& other) {
                return (change.kind == "setting" || change.kind == "cell") &&
                       std::tie(other.kind, other.analyte, other.subject, other.row, other.column) ==
                           std::tie(change.kind, change.analyte, change.subject, change.row, change.column);
            });
            if (earlier == net.end())
                net << change;
            else
                earlier->after = change.after;
        }
    QList<Text> departures;
    const auto valueOf = [](const Change& change, const QString& value) {
        return value.isEmpty() ? Text::tr("not set") : changeValue(change, value);
    };
    for (const Change& change : std::as_const(net))
        if (change.before != change.after)
            departures << Text::tr("Changed after the plan was approved: %1, from %2 to %3.")
                              .arg(changePlace(change), valueOf(change, change.before),
                                   valueOf(change, change.after));
    return departures.size() > 12 ? departures.first(10) << Text::tr("and %n more", nullptr, departures.size() - 10)
                                  : departures;
}

} // namespace

QList<Text> planDepartures(const QList<Entry>& history, const QString& analyte) {
    return departuresFromPlan(history, namesThrough(history, analyte));
}

QList<Text> reservationsFromHistory(const QList<Entry>& history, const Inputs& inputs) {
    const QStringList names = namesThrough(history, inputs.analyte());
    // Most studies never lose a value, and then their rows need not be read again.
    bool losses = false;
    for (qsizetype i = 0; i < history.size() && !losses; ++i)
        losses = std::ranges::any_of(history[i].changes, [&](const Change& change) {
            return !change.before.isEmpty() && change.analyte == names[i] &&
                   (change.kind == "cell" || change.kind == "rows-removed");
        });
    HistoryReader reader(inputs);
    for (qsizetype i = 0; i < history.size(); ++i)
        reader.read(history[i], names[i], losses);
    return departuresFromPlan(history, names) + reader.reservations();
}

} // namespace miara
