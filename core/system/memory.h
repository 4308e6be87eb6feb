#pragma once

namespace whorl {

double physicalMemoryBytes();

/// Has the C library keep freed arrays for the next spectrum. The system would clear their pages each time.
void keepFreedMemory();

/// Gives the system back the pages that are free. The C library would keep those of each thread for that
/// thread.
void releaseFreedMemory();

} // namespace whorl
