#pragma once

namespace whorl {

double physicalMemoryBytes();

} // namespace whorl
