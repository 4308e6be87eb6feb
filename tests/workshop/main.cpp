#include "base/numeric.h"
#include "support/testing.h"
#include "workshop/workshop.h"

#include <QApplication>

#include <cstdio>

int main(int argc, char** argv) {
    using namespace whorl::test;
    isolateFromUser();
    const QApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const std::map<QString, std::function<void()>> jobs{
        {"example", printExample},
        {"profile", [&] { printProfile(words.value(2).toDouble()); }},
        {"fasta", [&] { printRandomFasta(words.value(2).toULongLong()); }},
        {"taxonomy", [&] { printCompactTaxonomy(words.value(2), words.value(3)); }},
        {"seeds", [&] { writeFuzzingSeeds(words.value(2)); }},
        {"pictures", [&] { takePictures(words.value(2), words.value(3)); }},
        {"stalls", [&] { measureStalls(words.value(2), words.value(3)); }},
        {"bone-stalls", [&] { measureBoneStalls(words.value(2), words.value(3)); }},
        {"panning", measurePanning},
        {"archive", [&] { measureArchive(words.value(2).toInt()); }},
        {"joint", [&] { measureJointEvidence(words.value(2), words.value(3), words.mid(4)); }},
        {"cycles", [&] { measureCycles(words.value(2).toInt()); }},
        {"random-matching", [&] { measureRandomMatching(words.value(2)); }},
        {"detectability", [&] { fitDetectability(words.value(2), words.mid(3)); }},
        {"shortlist", [&] { measureShortlist(words.value(2), words.mid(3)); }},
    };
    const auto job = jobs.find(words.value(1));
    if (job == jobs.end()) {
        std::puts("Usage: whorl-workshop example | profile SCALE | fasta PROTEINS | seeds FOLDER\n"
                  "       | pictures FOLDER [light|dark|de] | stalls PLATE DATABASE | panning\n"
                  "       | cycles N | random-matching DATABASE | shortlist DATABASE LIST...\n"
                  "       | taxonomy DUMP SOURCE | joint SPECTRA CALLS PROTEOME LARGE UNRELATED\n"
                  "       | detectability DATABASE LIST... | archive SPOTS | bone-stalls PLATE DATABASE");
        return 2;
    }
    job->second();
    return 0;
}
