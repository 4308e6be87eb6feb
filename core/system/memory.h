#pragma once

namespace whorl {

double physicalMemoryBytes();

/// Has the C library keep freed arrays for the next spectrum. The system would clear their pages each time.
void keepFreedMemory();

} // namespace whorl
