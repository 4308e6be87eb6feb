#include "base/version.h"

namespace whorl {

std::string_view programVersion() {
    return WHORL_VERSION;
}

} // namespace whorl
