#include "spectrum/envelope_fit.h"

#include "base/numeric.h"

#include <Eigen/Cholesky>

namespace whorl {
namespace {

/// What one more envelope must take off chi-squared.
constexpr double envelopeCost = 7;

struct EnvelopeSet {
    std::vector<Eigen::Index> starts;
    Eigen::VectorXd amplitudes;
    /// The fall in chi-squared, less the envelopes' cost.
    double merit = 0;
};

class EnvelopeProblem {
public:
    EnvelopeProblem(std::span<const Rung> rungs, std::span<const double> shape, std::size_t startLimit)
        : m_gram(Eigen::MatrixXd::Zero(static_cast<Eigen::Index>(startLimit),
                                       static_cast<Eigen::Index>(startLimit))),
          m_projection(Eigen::VectorXd::Zero(static_cast<Eigen::Index>(startLimit))) {
        for (std::size_t rung = 0; rung < rungs.size(); ++rung) {
            const double weight = 1 / square(rungs[rung].sd);
            const std::size_t first = rung + 1 - std::min(rung + 1, shape.size());
            const std::size_t end = std::min(rung + 1, startLimit);
            for (std::size_t a = first; a < end; ++a) {
                const auto row = static_cast<Eigen::Index>(a);
                m_projection(row) += weight * shape[rung - a] * rungs[rung].height;
                for (std::size_t b = first; b < end; ++b)
                    m_gram(row, static_cast<Eigen::Index>(b)) += weight * shape[rung - a] * shape[rung - b];
            }
        }
    }

    /// Replaces `best` if these starts do better with positive amplitudes.
    void consider(std::vector<Eigen::Index> starts, EnvelopeSet& best) const {
        std::ranges::sort(starts);
        if (starts.empty() || starts.front() < 0 || starts.back() >= size() ||
            std::ranges::adjacent_find(starts) != starts.end())
            return;
        const Eigen::VectorXd projection = m_projection(starts);
        const Eigen::MatrixXd gram = m_gram(starts, starts);
        Eigen::VectorXd amplitudes = gram.ldlt().solve(projection);
        const double merit = amplitudes.dot(projection) - envelopeCost * toDouble(starts.size());
        if (amplitudes.minCoeff() > 0 && merit > best.merit + 1e-6)
            best = {std::move(starts), std::move(amplitudes), merit};
    }

    [[nodiscard]] Eigen::Index size() const { return m_projection.size(); }

private:
    Eigen::MatrixXd m_gram;
    Eigen::VectorXd m_projection;
};

/// The best set that differs by one envelope added, dropped, moved or split in two.
EnvelopeSet bestNeighbour(const EnvelopeProblem& problem, const EnvelopeSet& current) {
    EnvelopeSet best = current;
    for (Eigen::Index start = 0; start < problem.size(); ++start) {
        std::vector<Eigen::Index> added = current.starts;
        added.push_back(start);
        problem.consider(std::move(added), best);
    }
    for (const Eigen::Index start : current.starts) {
        std::vector<Eigen::Index> others = current.starts;
        std::erase(others, start);
        const std::vector<std::vector<Eigen::Index>> replacements{
            {}, {start - 1}, {start + 1}, {start - 1, start + 1}};
        for (std::vector<Eigen::Index> changed : replacements) {
            changed.insert(changed.end(), others.begin(), others.end());
            problem.consider(std::move(changed), best);
        }
    }
    return best;
}

} // namespace

std::vector<Envelope> fitEnvelopes(std::span<const Rung> rungs, std::span<const double> shape,
                                   std::size_t startLimit) {
    const EnvelopeProblem problem(rungs, shape, startLimit);
    EnvelopeSet fit;
    for (EnvelopeSet next = bestNeighbour(problem, fit); next.merit > fit.merit;
         next = bestNeighbour(problem, fit))
        fit = std::move(next);

    std::vector<Envelope> envelopes;
    for (std::size_t i = 0; i < fit.starts.size(); ++i)
        envelopes.push_back(
            {static_cast<std::size_t>(fit.starts[i]), fit.amplitudes(static_cast<Eigen::Index>(i))});
    return envelopes;
}

} // namespace whorl
