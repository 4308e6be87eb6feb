#pragma once

#include "workspace/workspace.h"

namespace whorl {

/// Whether every index points at something and every list is in order, so that views can trust what a file
/// held.
bool isConsistent(const Workspace& workspace);

} // namespace whorl
