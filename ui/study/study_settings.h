#pragma once

#include "ui/document.h"
#include "ui/study/settings_form.h"

namespace miara {

/// A form of the open study's settings, which makes the edits itself.
class StudySettings : public SettingsForm {
    Q_OBJECT

public:
    explicit StudySettings(Document& document, QWidget* parent = nullptr);

    /// Narrows the fields that are shown, beyond those that apply.
    void showOnly(std::function<bool(const SettingKind&, Evaluator&)> asked) { m_asked = std::move(asked); }
    /// Call once its fields are added.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void store(const QString& key, const QString& value, bool own);
    void share(const QString& key);

    Document& m_document;
    std::function<bool(const SettingKind&, Evaluator&)> m_asked;
};

} // namespace miara
