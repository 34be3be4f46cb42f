#pragma once

#include "core/report/report.h"

#include <QLabel>

namespace miara {

/// Text on the tint of an outcome: a verdict, or the banner.
class Notice : public QLabel {
    Q_OBJECT

public:
    explicit Notice(const QString& name, QWidget* parent = nullptr);

    void setNotice(const QString& html, Outcome tone);
    /// In bold with its sign, and `moreHtml` after it.
    void setVerdict(const Paragraph& verdict, const QString& moreHtml = {});

    static QString link(const QString& target, const Text& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Outcome m_tone = Outcome::NotApplicable;
};

} // namespace miara
