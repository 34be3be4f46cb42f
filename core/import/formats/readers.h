#pragma once

#include "core/import/formats/sheet.h"

#include <QMap>

#include <optional>

// From a file's bytes to its sheets. Every function throws Problem.
namespace miara {

struct ReadOptions {
    QString encoding{};     ///< empty to detect it
    bool oneColumn = false; ///< whether one column is a whole table, which makes 0,012 one number and not two
    Progress* progress = nullptr;
};

/// Tells the format by the content, not by the name.
QList<Sheet> readSheets(const QByteArray& bytes, const ReadOptions& options);

/// The copied cells with all their digits, from the clipboard's data by MIME type. Nothing where it has no stored
/// numbers, so that its plain text says as much.
std::optional<Sheet> readClipboard(const QMap<QString, QByteArray>& formats);

struct DecodedText {
    QString text{};
    Text assumption{};
};

const QStringList& encodingNames();
DecodedText decodeText(const QByteArray& bytes, const QString& encoding);
/// As `decodeText`, but heeding the encoding that HTML or XML declares.
DecodedText decodeMarkup(const QByteArray& bytes, const QString& encoding);

/// Finds the delimiter, unless one is given.
Sheet readDelimitedText(QStringView text, const ReadOptions& options, QChar delimiter = {});

class Archive;
void readXlsx(Archive& archive, SheetBuilder& builder);
void readOds(Archive& archive, SheetBuilder& builder);
/// A compound file, or the bare stream of records that belongs in one.
bool isXls(const QByteArray& bytes);
void readXls(const QByteArray& bytes, SheetBuilder& builder);
void readXmlSpreadsheet(const QString& text, SheetBuilder& builder);
/// Stacks the page's tables in one sheet. With `titles`, the text around them becomes rows too.
void readHtml(const QString& text, SheetBuilder& builder, bool titles);

Problem notATable();
Problem encryptedWorkbook();
Problem unreadFormat(const QString& format);

} // namespace miara
