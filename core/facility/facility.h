#pragma once

#include "workspace/quality.h"

namespace whorl {

/// The parts of a report that can be left out.
enum class Section : std::uint8_t { Spectrum, Hits, Coverage, Significance, Peaks, Settings, Methods };

/// What a laboratory says of itself, for the window and the command line alike. It is stored as
/// facility.json.
struct Facility {
    QString name;
    /// A PNG or JPEG file's content, in base64.
    QString logo;
    /// Empty for the name of the login.
    QString operatorName;
    std::vector<Section> omitted;
    QualityLimits limits = usualQualityLimits;

    /// Throws Error if the file is damaged, or cannot be written.
    static Facility load();
    void save() const;

    [[nodiscard]] QString whoOperates() const;
    [[nodiscard]] bool prints(Section section) const { return std::ranges::count(omitted, section) == 0; }
};

} // namespace whorl
