#pragma once

#include "core/text/problem.h"

#include <QMap>
#include <QStringList>

// A command line's options.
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
Problem conflictingOptions(const QString& first, const QString& second);
/// Of NAME=VALUE. Throws Problem.
std::pair<QString, QString> splitPair(const QString& option, const QString& text);

/// Throws Problem.
ParsedArguments parseArguments(const QStringList& arguments, const QList<Option>& options);

} // namespace miara
