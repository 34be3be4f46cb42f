#pragma once

#include "core/report/report.h"

#include <QIcon>
#include <QPalette>

class QAbstractButton;

// The window's colours, type sizes and icons.
namespace miara {

/// Light or dark as the user chose, else as the system is.
void applyTheme();

/// Such as 1920 × 1080 at 200 %, where pages take a tighter layout.
bool isSmallScreen();

QColor mixed(const QColor& first, const QColor& second, float share);
QColor accentColour(const QPalette& palette);
QColor borderColour(const QPalette& palette);
/// A colour for that outcome that can be read on the palette's background.
QColor outcomeColour(Outcome outcome, const QPalette& palette);
QColor outcomeTint(Outcome outcome, const QPalette& palette);
inline QColor quietColour(const QPalette& palette) {
    return outcomeColour(Outcome::NotApplicable, palette);
}

/// The one size besides the body's: for page titles and key figures.
QFont largeFont(QFont body);
QFont boldFont(QFont body);

/// One of those in ui/icons.txt, in the colour of text unless another is given.
QIcon icon(const QString& name, const QColor& colour = {});
/// Each state has a shape of its own, as well as a colour.
QIcon stateIcon(StepState state, const QPalette& palette);

/// Fills it with the accent, as the button that leads on.
void makePrimary(QAbstractButton* button);

} // namespace miara
