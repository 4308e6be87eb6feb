#include "support/fragment_files.h"

#include "support/simulator.h"

#include <map>

namespace whorl::test {
namespace {

constexpr double hydronDa = 1.007276;

double oxidisedMassDa(std::string peptide) {
    const auto oxidised = static_cast<double>(std::ranges::count(peptide, 'm'));
    std::ranges::replace(peptide, 'm', 'M');
    return tabulatedMassDa(peptide) + oxidised * 15.994915;
}

QByteArray precursorText(const Fragments& fragments) {
    return QByteArray::number(fragments.precursorMz, 'f', 4);
}

} // namespace

Fragments simulateFragments(const std::string& peptide, const FragmentRecipe& recipe, Random& random) {
    constexpr double tabulatedWaterDa = 18.010565;
    Fragments fragments{oxidisedMassDa(peptide) + hydronDa, {}};
    std::map<double, double> peaks;
    for (std::size_t bond = 1; bond < peptide.size(); ++bond) {
        const double bMz = oxidisedMassDa(peptide.substr(0, bond)) - tabulatedWaterDa + hydronDa;
        const double yMz = oxidisedMassDa(peptide.substr(bond)) + hydronDa;
        for (const auto& [mz, height] : {std::pair(bMz, 300.0), {yMz, 900.0}}) {
            if (random.uniform() < recipe.shownShare)
                peaks[mz + recipe.offsetDa + recipe.scatterDa * random.normal()] =
                    height * (0.5 + random.uniform());
        }
    }
    for (std::size_t i = 0; i < recipe.noisePeaks; ++i)
        peaks[1.0005 * std::round(70 + random.uniform() * (fragments.precursorMz - 140))] =
            20 + 200 * random.uniform();
    for (const auto& [mz, height] : peaks)
        fragments.peaks.append(mz, height);
    return fragments;
}

QByteArray mgfOf(const Fragments& fragments, const QByteArray& spot) {
    return "BEGIN IONS\nPEPMASS=" + precursorText(fragments) + "\nCHARGE=1+\n" +
           (spot.isEmpty() ? QByteArray()
                           : "TITLE=Label: " + spot + ", Peak: " + precursorText(fragments) + '\n') +
           toText(fragments.peaks) + "END IONS\n";
}

QByteArray pklOf(const Fragments& fragments) {
    return precursorText(fragments) + " 5000 1\n" + toText(fragments.peaks) + '\n';
}

QByteArray dtaOf(const Fragments& fragments) {
    return precursorText(fragments) + " 1\n" + toText(fragments.peaks);
}

QByteArray mzMlOf(const Fragments& fragments) {
    return mzMlOf(fragments.peaks, 2)
        .replace(
            "<binaryDataArrayList",
            R"(<precursorList count="1"><precursor><selectedIonList count="1"><selectedIon><cvParam accession="MS:1000744" value=")" +
                precursorText(fragments) +
                R"("/></selectedIon></selectedIonList></precursor></precursorList><binaryDataArrayList)");
}

QByteArray mzXmlOf(const Fragments& fragments) {
    return mzXmlOf(fragments.peaks)
        .replace(R"(msLevel="1")", R"(msLevel="2")")
        .replace("<peaks ", R"(<precursorMz precursorIntensity="9">)" + precursorText(fragments) +
                                "</precursorMz><peaks ");
}

QByteArray mzDataOf(const Fragments& fragments) {
    return mzDataOf(fragments.peaks)
        .replace(R"(msLevel="1")", R"(msLevel="2")")
        .replace(
            "</spectrumDesc>",
            R"(<precursorList count="1"><precursor msLevel="1" spectrumRef="0"><ionSelection><cvParam name="MassToChargeRatio" value=")" +
                precursorText(fragments) +
                R"("/></ionSelection></precursor></precursorList></spectrumDesc>)");
}

FileSet liftSpot(const QString& spot) {
    const FileSet plain = brukerSpot(spot);
    const QString folder = "0_" + spot + "/1/1000.5000.LIFT/1SRef/";
    return {
        {folder + "fid", plain.last()},
        {folder + "acqu",
         QByteArray(plain.first())
             .replace("##END=", "##$SPType= 2\n##$Parent= 1000.5\n##$NTBCal= <V1.0CLift2CalibrationConstants "
                                "V1.0CTOFCalibrationConstants 30100 1 V1.0VectorDouble 3 100 100 1000.5 "
                                "V1.0VectorDouble 2 0 1000 0 10 40 V1.0VectorDouble 2 0 1 0 0 0>\n##END=")}};
}

} // namespace whorl::test
