#include "core/import/layout/found_tables.h"

namespace miara {
namespace {

class NotationMarker {
public:
    NotationMarker(const GridView& view, const HeadingReader& reader, const QStringList& analytes)
        : m_view(view), m_reader(reader), m_analytes(analytes), m_headings(view.width()) {}

    void mark() {
        for (int row = 0; row < m_view.height(); ++row) {
            const bool header = isHeader(row);
            for (int column = 0; column < m_view.width(); ++column) {
                GridCell& cell = m_view.at(row, column);
                if (header)
                    m_headings[column] = headingOf(cell.text());
                else if (mayBeNotation(cell) && accepts(m_headings[column], cell.text()))
                    cell.type = GridCell::Notation;
            }
        }
    }

private:
    struct HeadingAbove {
        const ColumnKind* named = nullptr;
        bool ofOtherThings = false;
        bool ofAnalyte = false;
    };

    [[nodiscard]] HeadingAbove headingOf(const QString& text) const {
        const QString role = m_reader.match(text).role;
        const bool ofResults =
            role == u"named" || m_analytes.contains(parseHeading(text).bare, Qt::CaseInsensitive);
        return {m_reader.kind.find(role), !role.isEmpty() && !ofResults, ofResults};
    }

    /// In a day's table a dash stands for a missing result, or for no unit.
    [[nodiscard]] bool mayBeNotation(const GridCell& cell) const {
        return cell.isLabel() ||
               (cell.type == GridCell::Marker && cell.raw->kind != RawCell::Formula && !m_reader.rules.needsDay);
    }

    /// An instrument's export may say "Positive" of its polarity, so a day's table takes words only as results.
    [[nodiscard]] bool accepts(const HeadingAbove& heading, const QString& text) const {
        if (heading.named != nullptr || heading.ofOtherThings)
            return heading.named != nullptr && heading.named->isNotation(text);
        if (m_reader.rules.needsDay && !heading.ofAnalyte && !text.front().isDigit())
            return false;
        return std::ranges::any_of(m_reader.kind.columns,
                                   [&](const ColumnKind& column) { return column.isNotation(text); });
    }

    /// "Positive" may be a heading as well as a result.
    [[nodiscard]] bool isHeader(int row) const {
        if (m_view.valuesIn(row) > 0)
            return false;
        for (int column = 0; column < m_view.width(); ++column) {
            const GridCell& cell = m_view.at(row, column);
            const ColumnKind* above = m_headings[column].named;
            if (cell.type != GridCell::Word || (above != nullptr && above->isNotation(cell.text())))
                continue;
            if (const NameMatch match = m_reader.match(cell.text());
                match.rank < NameMatch::phraseRank && m_reader.kind.find(match.role) != nullptr)
                return true;
        }
        return false;
    }

    const GridView& m_view;
    const HeadingReader& m_reader;
    const QStringList& m_analytes;
    QList<HeadingAbove> m_headings;
};

} // namespace

void markNotation(const GridView& view, const HeadingReader& reader, const QStringList& analytes) {
    if (std::ranges::any_of(reader.kind.columns,
                            [](const ColumnKind& column) { return column.notation.accepts != nullptr; }))
        NotationMarker(view, reader, analytes).mark();
}

} // namespace miara
