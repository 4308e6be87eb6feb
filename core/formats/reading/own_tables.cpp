#include "formats/reading/own_tables.h"

#include "system/qt_text.h"

#include <algorithm>
#include <array>

namespace whorl {

std::string_view ownTableKind(std::string_view text) {
    constexpr std::size_t longest = 1000;
    text.remove_prefix(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    std::string titles(text.substr(0, std::min(longest, text.find_first_of("\r\n"))));
    std::erase(titles, '"');
    std::ranges::replace_if(titles, [](char c) { return c == ';' || c == '\t'; }, ',');
    constexpr auto kinds = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"spectrum,rank,accession,", "output"},
        {"spectrum,mz,intensity,role,", "matches"},
        {"spectrum,accession,peptide,", "unseen"},
        {"spectrum,precursor_mz,rank,", "peptides"},
        {"spectrum,well,priority,", "inclusion-list"},
        {"spectrum,accession,method,", "output"},
        {"spectrum,mz,kind,detail,", "output"},
        {"spectrum,score,expect,", "output"},
        {"accession,peptide,start,end,missed,", "output"},
        {"well,name,verdict,", "spots"},
        {"name,verdict,protein,organism,", "samples"},
        {"name,taxon,taxon_probability,", "markers"},
        {"spectrum,accession,kind,name,", "findings"},
        {"spectrum,mass_da,relative_intensity,", "output"},
        {"accession,protein,organism,spots", "proteins"},
        {"workspace,run,well,", "output"},
        {"change,well,name,", "output"},
        {"enzyme,quantity,x,", "output"},
        {"enzyme,proteins,peptides_in_range,", "output"},
        {"mz,seen_in,spectrum,", "output"},
    });
    const auto found =
        std::ranges::find_if(kinds, [&](const auto& kind) { return titles.starts_with(kind.first); });
    return found == kinds.end() ? std::string_view() : found->second;
}

void refuseOwnTable(std::string_view text) {
    if (!ownTableKind(text).empty())
        throw OwnTable(Text::tr("This is a table of Whorl's results, not a measured spectrum."));
}

} // namespace whorl
