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

    /// Beside the results, a list of long choices takes a line of its own. Before any field is added.
    void setNarrow(bool narrow) { m_narrow = narrow; }
    void addHeading(const QString& text);
    void addWidget(QWidget* widget);
    void addField(const SettingKind& kind);
    /// A box that is ticked where the flag is off, such as "The method has no calibration".
    void addDenial(const SettingKind& flag, const Text& denial);
    [[nodiscard]] bool isEmpty() const { return m_fields.isEmpty(); }
    [[nodiscard]] bool showsAny() const;
    /// For a form that is not to scroll.
    [[nodiscard]] int heightNeeded() const;
    /// Whether a field that is on view holds a bad value.
    [[nodiscard]] bool hasFault() const;
    [[nodiscard]] QSize sizeHint() const override;

    /// `wanted` says which fields are of use now.
    void display(const Content& content, qsizetype analyte,
                 const std::function<bool(const SettingKind&)>& wanted = {});

signals:
    /// `own` is whether it is meant for the analyte on view alone.
    void edited(const QString& key, const QString& value, bool own);
    /// An analyte's own value is to end.
    void sharingWanted(const QString& key);

protected:
    /// Such a setting is for one analyte until the user says otherwise.
    static bool listsLevels(const SettingKind& kind) {
        return kind.is(SettingKind::OfDesign) && kind.type == SettingKind::List;
    }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Field {
        const SettingKind* kind;
        QLabel* label; ///< null beside a check box
        QWidget* editor;
        QLabel* remark;
        QWidget* scope; ///< says whom it is for, and lets that be chosen where it can be
        bool own;
        QString value; ///< as last shown or reported
        bool scopeChosen = false;
        bool denies = false;
        QLabel* heading = nullptr; ///< that it stands under
    };

    QWidget* makeScope(const SettingKind& kind);
    Field& fieldOf(const QString& key);
    void displayScope(Field& field, const Content& content, qsizetype analyte);
    QWidget* makeEditor(const SettingKind& kind);
    void report(const QString& key, const QString& value);

    void displayValue(const Field& field, const Content& content, qsizetype analyte);

    QLabel* m_heading = nullptr;
    bool m_narrow = false;
    QGridLayout* m_layout;
    QList<Field> m_fields;
    QString m_analyte;
};

} // namespace miara
