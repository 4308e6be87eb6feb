#pragma once

#include "spectrum/deamidation.h"
#include "workspace/workspace.h"

#include <QString>

namespace whorl {

struct GlutaminePeptide {
    std::string sequence;
    /// In its chain's helix.
    std::string place;
    /// Without any deamidation.
    double mz = 0;
    /// The index of its peak in the result.
    std::uint32_t peak = 0;
    Deamidation deamidation;
    /// It is the marker P1, at m/z 1105 in most mammals.
    bool isP1 = false;
};

/// A bone's matched peptides with glutamine, and without the far faster asparagine, whose isotopes can be
/// read. By ascending m/z.
std::vector<GlutaminePeptide> measurePreservation(const Sample& sample);
std::optional<Deamidation> deamidationOfP1(std::span<const GlutaminePeptide> peptides);
/// The median of the others, with its standard error.
std::optional<Deamidation> deamidationBesideP1(std::span<const GlutaminePeptide> peptides);
/// A sentence, also where nothing could be measured.
QString describePreservation(std::span<const GlutaminePeptide> peptides);
/// Such as "12 ± 3%".
QString formatDeamidation(Deamidation deamidation);

} // namespace whorl
