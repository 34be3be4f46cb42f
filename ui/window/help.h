#pragma once

#include <QString>

class QWidget;

namespace miara {

/// Opens the manual at the part about that page of the window, or at its beginning.
void showManual(QWidget* parent, const QString& page);

void showSelfTest(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace miara
