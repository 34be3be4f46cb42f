#pragma once

#include "ui/common/dialogs.h"
#include "ui/document.h"
#include "ui/import/preview_model.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QTableView;
class QTableWidget;

namespace miara {

class BlockView;

/// Shows how a file or a pasted block was read, and lets the user put it right.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    /// `bytes` and `fileName` are empty for a pasted block.
    ImportDialog(QWidget* parent, Document& document, const TableKind& kind, QList<Sheet> sheets,
                 QByteArray bytes = {}, const QString& fileName = {});

    [[nodiscard]] const TableKind& kind() const { return *m_kind; }

private:
    QLayout* makeOptions();
    void chooseSheets();
    void readAgain();
    void interpretSheet();
    void showMapping();
    void takeOptions();
    void listSamples();
    void preview();
    void showProblem(const Text& problem);
    void saveMapping();
    void loadMapping(const QString& path);
    [[nodiscard]] QString rememberedMappingKey() const;

    Document& m_document;
    const TableKind* m_kind;
    QList<Sheet> m_sheets;
    QByteArray m_bytes;
    Source m_source;
    Interpretation m_read;
    Import m_import;
    PreviewModel* m_model;
    QTableView* m_grid;
    QTableWidget* m_concentrations;
    BlockView* m_result;
    QComboBox* m_sheet;
    QComboBox* m_encoding;
    QComboBox* m_decimal;
    QComboBox* m_filterColumn;
    QLineEdit* m_filter;
    QCheckBox* m_fillDown;
};

/// One undo step. Asks whether to replace or to add where a table has rows already, and plans the table's step.
bool placeImport(QWidget* parent, Document& document, const Import& import, const Source& source);

/// Reads the file and opens the dialog. Returns the table that was imported into, or null.
const TableKind* importFile(QWidget* parent, Document& document, const TableKind& kind, const QString& path);

} // namespace miara
