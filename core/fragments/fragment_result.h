#pragma once

#include "index/protein_record.h"
#include "spectrum/profile.h"

#include <algorithm>
#include <optional>

namespace whorl {

/// The fragments' error, measured minus true, as a line; and their scatter about it.
struct FragmentFit {
    double offsetDa = 0;
    double slopeDaPerKda = 0;
    double scatterDa = 0;

    [[nodiscard]] double errorDaAt(double mz) const { return offsetDa + slopeDaPerKda * mz / 1000; }
    bool operator==(const FragmentFit&) const = default;
};

/// A modification on one residue of a peptide, other than a fixed one that every such residue carries.
struct ModifiedSite {
    std::uint32_t offset = 0;
    std::string name;
    double deltaDa = 0;
    /// Else this is only the likeliest of several residues.
    bool isPlaced = true;

    bool operator==(const ModifiedSite&) const = default;
};

/// One peptide held against one fragment spectrum.
struct PeptideHit {
    /// One of the `proteins` that hold it.
    ProteinRecord protein;
    std::uint32_t proteins = 1;
    Peptide peptide;
    std::vector<ModifiedSite> sites;
    /// Of the fragments alone, in decibans.
    double score = 0;
    /// That any one peptide of this mass scores so well.
    double chance = 1;
    /// How many of the database's peptides chance would make this good.
    double expect = 0;
    bool isSignificant = false;
    bool isContaminant = false;
    FragmentFit fit;

    [[nodiscard]] std::string_view sequence() const { return peptide.stretch.of(protein.sequence); }
    bool operator==(const PeptideHit&) const = default;
};

/// All that a view or a report shows of one fragment spectrum.
struct FragmentResult {
    std::string spectrum;
    /// As it was searched.
    double precursorMz = 0;
    /// Its index among the fingerprint's peaks.
    std::optional<std::uint32_t> peak;
    Profile peaks;
    /// How many peptides had the precursor's mass.
    std::uint32_t candidates = 0;
    /// Best first.
    std::vector<PeptideHit> hits;
    /// By which other programs find it in its file, such as "index=0"; empty if unknown.
    std::string nativeId;

    /// Null unless the best is significant.
    [[nodiscard]] const PeptideHit* identified() const {
        return !hits.empty() && hits.front().isSignificant ? &hits.front() : nullptr;
    }
    bool operator==(const FragmentResult&) const = default;
};

} // namespace whorl
