#include "core/dossier/protocol.h"

#include "core/analyses/common/shared_settings.h"
#include "core/analyses/report/report.h"
#include "core/dossier/protocol_analyte.h"
#include "core/dossier/protocol_frame.h"
#include "core/dossier/protocol_summary.h"
#include "core/export/exports.h"
#include "core/records/errata_review.h"
#include "core/threads/in_order.h"

// The order of a protocol's parts; docs/protocols.md describes it.
namespace miara {
namespace {

bool isAnnex(const QString& form) {
    return stepsOfForm(form).isEmpty();
}

/// The report and the plan are signed, and the uncertainty's form is handed to customers, so each begins a page.
bool beginsPage(const QString& form) {
    return form == report::form || form == plan::form || form == step(uncertainty::step).form;
}

QList<Block> firstVerdictIn(const QList<Block>& blocks) {
    for (const Block& block : blocks)
        if (const auto* paragraph = std::get_if<Paragraph>(&block);
            paragraph != nullptr && paragraph->style == Paragraph::Verdict)
            return {block};
    return {};
}

class ProtocolBuilder {
public:
    ProtocolBuilder(const ProtocolBasis& basis, ReportSink& sink)
        : m_basis(basis), m_request(basis.request), m_sink(sink), m_first(basis.evaluator(0)) {}

    void stream() {
        Report head = letterheadOf(m_basis);
        for (const Form& form : forms())
            if (includes(form.id) && (!m_basis.isDossier() || isOfKind(m_basis.study.content, form.methods)))
                head.sections << sectionFor(m_basis, form);
        m_outline = head.sections;
        survey();
        m_sums = m_basis.sums();
        noteRecalculation(head);
        m_sink.begin(head);
        if (m_basis.isDossier())
            m_sink.add(Section{.form = "contents",
                               .title = dossierTitle(m_basis.study.content),
                               .blocks = m_notices + openingBlocks(m_basis, {}) +
                                         contentsBlocks(m_basis, m_outline, m_surveys),
                               .analyte = m_basis.isByAnalyte() ? Text() : AnalytePart(m_basis, m_first).title(),
                               .anchor = "contents"});
        if (m_basis.isByAnalyte())
            addSeveralAnalytes();
        else
            addOneAnalyte();
        for (const JudgedSum& each : m_request.withFindings ? m_sums : JudgedSums())
            m_sink.add(each.findings());
        // They follow the last form on its page, unless that page is one analyte's of several.
        bool runsOn = m_basis.isDossier() && !m_basis.isByAnalyte();
        for (Section annex : std::as_const(m_outline)) {
            if (!isAnnex(annex.form))
                continue;
            annex.blocks = (m_basis.isDossier() ? QList<Block>() : m_notices) + annexBlocks(m_basis, annex.form);
            annex.runsOn = std::exchange(runsOn, true);
            annex.analyte = m_basis.isByAnalyte() ? Text() : AnalytePart(m_basis, m_first).title();
            m_sink.add(annex);
        }
    }

private:
    [[nodiscard]] bool includes(const QString& form) const {
        if (!m_basis.isDossier())
            return form == m_request.form;
        if (isAnnex(form) || form == report::form || form == plan::form)
            return true;
        return !m_request.compact &&
               std::ranges::any_of(stepsOfForm(form), [&](const QString& id) { return m_basis.anyPlans(id); });
    }

    /// Calls `work` with that analyte's evaluator. The first is kept, so that a single analyte is calculated once.
    template <class Work>
    auto withEvaluator(qsizetype position, const Work& work) {
        if (position == 0)
            return work(m_first);
        Evaluator evaluator = m_basis.evaluator(position);
        return work(evaluator);
    }

    void countOne() { advance(m_basis.progress, ++m_done, 2 * static_cast<double>(m_basis.count())); }

    void survey() {
        const auto make = [&](qsizetype position) {
            return withEvaluator(position,
                                 [&](Evaluator& evaluator) { return surveyOf(m_basis, evaluator, position); });
        };
        inOrder(m_basis.count(), make, [&](AnalyteSurvey made) {
            m_surveys << std::move(made);
            countOne();
        });
        if (m_request.compact)
            putPoorestFirst(m_surveys);
    }

    void noteRecalculation(Report& head) {
        const Study& study = m_basis.study;
        if (const Text notice = errataNotice(study, reviewErrata(study, m_request.analyte, m_basis.progress));
            !notice.isEmpty())
            m_notices << Paragraph{notice, Paragraph::Warning};
        if (std::ranges::none_of(m_surveys, &AnalyteSurvey::differsFromSigned) &&
            std::ranges::none_of(m_sums, &JudgedSum::differsFromSigned))
            return;
        if (std::exchange(head.inForce, false))
            head.banner = Text::tr("NOT VERIFIED: THE SIGNED FIGURES DO NOT RECALCULATE");
        m_notices << Paragraph{
            Text::tr("These are the figures as signed, calculated by Miara %1. Miara %2 calculates some of "
                     "them differently; plots and notes follow the new calculation.")
                .arg(study.signedResults.version, programVersion()),
            Paragraph::Warning};
    }

    /// In a dossier only the report, which is signed, repeats what the first page says.
    [[nodiscard]] QList<Block> opening(const QString& form) const {
        return m_basis.isDossier() && form != report::form ? QList<Block>()
                                                           : m_notices + openingBlocks(m_basis, form);
    }

    /// The notes on the request, and the signatures of a form that is printed alone.
    [[nodiscard]] QList<Block> ending(const QString& form) const {
        QList<Block> blocks;
        for (const Text& note : m_request.notes)
            blocks << Paragraph{note, Paragraph::Note};
        return m_basis.isDossier() || form == report::form ? blocks : blocks + closingBlocks(m_basis, form);
    }

    /// The evidence that has no form of its own follows as an annex, so that the report keeps to its page.
    void addSignedReport(Section form, const QList<Block>& own, const QList<Block>& further) {
        form.blocks = opening(form.form) + own + closingBlocks(m_basis, form.form) + ending(form.form);
        form.restated = firstVerdictIn(own) << rangeAndUncertainty(m_first);
        m_sink.add(form);
        if (!further.isEmpty())
            m_sink.add(Section{form.form, form.number, Text::tr("Annex to the report"), form.version, further,
                               form.analyte});
    }

    void addOneAnalyte() {
        const AnalytePart part(m_basis, m_first);
        for (Section form : std::as_const(m_outline)) {
            if (isAnnex(form.form) || (m_basis.isDossier() && !part.hasData(form.form)))
                continue;
            form.analyte = part.title();
            form.anchor = anchorOf(form.form, m_first.inputs().analyte());
            form.runsOn = m_basis.isDossier() && !beginsPage(form.form);
            auto [own, further] = part.blocksOf(form.form);
            if (form.form == report::form && !own.isEmpty()) {
                addSignedReport(form, own + sumVerdictBlocks(m_sums), further);
                continue;
            }
            form.blocks = opening(form.form) + own + further + ending(form.form);
            m_sink.add(form);
        }
        if (m_request.withFindings)
            m_sink.add(m_basis.findings(m_first));
    }

    /// They are the report's annex; no other form gets any.
    void addSumWorkings(const Section& form) {
        if (form.form != report::form)
            return;
        if (const QList<Block> blocks = sumWorkings(m_sums); !blocks.isEmpty())
            m_sink.add(Section{form.form, form.number, Text::tr("Annex to the report"), form.version, blocks});
    }

    void addSeveralAnalytes() {
        QStringList described;
        for (const Form& form : forms())
            if (m_request.compact || includes(form.id))
                described << form.id;
        const CommonPart common = AnalytePart(m_basis, m_first).common(described);
        for (Section form : std::as_const(m_outline)) {
            if (isAnnex(form.form) || (m_basis.isDossier() && form.form != report::form && form.form != plan::form))
                continue;
            form.blocks = opening(form.form);
            if (form.form == report::form) {
                form.blocks += summaryBlocks(m_basis, m_surveys, m_sums) + closingBlocks(m_basis, form.form);
                form.restated = firstVerdictIn(form.blocks);
            }
            if (form.form == plan::form)
                form.blocks += planVerdictBlocks(m_basis, m_surveys) + sharedPlanBlocks(m_basis) +
                               sumDefinitions(sumsOf(m_basis.study.content));
            if (form.form == plan::form || !m_basis.isDossier())
                form.blocks += common.blocks;
            m_sink.add(form);
            addSumWorkings(form);
        }
        const auto make = [&](qsizetype index) {
            return withEvaluator(m_surveys.at(index).position, [&](Evaluator& evaluator) {
                return std::pair(sectionsOf(evaluator, common),
                                 m_request.withFindings ? m_basis.findings(evaluator) : QList<Findings>());
            });
        };
        // The signed page is about all analytes, so its header must name none.
        bool followsSignatures = m_request.form == report::form;
        const auto take = [&](std::pair<QList<Section>, QList<Findings>> made) {
            for (Section& section : made.first) {
                section.runsOn = !std::exchange(followsSignatures, false) && section.runsOn;
                m_sink.add(std::move(section));
            }
            m_sink.add(made.second);
            countOne();
        };
        // Short runs, because all the forms of one analyte take nearly half a megabyte.
        inOrder(m_surveys.size(), make, take, 3);
        Section last = m_outline.front();
        last.blocks = isAnnex(last.form) ? QList<Block>() : ending(last.form);
        last.anchor.clear();
        last.runsOn = true;
        if (!last.blocks.isEmpty())
            m_sink.add(last);
    }

    [[nodiscard]] QList<Section> sectionsOf(Evaluator& evaluator, const CommonPart& common) const {
        const AnalytePart part(m_basis, evaluator, common.said);
        const bool ownPages = m_basis.isDossier() || m_request.compact;
        QList<Section> sections;
        for (Section form : m_outline) {
            if (isAnnex(form.form) || form.form == plan::form || (m_basis.isDossier() && !part.hasData(form.form)))
                continue;
            if (sections.isEmpty())
                form.blocks = part.opening() + (ownPages ? m_notices : QList<Block>());
            const auto [own, further] = m_request.compact ? FormBlocks{part.evidence()} : part.blocksOf(form.form);
            form.blocks += own + further;
            form.analyte = std::get<Heading>(part.opening().front()).text;
            form.anchor = anchorOf(form.form, evaluator.inputs().analyte());
            form.runsOn = !sections.isEmpty() || !ownPages;
            form.onePage = m_request.compact;
            if (m_request.compact)
                form.title = Text::tr("Evidence for the report");
            sections << form;
        }
        return sections;
    }

    const ProtocolBasis& m_basis;
    const ProtocolRequest& m_request;
    ReportSink& m_sink;
    Evaluator m_first;
    QList<Section> m_outline;
    Surveys m_surveys;
    JudgedSums m_sums;
    QList<Block> m_notices; ///< that the figures are not today's
    double m_done = 0;
};

class ReportCollector : public ReportSink {
public:
    void begin(const Report& head) override {
        report = head;
        report.sections.clear();
    }
    void add(Section section) override { report.sections << std::move(section); }
    void add(const QList<Findings>& findings) override { report.findings += findings; }

    Report report;
};

} // namespace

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
    ProtocolBuilder(basis, sink).stream();
}

void writeProtocolXlsx(const QString& path, const ProtocolBasis& basis, Language language) {
    writeXlsx(
        path, [&](ReportSink& sink) { streamProtocol(basis, sink); }, language);
}

} // namespace miara
