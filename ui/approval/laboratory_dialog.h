#pragma once

#include "core/records/laboratory.h"
#include "core/study/setting_kinds.h"
#include "ui/common/dialogs.h"

class QCheckBox;
class QLabel;
class QTableWidget;

namespace miara {

class Credentials;
class EquipmentPage;
class SettingsForm;

/// Sets up or changes the laboratory file, which its manager then signs.
class LaboratoryDialog : public FormDialog {
    Q_OBJECT

public:
    /// `path` is empty for a new file.
    LaboratoryDialog(QWidget* parent, QString path, const Laboratory& laboratory, std::function<Stamp()> clock);

private:
    SettingsForm* makeForm(const std::function<bool(const SettingKind&)>& belongs);
    QWidget* makeLogoRow();
    QWidget* makeStaffPage();
    void refresh();
    void chooseLogo();
    void addMember(const QString& keyFile);
    void retireMember();
    void signAndSave();

    QString m_path;
    Laboratory m_laboratory;
    std::function<Stamp()> m_clock;
    Content m_settings;
    QList<SettingsForm*> m_forms;
    QLabel* m_logo;
    QTableWidget* m_staff;
    QCheckBox* m_selfApproval;
    Credentials* m_credentials;
    EquipmentPage* m_equipment;
};

} // namespace miara
