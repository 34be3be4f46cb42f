#pragma once

#include "ui/document.h"
#include "ui/study/settings_form.h"

namespace miara {

/// A form of the open study's settings, which makes the edits itself.
class StudySettings : public SettingsForm {
    Q_OBJECT

public:
    explicit StudySettings(Document& document, QWidget* parent = nullptr);

    /// Call once its fields are added.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void store(const QString& key, const QString& value, bool own);
    void share(const QString& key);

    Document& m_document;
};

} // namespace miara
