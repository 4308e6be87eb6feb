#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace whorl {

/// How far real envelopes depart from averagine's: a share of the peak, and of the one before it.
constexpr double shapeError = 0.12;
constexpr double shapeErrorFromPrevious = 0.04;
/// What one more envelope must take off chi-squared.
constexpr double envelopeCost = 7;

/// The height at one of a run of evenly spaced positions, and its standard deviation.
struct Rung {
    double height = 0;
    double sd = 0;
};

Rung seenRung(double height, double previousHeight, double noise);
/// Stands for a peak too faint to have been picked.
Rung unseenRung(double previousHeight, double noise);

struct Envelope {
    std::size_t firstRung = 0;
    /// Heights from the first rung on, the tallest 1.
    std::span<const double> shape;
    double cost = envelopeCost;
    /// The height of its tallest peak.
    double amplitude = 0;

    [[nodiscard]] double shapeAt(std::size_t rung) const {
        return rung >= firstRung && rung - firstRung < shape.size() ? shape[rung - firstRung] : 0;
    }
    [[nodiscard]] double heightAt(std::size_t rung) const { return amplitude * shapeAt(rung); }
};

double totalHeightAt(std::span<const Envelope> envelopes, std::size_t rung);

/// A picked peak on a rung.
struct RungPeak {
    std::size_t rung = 0;
    double mz = 0;
    /// Below 1 where its position is less sure than its height suggests.
    double trust = 1;
};

/// The m/z of an envelope's first rung. Each of its peaks measures that again, as well as it is tall and free
/// of the other `fitted` envelopes.
double firstRungMz(const Envelope& envelope, std::span<const Envelope> fitted,
                   std::span<const RungPeak> peaks, double stepDa);

/// Explains the heights by as few of the candidates as the data demand: forward selection with weighted,
/// non-negative least squares. Neighbouring candidates should be alike. The chosen ones come back in their
/// order, with their amplitudes.
std::vector<Envelope> fitEnvelopes(std::span<const Rung> rungs, std::span<const Envelope> candidates);

/// The selection can stop short of the best set. This is the better of two, by chi-squared and their costs.
std::vector<Envelope> betterFit(std::span<const Rung> rungs, std::vector<Envelope> one,
                                std::vector<Envelope> other);

} // namespace whorl
