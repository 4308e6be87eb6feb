#pragma once

#include <string>

namespace whorl {

/// What the instrument states of a measurement. Each is empty or 0 where it states nothing.
struct Acquisition {
    /// "2014-05-06 12:56", by the instrument's own clock.
    std::string date;
    std::string instrument;
    /// "linear" or "reflector".
    std::string mode;
    int shots = 0;
    std::string comment;
    /// The target's own name or number.
    std::string target;

    [[nodiscard]] std::string day() const { return date.substr(0, date.find(' ')); }
    bool operator==(const Acquisition&) const = default;
};

/// Where in its source a spectrum stands.
struct Provenance {
    /// The file within an archive, or the acquisition within a Bruker folder.
    std::string member;
    /// By which other programs find it in that file, such as "scan=3" or "index=0".
    std::string nativeId;
    /// The folder above the spot's own on the instrument's computer, where a converted file names it.
    std::string statedFolder;
    /// For MS/MS, the id of the spectrum that the precursor was chosen in, if the file gives it.
    std::string parentId;
    /// Fingerprints that follow each other in a file share a number from 1 with the MS/MS spectra after them.
    /// 0 where the order says nothing.
    int block = 0;

    bool operator==(const Provenance&) const = default;
};

/// One target, measured once. Its spots share q-values, a map and what they teach each other.
struct Run {
    /// Equal for the spots of one run. Empty in a workspace that was saved without runs.
    std::string key;
    std::string name;

    bool operator==(const Run&) const = default;
};

} // namespace whorl
