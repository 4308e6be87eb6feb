#pragma once

#include "base/job.h"
#include "index/search_space.h"

namespace whorl {

/// The searched proteins' composition, from an even sample of them.
PerResidue<double> measureFrequencies(const SearchSpace& space);

/// One quantity of a complete digest, by Kaltenbach's model and as the database has it.
struct ModelCurve {
    std::vector<double> x;
    std::vector<double> model;
    std::vector<double> observed;
};

/// How an enzyme cuts a database. Missed cleavages and variable modifications are left out, as the model has
/// none.
struct DigestStatistics {
    std::string enzyme;
    /// False if the enzyme's rules had to be simplified for the model.
    bool modelIsExact = true;
    std::size_t proteinsSampled = 0;
    /// The median, for which the last four curves are drawn; proteins within a tenth of it are observed.
    std::size_t typicalLength = 0;
    double typicalMassDa = 0;

    /// The share of inner fragments with each length, and in each band of 50 Da.
    ModelCurve length;
    ModelCurve mass;
    /// The share of proteins whose fifth cut lies at each position.
    ModelCurve fifthCut;
    ModelCurve fragmentCount;
    /// The probability that a protein has a fragment of one nominal mass, averaged over bands of 50 Da.
    ModelCurve occurrenceByLength;
    ModelCurve occurrenceByParentMass;

    /// What decides between enzymes: the peptides that an instrument can see.
    double peptidesInRangePerProtein = 0;
    double coveragePercent = 0;
    /// The share of proteins with at least five peptides in the range.
    double identifiablePercent = 0;
};

/// `digest` need not be the one that `space` was indexed with: only its sequences are read.
DigestStatistics computeDigestStatistics(const SearchSpace& space, DigestSettings digest,
                                         const Job& job = {});

} // namespace whorl
