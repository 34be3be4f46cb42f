#pragma once

#include "core/study/problem.h"

namespace miara {

/// Of a table file, packed or unpacked.
inline constexpr qint64 largestFile = 100'000'000;

/// Throws Problem, which like all problems with a file begins with its path.
QByteArray readFile(const QString& path, qint64 largest = largestFile);

/// Replaces the file whole or not at all. Throws Problem.
void writeFile(const QString& path, const QByteArray& bytes);

/// One name for a file, whichever link leads to it, and whether or not it exists yet.
QString identityOf(const QString& path);

Text aboutFile(const QString& path, const Text& message);

/// Runs `work`, and puts the path before the message of any problem.
template <class Work>
auto withPathInProblems(const QString& path, Work work) {
    try {
        return work();
    } catch (Problem& problem) {
        problem.message = aboutFile(path, problem.message);
        throw;
    }
}

} // namespace miara
