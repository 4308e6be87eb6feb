#pragma once

// Proteins and spectra whose truth is known. The masses and isotope abundances here are typed from tables,
// and share no code with the engine.

#include "base/random.h"
#include "index/protein_record.h"
#include "spectrum/peak.h"
#include "spectrum/profile.h"

#include <QByteArray>

namespace whorl::test {

/// Neutral and monoisotopic, with carbamidomethyl cysteine.
double tabulatedMassDa(std::string_view peptide);

/// After K and R, unless P follows.
std::vector<std::string> trypticPeptides(const std::string& sequence, int missedCleavages);

std::string randomSequence(std::size_t length, Random& random);
/// With accessions R0, R1, ... and lengths from 100 to 900.
std::vector<ProteinRecord> randomProteins(std::size_t count, Random& random);
QByteArray toFasta(const std::vector<ProteinRecord>& proteins);

struct DigestRecipe {
    std::size_t peptides = 14;
    /// Peptides of random proteins.
    std::size_t foreignPeaks = 10;
    double offsetPpm = 0;
    double scatterPpm = 8;
    bool hasTrypsin = false;
};

/// MH+ of some of each protein's peptides, between 800 and 3000.
PeakList simulateDigest(const std::vector<std::string>& sequences, const DigestRecipe& recipe,
                        Random& random);
PeakList peaksAt(std::vector<double> mz);

/// With the default settings.
PeakList pickedFrom(const Profile& profile);
PeakList usedOf(PeakList peaks);
/// How many of `wanted` have a peak of `among` within the tolerance.
std::size_t countFound(const PeakList& wanted, const PeakList& among, double tolerancePpm);

struct Instrument {
    double resolution = 12000;
    double lowMz = 780;
    double highMz = 3020;
    double pointsPerWidth = 4;
    double noiseSd = 10;
};

/// `widthDa` is the full width at half height.
void addGaussian(Profile& profile, const Peak& top, double widthDa);

/// Each peak's intensity becomes the height of the tallest peak of its envelope, over a falling baseline.
Profile simulateProfile(const PeakList& monoisotopic, const Instrument& instrument, Random& random);

QByteArray toText(const PeakList& peaks);
QByteArray toText(const Profile& profile);

} // namespace whorl::test
