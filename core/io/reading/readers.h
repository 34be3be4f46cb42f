#pragma once

#include "core/io/reading/sheet.h"

// From a file's bytes to its sheets. Every function throws Problem.
namespace miara {

struct ReadOptions {
    QString encoding{};     ///< empty to detect it
    bool oneColumn = false; ///< whether one column is a whole table, which makes 0,012 one number and not two
    Progress* progress = nullptr;
};

/// Tells the format by the content, not by the name.
QList<Sheet> readSheets(const QByteArray& bytes, const ReadOptions& options);

struct DecodedText {
    QString text{};
    Text assumption{};
};

const QStringList& encodingNames();
DecodedText decodeText(const QByteArray& bytes, const QString& encoding);

/// Finds the delimiter, unless one is given.
Sheet readDelimitedText(QStringView text, const ReadOptions& options, QChar delimiter = {});

class Archive;
void readXlsx(Archive& archive, SheetBuilder& builder);
void readOds(Archive& archive, SheetBuilder& builder);
void readXls(const QByteArray& bytes, SheetBuilder& builder);

} // namespace miara
