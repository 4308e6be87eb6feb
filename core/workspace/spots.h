#pragma once

#include "questions/answer_wording.h"
#include "target/well.h"
#include "workspace/quality.h"
#include "workspace/workspace.h"

namespace whorl {

/// How the spots of one sample name agree.
struct Agreement {
    std::size_t spots = 1;
    /// Those that report the sample's protein, and those that report another. The rest report none.
    std::size_t agreeing = 0;
    std::size_t differing = 0;
    /// Their places, in their order.
    QStringList wells;
    /// Where one of them is of the intact protein: the form of the digest's protein that its strongest mass
    /// is, or empty if it is none.
    std::optional<std::string> intactForm;

    [[nodiscard]] bool isDisputed() const { return differing > 0 && differing >= agreeing; }
};

/// What there is to say of one sample in a line. Its pointers lead into the result that it holds.
struct Spot {
    int id = 0;
    std::optional<Well> well;
    /// On a target without wells, its number from 1; else 0.
    int number = 0;
    /// The user's, else the file's.
    QString name;
    std::shared_ptr<const Result> result;
    /// Whorl's own; none until it is searched.
    std::optional<Verdict::Kind> verdict;
    /// One that stands.
    std::optional<Decision> decision;
    /// The proteins that are reported, after the decision.
    std::vector<const Hit*> hits;
    /// Their titles, those in doubt marked as such.
    QStringList proteins;
    /// Of the first of them; else of the contaminant, or of the best candidate.
    std::optional<double> expect;
    /// None where the expect value is not that of the best hit.
    std::optional<double> qValue;
    Run run;
    std::string date;
    Quality quality;
    SampleFacts facts;
    /// A protein is only possible, and nobody has decided on it.
    bool awaitsDecision = false;
    /// The same for all spots of its name, of which one stands for the sample.
    Agreement agreement;
    bool standsForSample = true;

    [[nodiscard]] QString protein() const { return proteins.join(u"; "); }
    [[nodiscard]] bool isOverruled() const { return decision && decision->kind != Decision::Kind::Accepted; }
};

std::vector<Spot> summariseSpots(std::span<const Sample> samples);

/// One for each sample, within its run; none for those that have no result, or where only one of a run has.
std::vector<std::optional<double>> qValuesOf(std::span<const Sample> samples);
/// Both for the samples that have a result.
std::vector<const Result*> resultsOf(std::span<const Sample> samples);
std::vector<Review> reviewsOf(std::span<const Sample> samples);

/// The well and the user's name; without one, the file's.
QString labelOf(const Sample& sample);

/// "Accepted", "Rejected" or "Chosen"; empty for none.
QString decisionLabel(const std::optional<Decision>& decision);
/// For a sample that has a result. Where a person has overruled Whorl, that leads and Whorl's words follow.
VerdictText reviewedVerdict(const Sample& sample, std::optional<double> qValue);

/// Such as "54 of 192 spectra identified", and what a person changed of that.
QString plateHeadline(std::span<const Spot> spots);
/// Empty if there was no such search.
QString describeDecoys(const Workspace& workspace);

} // namespace whorl
