#pragma once

#include "core/records/verification.h"

// Certificates and chromatograms. A study holds each one's name and SHA-256, not the file.
namespace miara {

/// Throws Problem.
Content withAttachment(Content content, const QString& path);

/// Says of each attachment of the revision in force whether the file beside the study is the one that was attached.
void checkAttachments(const Study& study, const QString& studyPath, Verification& verification);

} // namespace miara
