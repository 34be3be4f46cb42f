#pragma once

#include "core/dossier/protocol_basis.h"

// The parts of a protocol that no analysis writes.
namespace miara {

/// A report with no sections.
Report letterheadOf(const ProtocolBasis& basis);

/// With the laboratory's number and version, and no blocks.
Section sectionFor(const ProtocolBasis& basis, const Form& form);

/// The method and the analyte, and what a reader must know of the study's standing.
QList<Block> openingBlocks(const ProtocolBasis& basis, const QString& form);

/// The signatures; in the report, after the attachments and remarks.
QList<Block> closingBlocks(const ProtocolBasis& basis, const QString& form);

QList<Block> annexBlocks(const ProtocolBasis& basis, const QString& form);

} // namespace miara
