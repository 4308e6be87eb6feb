#pragma once

#include <cstdint>
#include <string>

namespace whorl {

/// Something that adds peaks to many spectra without being the sample.
enum class StrayKind : std::uint8_t { Trypsin, Keratin, Standard };

/// A peak that probably comes from a stray source.
struct StrayPeak {
    /// The index in the spectrum's whole list.
    std::uint32_t peak = 0;
    StrayKind kind = StrayKind::Trypsin;
    std::string sequence;
    double massDa = 0;

    bool operator==(const StrayPeak&) const = default;
};

} // namespace whorl
