#pragma once

#include "ui/common/theme.h"

#include <QTextBrowser>
#include <QTimer>

namespace miara {

/// What failed and what to do about it: first what decides, then what only advises.
QList<Block> adviceOnFailures(const QList<Block>& blocks);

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

    QList<Block> m_blocks;
    QSet<QString> m_opened;
    QTimer m_pause;
};

} // namespace miara
