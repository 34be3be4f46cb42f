#pragma once

#include <QString>

// A file in tests/fixtures/tables holds the cases of one data-driven test, each with a table as a laboratory would
// write it:
//
//     === the case's name
//     command: linearity
//     options: --fill-down
//     expected: what is read
//
//     the table, up to the empty line before the next case
//
// A case that must be refused has "refusal: part of the message" in place of "expected". Any key may be left out.
namespace miara::test {

/// Adds the column `table` (QByteArray), `options` (QStringList), and `command`, `expected` and `refusal`
/// (QString). Each case gives two rows: with and without a line end after the table.
void addTableCases(const QString& file);

/// Fails unless `found` is what the current case expects, or "refused: " and a message with the case's refusal.
void checkTableCase(const QString& found);

} // namespace miara::test
