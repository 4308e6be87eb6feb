#pragma once

#include "result/result.h"
#include "spectrum/spectrum.h"

#include <map>
#include <optional>

namespace whorl {

/// Counts in how many of a plate's spectra each mass occurs.
class RecurringMasses {
public:
    /// `explainedMz`, ascending, are those of its peaks that are known to be the sample's.
    void add(const PeakList& peaks, std::span<const double> explainedMz = {});
    /// Those that recur so often that they cannot be the samples'. One spectrum, by the order of adding, can
    /// be left out.
    [[nodiscard]] std::vector<double> background(std::optional<std::size_t> leftOut = {}) const;

private:
    struct Occurrence {
        double mz = 0;
        std::size_t spectrum = 0;
        bool isExplained = false;
    };

    /// By cluster of peptide masses, and in each by spectrum.
    std::map<long, std::vector<Occurrence>> m_byCluster;
    std::size_t m_spectra = 0;
};

/// The masses that recur in so many of a plate's spectra that they cannot be the samples'.
std::vector<double> learnBackground(std::span<const PeakList* const> spectra);

/// For each result, the false discovery rate among all best hits at least as good as its own.
std::vector<double> plateQValues(Results results);

/// The same, or none for a spectrum that was searched alone.
std::vector<std::optional<double>> qValuesIfPlate(Results results);

} // namespace whorl
