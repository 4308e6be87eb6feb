#pragma once

#include "taxonomy/taxonomy.h"

namespace whorl {

/// A peak that one of two species explains and the other does not.
struct DecidingPeak {
    std::uint32_t peak = 0;
    std::string peptide;
    /// Else it speaks for the best species.
    bool favoursRival = false;

    bool operator==(const DecidingPeak&) const = default;
};

struct TaxonSupport {
    std::uint32_t id = 0;
    std::string name;
    std::string commonName;
    Rank rank = Rank::Unranked;
    /// How many of the listed taxa hold it.
    int depth = 0;
    /// That the sample is of this taxon, whether or not the database has its species.
    double probability = 0;
    /// Only for the organisms of the database.
    std::string accession;
    /// For those, against the best of them; the most telling first.
    std::vector<DecidingPeak> deciding;

    bool operator==(const TaxonSupport&) const = default;
};

/// Where in the tree of life the peaks of one protein put the sample.
struct Placement {
    /// Each taxon before its descendants, and the likelier of two siblings first.
    std::vector<TaxonSupport> tree;
    /// Indices into it: the narrowest taxon that the peaks support, the organism of the database that fits
    /// best, and the best one outside the supported taxon.
    std::uint32_t supported = 0;
    std::uint32_t best = 0;
    std::optional<std::uint32_t> rival;
    /// The genera within the supported taxon that fit as well as any, and the nearest ones that the peaks
    /// exclude.
    std::vector<std::string> remaining;
    std::vector<std::string> excluded;

    [[nodiscard]] const TaxonSupport& taxon() const { return tree[supported]; }
    /// Whether that is the taxon of this number, or lies within it.
    [[nodiscard]] bool liesWithin(std::uint32_t taxonId) const {
        int depth = taxon().depth + 1;
        for (std::size_t i = supported + 1; i-- > 0;) {
            if (tree[i].depth < depth && tree[i].id == taxonId)
                return true;
            depth = std::min(depth, tree[i].depth);
        }
        return false;
    }
    /// Whether this listed taxon lies within that.
    [[nodiscard]] bool holds(std::uint32_t taxonId) const {
        for (std::size_t i = supported; i < tree.size() && (i == supported || tree[i].depth > taxon().depth);
             ++i) {
            if (tree[i].id == taxonId)
                return true;
        }
        return false;
    }
    bool operator==(const Placement&) const = default;
};

struct SeenMarker {
    /// Indices into collagenMarkers and into the result's peaks.
    std::uint32_t marker = 0;
    std::uint32_t peak = 0;
    /// No known animal has this mass there.
    bool isNovel = false;

    bool operator==(const SeenMarker&) const = default;
};

/// What the markers of a collagen say beside its taxon.
struct BoneFindings {
    /// In the markers' order.
    std::vector<SeenMarker> markers;
    /// For each marker, its m/z in the animal that fits best; 0 where unknown.
    std::vector<double> expectedMz;
    /// Where there are two animals in the sample, their families; else empty.
    std::string firstAnimal;
    std::string secondAnimal;
    /// Too few to name an animal.
    bool lacksMarkers = false;
    /// It is surely collagen, but with the markers of no known animal.
    bool isForeign = false;
    /// The candidates were then set aside.
    bool fitsNoCandidate = false;

    bool operator==(const BoneFindings&) const = default;
};

} // namespace whorl
