#pragma once

#include "core/dossier/protocol.h"

class QWidget;

// Protocols from the window: preview, printer, PDF, Word and workbook.
namespace miara {

enum class Output { Preview, Printer, Pdf, Docx, Xlsx };

void outputReport(QWidget* parent, const Report& report, Output output, const QString& name);
void outputProtocol(QWidget* parent, const Study& study, const ProtocolRequest& request, Output output);

/// The whole dossier, or the compact one where the analytes are many.
ProtocolRequest usualDossier(const Study& study, const ApprovalContext& approvalContext);

/// Lets the user choose form, analytes, revision, language and output.
void chooseProtocol(QWidget* parent, const Study& study, const ProtocolRequest& start);

} // namespace miara
