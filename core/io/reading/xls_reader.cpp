#include "core/io/reading/compound_file.h"
#include "core/io/reading/readers.h"
#include "core/io/reading/stored_numbers.h"

#include <array>
#include <bit>
#include <functional>

// Excel 95 to 2003 ([MS-XLS]). FreeXL, the one library for it in Debian 12, skips every cell that holds a formula
// or an error, and a calculated response would vanish without a word.
namespace miara {
namespace {

enum RecordType {
    FormulaRecord = 0x006,
    EndRecord = 0x00A,
    Date1904Record = 0x022,
    PasswordRecord = 0x02F,
    ContinueRecord = 0x03C,
    SheetRecord = 0x085,
    ManyRkRecord = 0x0BD,
    RichLabelRecord = 0x0D6,
    StyleRecord = 0x0E0,
    MergedRecord = 0x0E5,
    StringsRecord = 0x0FC,
    SharedLabelRecord = 0x0FD,
    NumberRecord = 0x203,
    LabelRecord = 0x204,
    BoolOrErrorRecord = 0x205,
    FormulaTextRecord = 0x207,
    RkRecord = 0x27E,
    FormatRecord = 0x41E,
    BeginRecord = 0x809,
};

/// A record with the CONTINUE records after it.
class Record {
public:
    explicit Record(ByteReader& stream) : type(stream.number(2)), bytes(stream.take(stream.number(2))) {
        for (ByteReader ahead = stream; ahead.left() >= 4 && ahead.number(2) == ContinueRecord; stream = ahead)
            m_continued << ahead.take(ahead.number(2));
    }

    /// Moves on to the next CONTINUE record where this part is used up. Returns whether it did.
    bool proceed() {
        if (bytes.left() > 0 || m_continued.isEmpty())
            return false;
        bytes = ByteReader(m_continued.takeFirst());
        return true;
    }

    /// Characters take one byte or two, and each CONTINUE record says anew which.
    QString unicodeText(int lengthSize) {
        proceed();
        const qsizetype length = bytes.number(lengthSize);
        quint64 flags = bytes.bits(1);
        qsizetype trailing = (flags & 8U) != 0 ? 4 * bytes.number(2) : 0;
        trailing += (flags & 4U) != 0 ? bytes.number(4) : 0;
        QString text;
        while (text.size() < length) {
            if (proceed())
                flags = bytes.bits(1);
            text += QChar(static_cast<char16_t>(bytes.number((flags & 1U) != 0 ? 2 : 1)));
        }
        for (; trailing > 0; --trailing) {
            proceed();
            bytes.take(1);
        }
        return text;
    }

    qsizetype type;
    ByteReader bytes;

private:
    QList<QByteArrayView> m_continued;
};

/// The top 30 bits of a double or a whole number, perhaps times 100.
double fromRk(quint64 rk) {
    const double value = (rk & 2U) != 0 ? static_cast<qint32>(rk) >> 2 : std::bit_cast<double>((rk & ~3ULL) << 32U);
    return (rk & 1U) != 0 ? value / 100 : value;
}

QString boolOrError(qsizetype code, bool isError) {
    static const QHash<qsizetype, QString> errors{{0, "#NULL!"}, {7, "#DIV/0!"}, {15, "#VALUE!"},
                                                  {23, "#REF!"}, {29, "#NAME?"}, {36, "#NUM!"}};
    return isError ? errors.value(code, "#N/A") : code != 0 ? "TRUE" : "FALSE";
}

class XlsReader {
public:
    XlsReader(QByteArray stream, SheetBuilder& builder) : m_stream(std::move(stream)), m_builder(builder) {}

    void read() {
        QList<std::pair<Sheet, qsizetype>> sheets;
        forEachRecord(0, [&](Record& record) {
            if (record.type == PasswordRecord)
                throw Problem(Text::tr("The workbook is damaged, or protected by a password."));
            if (record.type == Date1904Record && record.bytes.number(2) != 0)
                m_styles.useEpochOf1904();
            if (record.type == StyleRecord)
                m_styles.addStyle(static_cast<int>(record.bytes.bits(4) >> 16U));
            if (record.type == StringsRecord)
                readStrings(record);
            if (record.type == FormatRecord) {
                const auto id = static_cast<int>(record.bytes.number(2));
                m_styles.codes.insert(id, textOf(record, m_unicode ? 2 : 1));
            }
            if (record.type != SheetRecord)
                return;
            const qsizetype start = record.bytes.number(4);
            const bool hidden = record.bytes.number(1) != 0;
            if (record.bytes.number(1) == 0)
                sheets.emplace_back(Sheet{textOf(record, 1), {}, hidden}, start);
        });
        for (const auto& [sheet, start] : sheets) {
            m_builder.startSheet() = sheet;
            readSheet(start);
        }
    }

private:
    struct Placed {
        qsizetype row;
        qsizetype column;
        RawCell cell;
    };

    /// Of the substream that begins there, but not of the charts inside it.
    void forEachRecord(qsizetype start, const std::function<void(Record&)>& visit) {
        ByteReader stream(m_stream, start);
        int depth = 0;
        do {
            Record record(stream);
            if (++m_records > m_stream.size())
                throw damagedWorkbook(); // Sheets that overlap.
            if (m_records % 8192 == 0)
                m_builder.reached(m_stream.size() - stream.left(), m_stream.size());
            if (record.type == BeginRecord && start == 0 && depth == 0)
                m_unicode = record.bytes.number(2) >= 0x600;
            if (record.type == BeginRecord || record.type == EndRecord)
                depth += record.type == BeginRecord ? 1 : -1;
            else if (depth == 1)
                visit(record);
            else if (depth == 0)
                throw damagedWorkbook();
        } while (depth > 0);
    }

    QString textOf(Record& record, int lengthSize) const {
        return m_unicode ? record.unicodeText(lengthSize)
                         : decodeText(record.bytes.take(record.bytes.number(lengthSize)).toByteArray(), {}).text;
    }

    void readStrings(Record& record) {
        record.bytes.take(4);
        const qsizetype count = record.bytes.number(4);
        if (count > mostCells)
            throw tooManyCells();
        while (m_strings.size() < count && (record.bytes.left() > 0 || record.proceed()))
            m_strings << record.unicodeText(2);
    }

    RawCell cellOf(Record& record, qsizetype style) const {
        if (record.type == RkRecord || record.type == ManyRkRecord)
            return m_styles.cell(fromRk(record.bytes.bits(4)), style);
        if (record.type == LabelRecord || record.type == RichLabelRecord)
            return {textOf(record, 2)};
        if (record.type == SharedLabelRecord) {
            const qsizetype index = record.bytes.number(4);
            if (index >= m_strings.size())
                throw damagedWorkbook();
            return {m_strings[index]};
        }
        if (record.type == BoolOrErrorRecord) {
            const qsizetype code = record.bytes.number(1);
            return {boolOrError(code, record.bytes.number(1) != 0)};
        }
        // A formula's saved value is a double, or a NaN whose first byte says what else. Text comes in the next
        // record.
        const quint64 value = record.bytes.bits(8);
        if (record.type == NumberRecord || value >> 48U != 0xFFFF)
            return m_styles.cell(std::bit_cast<double>(value), style);
        const quint64 kind = value & 0xFFU;
        return {kind == 1 || kind == 2 ? boolOrError(static_cast<qsizetype>(value >> 16U & 0xFFU), kind == 2)
                                       : QString()};
    }

    void readSheet(qsizetype start) {
        static const QList<qsizetype> cellTypes{FormulaRecord, ManyRkRecord, RichLabelRecord,   SharedLabelRecord,
                                                NumberRecord,  LabelRecord,  BoolOrErrorRecord, RkRecord};
        QList<Placed> cells;
        QList<std::array<qsizetype, 4>> merged;
        forEachRecord(start, [&](Record& record) {
            ByteReader& bytes = record.bytes;
            if (record.type == FormulaTextRecord && !cells.isEmpty())
                cells.last().cell = {textOf(record, 2)};
            for (qsizetype count = record.type == MergedRecord ? bytes.number(2) : 0; count > 0; --count)
                merged << std::array{bytes.number(2), bytes.number(2), bytes.number(2), bytes.number(2)};
            if (!cellTypes.contains(record.type))
                return;
            const qsizetype row = bytes.number(2);
            qsizetype column = bytes.number(2);
            do {
                cells << Placed{row, column++, cellOf(record, bytes.number(2))};
            } while (record.type == ManyRkRecord && bytes.left() >= 6);
            if (cells.size() > mostCells)
                throw tooManyCells();
        });
        std::ranges::stable_sort(cells, {}, &Placed::row);
        for (const Placed& placed : std::as_const(cells))
            m_builder.put(placed.row + 1, placed.column, placed.cell);
        for (const auto& [top, bottom, left, right] : merged)
            m_builder.markMerged(top + 1, bottom + 1, left);
    }

    QByteArray m_stream;
    SheetBuilder& m_builder;
    NumberStyles m_styles;
    QStringList m_strings;
    bool m_unicode = true;
    qsizetype m_records = 0;
};

} // namespace

void readXls(const QByteArray& bytes, SheetBuilder& builder) {
    XlsReader(compoundStream(bytes, {"Workbook", "Book"}), builder).read();
}

} // namespace miara
