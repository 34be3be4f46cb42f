#include "core/control/record.h"
#include "ui/approval/credentials.h"
#include "ui/approval/signing_dialog.h"
#include "ui/common/preferences.h"
#include "ui/control/chart_dialogs.h"
#include "ui/control/fields.h"

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

#include <cmath>

namespace miara {
namespace {

class LimitsDialog : public FormDialog {
public:
    LimitsDialog(QWidget* parent, Document& record, ChartStates states)
        : FormDialog(parent, shown(Text::tr("New limits or a new lot")), shown(Text::tr("Sign…"))),
          m_record(record), m_states(std::move(states)),
          m_table(new QTableWidget(static_cast<int>(m_states.size()), ColumnCount)),
          m_from(dayField("from", todayOf(record))), m_rules(new QComboBox) {
        body->addWidget(wrappedLabel(Text::tr("Each chart that is ticked starts a new period. Earlier runs keep "
                                              "the limits and the verdicts of their day.")));
        auto* form = new QFormLayout;
        addField(form, Text::tr("Valid from"), m_from);
        m_lot = addLine(form, "lot", Text::tr("Lot of the control material"), {}, Text::tr("As before"));
        m_rules->addItem(shown(Text::tr("As before")));
        for (const Choice& choice : settingKind(chart::rules).choices)
            m_rules->addItem(shown(choice.label));
        addField(form, Text::tr("Rules"), m_rules);
        body->addLayout(form);
        fillTable();
        body->addWidget(m_table, 1);
        body->addWidget(pushButton(shown(Text::tr("Take the limits that the present period's runs call for")),
                                   "propose", this, [this] { propose(); }),
                        0, Qt::AlignLeft);
        resize(860, 480);
        connect(m_lot, &QLineEdit::textEdited, this, [this] { dropOldReferences(); });
        connect(m_table, &QTableWidget::cellChanged, this, [this](int row, int column) {
            if (column != Name)
                m_table->item(row, Name)->setCheckState(Qt::Checked);
        });
        confirm = [this] { sign(); };
    }

private:
    enum Column { Name, Centre, Sd, Replicates, Reference, UReference, ColumnCount };

    static QString textOf(double value) { return std::isnan(value) ? QString() : shown(Text::brief(value, 6)); }

    void fillTable() {
        m_table->setObjectName("period");
        m_table->setHorizontalHeaderLabels({shown(Text::tr("Chart")), shown(Text::tr("Central line")), "s",
                                            shown(Text::tr("Results in a run")), shown(Text::tr("Reference value")),
                                            shown(Text::tr("u(reference)"))});
        m_table->verticalHeader()->hide();
        m_table->setWordWrap(false);
        m_table->horizontalHeader()->setMinimumSectionSize(11 * fontMetrics().horizontalAdvance(u'0'));
        for (int row = 0; row < m_states.size(); ++row) {
            const ControlChart& chart = m_states[row].chart;
            for (int column = 0; column < ColumnCount; ++column) {
                auto* item = new QTableWidgetItem(column == Name ? chart.name : QString());
                if (column == Name || (!chart::hasLimits(chart.kind) && column != Replicates) ||
                    (chart::plotsRanges(chart.kind) && column != Sd && column != Replicates))
                    item->setFlags(item->flags() & ~Qt::ItemIsEditable);
                m_table->setItem(row, column, item);
            }
            m_table->item(row, Name)->setCheckState(row == m_record.analyte() ? Qt::Checked : Qt::Unchecked);
            m_periods << Period();
            offer(row, chart.periods.last());
        }
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Stretch);
    }

    void offer(int row, const Period& period) {
        m_periods[row] = period;
        int column = Centre;
        for (const double value :
             {period.limits.upperOnly ? stats::missing : period.limits.centre, period.limits.sd,
              static_cast<double>(period.replicates), period.reference, period.uReference})
            m_table->item(row, column++)->setText(textOf(value));
    }

    /// One lot's certificate says nothing of the next.
    void dropOldReferences() {
        const QSignalBlocker quiet(m_table);
        for (int row = 0; row < m_states.size(); ++row)
            for (const auto& [column, offered] :
                 {std::pair(Reference, &m_periods[row].reference), {UReference, &m_periods[row].uReference}})
                if (QTableWidgetItem* item = m_table->item(row, column);
                    item->text() == textOf(std::exchange(*offered, stats::missing)))
                    item->setText({});
    }

    void propose() {
        QList<Text> unchanged;
        for (int row = 0; row < m_states.size(); ++row) {
            const ControlChart& chart = m_states[row].chart;
            try {
                offer(row, proposedPeriod(chart, Inputs(m_record.content(), row).alpha()));
            } catch (const Problem& problem) {
                unchanged << problem.message;
            }
            const stats::ControlLimits& old = chart.periods.last().limits;
            m_table->item(row, Name)->setCheckState(m_periods[row].limits.differsFrom(old) ? Qt::Checked
                                                                                           : Qt::Unchecked);
        }
        if (!unchanged.isEmpty())
            showMessage(this, Text::join(unchanged.mid(0, 10), "\n"), QMessageBox::Information);
    }

    [[nodiscard]] Period periodIn(int row) const {
        const ControlChart& chart = m_states[row].chart;
        Period period = m_periods[row];
        // What was not touched keeps all its digits.
        const auto read = [&](int column, double offered) {
            const QString text = m_table->item(row, column)->text();
            return text == textOf(offered) ? offered
                                           : numberFrom(text, m_table->horizontalHeaderItem(column)->text());
        };
        const QString sd = m_table->item(row, Sd)->text();
        const bool target = sd != textOf(period.limits.sd);
        const int replicates = m_table->item(row, Replicates)->text().toInt();
        if (replicates != period.replicates && !target && !period.limits.upperOnly && chart::hasLimits(chart.kind))
            throw Problem(Text::tr("The mean of another number of results has another s. Give that too."));
        if (target)
            requireSuitedToScale(chart.intervalScale, chart.kind, parseTolerance(sd, false));
        period.from = m_from->date();
        period.replicates = replicates;
        period.limits = limitsFromTarget(
            chart.kind, replicates, period.limits.upperOnly ? stats::missing : read(Centre, period.limits.centre),
            target ? parseTolerance(sd, false) : Tolerance{period.limits.sd}, chart::Target::Sd);
        period.reference = read(Reference, period.reference);
        period.uReference = read(UReference, period.uReference);
        if (target)
            std::tie(period.origin, period.baseline) = std::pair("target", stats::infinite);
        if (!m_lot->text().trimmed().isEmpty())
            period.lot = m_lot->text();
        if (m_rules->currentIndex() > 0)
            period.rules = static_cast<stats::RuleFamily>(m_rules->currentIndex() - 1);
        return period;
    }

    void sign() {
        QMap<qsizetype, Period> periods;
        QList<Block> covered;
        for (int row = 0; row < m_states.size(); ++row) {
            if (m_table->item(row, Name)->checkState() != Qt::Checked)
                continue;
            ControlChart chart{.name = m_states[row].chart.name,
                               .ofRecord = true,
                               .periods = {m_states[row].chart.periods.last()}};
            try {
                chart.periods << *periods.insert(row, periodIn(row));
            } catch (const Problem& problem) {
                throw Problem(Text::join({chart.name, problem.message}, ": "));
            }
            chart.periods[0].reason = chart.periods[1].reason = QString();
            covered << Heading{chart.name} << periodsTable(chart, 0, 1);
        }
        if (periods.isEmpty())
            throw Problem(Text::tr("No chart gets new limits."));
        SigningDialog signing(this, "period", currentLaboratory(this), covered,
                              [this] { return m_record.stamp(); });
        signing.sign = [&](const Signer& signer, const SigningRequest& terms) {
            Study next = m_record.study();
            signNewLimits(next, periods, signer, terms);
            m_record.applySigned(next);
        };
        if (signing.exec() != QDialog::Accepted)
            throw Cancelled();
    }

    Document& m_record;
    ChartStates m_states;
    QTableWidget* m_table;
    QDateEdit* m_from;
    QComboBox* m_rules;
    QLineEdit* m_lot = nullptr;
    QList<Period> m_periods; ///< as offered
};

} // namespace

void askNewLimits(QWidget* parent, Document& record, const ChartStates& states) {
    for (const ChartState& state : states)
        if (!state.problem.isEmpty())
            return showMessage(parent, Text::join({state.chart.name, state.problem}, ": "));
    LimitsDialog(parent, record, states).exec();
}

} // namespace miara
