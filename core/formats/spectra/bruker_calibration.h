#pragma once

#include <QByteArray>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace whorl {

/// The `##$KEY= value` lines of an acqu file.
class BrukerParameters {
public:
    explicit BrukerParameters(const QByteArray& acqu);

    [[nodiscard]] bool has(const std::string& key) const { return m_values.contains(key); }
    /// Without its angle brackets; empty if absent.
    [[nodiscard]] std::string text(const std::string& key) const;
    /// Throws Error if it is absent or no number.
    [[nodiscard]] double number(const std::string& key) const;
    [[nodiscard]] double numberOr(const std::string& key, double otherwise) const {
        return has(key) ? number(key) : otherwise;
    }

private:
    std::map<std::string, std::string> m_values;
};

/// The m/z of each point of a LIFT spectrum. Its last calibration block has the flight time after a start as
/// a polynomial in sqrt(m/z), straight beyond its bounds. None where the block is of another kind, or
/// corrects the masses further.
std::optional<std::vector<double>> liftMasses(const BrukerParameters& parameters, std::size_t points);

/// Turns flight times into m/z: t = constant + linear * u + quadratic * u^2 + cubic * u^3 with u = sqrt(m/z +
/// offset), and then the high-precision correction (HPC), a polynomial in m/z.
class BrukerCalibration {
public:
    /// Throws Error for a calibration that it does not know.
    explicit BrukerCalibration(const BrukerParameters& parameters);

    [[nodiscard]] std::string name() const;
    [[nodiscard]] std::vector<double> masses(std::size_t points) const;

private:
    void readConstantsBlock(const std::string& blocks);
    void readCorrection(const BrukerParameters& parameters);

    double m_delayNs = 0;
    double m_stepNs = 0;
    double m_constant = 0;
    double m_linear = 0;
    double m_quadratic = 0;
    double m_cubic = 0;
    double m_offsetMz = 0;
    std::vector<double> m_correction;
    double m_correctedFromMz = 0;
    double m_correctedToMz = 0;
};

} // namespace whorl
