#pragma once

#include <array>

/// The numbers of the default score that were chosen by looking at spectra; docs/scores.md says at which.
/// They decide how much is found. An expect value holds whatever they are, because the null distribution is
/// drawn from the same model.
namespace whorl::model {

// A protein whose peaks are spread through the list.
/// A trace gives this many peaks, or this share of a short list.
constexpr double tracePeaks = 7;
constexpr double traceShare = 0.28;
constexpr double dominantShare = 0.62;
/// ln of the odds ratio between the strongest peak and the weakest.
constexpr double intensityTilt = 1.2;

// A protein that gives only the strong peaks.
constexpr double strongShare = 0.7;
/// The share halves by this rank.
constexpr double strongHalvingRank = 100;
/// A handful of peaks identify nothing, so little prior is spent on fewer.
constexpr double fewestStrongPeaks = 6;
constexpr double mostStrongPeaks = 50;
/// The longer a list, the likelier it was picked far into the noise. At this length the chances are even.
constexpr double noisyListPeaks = 50;
/// So many of the strongest peaks are also read on their own, and trusted so far.
constexpr unsigned peaksReadAlone = 24;
constexpr double trustInStrongest = 0.7;

// What a peak is before any protein is looked at.
constexpr float nonPeptideShare = 0.15F;
/// Neither a peak far from any cluster nor a stray one is ruled out: it can hide one of the sample's.
constexpr double leastPeptideLikeness = 0.3;
constexpr double mostStrayProbability = 0.97;
constexpr double adductFreedom = 0.3;
constexpr double backgroundFreedom = 0.1;
/// Satellites of one kind for each peak, before the spectrum says otherwise, and how many peaks that belief
/// is worth.
constexpr double usualSatelliteRate = 0.01;
constexpr double satellitePriorPeaks = 30;
/// The scatter of the distance between two near peaks, as a share of the tolerance.
constexpr double distanceScatter = 0.13;
/// Instruments differ in precision, so that scatter has a narrow and a wide part.
constexpr double narrowDistance = 0.7;
constexpr double wideDistance = 1.8;
constexpr double wideDistanceShare = 0.3;
/// The width of a cluster of peptide masses, and the density between two as a share of the mean.
constexpr double clusterSdDa = 0.025;
constexpr double clusterSdPpm = 25;
constexpr float betweenClusters = 0.15F;
/// How smoothly the density of peaks follows the mass, and how many peaks the database's own density is
/// worth.
constexpr double responseWidthInLogMass = 0.15;
constexpr double responsePriorPeaks = 50;

// Strays: the share of spectra that hold each source, and its amounts, as factors on its peptides' odds.
constexpr double porcineTrypsinPrevalence = 0.5;
constexpr double bovineTrypsinPrevalence = 0.1;
constexpr double keratinPrevalence = 0.25;
constexpr double standardsPrevalence = 0.1;
inline constexpr std::array strayAbundances{0.5F, 3.0F};
/// The odds of a keratin peptide of detectability 1, in a spectrum with a moderate contamination.
constexpr double keratinOdds = 0.12;

// The gel: where proteins lie, how near to its own place one runs, and the share that runs anywhere.
constexpr double typicalProteinKda = 35;
constexpr double proteinSdInLogMass = 0.8;
constexpr double gelSdInLogMass = 0.17;
constexpr double offMassShare = 0.15;
constexpr double proteinSpanInPh = 6;
constexpr double gelSdInPh = 0.6;
constexpr double offPointShare = 0.2;

// MS/MS.
/// This share of fragment spectra is too poor to favour the true peptide. In the rest, -ln of its chance has
/// this mean.
constexpr double poorFragmentShare = 0.25;
constexpr double usualFragmentNats = 14;

// The calibration.
/// Shares of the tolerance: at 100 ppm from a modern reflector's 5 ppm to a worn instrument's 36.
inline constexpr std::array scatters{0.045, 0.09, 0.18, 0.36};
/// Peptide masses are a lattice of elemental formulas. A match closer than its spacing tells only the
/// formula, which many peptides share.
constexpr double formulaSpacingPpm = 1;
/// Errors bend with mass in ways that a line misses, so calibrants never get all the trust.
constexpr double calibrantTrust = 0.85;
/// Nor do the other spots of a plate.
constexpr double trustInPlate = 0.85;
/// The matches of a protein that is already found.
constexpr double trustInAnchors = 0.95;
/// Peaks are not independent draws from the database's clusters, so their evidence is tempered.
constexpr float clusterTemper = 0.5F;
/// A drift of 250 ppm comes with slopes of about 35 ppm per 1000 Da.
constexpr double slopeSdPerDrift = 0.14;
/// An instrument that is precise is not far off in slope either.
constexpr double slopeSdPerScatter = 3.3;
/// Weak and overlapping peaks are off by more than the rest: this share of them, by this factor.
constexpr double shoulderShare = 0.12;
constexpr double shoulderWidth = 2.3;

} // namespace whorl::model
