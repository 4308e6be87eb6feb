#include "formats/sequences/ncbi_taxonomy.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "workshop/workshop.h"

#include <iostream>

namespace whorl::test {

void printExample() {
    Random random(12);
    PeakList peaks =
        simulateDigest({starterProtein("P02769").sequence},
                       {.peptides = 22, .foreignPeaks = 6, .offsetPpm = 35, .hasTrypsin = true}, random);
    // Something for each view to show: missed cleavages, an oxidation, a matrix cluster and a sodium adduct.
    for (const double exactMz :
         {tabulatedMassDa("RHPEYAVSVLLR"), tabulatedMassDa("KVPQVSTPTLVEVSR"),
          tabulatedMassDa("TVMENFVAFVDK") + 15.9949, 854.043, tabulatedMassDa("LGEYGFQNALIVR") + 21.9819})
        peaks.push_back({(exactMz + 1.007276) * (1 + 35e-6), random.uniform(300, 3000)});
    std::cout << "# Simulated, not measured: a tryptic digest of bovine albumin in a reflector MALDI-TOF.\n"
              << viewOf(toText(simulateProfile(
                     peaks, {.resolution = 9000, .highMz = 2600, .pointsPerWidth = 3.5}, random)));
}

void printProfile(double timesTheUsualPoints) {
    Random random(1);
    const PeakList peaks = simulateDigest({}, {.foreignPeaks = 80}, random);
    std::cout << viewOf(toText(simulateProfile(peaks, {.pointsPerWidth = 6 * timesTheUsualPoints}, random)));
}

void printRandomFasta(std::size_t proteins) {
    Random random(1);
    for (std::size_t i = 0; i < proteins; ++i)
        std::cout << ">G" << i << " generated\n" << randomProteins(1, random)[0].sequence << '\n';
}

void printCompactTaxonomy(const QString& dump, const QString& source) {
    std::fputs(
        taxonomyText(readTaxonomyDump(dump, {}), source.toStdString(), TaxonomyExtent::Compact, {}).c_str(),
        stdout);
}

} // namespace whorl::test
