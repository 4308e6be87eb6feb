#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace whorl {

/// What an identifier says about being a decoy's. Real entries can say so too, so the import decides.
struct DecoyMark {
    enum class Strength : std::uint8_t {
        None,
        /// As in rev_P02769, and in Rev-erb or Reverse_transcriptase.
        Doubtful,
        /// As in DECOY_P02769 or P02769_REVERSED.
        Plain
    };

    Strength strength = Strength::None;
    /// The identifier without the mark: that of the entry which a decoy was made from.
    std::string target;
};

/// The mark can lead the identifier or its accession, and can end any of its fields.
DecoyMark findDecoyMark(std::string_view identifier);

} // namespace whorl
