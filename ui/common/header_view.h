#pragma once

#include "core/text/text.h"

#include <QHeaderView>

#include <functional>

namespace miara {

/// Column headings with their subscripts.
class HeaderView : public QHeaderView {
public:
    HeaderView(std::function<Text(int)> heading, QWidget* parent);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    [[nodiscard]] QSize sectionSizeFromContents(int section) const override;

private:
    std::function<Text(int)> m_heading;
};

} // namespace miara
