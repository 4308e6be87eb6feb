#pragma once

#include "export/psi_xml.h"
#include "result/result.h"

namespace whorl {

/// The content of a SpectrumIdentificationProtocol: how one spectrum was searched.
void writeProtocolContent(PsiXml& xml, const Result& result, const QString& enzymeId, bool isForFragments);

/// Such as "S T Y"; "." for any.
QString xmlResidues(ResidueSet residues);

} // namespace whorl
