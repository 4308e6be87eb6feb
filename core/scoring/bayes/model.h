#pragma once

#include <array>
#include <string_view>

/// Every chosen number of the default score, but for how readily a peptide shows, which the index needs too
/// and chemistry/detectability_model.h holds. docs/scores.md says which spectra they were chosen on. They
/// decide how much is found. The null distribution is drawn from the same model, so expect values hold as far
/// as a spectrum's false peaks are as the model has them.
namespace whorl::model {

// A protein whose peaks are spread through the list.
/// A trace gives this many peaks, or this share of a short list.
constexpr double tracePeaks = 7;
constexpr double traceShare = 0.28;
constexpr double dominantShare = 0.62;
/// ln of the odds ratio between the strongest peak and the weakest.
constexpr double intensityTilt = 1.2;
/// The shares that are tried run from a trace to dominance, with a third between two that differ this much.
constexpr double widestShareStep = 6;

// A protein that gives only the strong peaks.
constexpr double strongShare = 0.7;
/// The share halves by this rank.
constexpr double strongHalvingRank = 100;
/// A handful of peaks identify nothing, so little prior is spent on fewer.
constexpr double fewestStrongPeaks = 6;
constexpr double mostStrongPeaks = 50;
/// The power of the rank by which that prior falls below the fewest.
constexpr double fewPeaksFalloff = 4;
/// A threshold is likelier in a wider gap of intensities, up to this ln of their ratio.
constexpr double widestGapInLog = 1;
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
/// Deamidation, methyl, oxygen, ammonia, water, sodium, dioxygen and potassium.
inline constexpr auto satelliteChanges =
    std::to_array<std::string_view>({"O N-1 H-1", "CH2", "O", "NH3", "H2O", "Na H-1", "O2", "K H-1"});
/// Shifts this close are one kind, and a pair is looked for within so many scatters of its shift.
constexpr double sameShiftDa = 0.005;
constexpr double pairReachSd = 4;
/// Rounds of expectation-maximisation for the rates.
constexpr int satellitePasses = 6;
/// The peaks within this distance tell how dense unrelated ones are.
constexpr double neighbourhoodDa = 100;
/// A peak within so many tolerances of a stronger one keeps this much of its freedom. A match of a small
/// protein can have odds of a million.
constexpr double shadowTolerances = 2;
constexpr double shadowedFreedom = 1e-9;
/// So many evenly spaced draws from the calibration tell whether a peak lies on a cluster.
constexpr int calibrationDraws = 12;
/// The width of a cluster of peptide masses, and the density between two as a share of the mean.
constexpr double clusterSdDa = 0.025;
constexpr double clusterSdPpm = 25;
constexpr float betweenClusters = 0.15F;
/// How smoothly the density of peaks follows the mass, and how many peaks the database's own density is
/// worth.
constexpr double responseWidthInLogMass = 0.15;
constexpr double responsePriorPeaks = 2;
constexpr double responseStepDa = 32;

// A spectrum whose peaks do not lie as the database's peptides do.

/// The shares of spectra whose calibration is up to so much further off than is allowed for, and that hold no
/// peptides.
constexpr double farCalibrationShare = 0.05;
constexpr double farCalibrationPpm = 750;
constexpr double noPeptidesShare = 0.02;
constexpr double noisyNonPeptideShare = 0.5;
/// A protein's composition moves all its peptides within their clusters, by about this much.
constexpr double compositionSdPpm = 25;
inline constexpr std::array<std::size_t, 2> peaksJudgedForClusters{24, 100};
constexpr double widestToleranceWithClustersPpm = 200;
/// So that overwhelming evidence still shows.
constexpr double leastPlausibility = 1e-6;
/// Peaks crowd around a peptide if they lie within this distance, and about as far from a cluster's middle.
constexpr double crowdingReachDa = 120;
constexpr double crowdingWidthDa = 0.05;
constexpr double crowdingWidthPerTolerance = 0.3;
/// A few peaks lie near a protein's peptides by luck, or because they are its own in another form.
constexpr double crowdingPriorPeaks = 50;
constexpr double crowdingStandardErrors = 1;
/// Only proteins whose factor comes this near to the size of the database, in ln, are examined.
constexpr double crowdingExaminedNats = 8;

// Strays: the share of spectra that hold each source, and its amounts, as factors on its peptides' odds.
constexpr double porcineTrypsinPrevalence = 0.5;
constexpr double bovineTrypsinPrevalence = 0.1;
constexpr double keratinPrevalence = 0.25;
constexpr double standardsPrevalence = 0.1;
inline constexpr std::array strayAbundances{0.5F, 3.0F};
/// The odds of a keratin peptide of detectability 1, in a spectrum with a moderate contamination.
constexpr double keratinOdds = 0.12;
/// From this probability on, a peak is labelled as a stray.
constexpr double labelledStray = 0.5;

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
/// At most about so many of them count. Their errors follow Student's t, so that one wrong anchor vetoes no
/// calibration, and so does what a plate expects.
constexpr unsigned mostAnchors = 12;
constexpr double anchorDegreesOfFreedom = 5;
constexpr double plateDegreesOfFreedom = 4;
/// A calibration this far below the best, in ln of its weight, is ruled out. Any floor would let a protein
/// whose peptides lie beside the clusters claim a dense list under a calibration that the list rules out.
constexpr float lowestLogWeight = -60;
/// Peaks are not independent draws from the database's clusters, so their evidence is tempered.
constexpr float clusterTemper = 0.5F;
/// A drift of 250 ppm comes with slopes of about 35 ppm per 1000 Da.
constexpr double slopeSdPerDrift = 0.14;
/// An instrument that is precise is not far off in slope either.
constexpr double slopeSdPerScatter = 3.3;
/// Bounds the number of calibrations where the tolerance is tiny beside the drift.
constexpr double finestStepPerDrift = 0.012;
constexpr double slopeReachSd = 2.2;
/// Masses lie about 0.6 kDa from the pivot, so slopes can be spaced wider than offsets.
constexpr double slopeStepPerOffsetStep = 1.7;
/// Weak and overlapping peaks are off by more than the rest: this share of them, by this factor.
constexpr double shoulderShare = 0.12;
constexpr double shoulderWidth = 2.3;

// Mixtures.

/// Chance had a try on the whole list, and has another on what is left of it.
constexpr double triesOfLaterComponent = 2;
/// The enzyme's own peaks were allowed for already, unless it has more than these.
constexpr int mostAutolysisPeaks = 6;

// The shortlist. These choose the proteins that are scored in full, and change no score.

/// So many, and more with every peak that votes.
constexpr unsigned shortlistProteins = 200;
constexpr unsigned shortlistProteinsPerPeak = 2;
/// A typical scatter, and the finest step between offsets, as shares of the tolerance.
constexpr double typicalScatter = 0.15;
constexpr double finestOffsetStep = 0.2;
/// Peaks that are hardly free get no votes.
constexpr double leastVotingFreedom = 0.15;
/// A protein near the threshold has about this many matches, and at most this share of the peaks that vote.
/// One with more needs no tailored pass.
constexpr double decisiveMatches = 10;
constexpr double largestVotingShare = 0.5;
constexpr double votingTilt = 2;
/// The strongest peaks vote again on their own, to these depths, in a list this many times as long.
inline constexpr std::array strongDepths{14.0, 42.0};
constexpr double listPerDepth = 2.6;
/// The standard deviations of a vote, in offset steps, and how many of them it reaches.
inline constexpr std::array voteWidths{0.7, 1.1, 1.7};
constexpr double voteReachSd = 2.5;

} // namespace whorl::model
