#include "questions/question.h"

namespace whorl {

std::unique_ptr<Question> ask(QuestionKind kind) {
    switch (kind) {
    case QuestionKind::Protein:
        break;
    case QuestionKind::Construct:
        return askWhetherItIs({});
    case QuestionKind::Animal:
        return askWhichAnimal();
    }
    return askWhichProtein();
}

} // namespace whorl
