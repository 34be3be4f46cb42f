#include "ui/control/review_dialog.h"

#include "core/control/review_protocol.h"
#include "core/files/files.h"
#include "ui/approval/credentials.h"
#include "ui/approval/signing_dialog.h"
#include "ui/common/block_view.h"
#include "ui/common/preferences.h"
#include "ui/control/fields.h"
#include "ui/print/output.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateEdit>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace miara {
namespace {

class ReviewDialog : public QDialog {
public:
    ReviewDialog(QWidget* parent, Document& record)
        : QDialog(parent), m_record(record), m_which(new QComboBox), m_from(dayField("from", todayOf(record))),
          m_to(dayField("to", todayOf(record))), m_view(new BlockView),
          m_sign(pushButton(shown(Text::tr("Sign…")), "signReview", this,
                            [this] { runShowingProblems(this, [this] { sign(); }); })),
          m_revise(pushButton(shown(Text::tr("Revise the study with these runs…")), "revise", this,
                              [this] { runShowingProblems(this, [this] { revise(); }); })),
          m_notices(noticesOnStudy(record.content(), record.path(),
                                   {acceptedLaboratory(), {}, record.stamp().when.left(10)})) {
        setWindowTitle(shown(Text::tr("Review of control charts")));
        m_which->setObjectName("which");
        m_which->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_view->setObjectName("reviewSummary");
        m_from->setAccessibleName(shown(Text::tr("The first day")));
        m_to->setAccessibleName(shown(Text::tr("The last day")));
        auto* head = new QHBoxLayout;
        head->addWidget(m_which);
        head->addStretch();
        for (QWidget* part : QList<QWidget*>{m_from, new QLabel("–"), m_to})
            head->addWidget(part);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(
            pushButton(shown(Text::tr("Preview…")), "preview", this, [this] { print(Output::Preview); }));
        buttons->addWidget(pushButton("PDF…", "pdf", this, [this] { print(Output::Pdf); }));
        buttons->addStretch();
        buttons->addWidget(m_revise);
        // Only the runs of an X chart can join a study.
        bool hasMeans = false;
        for (qsizetype i = 0; i < record.content().analytes.size(); ++i)
            hasMeans |= Inputs(record.content(), i).choice(chart::kind) == chart::Kind::X;
        if (!hasMeans)
            m_revise->hide();
        buttons->addWidget(m_sign);
        buttons->addWidget(pushButton(shown(Text::tr("Close")), "close", this, [this] { reject(); }));
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(head);
        layout->addWidget(m_view, 1);
        layout->addLayout(buttons);
        resize(QSize(940, 640).boundedTo(screen()->availableSize() - QSize(16, 48)));
        for (QDateEdit* field : {m_from, m_to}) {
            field->setKeyboardTracking(false);
            connect(field, &QDateEdit::dateChanged, this, [this] { refresh(); });
        }
        connect(m_which, &QComboBox::activated, this, [this] { choose(); });
        listReviews();
        choose();
    }

    QString revised;

private:
    [[nodiscard]] qsizetype signedAt() const { return m_which->currentData().toLongLong(); }
    [[nodiscard]] DateRange days() const { return {m_from->date(), m_to->date()}; }

    [[nodiscard]] QList<Text> noticesOfToday() const {
        return m_notices + withRoutine({.today = m_record.stamp().when.left(10)}, m_record.methodState()).holds;
    }

    void listReviews() {
        m_which->clear();
        m_which->addItem(shown(Text::tr("A new review")), -1);
        for (const qsizetype place : signedReviews(m_record.study())) {
            const Entry& entry = m_record.study().history[place];
            m_which->insertItem(1, shown(Text::tr("Signed by %1 on %2").arg(entry.who, entry.when.left(10))),
                                place);
        }
    }

    void choose() {
        const DateRange chosen =
            signedAt() < 0 ? daysToReview(m_record.study()) : daysOf(m_record.study().history[signedAt()]);
        for (const auto& [field, day] : {std::pair(m_from, chosen.from), std::pair(m_to, chosen.to)}) {
            const QSignalBlocker quiet(field);
            field->setDate(day);
            field->setEnabled(signedAt() < 0);
        }
        refresh();
    }

    void refresh() {
        const Study& record = m_record.study();
        const qsizetype entries = signedAt() < 0 ? record.history.size() : signedAt();
        m_summary.clear();
        try {
            const Review review = reviewOf(signedAt() < 0 ? record.content : contentFromHistory(record, entries),
                                           days(), nullptr, record.history.value(signedAt()));
            m_passes = review.passes();
            m_summary = reviewSummary(review, record, entries);
            for (const Text& notice : signedAt() < 0 ? noticesOfToday() : m_record.faults().mid(0, 1))
                m_summary.insert(1, Paragraph{notice, Paragraph::Warning});
            m_view->setBlocks(m_summary);
        } catch (const Problem& problem) {
            m_view->setBlocks({Paragraph{problem.message, Paragraph::Verdict, Outcome::Inconclusive}});
        }
        m_sign->setEnabled(!m_summary.isEmpty() && signedAt() < 0 && m_record.heldBy().isEmpty());
        m_revise->setEnabled(!m_summary.isEmpty() && !m_record.path().isEmpty() &&
                             !m_record.content().setting(allAnalytes, chart::studyId).isEmpty());
    }

    void print(Output output) {
        ReviewRequest request{
            days(), signedAt(), {acceptedLaboratory()}, signedAt() < 0 ? noticesOfToday() : QList<Text>()};
        // A signature that is not saved yet may still be discarded.
        if (m_record.isModified())
            request.approvalContext.onDisk = m_record.approvalContext(false).onDisk;
        Report report;
        if (runShowingProblems(this, [&] {
                runWithProgress(this, shown(Text::tr("Calculating…")),
                                [&, record = m_record.study()](Progress* progress) {
                                    report = reviewProtocol(record, request, progress);
                                });
            }))
            outputReport(this, report, output, windowTitle());
    }

    void sign() {
        SigningDialog dialog(this, "reviewed", currentLaboratory(this), m_summary,
                             [this] { return m_record.stamp(); });
        if (m_passes)
            dialog.offerPeriodicReview();
        dialog.sign = [&](const Signer& signer, const SigningRequest& signing) {
            Study next = m_record.study();
            signReview(next, days(), signer, signing);
            m_record.applySigned(next);
        };
        if (dialog.exec() != QDialog::Accepted)
            return;
        listReviews();
        m_which->setCurrentIndex(1);
        choose();
        if (!m_record.path().isEmpty())
            m_record.save();
    }

    void revise() {
        StudyFile file(studyFileOf(m_record.content(), m_record.path()), m_record.stamp().who);
        if (!file.heldBy().isEmpty())
            throw Problem(aboutFile(file.path(), file.heldBy()));
        const Study study = file.load();
        SigningDialog dialog(this, "revision", currentLaboratory(this), m_summary,
                             [this] { return m_record.stamp(); });
        dialog.sign = [&](const Signer& signer, const SigningRequest& signing) {
            Study next = study;
            reviseWithRuns(next, m_record.study(), days(), signer, signing);
            file.save(next);
        };
        if (dialog.exec() != QDialog::Accepted)
            return;
        revised = file.path();
        accept();
    }

    Document& m_record;
    QComboBox* m_which;
    QDateEdit* m_from;
    QDateEdit* m_to;
    BlockView* m_view;
    QPushButton* m_sign;
    QPushButton* m_revise;
    QList<Text> m_notices;
    bool m_passes = false;
    QList<Block> m_summary; ///< empty where these days cannot be reviewed
};

} // namespace

QString showReview(QWidget* parent, Document& record) {
    ReviewDialog dialog(parent, record);
    dialog.exec();
    return dialog.revised;
}

} // namespace miara
