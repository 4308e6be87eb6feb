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

} // namespace whorl
