#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace whorl {

struct EnzymeGroup {
    struct Member {
        /// What options, files and workspaces call it.
        std::string_view name;
        std::string title;
    };

    std::string title;
    std::vector<Member> members;
};

/// The bundled enzymes as people look for them, translated.
std::vector<EnzymeGroup> enzymeGroups();

/// The name itself, for an enzyme of the user's.
std::string enzymeTitle(std::string_view name);

} // namespace whorl
