#pragma once

#include "core/study/content.h"
#include "core/study/setting_kinds.h"

// An analyte may take some steps' data over from an approved study, and then cites it.
namespace miara {

namespace takenOver {

inline constexpr LineSetting study(u"taken_over.study");
inline constexpr LineSetting revision(u"taken_over.revision");
inline constexpr LineSetting fingerprint(u"taken_over.fingerprint");
/// Their ids, between semicolons.
inline constexpr LineSetting steps(u"taken_over.steps");

/// The only edit that makes or ends a citation.
inline constexpr Name action(u"take-over");

} // namespace takenOver

struct Citation {
    QString study{};
    QString revision{};
    QString fingerprint{};
    QStringList steps{};

    [[nodiscard]] bool exists() const { return !study.isEmpty(); }
    /// "study 2026-…, revision 1, fingerprint …".
    [[nodiscard]] Text source() const;
    /// The titles of the steps.
    [[nodiscard]] Text subject() const;
    /// For the forms of those steps, and for the report.
    [[nodiscard]] Text statement() const;
    bool operator==(const Citation&) const = default;
};

Citation citationOf(const Analyte& analyte);

/// The tables of those steps, and their settings that say how the figures are calculated, each with the value in
/// force. Criteria are not among them: every study has its own.
ContentPart citedPart(const Content& content, qsizetype analyte, const QStringList& steps);

/// In place of whatever the analyte had under the citation's steps.
Content withCited(Content content, qsizetype analyte, const Citation& citation, const ContentPart& part);
/// The data go with the citation, so that they never pass for the study's own.
Content withoutCited(Content content, qsizetype analyte);

/// Throws Refusal where the edit would change a citation, or what it covers.
void requireCitationsKept(const Content& before, const Content& after);

} // namespace miara
