#include "formats/reading/own_tables.h"

#include <algorithm>
#include <array>

namespace whorl {

bool isOwnTable(std::string_view text) {
    constexpr std::size_t longest = 1000;
    text.remove_prefix(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    std::string titles(text.substr(0, std::min(longest, text.find_first_of("\r\n"))));
    std::erase(titles, '"');
    std::ranges::replace_if(titles, [](char c) { return c == ';' || c == '\t'; }, ',');
    const std::array starts{
        "spectrum,rank,accession,",    "spectrum,mz,intensity,role,", "spectrum,accession,peptide,",
        "spectrum,precursor_mz,rank,", "spectrum,well,priority,",     "spectrum,accession,method,",
        "spectrum,mz,kind,detail,",    "spectrum,score,expect,",      "accession,peptide,start,end,missed,",
        "well,name,verdict,",          "enzyme,quantity,x,",          "enzyme,proteins,peptides_in_range,",
        "mz,seen_in,spectrum,"};
    return std::ranges::any_of(starts, [&](const char* start) { return titles.starts_with(start); });
}

} // namespace whorl
