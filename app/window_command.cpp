#include "app/command.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QScreen>
#include <QTimer>

namespace miara {

ExitStatus runWindow(const Invocation& call) {
    const QString chosen = call.has("lang") ? QString() : preferences::windowLanguage.get();
    setWindowLanguage(languageOf(chosen, call.language));
    QGuiApplication::setDesktopFileName("miara");
    MainWindow window;
    // A small screen has no room to spare for a frame.
    if (window.screen()->availableSize().height() < 820)
        window.showMaximized();
    else
        window.show();
    QTimer::singleShot(0, &window, [&] {
        window.askNameOnce();
        window.offerRecoveredWork();
        if (!call.positional.isEmpty() && window.document() == nullptr)
            window.openPath(call.positional.front());
    });
    return QApplication::exec() == 0 ? Done : BadInput;
}

} // namespace miara
