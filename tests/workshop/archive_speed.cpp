#include "facility/archive.h"
#include "support/search_inputs.h"
#include "workshop/workshop.h"
#include "workspace/workspace_file.h"

#include <QElapsedTimer>

#include <iostream>

namespace whorl::test {

void measureArchive(int spots) {
    constexpr int spotsOfPlate = 200;
    constexpr int differentPlates = 5;
    const int plates = std::max(differentPlates, spots / spotsOfPlate);
    const SearchSettings settings = amongRandomProteins();
    Random random(1);
    std::string wanted;
    for (int plate = 0; plate < plates; ++plate) {
        const QString path = scratchPath(QStringLiteral("plates/%1.whorl").arg(plate));
        if (plate >= differentPlates) {
            QFile::copy(scratchPath(QStringLiteral("plates/%1.whorl").arg(plate % differentPlates)), path);
            continue;
        }
        Workspace work{settings, {}, 1};
        for (int id = 1; id <= spotsOfPlate; ++id) {
            const ProteinRecord& protein = longRandomProtein(random);
            wanted = protein.accession;
            work.samples.push_back(
                listedSample(id, "spot" + std::to_string(id),
                             simulateDigest({protein.sequence}, {.peptides = 20}, random)));
        }
        searchSamples(work.samples, settings, provider(), {});
        saveWorkspace(path, work);
    }
    const auto secondsOf = [](const auto& work) {
        QElapsedTimer timer;
        timer.start();
        work();
        return toDouble(timer.nsecsElapsed()) / 1e9;
    };
    const Library library(scratchPath("library"));
    const double addingS = secondsOf([&] { Archive(library).addFiles(scratchPath("plates"), {}); });
    std::size_t found = 0;
    const double findingS = secondsOf([&] { found = Archive(library).find(toQt(wanted), 1000).size(); });
    const double openingS = secondsOf([&] { loadWorkspace(scratchPath("plates/0.whorl")); }) * plates;
    std::cout << plates * spotsOfPlate << " spots: added in " << addingS << " s; " << found << " found in "
              << 1000 * findingS << " ms, which is " << 100 * findingS / openingS
              << "% of the time to open their workspaces\n";
}

} // namespace whorl::test
