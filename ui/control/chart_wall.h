#pragma once

#include "core/control/overview.h"

#include <QWidget>

namespace miara {

/// All charts at a glance, each small and with its latest runs. It paints only those in view.
class ChartWall : public QWidget {
    Q_OBJECT

public:
    /// `states` must outlive it.
    explicit ChartWall(const ChartStates& states, QWidget* parent = nullptr);

    void refresh();

signals:
    void chartChosen(qsizetype chart);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRect tileOf(qsizetype chart) const;

    const ChartStates& m_states;
};

} // namespace miara
