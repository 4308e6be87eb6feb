#pragma once

#include "base/random.h"
#include "support/sample_files.h"

namespace whorl::test {

// MS/MS spectra whose peptide is known, and small files of them in each format.

struct Fragments {
    double precursorMz = 0;
    Profile peaks;
};

struct FragmentRecipe {
    /// The share of the b and y ions that show.
    double shownShare = 0.7;
    std::size_t noisePeaks = 20;
    double offsetDa = 0;
    double scatterDa = 0.02;
};

/// A lower-case "m" is an oxidised methionine.
Fragments simulateFragments(const std::string& peptide, const FragmentRecipe& recipe, Random& random);

/// One block, as Sciex's software titles it where there is a `spot`.
QByteArray mgfOf(const Fragments& fragments, const QByteArray& spot = {});
QByteArray pklOf(const Fragments& fragments);
QByteArray dtaOf(const Fragments& fragments);
QByteArray mzMlOf(const Fragments& fragments);
QByteArray mzXmlOf(const Fragments& fragments);
QByteArray mzDataOf(const Fragments& fragments);

/// With the points of brukerSpot(), and the precursor 1000.5.
FileSet liftSpot(const QString& spot);

} // namespace whorl::test
