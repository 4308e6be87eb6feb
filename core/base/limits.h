#pragma once

#include <cstddef>
#include <cstdint>

/// What an input may hold. Each is far above real use; docs/formats.md lists them.
namespace whorl::limits {

constexpr std::int64_t mebibyte = 1 << 20;

/// One spectrum file, once unpacked.
constexpr std::int64_t fileBytes = 1024 * mebibyte;
/// All that one archive unpacks to.
constexpr std::int64_t archiveBytes = 8192 * mebibyte;
/// Data that has grown past `expansionCheckedFromBytes` may not exceed its packed size by more than this.
constexpr std::int64_t expansionRatio = 200;
constexpr std::int64_t expansionCheckedFromBytes = 32 * mebibyte;
constexpr int archiveNesting = 3;
constexpr int folderNesting = 16;
constexpr std::size_t filesPerInput = 200'000;
constexpr int xmlNesting = 64;

constexpr std::size_t spectraPerInput = 20'000;
constexpr std::size_t pointsPerSpectrum = 20'000'000;
constexpr std::size_t pointsPerInput = 400'000'000;
constexpr std::size_t peaksPerList = 200'000;
constexpr double highestMz = 1e7;
constexpr std::size_t tableLineBytes = 1 << 20;

constexpr std::size_t headerBytes = 16 << 20;
/// Further organisms among the titles of one sequence are passed over.
constexpr std::size_t organismsOfOneEntry = 100;
constexpr std::size_t proteinResidues = 200'000;
constexpr std::size_t contigBases = 1'000'000'000;
constexpr std::size_t proteinsPerDatabase = 50'000'000;
/// Of an instrument's name or a comment, which every spectrum of a file keeps. The rest is cut off.
constexpr int statedTextLength = 500;

} // namespace whorl::limits
