#pragma once

#include "core/control/nonconformity.h"

namespace miara {

/// How many results it reaches, and how many statements would change.
Paragraph impactOf(const Nonconformity& event);

/// What happened, the results that it reaches, and the manager's evaluation or the room to write it by hand.
QList<Block> nonconformityBlocks(const Nonconformity& event);

/// The record that ISO/IEC 17025, 7.10.2, asks for: each event on pages of its own.
Report nonconformityProtocol(const Study& record, const QList<Nonconformity>& events);

Text noNonconformity();

} // namespace miara
