#pragma once

#include "ui/common/theme.h"

#include <QTextBrowser>
#include <QTimer>

namespace miara {

/// With what failed and what to do about it: what decides on top, and what only advises after the first section.
QList<Block> withAdviceOnFailures(const QList<Block>& blocks);

void copyToClipboard(const TableBlock& table);

/// A report's blocks on screen, but for its plots. A figure or a check opens to show its formula.
class BlockView : public QTextBrowser {
    Q_OBJECT

public:
    explicit BlockView(QWidget* parent = nullptr);

    /// What is in sight is laid out at once, and the rest when the typing pauses.
    void setBlocks(const QList<Block>& blocks);
    void redraw() { draw(m_blocks.size()); }

protected:
    void changeEvent(QEvent* event) override;

private:
    void draw(qsizetype blocks);
    void follow(const QUrl& link);
    [[nodiscard]] QString opener(const QString& key, const Text& label, const Text& formula) const;
    [[nodiscard]] QString paragraphHtml(const Paragraph& paragraph) const;
    [[nodiscard]] QString figuresHtml(const Figures& figures, qsizetype block) const;
    [[nodiscard]] QString checksHtml(const Checks& checks, qsizetype block) const;
    [[nodiscard]] QString tableHtml(const TableBlock& table) const;
    /// With its rows folded or on their side, as it is shown.
    [[nodiscard]] TableBlock tableInView(TableBlock table) const;
    /// Under a table: to open its folded rows, and to copy it.
    [[nodiscard]] QString linksHtml(qsizetype block) const;

    QList<Block> m_blocks;
    QSet<QString> m_opened;
    QTimer m_pause;
};

} // namespace miara
