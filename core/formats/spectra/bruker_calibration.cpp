#include "formats/spectra/bruker_calibration.h"

#include "base/limits.h"
#include "base/numeric.h"
#include "base/text.h"
#include "chemistry/mass.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"

#include <array>
#include <ranges>

namespace whorl {
namespace {

std::optional<double> parseAcquNumber(std::string_view text) {
    std::string pointed(text);
    std::ranges::replace(pointed, ',', '.');
    return parseNumber(pointed);
}

/// The run of numbers after the first `marker`.
std::vector<double> numbersAfter(std::string_view text, std::string_view marker) {
    std::vector<double> numbers;
    if (!contains(text, marker))
        return numbers;
    for (const std::string_view word : words(text.substr(text.find(marker) + marker.size()))) {
        const auto number = parseAcquNumber(word);
        if (!number)
            break;
        numbers.push_back(*number);
    }
    return numbers;
}

[[noreturn]] void refuseCalibration(std::string_view what) {
    fail(Text::tr(
             "The Bruker calibration (%1) is unknown or incomplete, so the masses would be wrong. Export the "
             "spectrum as mzML or mzXML from flexAnalysis.")
             .arg(excerpt(what)));
}

} // namespace

BrukerParameters::BrukerParameters(const QByteArray& acqu) {
    const QByteArray narrow = narrowText(acqu);
    std::string* value = nullptr;
    for (std::string_view rest = viewOf(narrow); !rest.empty();) {
        const std::string_view line = takeLine(rest);
        const std::size_t equals = line.find('=');
        if (line.starts_with("##$") && equals != std::string_view::npos) {
            value = &m_values[std::string(trimmed(line.substr(3, equals - 3)))];
            *value = line.substr(equals + 1);
        } else if (line.starts_with("##") || line.starts_with("$$")) {
            value = nullptr;
        } else if (value) {
            value->append(" ").append(line);
        }
    }
}

std::string BrukerParameters::text(const std::string& key) const {
    std::string_view value = has(key) ? trimmed(m_values.at(key)) : std::string_view();
    if (value.starts_with('<') && value.ends_with('>'))
        value = trimmed(value.substr(1, value.size() - 2));
    return toValidUtf8(value);
}

double BrukerParameters::number(const std::string& key) const {
    const auto value = parseAcquNumber(text(key));
    if (!value)
        fail(Text::tr("The acqu file lacks a number for %1: it is damaged or truncated.").arg(toQt(key)));
    return *value;
}

std::optional<std::vector<double>> liftMasses(const BrukerParameters& parameters, std::size_t points) {
    constexpr std::string_view liftMarker = "V1.0CLift2CalibrationConstants";
    const std::string blocks = parameters.text("NTBCal");
    if (!contains(blocks, liftMarker))
        return std::nullopt;
    std::string_view block = std::string_view(blocks).substr(blocks.find(liftMarker) + liftMarker.size());
    block = block.substr(0, block.find(liftMarker));
    // The last three lists of numbers end with the start time twice and the precursor; give the polynomial
    // for this precursor; and give a correction of the masses.
    std::array<std::vector<double>, 3> lists;
    for (std::string_view rest = block; std::vector<double> & list : std::views::reverse(lists)) {
        const std::size_t start = std::min(rest.rfind("V1.0VectorDouble"), rest.size());
        list = numbersAfter(rest.substr(start), "V1.0VectorDouble");
        rest = rest.substr(0, start);
    }
    const auto& [starts, polynomial, correction] = lists;
    const std::vector<double> timing = numbersAfter(block, "CTOFCalibrationConstants");
    const auto termsOf = [](const std::vector<double>& list) {
        return list.empty() || list[0] < 2 || list[0] + 4 > toDouble(list.size())
                   ? std::span<const double>()
                   : std::span(list).subspan(1, static_cast<std::size_t>(list[0]));
    };
    const std::span<const double> terms = termsOf(polynomial);
    const std::span<const double> corrections = termsOf(correction);
    if (timing.size() < 2 || starts.size() < 3 || terms.empty() || corrections.empty() ||
        corrections[1] != 1 || std::ranges::count(corrections, 0) + 1 != std::ssize(corrections) ||
        starts[starts.size() - 2] != starts[starts.size() - 3])
        return std::nullopt;

    const MassRange bounds{polynomial[terms.size() + 2],
                           std::max(polynomial[terms.size() + 2], polynomial[terms.size() + 3])};
    std::vector<double> mz(points);
    double root = bounds.low;
    for (std::size_t i = 0; i < points; ++i) {
        const double flightNs = timing[0] + toDouble(i) * timing[1] - starts[starts.size() - 2];
        for (int newtonStep = 0; newtonStep < (i == 0 ? 8 : 2); ++newtonStep) {
            const double within = std::clamp(root, bounds.low, bounds.high);
            double timeNs = 0;
            double slope = 0;
            for (const double term : std::views::reverse(terms)) {
                slope = slope * within + timeNs;
                timeNs = timeNs * within + term;
            }
            root = within + (flightNs - timeNs) / slope;
        }
        mz[i] = square(std::max(0.0, root));
        if (!(mz[i] <= limits::highestMz) || (i > 0 && mz[i] < mz[i - 1]))
            return std::nullopt;
    }
    return mz;
}

BrukerCalibration::BrukerCalibration(const BrukerParameters& parameters)
    : m_delayNs(parameters.number("DELAY")), m_stepNs(parameters.number("DW")),
      m_constant(parameters.number("ML2")), m_linear(std::sqrt(1e12 / parameters.number("ML1"))),
      m_quadratic(parameters.number("ML3")) {
    readConstantsBlock(parameters.text("NTBCal"));
    if (!std::isfinite(m_linear) || m_stepNs <= 0)
        refuseCalibration("ML1, DW");
    readCorrection(parameters);
}

void BrukerCalibration::readConstantsBlock(const std::string& blocks) {
    constexpr std::string_view cubicMarker = "V1.0CTOF2CalibrationConstants";
    for (const std::string_view word : words(blocks)) {
        if (word.ends_with("CalibrationConstants") && word != cubicMarker &&
            !word.ends_with("CTOFCalibrationConstants"))
            refuseCalibration(word);
    }
    if (!contains(blocks, cubicMarker)) {
        // $DELAY is a whole number, and a quadratic block's delay can have the fraction that it lacks. The
        // other constants of the two agree where the block is the one in use.
        const std::vector<double> constants = numbersAfter(blocks, "CTOFCalibrationConstants");
        if (constants.size() >= 3 && std::abs(constants[0] - m_delayNs) < 1 &&
            std::abs(constants[2] - m_constant) < 1e-3)
            m_delayNs = constants[0];
        return;
    }
    const std::vector<double> constants = numbersAfter(blocks, cubicMarker);
    if (constants.size() < 7)
        refuseCalibration(cubicMarker);
    // The block's delay has a fraction that $DELAY lacks, which is worth 6 ppm.
    m_delayNs = constants[0];
    m_stepNs = constants[1];
    m_constant = constants[2];
    m_linear = std::sqrt(1e12 / constants[3]);
    m_quadratic = constants[4];
    m_cubic = constants[5];
    m_offsetMz = constants[6];
}

void BrukerCalibration::readCorrection(const BrukerParameters& parameters) {
    m_correctedFromMz = parameters.numberOr("HPClBLo", 0);
    m_correctedToMz = parameters.numberOr("HPClBHi", 0);
    if (parameters.text("HPClUse") != "yes" || parameters.numberOr("HPClOrd", 0) <= 0 ||
        m_correctedFromMz <= 0 || m_correctedToMz <= 0)
        return;
    constexpr double highestOrder = 32;
    const std::vector<double> counted = numbersAfter(parameters.text("HPCStr"), "V1.0VectorDouble");
    if (counted.empty() || counted[0] != toDouble(counted.size() - 1) || counted[0] > highestOrder)
        refuseCalibration("HPC");
    m_correction.assign(counted.begin() + 1, counted.end());
}

std::string BrukerCalibration::name() const {
    return std::string(m_cubic != 0 ? "cubic" : "quadratic") + (m_correction.empty() ? "" : " + HPC");
}

std::vector<double> BrukerCalibration::masses(std::size_t points) const {
    // Each step is taken for all points, so that none waits for the one before.
    const auto flightNs = [&](std::size_t point) {
        return std::max(0.0, m_delayNs + toDouble(point) * m_stepNs - m_constant);
    };
    std::vector<double> roots(points);
    // This form of the quadratic's root also holds where the quadratic term is 0.
    for (std::size_t i = 0; i < points; ++i)
        roots[i] = 2 * flightNs(i) / (m_linear + std::sqrt(square(m_linear) + 4 * m_quadratic * flightNs(i)));
    for (int newtonStep = 0; m_cubic != 0 && newtonStep < 4; ++newtonStep) {
        for (std::size_t i = 0; double& root : roots)
            root -= (((m_cubic * root + m_quadratic) * root + m_linear) * root - flightNs(i++)) /
                    ((3 * m_cubic * root + 2 * m_quadratic) * root + m_linear);
    }
    std::vector<double> mz = std::move(roots);
    for (double& each : mz)
        each = square(each) - m_offsetMz;
    std::vector<double> corrections(points);
    for (const double coefficient : std::views::reverse(m_correction)) {
        for (std::size_t i = 0; i < points; ++i)
            corrections[i] = corrections[i] * mz[i] + coefficient;
    }
    for (std::size_t i = 0; i < points; ++i) {
        const bool isCorrected = mz[i] >= m_correctedFromMz && mz[i] <= m_correctedToMz;
        mz[i] = std::max(mz[i] - (isCorrected ? corrections[i] : 0), 0.0);
    }
    return mz;
}

} // namespace whorl
