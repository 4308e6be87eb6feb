#pragma once

#include "index/protein_record.h"
#include "spectrum/processing.h"

namespace whorl {

/// A form of a protein that a mass could be.
struct IntactForm {
    /// Such as "without Met + Phospho".
    std::string name;
    double massDa = 0;

    bool operator==(const IntactForm&) const = default;
};

/// One neutral, average mass, with all its ions folded in.
struct IntactMass {
    double massDa = 0;
    /// With the calibration's.
    double sdDa = 0;
    /// Of the strongest, which has 1.
    double relativeIntensity = 0;
    std::vector<int> charges;
    /// Those that fit about as well as the simplest, which comes first.
    std::vector<IntactForm> forms;

    bool operator==(const IntactMass&) const = default;
};

struct IntactFindings {
    /// Ascending.
    std::vector<IntactMass> masses;
    /// How many protein standards calibrated them.
    int standards = 0;
    /// Of the sequence that they were held against; else empty and 0.
    std::string accession;
    double chainDa = 0;

    bool operator==(const IntactFindings&) const = default;
};

/// Overlapping peaks are fitted if the points are a profile. `protein` may be null.
IntactFindings measureIntact(const Profile& points, const Processed& processed, const ProteinRecord* protein);
/// The simplest first; none if nothing fits, or the sequence has unknown residues.
/// `strongest` names the form of the spectrum's strongest mass, whose chain the others are likely to share.
std::vector<IntactForm> formsFor(const IntactMass& mass, const ProteinRecord& protein,
                                 std::string_view strongest = {});
/// The peaks as Gaussians of a common width, with those that hide in another's shoulder. On the file's own
/// scale.
PeakList fitOverlaps(const Profile& points, const Processed& processed, const PeakList& picked);

} // namespace whorl
