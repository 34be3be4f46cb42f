#include "core/dossier/protocol.h"

#include "core/records/errata_review.h"
#include "core/report/history_text.h"

#include "core/analyses/report/report.h"
#include "core/analyses/report/traceability.h"
#include "core/dossier/study_verdict.h"
#include "core/records/signing.h"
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

class ProtocolBuilder {
public:
    ProtocolBuilder(const Study& whole, const ProtocolRequest& request, Progress* progress)
        : m_study(atRevision(whole, request.revision == 0 ? whole.revision() : request.revision)),
          m_request(request), m_progress(progress), m_faults(integrityFaults(whole)),
          m_standing(standingOf(whole, m_study.revision(), request.circumstances, m_faults)) {
        // The stored results of a changed file prove nothing.
        if (!m_faults.isEmpty())
            m_study.signedResults = {};
        for (qsizetype analyte = 0; analyte < m_study.content.analytes.size(); ++analyte)
            if (request.analyte == allAnalytes || request.analyte == analyte)
                m_evaluators.push_back(evaluatorFor(m_study, analyte, {.progress = progress}));
    }

    Report build() {
        Report report = letterhead();
        for (const Form& form : forms())
            if (m_request.form == form.id || (m_request.form == "all" && belongsInDossier(form.id)))
                report.sections << section(form);
        if (report.sections.isEmpty())
            throw Problem(Text::tr("There is no form “%1”.").arg(m_request.form));
        report.data = {m_study.content.shared, {}};
        for (Evaluator& evaluator : m_evaluators) {
            report.data.analytes += evaluator.inputs().content().analytes;
            for (const Step& each : steps())
                if (m_request.form == "all" || m_request.form == report::form ||
                    stepsOfForm(m_request.form).contains(each.id))
                    report.findings += evaluator.ifPlanned(each.id).levels;
        }
        if (std::ranges::any_of(m_evaluators, &Evaluator::differsFromSigned)) {
            const Text notice =
                Text::tr("These are the figures as signed, calculated by Miara %1. Miara %2 calculates some of "
                         "them differently; plots and notes follow the new calculation.")
                    .arg(m_study.signedResults.version, programVersion());
            if (std::exchange(report.inForce, false))
                report.banner = Text::tr("NOT VERIFIED: THE SIGNED FIGURES DO NOT RECALCULATE");
            for (Section& each : report.sections)
                each.blocks.prepend(Paragraph{notice, Paragraph::Warning});
        }
        if (const Text notice = errataNotice(m_study, reviewErrata(m_study, m_request.analyte, m_progress));
            !notice.isEmpty())
            for (Section& each : report.sections)
                each.blocks.prepend(Paragraph{notice, Paragraph::Warning});
        if (m_request.form == "all")
            report.sections.prepend(contents(report.sections));
        return report;
    }

private:
    [[nodiscard]] QString setting(const QString& key) const { return m_study.content.setting(allAnalytes, key); }

    [[nodiscard]] Report letterhead() const {
        const bool covered =
            m_standing.scope.isEmpty() || std::ranges::any_of(m_evaluators, [&](const Evaluator& evaluator) {
                return m_standing.scope.contains(evaluator.inputs().analyte());
            });
        const bool approved = m_standing.kind == Standing::Approved;
        return {setting(laboratory::name),
                setting(laboratory::address),
                QByteArray::fromBase64(setting(laboratory::logo).toLatin1()),
                setting(plan::method),
                QDate::currentDate().toString(Qt::ISODate),
                Text::tr("Study %1, revision %2, %3").arg(m_study.id, m_study.revision(), m_standing.name()),
                m_faults.isEmpty() ? fingerprintOf(m_study) : "–",
                approved && !covered ? Text::tr("OUTSIDE THE SCOPE OF THE APPROVAL") : m_standing.banner(),
                approved && covered,
                m_standing.id()};
    }

    [[nodiscard]] bool belongsInDossier(const QString& form) const {
        const QStringList shown = stepsOfForm(form);
        return shown.isEmpty() || std::ranges::any_of(m_evaluators, [&](const Evaluator& evaluator) {
                   return std::ranges::any_of(shown,
                                              [&](const QString& id) { return evaluator.inputs().plans(id); });
               });
    }

    [[nodiscard]] QList<Block> opening() const {
        TableBlock facts{.style = TableBlock::Facts};
        const auto add = [&](const Text& label, const Text& value) {
            if (!value.isEmpty())
                facts.rows << QList<TableCell>{label, value};
        };
        const Inputs& first = m_evaluators.front().inputs();
        add(Text::tr("Test method"), Text::join({setting(plan::method), setting(plan::document)}, "; "));
        add(Text::tr("Product or matrix"), setting(plan::matrix));
        add(Text::tr("Analyte"), m_evaluators.size() == 1
                                     ? Text(first.analyte())
                                     : Text::tr("%n analyte(s)", nullptr, std::ssize(m_evaluators)));
        if (m_evaluators.size() == 1)
            add(Text::tr("Unit of the result"), first.unit());
        QList<Block> blocks{facts};
        if (setting(plan::simulated) == "yes")
            blocks << Paragraph{Text::tr("The data in this study are simulated. They are not measurements."),
                                Paragraph::Warning};
        for (const Text& notice : m_faults.mid(0, 5) + m_standing.notices)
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
            if (id == report::step && m_evaluators.size() == 1)
                blocks += closing();
        }
        return blocks;
    }

    QList<Block> analyteSummary() {
        QList<AnalyteVerdict> verdicts;
        TableBlock table{{Text::tr("Analyte")}};
        QStringList columns;
        for (const Step& each : steps()) {
            if (each.id != report::step &&
                (!each.isCharacteristic() || std::ranges::none_of(m_evaluators, [&](const Evaluator& evaluator) {
                    return evaluator.inputs().plans(each.id);
                })))
                continue;
            columns << each.id;
            table.header << (each.id == report::step ? Text::tr("Outcome") : each.title);
        }
        for (Evaluator& evaluator : m_evaluators) {
            advance(m_progress, stats::count(verdicts), stats::count(m_evaluators));
            verdicts << verdictOf(evaluator);
            table.rows << QList<TableCell>{evaluator.inputs().analyte()};
            for (const QString& id : columns) {
                table.rows.last() << (!evaluator.inputs().plans(id) ? Text()
                                      : id == report::step          ? characteristicOutcome(evaluator, id)
                                                           : outcomeSign(outcomeOf(evaluator.of(id).state())));
                table.rows.last().last().strong = evaluator.ifPlanned(id).state() == StepState::NotMet;
            }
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

    Section section(const Form& form) {
        const QString own = setting(form.ownNumber());
        Section made{form.id, own.isEmpty() ? form.number : own, form.title, setting(form.ownVersion())};
        if (form.id == "annex-4") {
            made.blocks = {Paragraph{Text::tr(
                               "G = ((n − 1)/√n)·√(t²/(n − 2 + t²)), with Student's t for n − 2 degrees of freedom "
                               "at 1 − α/(2n) (two-sided) or 1 − α/n (one-sided). The values are computed.")},
                           grubbsTable()};
            return made;
        }
        made.blocks = opening();
        if (form.id == "history") {
            made.blocks += historyAnnex();
            return made;
        }
        const bool several = m_evaluators.size() > 1;
        if (form.id == report::form) {
            TableBlock& facts = std::get<TableBlock>(made.blocks.front());
            facts.rows << QList<TableCell>{Text::tr("Kind of study"),
                                           m_evaluators.front().inputs().shown(plan::purpose)};
            if (!setting(plan::intendedUse).isEmpty())
                facts.rows << QList<TableCell>{Text::tr("Intended use"), setting(plan::intendedUse)};
        }
        for (const auto& [label, value] :
             form.id == report::form || form.id == plan::form ? m_standing.terms : decltype(m_standing.terms)())
            std::get<TableBlock>(made.blocks.front()).rows << QList<TableCell>{label, value};
        if (form.id == report::form && several)
            made.blocks += analyteSummary();
        for (Evaluator& evaluator : m_evaluators) {
            advance(m_progress, static_cast<double>(&evaluator - m_evaluators.data()), stats::count(m_evaluators));
            if (several)
                made.blocks << Heading{axisTitle(evaluator.inputs().analyte(), evaluator.inputs().unit()), 0};
            if (several && !m_standing.scope.isEmpty() && !m_standing.scope.contains(evaluator.inputs().analyte()))
                made.blocks << Paragraph{Text::tr("This analyte is outside the scope of the approval."),
                                         Paragraph::Warning};
            made.blocks += stepsOf(evaluator, form.id);
        }
        for (const Text& note : m_request.notes)
            made.blocks << Paragraph{note, Paragraph::Note};
        if (form.id != report::form)
            made.blocks += closing(false);
        return made;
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

    Study m_study;
    const ProtocolRequest& m_request;
    Progress* m_progress;
    QList<Text> m_faults;
    Standing m_standing;
    std::vector<Evaluator> m_evaluators;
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
    return ProtocolBuilder(study, request, progress).build();
}

} // namespace miara
