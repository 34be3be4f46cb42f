#include "app/command.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QTimer>

namespace miara {

ExitStatus runWindow(const Invocation& call) {
    const QString chosen = call.has("lang") ? QString() : preferences::windowLanguage.get();
    setWindowLanguage(chosen.isEmpty() ? call.language : chosen == "pl" ? Language::Polish : Language::English);
    QGuiApplication::setDesktopFileName("miara");
    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.offerRecoveredWork();
        if (!call.positional.isEmpty() && window.document() == nullptr)
            window.openPath(call.positional.front());
    });
    return QApplication::exec() == 0 ? Done : BadInput;
}

} // namespace miara
