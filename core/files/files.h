#pragma once

#include "core/text/problem.h"

#include <chrono>
#include <functional>

class QFile;
class QIODevice;

namespace miara {

/// Of a table file, packed or unpacked.
inline constexpr qint64 largestFile = 100'000'000;

/// Throws Problem, which like all problems with a file begins with its path.
QByteArray readFile(const QString& path, qint64 largest = largestFile);

/// What Miara itself keeps in a file.
enum class OwnFile { None, Study, Key, Laboratory, Mapping };

/// By its content, or by its name where that is damaged.
OwnFile ownFileAt(const QString& path);

/// The one guard under every write: a file of Miara's own gives way only to another of its kind. Throws Problem.
void requireReplaceable(const QString& path, OwnFile kind = OwnFile::None);

/// Repeats `attempt` for up to `patience`, until it gives true. Returns whether it did.
bool retried(const std::function<bool()>& attempt, std::chrono::milliseconds patience);

/// Replaces the file whole or not at all, if the guard allows it. Throws Problem.
void writeFile(const QString& path, const QByteArray& bytes, OwnFile kind = OwnFile::None);

/// The same for what is too large to hold: the whole of `source`, which is open.
void writeFile(const QString& path, QIODevice& source, OwnFile kind = OwnFile::None);

/// Whether the disk of a file's folder lacks the room for that many bytes, and a little more.
bool isDiskFull(const QString& path, qint64 needed = 0);

/// Makes the system write an open file out, so that a power cut does not take it.
bool flushToDisk(QFile& file);

/// Where a file is, whichever link leads to it, and whether or not it exists yet.
QString realPathOf(const QString& path);

/// The same for all paths of one file. On Windows they may also differ in capitals.
QString identityOf(const QString& path);
/// Whether it is that folder, or lies somewhere in it.
bool isWithin(const QString& path, const QString& folder);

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
