#include "spectrum/envelope_fit.h"

#include "base/numeric.h"

#include <Eigen/Cholesky>

namespace whorl {
namespace {

struct EnvelopeSet {
    std::vector<Eigen::Index> starts;
    Eigen::VectorXd amplitudes;
    /// The fall in chi-squared, less the envelopes' cost.
    double merit = 0;
};

class EnvelopeProblem {
public:
    EnvelopeProblem(std::span<const Rung> rungs, std::span<const Envelope> candidates)
        : m_gram(Eigen::MatrixXd::Zero(std::ssize(candidates), std::ssize(candidates))),
          m_projection(Eigen::VectorXd::Zero(std::ssize(candidates))), m_costs(std::ssize(candidates)) {
        for (Eigen::Index row = 0; row < size(); ++row) {
            const Envelope& one = candidates[static_cast<std::size_t>(row)];
            m_costs(row) = one.cost;
            const std::size_t end = std::min(rungs.size(), one.firstRung + one.shape.size());
            for (std::size_t rung = one.firstRung; rung < end; ++rung) {
                const double weighted = one.shapeAt(rung) / square(rungs[rung].sd);
                m_projection(row) += weighted * rungs[rung].height;
                for (Eigen::Index column = 0; column < size(); ++column)
                    m_gram(row, column) +=
                        weighted * candidates[static_cast<std::size_t>(column)].shapeAt(rung);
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
        const double merit = amplitudes.dot(projection) - m_costs(starts).sum();
        if (amplitudes.minCoeff() > 0 && merit > best.merit + 1e-6)
            best = {std::move(starts), std::move(amplitudes), merit};
    }

    [[nodiscard]] Eigen::Index size() const { return m_projection.size(); }

private:
    Eigen::MatrixXd m_gram;
    Eigen::VectorXd m_projection;
    Eigen::VectorXd m_costs;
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

Rung seenRung(double height, double previousHeight, double noise) {
    return {height, std::hypot(0.7 * noise, shapeError * height, shapeErrorFromPrevious * previousHeight)};
}

Rung unseenRung(double previousHeight, double noise) {
    return {0.3 * noise, std::hypot(noise, shapeError * previousHeight)};
}

double totalHeightAt(std::span<const Envelope> envelopes, std::size_t rung) {
    double total = 0;
    for (const Envelope& envelope : envelopes)
        total += envelope.heightAt(rung);
    return total;
}

double firstRungMz(const Envelope& envelope, std::span<const Envelope> fitted,
                   std::span<const RungPeak> peaks, double stepDa) {
    double tallest = 0;
    for (const RungPeak& peak : peaks)
        tallest = std::max(tallest, peak.trust * envelope.heightAt(peak.rung));
    double weighted = 0;
    double total = 0;
    for (const RungPeak& peak : peaks) {
        // The far tail is free of other envelopes, but is mostly noise.
        const double height = envelope.heightAt(peak.rung);
        if (peak.trust * height <= 0.1 * tallest)
            continue;
        const double weight =
            square(peak.trust * height) * std::pow(height / totalHeightAt(fitted, peak.rung), 8);
        weighted += weight * (peak.mz - toDouble(peak.rung - envelope.firstRung) * stepDa);
        total += weight;
    }
    return weighted / total;
}

std::vector<Envelope> fitEnvelopes(std::span<const Rung> rungs, std::span<const Envelope> candidates) {
    const EnvelopeProblem problem(rungs, candidates);
    EnvelopeSet fit;
    for (EnvelopeSet next = bestNeighbour(problem, fit); next.merit > fit.merit;
         next = bestNeighbour(problem, fit))
        fit = std::move(next);

    std::vector<Envelope> envelopes;
    for (std::size_t i = 0; i < fit.starts.size(); ++i) {
        envelopes.push_back(candidates[static_cast<std::size_t>(fit.starts[i])]);
        envelopes.back().amplitude = fit.amplitudes(static_cast<Eigen::Index>(i));
    }
    return envelopes;
}

std::vector<Envelope> betterFit(std::span<const Rung> rungs, std::vector<Envelope> one,
                                std::vector<Envelope> other) {
    const auto misfit = [&](const std::vector<Envelope>& envelopes) {
        double total = 0;
        for (std::size_t rung = 0; rung < rungs.size(); ++rung)
            total += square((rungs[rung].height - totalHeightAt(envelopes, rung)) / rungs[rung].sd);
        for (const Envelope& envelope : envelopes)
            total += envelope.cost;
        return total;
    };
    return misfit(other) < misfit(one) ? std::move(other) : std::move(one);
}

} // namespace whorl
