#pragma once

#include "core/files/json.h"
#include "core/study/study.h"

// The study file's format; docs/file-format.md describes it.
namespace miara {

/// Versions 2 and 3 only add settings, optional columns and optional members, so an earlier file is read as it
/// stands, with the same digests.
inline constexpr int studyFormatVersion = 3;

QByteArray studyToJson(const Study& study);

/// Throws Problem, or Refusal for a study that is damaged within. A broken seal is recorded, not thrown.
Study studyFromJson(const QByteArray& bytes);

// The parts, for the recovery journal.
QJsonObject contentPartToJson(const ContentPart& scope);
QJsonObject analyteToJson(const Analyte& analyte);
QJsonObject entryToJson(const Entry& entry);
ContentPart readContentPart(JsonReader& reader, bool shared);
Analyte readAnalyte(JsonReader& reader);
Entry readEntry(JsonReader& reader);

} // namespace miara
