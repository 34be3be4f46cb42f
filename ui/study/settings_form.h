#pragma once

#include "core/study/content.h"
#include "core/study/setting_kinds.h"

#include <QScrollArea>

#include <functional>

class QGridLayout;
class QLabel;

namespace miara {

/// A field for each setting, made from its kind. It only shows and reports; its owner makes the edit.
class SettingsForm : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsForm(QWidget* parent = nullptr);

    void addHeading(const QString& text);
    void addWidget(QWidget* widget);
    void addField(const SettingKind& kind);
    [[nodiscard]] bool isEmpty() const { return m_fields.isEmpty(); }

    /// `wanted` says which fields are of use now.
    void display(const Content& content, qsizetype analyte,
                 const std::function<bool(const SettingKind&)>& wanted = {});

signals:
    void edited(const QString& key, const QString& value);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        const SettingKind* kind;
        QLabel* label; ///< null beside a check box
        QWidget* editor;
        QLabel* remark;
        QString value; ///< as last shown or reported
    };

    QWidget* makeEditor(const SettingKind& kind);
    void report(const QString& key, const QString& value);

    QGridLayout* m_layout;
    QList<Field> m_fields;
};

} // namespace miara
