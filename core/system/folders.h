#pragma once

#include <QString>

namespace whorl {

/// Where Whorl keeps things. All three lie in one folder if WHORL_HOME names one, or if the program has a
/// folder "whorl-data" beside it, as the portable copy does. Else they are the system's; on Windows none of
/// them roams.
QString dataFolder();
QString cacheFolder();
QString configFolder();

} // namespace whorl
