#pragma once

#include "core/report/evaluation.h"
#include "core/study/choice.h"
#include "core/study/problem.h"

// One analysis of one table file, with the command line's options. The self-test takes the same path.
namespace miara {

struct Option {
    QString name{};
    QString valueName{}; ///< empty for a flag
    Text help{};
    QString setting{}; ///< that its value goes to
};

/// The values given, by option name.
using Arguments = QMap<QString, QStringList>;

struct ParsedArguments {
    Arguments options{};
    QStringList positional{};

    [[nodiscard]] bool has(const QString& name) const { return options.contains(name); }
    [[nodiscard]] QString value(const QString& name) const { return has(name) ? options[name].last() : QString(); }
};

Problem badOption(const QString& name, const Text& cause);
/// Of NAME=VALUE. Throws Problem.
std::pair<QString, QString> splitPair(const QString& option, const QString& text);

/// Throws Problem.
ParsedArguments parseArguments(const QStringList& arguments, const QList<Option>& options);

/// Each id is a command and a step.
const QList<Choice>& analysisCommands();
QList<Option> analysisOptions(const QString& command);

struct AnalysisInput {
    Content imported{};
    Content content{}; ///< with the outliers excluded, where that was asked for
    QList<Text> notes{};
};

/// Throws Problem, naming the file.
AnalysisInput prepareAnalysis(const QString& command, const QString& path, const ParsedArguments& arguments,
                              Language language);

} // namespace miara
