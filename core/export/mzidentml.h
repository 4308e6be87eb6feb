#pragma once

#include "verdict/decision.h"

#include <QByteArray>
#include <QString>

namespace whorl {

/// For a file that is handed on with its peak lists.
struct Submission {
    /// Files in it are named by relative paths.
    QString folder;
    QString contact;
    QString organisation;
};

/// mzIdentML 1.1, with one analysis for each spectrum that has hits. Throws Error if none has: the schema
/// allows no empty result.
/// `reviews` has one for each result, or is empty. A protein passes as the person decided.
QByteArray resultsMzIdentMl(Results results, std::span<const Review> reviews = {},
                            const std::optional<Submission>& submission = {});

} // namespace whorl
