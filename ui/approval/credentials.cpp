#include "ui/approval/credentials.h"

#include "core/records/laboratory_file.h"
#include "core/study/digest.h"
#include "ui/common/dialogs.h"
#include "ui/common/preferences.h"

#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace miara {
namespace {

QLineEdit* passwordField(const char* name) {
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setEchoMode(QLineEdit::Password);
    return field;
}

} // namespace

Credentials::Credentials(QWidget* parent)
    : QWidget(parent), m_keyFile(new QLineEdit(QDir::toNativeSeparators(preferences::keyFile.get()))),
      m_password(passwordField("password")) {
    m_keyFile->setObjectName("keyFile");
    m_keyFile->setAccessibleName(tr("Key file:"));
    m_keyFile->setMinimumWidth(280);
    auto* row = new QHBoxLayout;
    row->addWidget(m_keyFile, 1);
    row->addWidget(pushButton(tr("Choose…"), "chooseKey", this, [this] { setKeyFile(askKeyFile(this)); }));
    row->addWidget(pushButton(tr("New key…"), "newKey", this, [this] { setKeyFile(createKey(this)); }));
    auto* layout = new QFormLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addRow(tr("Key file:"), row);
    layout->addRow(tr("&Password:"), m_password);
    setFocusProxy(m_password);
}

void Credentials::setKeyFile(const QString& path) {
    if (!path.isEmpty())
        m_keyFile->setText(QDir::toNativeSeparators(path));
    m_password->setFocus();
}

std::unique_ptr<Signer> Credentials::unlock() const {
    if (m_keyFile->text().isEmpty())
        throw Problem(Text::tr("Choose your key file, or make a new key."));
    m_password->selectAll();
    auto signer = std::make_unique<Signer>(loadKey(m_keyFile->text()), m_password->text());
    preferences::keyFile.set(m_keyFile->text());

    return signer;
}

QString Credentials::askKeyFile(QWidget* parent) {
    return askOpenPath(parent, tr("Choose a key"), tr("Keys") + " (*.miara-key *.key)");
}

QString Credentials::createKey(QWidget* parent) {
    FormDialog dialog(parent, tr("New key"));
    auto* name = new QLineEdit;
    name->setObjectName("name");
    name->setMinimumWidth(300);
    QLineEdit* password = passwordField("password");
    QLineEdit* repeated = passwordField("repeated");
    auto* form = new QFormLayout;
    form->addRow(tr("&Name, as printed:"), name);
    form->addRow(tr("&Password:"), password);
    form->addRow(tr("Password &again:"), repeated);
    dialog.body->addWidget(
        wrappedLabel(Text::tr("A key signs in your name. Its password cannot be recovered: if you forget it, you "
                              "make a new key, and your old signatures stay valid.")));
    dialog.body->addLayout(form);
    name->setFocus();
    QString path;
    dialog.confirm = [&] {
        if (password->text() != repeated->text())
            throw Problem(Text::tr("The two passwords differ."));
        const LockedKey key = makeKey(name->text(), password->text());
        path = askSavePath(&dialog, tr("Save the key"), tr("Keys"), "miara-key", key.name);
        if (path.isEmpty())
            throw Cancelled();
        saveNewKey(path, key);
    };
    return dialog.exec() == QDialog::Accepted ? path : QString();
}

std::optional<Laboratory> currentLaboratory(QWidget* parent) {
    const QString path = preferences::laboratoryFile.get();
    if (path.isEmpty())
        return {};
    const Laboratory laboratory = loadLaboratory(path);
    // The file vouches only for itself, so whoever can write it could make themselves its manager.
    if (!preferences::laboratoryManagers.get().contains(laboratory.signerKey)) {
        const Text question = Text::tr("The laboratory file is now signed by %1 (key %2), who was not among its "
                                       "managers on this computer. Accept it only if you know of this change.")
                                  .arg(laboratory.member(laboratory.signerKey, laboratory.signedAt)->name,
                                       shortFingerprint(laboratory.signerKey));
        if (askChoice(parent, question, {Text::tr("Accept it")}) != 0)
            throw Cancelled();
    }
    useLaboratory(path, laboratory);
    return laboratory;
}

std::optional<Laboratory> acceptedLaboratory() {
    try {
        const QString path = preferences::laboratoryFile.get();
        if (const Laboratory laboratory = path.isEmpty() ? Laboratory() : loadLaboratory(path);
            !path.isEmpty() && preferences::laboratoryManagers.get().contains(laboratory.signerKey))
            return laboratory;
    } catch (const Problem&) {
        return {};
    }
    return {};
}

void useLaboratory(const QString& path, const Laboratory& laboratory) {
    QStringList managers;
    for (const StaffMember& member : laboratory.staff)
        if (member.isManager() && member.until.isEmpty())
            managers << member.publicKey;
    preferences::laboratoryFile.set(path);
    preferences::laboratoryManagers.set(managers.join(u' '));
}

} // namespace miara
