#include "app/command.h"
#include "app/system.h"
#include "core/control/record.h"
#include "core/control/review_protocol.h"
#include "core/dossier/protocol.h"
#include "core/export/exports.h"
#include "core/files/files.h"
#include "core/files/preference.h"
#include "core/records/study_file.h"
#include "core/report/analysis.h"
#include "core/study/editing.h"
#include "core/study/steps.h"

#include <atomic>
#include <future>
#include <thread>

namespace miara {
namespace {

struct Share {
    QByteArrayList output;
    QList<Text> problems;
    bool anyCalculated = false;
};

Share analyseShare(const Invocation& call, const AnalysisInput& input, qsizetype first, qsizetype end) {

    Share share;
    ResultsJson json(call.language, input.notes);
    for (qsizetype analyte = first; analyte < end; ++analyte) {
        Evaluator evaluator(Inputs(input.content, analyte));
        const Evaluation& evaluation = evaluator.of(call.command);
        const QString& name = evaluator.inputs().analyte();
        share.anyCalculated |= evaluation.isCalculated();
        if (!evaluation.isCalculated())
            share.problems << Text::join({name, Text::join(evaluation.first().allNotes().mid(0, 10))}, ": ");
        if (call.has("json")) {
            for (const Findings& level : evaluation.levels)
                json.add(level, false);
        } else {
            const QList<Block> heading{Heading{Text::join({step(call.command).title, name}, ": "), 1}};
            share.output +=
                plainText(heading + describeStep(evaluator, call.command, Medium::Screen), call.language).toUtf8();
        }
    }
    if (call.has("json"))
        share.output = json.lines();
    return share;
}

/// Analytes are independent, so each core takes the next few until none is left; the output keeps their order.
std::vector<Share> analyseAll(const Invocation& call, const AnalysisInput& input) {
    constexpr qsizetype length = 8;
    const qsizetype count = input.content.analytes.size();
    std::vector<Share> shares(static_cast<std::size_t>((count + length - 1) / length));
    std::atomic<qsizetype> next = 0;
    const auto work = [&] {
        for (qsizetype first = next.fetch_add(length); first < count; first = next.fetch_add(length))
            shares[static_cast<std::size_t>(first / length)] =
                analyseShare(call, input, first, std::min(count, first + length));
    };
    std::vector<std::future<void>> others;
    for (qsizetype i = 1; i < std::min<qsizetype>(count / 32, std::thread::hardware_concurrency()); ++i)
        others.push_back(std::async(std::launch::async, [&] {
            preferLargePages();
            work();
        }));
    work();
    for (std::future<void>& other : others)
        other.get();
    return shares;
}

void writeFiles(const Invocation& call, const AnalysisInput& input) {
    const Stamp stamp = Stamp::now(preferences::userName.get());
    Study study = newStudy(stamp);
    applyEdit(study, input.imported, stamp, "import");
    applyEdit(study, input.content, stamp);
    // Both are checked before either is written.
    const QString pdf = call.has("pdf") ? call.output("pdf") : QString();
    const bool routine = step(call.command).routine;
    if (call.has("save"))
        StudyFile(call.output("save"), stamp.who)
            .save(routine ? newStudy(stamp, recordFromTables(input.content)) : study, true);
    if (call.has("pdf"))
        call.graphics->writePdf(
            pdf,
            routine ? chartsProtocol(study, {}, input.notes)
                    : buildProtocol(study,
                                    {.form = step(call.command).form, .step = call.command, .notes = input.notes}),
            call.language);
}

ExitStatus runAnalysis(const Invocation& call) {
    preferLargePages();
    choosePatternEngine(call.file());
    // Kept until the process ends, which frees its cells at once instead of one by one.
    static const AnalysisInput* const kept =
        new AnalysisInput(prepareAnalysis(call.command, call.file(), call, call.language));
    const AnalysisInput& input = *kept;
    const std::vector<Share> shares = analyseAll(call, input);
    if (std::ranges::none_of(shares, &Share::anyCalculated)) {
        QList<Text> problems;
        for (const Share& share : shares)
            problems += share.problems;
        throw Problem(aboutFile(call.file(), Text::join(problems.mid(0, 20), "\n")));
    }
    if (call.has("save") || call.has("pdf"))
        writeFiles(call, input);
    QByteArrayList parts;
    for (const Share& share : shares)
        parts << share.output;
    if (call.has("json")) {
        printPieces(ResultsJson::document(parts));
        return Done;
    }
    printPieces(parts);
    for (const Text& note : input.notes)
        printBytes(plainText({Paragraph{note}}, call.language).toUtf8());
    return Done;
}

} // namespace

QList<Command> analysisCommandList() {
    QList<Command> commands;
    for (const auto& [name, title] : analysisCommands())
        commands << Command{name, "TABLE", title,
                            analysisOptions(name) +
                                QList<Option>{{"json", {}, Text::tr("Print the results as JSON")},
                                              {"pdf", "OUT", Text::tr("Write the protocol")},
                                              {"save", "STUDY", Text::tr("Save the data as a study")}},
                            runAnalysis};
    return commands;
}

} // namespace miara
