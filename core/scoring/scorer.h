#pragma once

#include "base/job.h"
#include "base/random.h"
#include "chemistry/digester.h"
#include "index/search_space.h"
#include "scoring/match.h"
#include "scoring/score_settings.h"
#include "spectrum/calibration.h"
#include "statistics/null_curve.h"

#include <limits>
#include <memory>
#include <optional>

namespace whorl {

constexpr double noScore = -std::numeric_limits<double>::infinity();
/// Turns a natural logarithm into ten times the decimal one, the scale of most scores.
constexpr double decibansPerNat = 10 / std::numbers::ln10;

class FragmentEvidence;

struct QueryPeak {
    /// Neutral, and of the type that the index holds.
    double massDa = 0;
    double intensity = 1;
    PeakFlag flag = PeakFlag::None;
    /// Its index in the spectrum's whole list.
    std::uint32_t peak = 0;
};

/// A peak that an earlier component of a mixture explained. It still tells the calibration.
struct Anchor {
    double measuredDa = 0;
    double exactDa = 0;
};

struct Query {
    /// By ascending mass.
    std::vector<QueryPeak> peaks;
    std::vector<Anchor> anchors;
    std::optional<ExpectedCalibration> expectedCalibration;
    /// Null for a spot without MS/MS.
    std::shared_ptr<const FragmentEvidence> fragments;

    [[nodiscard]] Query shifted(double shiftDa) const {
        Query decoy = *this;
        for (QueryPeak& peak : decoy.peaks)
            peak.massDa += shiftDa;
        return decoy;
    }
};

struct Candidate {
    ProteinId protein;
    double score = noScore;
    Calibration calibration;
    /// At most one for each peak, by ascending peak.
    std::vector<Match> matches;
};

struct BlockEstimate {
    /// Counted from the block's first protein.
    std::uint32_t protein = 0;
    float score = 0;
};

/// The score of a protein whose peptides were given made-up masses.
struct ChanceDraw {
    double score = noScore;
    /// ln of how much likelier these masses are with planted matches than without.
    double logRatio = 0;
    /// 0 for a draw that chance could not give, or that is too good to matter.
    double weight = 0;
};

struct ChanceRecipe {
    ProteinId protein;
    /// Moves all the peptides, so that none is true.
    double shiftDa = 0;
    /// Then puts some on peaks, as the score expects of a protein that is there.
    bool plantsMatches = false;
    /// Draws whose ratio is surely higher need not be finished.
    double highestLogRatio = 0;
};

/// For a bound that is stored as a float.
inline float roundedUp(double score) {
    const auto rounded = static_cast<float>(score);
    return rounded >= score ? rounded : std::nextafter(rounded, std::numeric_limits<float>::infinity());
}

/// One score, bound to one query and one search space.
class Scorer {
public:
    /// Scores proteins on one thread, and holds that thread's scratch space.
    class Worker {
    public:
        virtual ~Worker() = default;
        /// Appends a quick score, from the index alone, for each protein of the block that has one. Those
        /// below `floor`, and those that are not searched, may be left out.
        virtual void estimate(const SpaceBlock& block, float floor,
                              std::vector<BlockEstimate>& estimates) = 0;
        virtual Candidate score(ProteinId protein) = 0;
        /// Only where Traits::drawsChance.
        virtual ChanceDraw drawChance(const ChanceRecipe&, Random&) { return {}; }
    };

    struct Traits {
        /// No protein scores above its estimate, so ranking can be exact.
        bool estimatesAreBounds = true;
        /// How fast ln(expect) falls with the score, where theory says; else 0.
        double tailDecay = 0;
        /// How many proteins the decoy searches may estimate in all.
        double decoyBudget = 2e6;
        /// The score is a likelihood ratio in decibans, and workers can draw from its null distribution.
        bool drawsChance = false;
        /// Trypsin's own peaks hardly count for other proteins.
        bool allowsForStrays = false;
    };

    virtual ~Scorer() = default;

    [[nodiscard]] virtual Traits traits() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Worker> makeWorker() const = 0;
    /// The same score for the same peaks moved by `shiftDa`, where no protein is true. Not needed with
    /// Traits::drawsChance.
    [[nodiscard]] virtual std::unique_ptr<Scorer> shifted(double /*shiftDa*/) const { return nullptr; }

    /// How well the peaks fit what the null distribution assumes of them, up to 1. It divides the expect
    /// values.
    [[nodiscard]] virtual double plausibility() const { return 1; }
    /// The null distribution by the score's own theory. Without one it is measured on shifted peaks.
    [[nodiscard]] virtual std::optional<NullCurve> modelNull() const { return std::nullopt; }
    [[nodiscard]] virtual std::vector<Figure> figures(const Candidate& /*candidate*/) const { return {}; }
};

/// What a scorer is made from. The space must outlive it.
struct ScoreInput {
    const SearchSpace* space = nullptr;
    Query query;
    ScoreSettings settings;
};

} // namespace whorl
