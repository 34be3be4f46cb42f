#pragma once

#include "core/records/signing.h"
#include "ui/common/dialogs.h"

class QCheckBox;
class QDateEdit;
class QFormLayout;
class QLineEdit;

namespace miara {

class Credentials;

/// States what a signature means, shows what it covers, and takes the key and the password.
class SigningDialog : public FormDialog {
public:
    SigningDialog(QWidget* parent, const QString& meaning, std::optional<Laboratory> laboratory,
                  const QList<Block>& covered, std::function<Stamp()> clock);

    void addApprovalTerms(bool someFail, bool dueForRevalidation);
    void askToConfirmRules(const Text& title);
    void offerPeriodicReview();

    /// The dialog stays open where this throws Problem.
    std::function<void(const Signer&, const SigningRequest&)> sign;

private:
    std::optional<Laboratory> m_laboratory;
    std::function<Stamp()> m_clock;
    Credentials* m_credentials;
    QFormLayout* m_form;
    QCheckBox* m_passingOnly = nullptr;
    QDateEdit* m_validFrom = nullptr;
    QCheckBox* m_reviewed = nullptr;
    QDateEdit* m_nextReview = nullptr;
    QLineEdit* m_revalidated = nullptr;
    QCheckBox* m_rulesConfirmed = nullptr;
};

} // namespace miara
