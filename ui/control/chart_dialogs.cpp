#include "ui/control/chart_dialogs.h"

#include "core/control/record.h"
#include "core/study/scale.h"
#include "ui/approval/credentials.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"
#include "ui/control/fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QSpinBox>

namespace miara {
namespace {

/// By the analyte's other charts, else by the unit.
bool hasNoTrueZero(const Content& record, const QString& analyte, const QString& unit) {
    for (qsizetype i = 0; i < record.analytes.size(); ++i)
        if (analyteOfChart(record, i) == analyte)
            return isChartOnIntervalScale(Inputs(record, i), stats::missing);
    return isUnitWithoutZero(unit);
}

/// A study's first chart tells what kind of results its method has. Any other record may have any kind of chart.
QList<chart::Kind> kindsOfChartFor(const Content& record, const QString& analyte, bool hasTrueZero) {
    using enum chart::Kind;
    const QList ofAmounts = hasTrueZero ? QList{X, Blank, Recovery, Range, RelativeRange} : QList{X, Range};
    const QList ofCounts{Logarithm, LogRange, Positive, Negative};
    for (qsizetype i = 0; i < record.analytes.size() && !record.setting(allAnalytes, chart::studyId).isEmpty(); ++i)
        if (const chart::Kind first = Inputs(record, i).choice(chart::kind); analyteOfChart(record, i) == analyte)
            return !chart::hasLimits(first)        ? QList{Positive, Negative, X}
                   : chart::takesLogarithms(first) ? ofCounts
                                                   : ofAmounts;
    return hasTrueZero ? ofAmounts + ofCounts : ofAmounts;
}

void offerOnly(QComboBox* list, const QList<chart::Kind>& offered) {
    for (int row = 0; row < list->count(); ++row)
        qobject_cast<QListView*>(list->view())->setRowHidden(row, !offered.contains(static_cast<chart::Kind>(row)));
    if (!offered.contains(static_cast<chart::Kind>(list->currentIndex())))
        list->setCurrentIndex(static_cast<int>(offered.front()));
}

void showRows(QFormLayout* form, const QList<QWidget*>& fields, bool visible) {
    for (QWidget* field : fields)
        form->setRowVisible(field, visible);
}

/// Adds the fields of a new chart, and returns what reads them.
std::function<NewChart()> addChartFields(QFormLayout* form, const Content& record, QDate today) {
    auto* analyte = new QComboBox;
    analyte->setObjectName("analyte");
    analyte->setEditable(true);
    analyte->addItems(analytesOfRecord(record));
    const Text fromStudy =
        record.setting(allAnalytes, chart::studyId).isEmpty() ? Text() : Text::tr("From the validation, if empty");
    QLineEdit* name = addLine(form, "name", Text::tr("Name of the chart"));
    addField(form, Text::tr("Analyte"), analyte);
    QComboBox* kind = addChoices(form, chart::kind);
    QLineEdit* material = addLine(form, "material", Text::tr("Control material"));
    QLineEdit* unit = addLine(form, "unit", Text::tr("Unit of the result"), {}, fromStudy);
    auto* replicates = new QSpinBox;
    replicates->setObjectName("replicates");
    replicates->setRange(1, stats::mostReplicates);
    addField(form, Text::tr("Results in a run"), replicates);
    QLineEdit* spike = addLine(form, "spike", Text::tr("Level of the spike"));
    QLineEdit* centre = addLine(form, "centre", Text::tr("Central line"), {}, fromStudy);
    QLineEdit* sd = addLine(form, "sd", Text::tr("Target for s"), {},
                            fromStudy.isEmpty() ? settingKind(chart::sd).help : fromStudy);
    QComboBox* target = addChoices(form, chart::target);
    QLineEdit* resolution =
        addLine(form, "resolution", settingKind(plan::resolution).label, {},
                fromStudy.isEmpty() ? Text::tr("The step in which results are read") : fromStudy);
    QComboBox* rules = addChoices(form, chart::rules);
    QLineEdit* lot = addLine(form, "lot", Text::tr("Lot of the control material"));
    QLineEdit* reference = addLine(form, "reference", Text::tr("Reference value"));
    QLineEdit* uReference = addLine(form, "uReference", Text::tr("u(reference)"));
    auto* partial = new QCheckBox(shown(settingKind(chart::partial).label));
    form->addRow(partial);
    const auto chosen = [kind] { return static_cast<chart::Kind>(kind->currentIndex()); };
    const auto adapt = [=] {
        const bool ranges = chart::plotsRanges(chosen());
        replicates->setMinimum(ranges ? 2 : 1);
        form->setRowVisible(spike, chosen() == chart::Kind::Recovery);
        form->setRowVisible(unit, chosen() != chart::Kind::Recovery && chart::hasLimits(chosen()));
        const bool limited = chart::hasLimits(chosen());
        const bool logs = chart::takesLogarithms(chosen());
        form->setRowVisible(resolution, limited && !logs && chosen() != chart::Kind::Recovery &&
                                            chosen() != chart::Kind::RelativeRange);
        showRows(form, {sd, target, rules}, limited);
        showRows(form, {centre, reference, uReference, partial}, limited && !ranges);
        centre->setPlaceholderText(shown(logs ? Text::tr("The material's count, as log₁₀") : fromStudy));
        reference->setPlaceholderText(QString(logs ? "log₁₀" : ""));
        uReference->setPlaceholderText(reference->placeholderText());
    };
    const auto offerKinds = [=] {
        const bool relative = !hasNoTrueZero(record, analyte->currentText().trimmed(), unit->text());
        offerOnly(kind, kindsOfChartFor(record, analyte->currentText().trimmed(), relative));
        if (fromStudy.isEmpty())
            sd->setPlaceholderText(relative ? shown(settingKind(chart::sd).help) : unit->text().trimmed());
    };
    QObject::connect(analyte, &QComboBox::currentTextChanged, form, offerKinds);
    QObject::connect(unit, &QLineEdit::textChanged, form, offerKinds);
    offerKinds();
    QObject::connect(kind, &QComboBox::currentIndexChanged, form, adapt);
    adapt();
    return [=] {
        const auto number = [&](QLineEdit* field) {
            return form->isRowVisible(field) ? numberIn(field) : stats::missing;
        };
        return NewChart{name->text().trimmed().isEmpty() ? analyte->currentText() : name->text(),
                        chosen(),
                        analyte->currentText().trimmed(),
                        material->text(),
                        unit->text().trimmed(),
                        number(centre),
                        parseTolerance(form->isRowVisible(sd) ? sd->text() : QString(), false),
                        static_cast<chart::Target>(target->currentIndex()),
                        number(spike),
                        partial->isChecked(),
                        {.from = today,
                         .replicates = replicates->value(),
                         .rules = static_cast<stats::RuleFamily>(rules->currentIndex()),
                         .lot = lot->text(),
                         .reference = number(reference),
                         .uReference = number(uReference)},
                        plan::Scale::Automatic,
                        number(resolution)};
    };
}

QString askRecordPath(QWidget* parent, const QString& name) {
    return askSavePath(parent, shown(Text::tr("Control record")), shown(Text::tr("Control record")), "miara",
                       shown(Text::join({name, Text::tr("control charts")}, " – ")));
}

} // namespace

QString startRecordFromStudy(QWidget* parent, const Document& study) {
    QString path;
    QList<Text> notes;
    const bool started = runShowingProblems(parent, [&] {
        if (study.path().isEmpty())
            throw Problem(Text::tr("Save the study first: its control record must be able to find it."));
        const ApprovedStudy approved = approvedStudy(study.study(), study.path(), study.approvalContext());
        path = askRecordPath(parent, QFileInfo(study.path()).completeBaseName());
        if (path.isEmpty())
            throw Cancelled();
        Content content;
        runWithProgress(parent, shown(Text::tr("Calculating…")), [&, today = todayOf(study)](Progress*) {
            content = recordFromStudy(approved, path, today, notes);
        });
        if (QFileInfo::exists(path) && !isControlRecord(loadStudy(path).content))
            throw Problem(Text::tr("This is a validation study, not a control record."));
        StudyFile(path, study.stamp().who).save(newStudy(study.stamp(), content), true);
    });
    if (started && !notes.isEmpty())
        showMessage(parent, Text::join(notes.mid(0, 15), "\n"), QMessageBox::Information);
    return started ? path : QString();
}

QString startRecordOnItsOwn(QWidget* parent, const Document::Clock& clock) {
    FormDialog dialog(parent, shown(Text::tr("Control record")));
    auto* form = new QFormLayout;
    dialog.body->addLayout(form);
    dialog.setMinimumWidth(560);
    const Content empty = emptyRecord({}, acceptedLaboratory());
    const QLineEdit* method = addLine(form, "method", Text::tr("Test method"));
    const auto chart = addChartFields(form, empty, dayOf(clock()));
    QString path;
    dialog.confirm = [&] {
        Content content = withChart(empty, chart());
        content.setSetting(allAnalytes, plan::method, method->text().trimmed());
        path = askRecordPath(&dialog, content.analytes.front().name);
        if (path.isEmpty())
            throw Cancelled();
        StudyFile(path, clock().who).save(newStudy(clock(), content), true);
    };
    return dialog.exec() == QDialog::Accepted ? path : QString();
}

void askNewChart(QWidget* parent, Document& record) {
    FormDialog dialog(parent, shown(Text::tr("New chart")));
    auto* form = new QFormLayout;
    dialog.body->addLayout(form);
    dialog.setMinimumWidth(560);
    const auto chart = addChartFields(form, record.content(), todayOf(record));
    dialog.confirm = [&] {
        record.edit(withChart(record.content(), chart()));
        record.setAnalyte(record.content().analytes.size() - 1);
    };
    dialog.exec();
}

void askRemark(QWidget* parent, Document& record, ChartStates states, int row) {
    const qsizetype own = record.analyte();
    const ControlChart& chart = states[own].chart;
    const Run& run = runInRow(chart, row);
    const Remark before = chart.remarkOn(run);
    FormDialog dialog(parent, shown(Text::tr("Cause, action and notes")));
    dialog.setMinimumWidth(620);
    dialog.body->addWidget(
        wrappedLabel(Text::notation("%1, %2: %3. %4")
                         .arg(chart.name, chart.nameOf(run), valueOf(chart, run).withUnit(chart.unit()),
                              answerFor(chart, run))));
    auto* form = new QFormLayout;
    dialog.body->addLayout(form);
    const QLineEdit* cause = addLine(form, "cause", Text::tr("Cause"), before.cause);
    const QLineEdit* action = addLine(form, "action", Text::tr("Action taken"), before.action);
    const QLineEdit* note = addLine(form, "note", Text::tr("Note"), before.note);
    const RunMakers makers = chart.makersOf(run);
    const QLineEdit* analyst = addLine(form, "analyst", Text::tr("Analyst"), makers.analyst);
    const QLineEdit* instrument = addLine(form, "instrument", Text::tr("Instrument"), makers.instrument);
    // One fault mostly shows in several analytes.
    QList<std::pair<qsizetype, const Run*>> others;
    for (qsizetype i = 0; i < states.size(); ++i)
        for (const Run& other : states[i].chart.between(run.date, run.date))
            if (&other != &run && states[i].chart.isOpen(other))
                others.emplace_back(i, &other);
    auto* all =
        new QCheckBox(shown(Text::tr("The same for the %n other open run(s) of that day", nullptr, others.size())));
    all->setObjectName("allOpen");
    dialog.body->addWidget(all);
    all->setVisible(!others.isEmpty());
    dialog.confirm = [&] {
        Content next = withRemark(record.content(), own, run.date, chart.labelOf(run),
                                  {note->text(), cause->text(), action->text()}, record.stamp());
        next = withMakers(next, own, run.date, chart.labelOf(run), {analyst->text(), instrument->text()});
        for (const auto& [i, other] : all->isChecked() ? others : decltype(others)())
            next =
                withRemark(next, i, run.date, states[i].chart.labelOf(*other),
                           {states[i].chart.remarkOn(*other).note, cause->text(), action->text()}, record.stamp());
        if (!requestEdit(&dialog, record, next))
            throw Cancelled();
    };
    dialog.exec();
}

void followStudy(QWidget* parent, Document& record) {
    runShowingProblems(parent, [&] {
        const ApprovalContext approvalContext{acceptedLaboratory(), {}, record.stamp().when.left(10)};
        QString path;
        try {
            path = studyFileOf(record.content(), record.path());
        } catch (const Problem&) {
            path = askOpenPath(parent, shown(Text::tr("Study")), shown(Text::tr("Study")) + " (*.miara)");
        }
        if (path.isEmpty())
            return;
        const ApprovedStudy approved = approvedStudy(loadStudy(path), path, approvalContext);
        record.edit(withApprovedStudy(record.content(), approved, record.path()));
        showMessage(parent,
                    Text::tr("Reviews now compare the runs with revision %1, fingerprint %2. The limits stay.")
                        .arg(approved.study.revision(), fingerprintOf(approved.study)),
                    QMessageBox::Information);
    });
}

} // namespace miara
