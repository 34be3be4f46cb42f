#pragma once

#include "ui/document.h"

// What a person can do in a control record about the method's state.
namespace miara {

/// Has a manager sign the first statement that the record calls for.
void askStatement(QWidget* parent, Document& record);
/// Whether it calls for any.
bool wantsStatement(const MethodState& state, const QString& path);

void askInterval(QWidget* parent, Document& record);

} // namespace miara
