#pragma once

#include "database/space_provider.h"
#include "plate/plate_learning.h"
#include "search/search.h"
#include "wording/verdict_wording.h"

namespace whorl {

/// One thing that can be asked of a spectrum: where to look, how to answer, and how to say it. Each has a
/// file in this folder.
class Question {
public:
    Question() = default;
    Question(const Question&) = delete;
    Question& operator=(const Question&) = delete;
    virtual ~Question() = default;

    /// Whether the settings' databases and organism are searched.
    [[nodiscard]] virtual bool searchesDatabases() const { return true; }
    [[nodiscard]] virtual Teaching learnsFromPlate() const = 0;

    [[nodiscard]] virtual std::shared_ptr<const SearchSpace>
    openSpace(const SearchSettings& settings, SpaceProvider& provider, const Job& job) const {
        return provider.open(settings, job);
    }

    /// `space` is from openSpace().
    [[nodiscard]] virtual Result answer(Fingerprint fingerprint, const SearchSettings& settings,
                                        const SearchSpace& space, const Job& job) const {
        return search(std::move(fingerprint), settings, space, job);
    }

    /// For a result that had enough peaks to search. Both read nothing but the result.
    [[nodiscard]] virtual Finding describe(const Result& result, std::optional<double> qValue) const = 0;
    [[nodiscard]] virtual QString titleOf(const Hit& hit) const { return proteinTitle(hit.protein); }
};

std::unique_ptr<Question> askWhichProtein();
std::unique_ptr<Question> askWhichAnimal();
std::unique_ptr<Question> askWhetherItIs(Construct construct);

/// With no settings of its own, which will do for all but a construct's search.
std::unique_ptr<Question> ask(QuestionKind kind);

} // namespace whorl
