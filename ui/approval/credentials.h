#pragma once

#include "core/records/laboratory.h"

#include <QWidget>

#include <memory>
#include <optional>

class QLineEdit;

namespace miara {

/// A key file and its password.
class Credentials : public QWidget {
    Q_OBJECT

public:
    explicit Credentials(QWidget* parent = nullptr);

    /// Throws Problem, or Refusal for a wrong password.
    [[nodiscard]] std::unique_ptr<Signer> unlock() const;
    void setKeyFile(const QString& path);

    /// Makes a key and returns its file; empty if cancelled.
    static QString createKey(QWidget* parent);
    static QString askKeyFile(QWidget* parent);

private:
    QLineEdit* m_keyFile;
    QLineEdit* m_password;
};

/// The laboratory file that this computer uses, if any. Throws Problem, also where it is now signed by somebody who
/// was no manager when it was last read and the user does not accept that.
std::optional<Laboratory> currentLaboratory(QWidget* parent);

/// The same with no question, for what is only shown: nothing where it cannot be read or is not yet accepted.
std::optional<Laboratory> acceptedLaboratory();

void useLaboratory(const QString& path, const Laboratory& laboratory);

} // namespace miara
