#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace whorl {

/// A peptide that turns up in spectra whatever the sample is.
struct KnownPeptide {
    std::string_view sequence;
    /// A formula to add; empty for none.
    std::string_view change;
    /// The odds of seeing it in a spectrum that holds its source.
    double odds = 1;
    /// Only for a standard.
    std::string_view name;

    /// Neutral and monoisotopic.
    [[nodiscard]] double massDa() const;
};

/// Autolysis products. Sequencing-grade trypsin is methylated.
std::span<const KnownPeptide> porcineTrypsinPeptides();
std::span<const KnownPeptide> bovineTrypsinPeptides();
/// The peptides of the common calibration mixtures.
std::span<const KnownPeptide> standardPeptides();

/// MH+ of those that are seen often enough to calibrate on.
std::vector<double> trypsinCalibrants();
std::vector<double> standardMixCalibrants();

} // namespace whorl
