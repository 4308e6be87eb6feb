#include "chemistry/glycans.h"

#include <algorithm>
#include <array>

namespace whorl {

Mass Glycan::mass() const {
    static const std::array units{knownMass("C6H10O5"), knownMass("C8H13NO5"), knownMass("C6H10O4"),
                                  knownMass("C11H17NO8")};
    const std::array counts{hexoses, hexNAcs, fucoses, sialicAcids};
    Mass total;
    for (std::size_t i = 0; i < units.size(); ++i) {
        total.monoisotopicDa += counts[i] * units[i].monoisotopicDa;
        total.averageDa += counts[i] * units[i].averageDa;
    }
    return total;
}

std::string Glycan::name() const {
    const auto part = [](const char* letter, int count) {
        return count > 0 ? letter + std::to_string(count) : std::string();
    };
    const std::string fucose = fucoses == 1 ? "F" : "";
    if (hexNAcs == 2 && fucoses <= 1 && sialicAcids == 0)
        return part("Man", hexoses) + fucose;
    if (hexNAcs == 4 && hexoses <= 5 && fucoses <= 1)
        return 'G' + std::to_string(hexoses - 3) + fucose + part("S", sialicAcids);
    return part("H", hexoses) + part("N", hexNAcs) + part("F", fucoses) + part("S", sialicAcids);
}

std::vector<Glycan> commonGlycans() {
    std::vector<Glycan> glycans{{3, 2, 1}};
    for (int hexoses = 3; hexoses <= 12; ++hexoses)
        glycans.push_back({hexoses, 2});
    for (int hexNAcs = 3; hexNAcs <= 6; ++hexNAcs) {
        // Each antenna can have a galactose, and each of those a sialic acid. A hybrid keeps two more
        // mannoses.
        for (int hexoses = 3; hexoses <= (hexNAcs == 3 ? 6 : hexNAcs + 1); ++hexoses) {
            for (int fucoses = 0; fucoses <= 2; ++fucoses) {
                for (int acids = 0; acids <= std::min(hexoses - 3, hexNAcs - 2); ++acids)
                    glycans.push_back({hexoses, hexNAcs, fucoses, acids});
            }
        }
    }
    return glycans;
}

std::vector<double> releasedGlycansMz(bool areEsterified) {
    const double endsDa = knownMass("H O Na").monoisotopicDa + protonDa;
    const double esterDa = knownMass("C2H4").monoisotopicDa;
    const double lactoneDa = -knownMass("H2O").monoisotopicDa;
    std::vector<double> masses;
    for (const Glycan& glycan : commonGlycans()) {
        const int changed = areEsterified ? glycan.sialicAcids : 0;
        for (int esters = 0; esters <= changed; ++esters)
            masses.push_back(glycan.mass().monoisotopicDa + endsDa + esters * esterDa +
                             (changed - esters) * lactoneDa);
    }
    std::ranges::sort(masses);
    return masses;
}

} // namespace whorl
