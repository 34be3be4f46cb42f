#include "core/dossier/protocol.h"

#include "core/records/errata_review.h"
#include "core/report/history_text.h"

#include "core/analyses/report/report.h"
#include "core/analyses/report/traceability.h"
#include "core/dossier/protocol_basis.h"
#include "core/dossier/study_verdict.h"
#include "core/export/exports.h"
#include "core/records/signing.h"
#include "core/stats/in_order.h"
#include "core/study/difference.h"
#include "core/study/steps.h"

#include <QDate>

namespace miara {
namespace {

TableBlock grubbsTable() {
    const Text two = Text::tr("two-sided");
    const Text one = Text::tr("one-sided");
    const auto title = [](const Text& sides, const char* alpha) {
        return Text::join({sides, Text::notation(alpha)}, "\n");
    };
    TableBlock table{{Text::notation("n"), title(two, "α = 0.05"), title(two, "α = 0.01"), title(one, "α = 0.05"),
                      title(one, "α = 0.01")}};
    for (int n = 3; n <= 100; n += n < 30 ? 1 : n < 50 ? 5 : 10) {
        table.rows << QList<TableCell>{Text(n)};
        for (const stats::GrubbsRule rule :
             {stats::GrubbsRule{0.05, false}, {0.01, false}, {0.05, true}, {0.01, true}})
            table.rows.last() << Text::places(stats::grubbsCritical(n, rule), 3);
    }
    return table;
}

/// What the opening pages say of one analyte.
struct AnalyteSurvey {
    AnalyteVerdict verdict{};
    QList<TableCell> row{};
    bool differsFromSigned = false;
};

class ProtocolBuilder {
public:
    explicit ProtocolBuilder(const ProtocolBasis& basis)
        : m_basis(basis), m_study(basis.study), m_request(basis.request), m_standing(basis.standing),
          m_several(basis.count() > 1), m_first(basis.evaluator(0)) {
        for (const Step& each : steps())
            if (each.id == report::step || (each.isCharacteristic() && anyPlans(each.id)))
                m_columns << each.id;
    }

    void stream(ReportSink& sink) {
        Report head = letterhead();
        for (const Form& form : forms())
            if (m_request.form == form.id || (m_request.form == "all" && belongsInDossier(form.id)))
                head.sections << emptySection(form);
        head.data = m_study.content;
        if (m_request.analyte != allAnalytes)
            head.data.analytes = {m_study.content.analytes[m_request.analyte]};
        inOrder(
            m_basis.count(), [&](qsizetype position) { return survey(position); },
            [&](AnalyteSurvey made) {
                m_surveys << std::move(made);
                advance(m_basis.progress, stats::count(m_surveys), 2 * static_cast<double>(m_basis.count()));
            });
        const QList<Block> notices = recalculationNotices(head);
        sink.begin(head);
        if (m_request.form == "all")
            sink.add(contents(head.sections));
        for (Section each : std::as_const(head.sections)) {
            each.blocks = notices + beginning(each.form);
            sink.add(each);
        }
        double done = stats::count(m_surveys);
        inOrder(
            m_basis.count(), [&](qsizetype position) { return partsOf(position, head.sections); },
            [&](const Report& parts) {
                advance(m_basis.progress, done++, 2 * stats::count(m_surveys));
                for (const Section& part : parts.sections)
                    sink.add(part);
                sink.add(parts.findings);
            });
        for (Section each : std::as_const(head.sections)) {
            if (stepsOfForm(each.form).isEmpty())
                continue;
            for (const Text& note : m_request.notes)
                each.blocks << Paragraph{note, Paragraph::Note};
            if (each.form != report::form)
                each.blocks += closing(false);
            sink.add(each);
        }
    }

private:
    AnalyteSurvey survey(qsizetype position) {
        Evaluator fresh = m_basis.evaluator(position);
        Evaluator& evaluator = position == 0 ? m_first : fresh;
        AnalyteSurvey made;
        if (m_request.form == "all" || m_request.form == report::form) {
            made = {verdictOf(evaluator), {evaluator.inputs().analyte()}};
            for (const QString& id : std::as_const(m_columns)) {
                made.row << (!evaluator.inputs().plans(id) ? Text()
                             : id == report::step          ? characteristicOutcome(evaluator, id)
                                                           : outcomeSign(outcomeOf(evaluator.of(id).state())));
                made.row.last().strong = evaluator.ifPlanned(id).state() == StepState::NotMet;
            }
        }
        made.differsFromSigned = !m_study.signedResults.results.isEmpty() &&
                                 !m_basis.findings(evaluator).isEmpty() && evaluator.differsFromSigned();
        return made;
    }

    Report partsOf(qsizetype position, const QList<Section>& outline) {
        Evaluator fresh = m_basis.evaluator(position);
        Evaluator& evaluator = position == 0 ? m_first : fresh;
        Report parts{.findings = m_basis.findings(evaluator)};
        for (Section part : outline) {
            if (stepsOfForm(part.form).isEmpty())
                continue;
            if (m_several)
                part.blocks << Heading{axisTitle(evaluator.inputs().analyte(), evaluator.inputs().unit()), 0};
            if (m_several && !m_standing.scope.isEmpty() &&
                !m_standing.scope.contains(evaluator.inputs().analyte()))
                part.blocks << Paragraph{Text::tr("This analyte is outside the scope of the approval."),
                                         Paragraph::Warning};
            part.blocks += stepsOf(evaluator, part.form);
            parts.sections << part;
        }
        return parts;
    }

    QList<Block> recalculationNotices(Report& head) const {
        QList<Block> notices;
        if (const Text notice = errataNotice(m_study, reviewErrata(m_study, m_request.analyte, m_basis.progress));
            !notice.isEmpty())
            notices << Paragraph{notice, Paragraph::Warning};
        if (std::ranges::none_of(m_surveys, &AnalyteSurvey::differsFromSigned))
            return notices;
        if (std::exchange(head.inForce, false))
            head.banner = Text::tr("NOT VERIFIED: THE SIGNED FIGURES DO NOT RECALCULATE");
        return notices << Paragraph{
                   Text::tr("These are the figures as signed, calculated by Miara %1. Miara %2 calculates some of "
                            "them differently; plots and notes follow the new calculation.")
                       .arg(m_study.signedResults.version, programVersion()),
                   Paragraph::Warning};
    }

    [[nodiscard]] bool anyPlans(const QString& id) const {
        for (qsizetype position = 0; position < m_basis.count(); ++position)
            if (isPlanned(m_study.content, m_basis.analyte(position), id))
                return true;
        return false;
    }

    [[nodiscard]] QString setting(const QString& key) const { return m_study.content.setting(allAnalytes, key); }

    [[nodiscard]] Report letterhead() const {
        const bool covered =
            m_standing.scope.isEmpty() || m_several || m_standing.scope.contains(m_first.inputs().analyte());
        const bool approved = m_standing.kind == Standing::Approved;
        return {setting(laboratory::name),
                setting(laboratory::address),
                QByteArray::fromBase64(setting(laboratory::logo).toLatin1()),
                setting(plan::method),
                QDate::currentDate().toString(Qt::ISODate),
                Text::tr("Study %1, revision %2, %3").arg(m_study.id, m_study.revision(), m_standing.name()),
                m_basis.fingerprint(),
                approved && !covered ? Text::tr("OUTSIDE THE SCOPE OF THE APPROVAL") : m_standing.banner(),
                approved && covered,
                m_standing.id()};
    }

    [[nodiscard]] bool belongsInDossier(const QString& form) const {
        const QStringList shown = stepsOfForm(form);
        return shown.isEmpty() || std::ranges::any_of(shown, [&](const QString& id) { return anyPlans(id); });
    }

    [[nodiscard]] QList<Block> opening() const {
        TableBlock facts{.style = TableBlock::Facts};
        const auto add = [&](const Text& label, const Text& value) {
            if (!value.isEmpty())
                facts.rows << QList<TableCell>{label, value};
        };
        const Inputs& first = m_first.inputs();
        add(Text::tr("Test method"), Text::join({setting(plan::method), setting(plan::document)}, "; "));
        add(Text::tr("Product or matrix"), setting(plan::matrix));
        add(Text::tr("Analyte"),
            !m_several ? Text(first.analyte()) : Text::tr("%n analyte(s)", nullptr, m_basis.count()));
        if (!m_several)
            add(Text::tr("Unit of the result"), first.unit());
        QList<Block> blocks{facts};
        if (setting(plan::simulated) == "yes")
            blocks << Paragraph{Text::tr("The data in this study are simulated. They are not measurements."),
                                Paragraph::Warning};
        for (const Text& notice : m_basis.faults.mid(0, 5) + m_standing.notices)
            blocks << Paragraph{notice, Paragraph::Warning};
        return blocks;
    }

    QList<Block> stepsOf(Evaluator& evaluator, const QString& form) {
        if (const Step& leader = step(stepsOfForm(form).front()); leader.form != form)
            return analysisOf(leader.id).summarise(evaluator);
        QStringList shown = m_request.step.isEmpty() ? stepsOfForm(form) : QStringList{m_request.step};
        const QString main = shown.front();
        shown.removeIf([&](const QString& id) {
            return !evaluator.inputs().plans(id) ||
                   (!step(id).parent.isEmpty() && evaluator.of(id).levels.isEmpty());
        });
        if (shown.isEmpty())
            return {Paragraph{Text::tr("The plan leaves this step out.")}};
        QList<Block> blocks;
        for (const QString& id : shown) {
            const QString title =
                step(id).namedBy.isEmpty() ? QString() : evaluator.inputs().stored(step(id).namedBy);
            if (id != main)
                blocks << Heading{Text::join({step(id).title, title}, ": "), 1};
            blocks += describeStep(evaluator, id, Medium::Paper);
            if (id == report::step && !m_several)
                blocks += closing();
        }
        return blocks;
    }

    QList<Block> analyteSummary() {
        QList<AnalyteVerdict> verdicts;
        TableBlock table{{Text::tr("Analyte")}};
        for (const QString& id : std::as_const(m_columns))
            table.header << (id == report::step ? Text::tr("Outcome") : step(id).title);
        for (const AnalyteSurvey& each : std::as_const(m_surveys)) {
            verdicts << each.verdict;
            table.rows << each.row;
        }
        QList<Block> blocks{studyStatement(verdicts), table,
                            Paragraph{Text::tr("✓ meets; ✗ does not meet; ? incomplete; – no data. Required and "
                                               "found values follow for each analyte."),
                                      Paragraph::Note}};
        // They stand above the signatures, though each analyte's own page has them too.
        const QList<Text> reservations = studyReservations(verdicts);
        if (!reservations.isEmpty())
            blocks << Heading{Text::tr("Reservations")};
        for (const Text& reservation : reservations)
            blocks << Paragraph{reservation, Paragraph::Warning};
        return blocks + closing();
    }

    [[nodiscard]] QList<Block> closing(bool withRemarks = true) const {
        QList<Block> blocks = withRemarks ? attachmentBlocks(m_study.content) : QList<Block>();
        if (withRemarks && !setting(report::remarks).isEmpty())
            blocks << Heading{Text::tr("Remarks")} << Paragraph{setting(report::remarks)};
        return blocks << m_standing.signatureTable();
    }

    QList<Block> historyAnnex() {
        QList<Block> blocks{historyTable(m_study.history)};
        if (!m_study.superseded.isEmpty())
            blocks << Heading{Text::tr("What differs from revision %1").arg(m_study.revision() - 1)}
                   << differencesTable(differences(m_study.superseded.last().content, m_study.content));
        return blocks;
    }

    [[nodiscard]] Section emptySection(const Form& form) const {
        const QString own = setting(form.ownNumber());
        return {form.id, own.isEmpty() ? form.number : own, form.title, setting(form.ownVersion())};
    }

    /// What stands before the analytes.
    QList<Block> beginning(const QString& form) {
        if (form == "annex-4")
            return {Paragraph{Text::tr(
                        "G = ((n − 1)/√n)·√(t²/(n − 2 + t²)), with Student's t for n − 2 degrees of freedom "
                        "at 1 − α/(2n) (two-sided) or 1 − α/n (one-sided). The values are computed.")},
                    grubbsTable()};
        QList<Block> blocks = opening();
        if (form == "history")
            return blocks + historyAnnex();
        TableBlock& facts = std::get<TableBlock>(blocks.front());
        if (form == report::form) {
            facts.rows << QList<TableCell>{Text::tr("Kind of study"), m_first.inputs().shown(plan::purpose)};
            if (!setting(plan::intendedUse).isEmpty())
                facts.rows << QList<TableCell>{Text::tr("Intended use"), setting(plan::intendedUse)};
        }
        if (form == report::form || form == plan::form)
            for (const auto& [label, value] : m_standing.terms)
                facts.rows << QList<TableCell>{label, value};
        return form == report::form && m_several ? blocks + analyteSummary() : blocks;
    }

    [[nodiscard]] Section contents(const QList<Section>& sections) const {
        TableBlock table{{Text::tr("Form"), Text::tr("Title"), Text::tr("Page")}, {}, TableBlock::Contents};
        for (const Section& each : sections)
            table.rows << QList<TableCell>{each.number, each.title, {}};
        return {"contents",
                {},
                Text::tr("Validation dossier"),
                {},
                opening() << Heading{Text::tr("Contents")} << table};
    }

    const ProtocolBasis& m_basis;
    const Study& m_study;
    const ProtocolRequest& m_request;
    const Standing& m_standing;
    bool m_several;
    Evaluator m_first; ///< kept between the two passes, so that a single analyte is calculated once
    QStringList m_columns;
    QList<AnalyteSurvey> m_surveys;
};

/// Puts the parts of each form together.
class ReportCollector : public ReportSink {
public:
    void begin(const Report& head) override { report = head; }
    void add(Section section) override {
        if (const auto known = std::ranges::find(report.sections, section.form, &Section::form);
            known != report.sections.end())
            known->blocks += std::move(section.blocks);
        else
            report.sections.prepend(std::move(section));
    }
    void add(const QList<Findings>& findings) override { report.findings += findings; }

    Report report;
};

} // namespace

QList<Form> annexes() {
    return {{.id = "annex-4", .title = Text::tr("Critical values for Grubbs' test"), .number = Text::tr("Annex 4")},
            {.id = "history", .title = Text::tr("History of changes"), .number = Text::tr("Annex")}};
}

QStringList stepsOfForm(const QString& form) {
    const auto found = std::ranges::find(forms(), form, &Form::id);
    if (found == forms().end() || found->step.isEmpty())
        return {};
    QStringList shown{found->step};
    for (const Step& each : steps())
        if (each.form == step(found->step).form && each.id != found->step)
            shown << each.id;
    return shown;
}

Report buildProtocol(const Study& study, const ProtocolRequest& request, Progress* progress) {
    ReportCollector collector;
    streamProtocol(ProtocolBasis(study, request, progress), collector);
    return std::move(collector.report);
}

void streamProtocol(const ProtocolBasis& basis, ReportSink& sink) {
    ProtocolBuilder(basis).stream(sink);
}

void writeProtocolXlsx(const QString& path, const ProtocolBasis& basis, Language language) {
    writeXlsx(
        path, [&](ReportSink& sink) { streamProtocol(basis, sink); }, language);
}

} // namespace miara
