#pragma once

#include "core/report/report.h"

#include <functional>

namespace miara {

/// Takes a report piece by piece, so that one of thousands of analytes need never be held whole.
class ReportSink {
public:
    ReportSink() = default;
    virtual ~ReportSink() = default;
    Q_DISABLE_COPY_MOVE(ReportSink)

    /// The report without findings, and with one section without blocks for each form that follows.
    virtual void begin(const Report& head) = 0;
    virtual void add(Section section) = 0;
    virtual void add(const QList<Findings>& findings) = 0;
};

using ReportSource = std::function<void(ReportSink&)>;

} // namespace miara
