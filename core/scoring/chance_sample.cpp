#include "scoring/chance_sample.h"

#include "chemistry/digester.h"

namespace whorl {

std::shared_ptr<const ChanceSample> ChanceSample::of(const SearchSpace& space) {
    return space.derived<ChanceSample>("chance sample", [&] {
        ChanceSample sample;
        Digester digester(space.digest());
        std::size_t seen = 0;
        space.forEachSearched([&](ProteinId protein) {
            ++seen;
            while ((2 * sample.proteins.size() + 1) * space.searchedCount() < 2 * seen * size) {
                sample.proteins.push_back(protein);
                sample.digests[protein] = digester.digest(space.view(protein));
            }
        });
        return sample;
    });
}

} // namespace whorl
