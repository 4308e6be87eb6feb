#include "index/protein_record.h"

#include "base/text.h"

namespace whorl {

bool isKeratin(const ProteinRecord& protein) {
    // Not keratinocyte proteins or keratinases.
    const std::string description = lowerAscii(protein.description);
    return description == "keratin" || description.starts_with("keratin,") ||
           description.starts_with("keratin ") || description.starts_with("keratin-associated") ||
           description.starts_with("cytokeratin");
}

std::string DatabaseInfo::address() const {
    const std::string appended = ' ' + release;
    return contains(source, "://") && source.ends_with(appended)
               ? source.substr(0, source.size() - appended.size())
               : source;
}

bool ProteinRecord::hasFeature(Feature::Kind kind, Stretch stretch, std::string_view word) const {
    return std::ranges::any_of(features, [&](const Feature& feature) {
        return feature.kind == kind && feature.stretch.overlaps(stretch) &&
               contains(lowerAscii(feature.note), lowerAscii(word));
    });
}

} // namespace whorl
