#pragma once

#include "core/records/laboratory.h"

// The laboratory file and the key files. Every function throws Problem.
namespace miara {

LockedKey loadKey(const QString& path);
/// Never replaces a file: a lost key cannot be made again.
void saveNewKey(const QString& path, const LockedKey& key);

/// Refuses a file whose manager's signature does not hold.
Laboratory loadLaboratory(const QString& path);
void saveLaboratory(const QString& path, const Laboratory& laboratory);

} // namespace miara
