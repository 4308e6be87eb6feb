#pragma once

#include "export/psi_xml.h"
#include "search/settings.h"

namespace whorl {

/// The content of a SpectrumIdentificationProtocol: how one spectrum was searched.
void writeProtocolContent(PsiXml& xml, const SearchSettings& settings, const QString& enzymeId);

} // namespace whorl
