#include "support/sample_files.h"
#include "support/simulator.h"
#include "support/testing.h"
#include "system/files.h"
#include "workshop/workshop.h"

namespace whorl::test {

void writeFuzzingSeeds(const QString& folder) {
    Random random(1);
    const Profile points = samplePoints();
    const Profile profile =
        simulateProfile({{1000.5, 900}}, {.resolution = 4000, .lowMz = 996, .highMz = 1008}, random);
    const std::map<QString, QList<QByteArray>> seeds{
        {"text",
         {toText(points), toText(profile), mgfOf(points), ambiguousTable(),
          "sep=;\nTitle\n\"m/z\";Intens.;Spectrum\n1.045,56;12;A1\n2.211,10;7;A2\n"}},
        {"xml",
         {mzMlOf(points, 1, 2), mzMlOf(points).replace("MS:1000576", "MS:1002312"), mzXmlOf(points),
          mzDataOf(points), msdOf(points),
          "<?xml version=\"1.0\"?><pklist><pk><mass>842.5</mass><absi>10</absi><s2n>9</s2n></pk></pklist>"}},
        {"archives", {gzipped(toText(points)), zipped(brukerSpot("A1")), xlsxOf(points)}},
        {"workbook",
         {R"(<all xmlns:r="r"><sheet name="A" r:id="1"/><Relationship Id="1" Target="worksheets/sheet1.xml"/><si><t>m/z</t></si>)"
          R"(<row><c r="A1" t="s"><v>0</v></c></row><row><c r="A2"><v>842.5</v></c><c r="B2" t="inlineStr"><is><t>7</t></is></c></row></all>)"}},
        {"bruker",
         {brukerSpot("A1").first() +
          "##$NTBCal= <V1.0CTOF2CalibrationConstants 30100 1 100 1000000 0.1 0.001 0.01>\n##$HPClUse= yes\n"
          "##$HPClOrd= 1\n##$HPClBLo= 900\n##$HPClBHi= 910\n##$HPCStr= <V1.0VectorDouble 2 0.1 0.0001>\n"}},
        {"sequences",
         {">sp|P1|A_B Name OS=Some thing OX=1\nMKWV*\n>gi|1|ref|NP_1.1| name [Other thing]\npeptidek\n",
          ">dna\n" + QByteArray("ATGGCC").repeated(40),
          "# PEFF 1.0\n>sp:P1 \\PName=Name \\Processed=(1|4|PEFF:0001021|signal peptide)\nMKWVTF\n",
          "ID   A_B Reviewed;\nAC   P1;\nDE   RecName: Full=Name;\nOS   Some thing.\nFT   SIGNAL          "
          "1..4\nSQ   SEQUENCE\n     MKWVTF\n//\n"}},
        {"chemistry",
         {"0.1 Da\n[KR]|{P};{P}[Y]|[X]\nTag (Protein N-term M)\nC-6 [13C]6 H2",
          "50ppm\n[X]|[D]\nTag (ST)\n+14.0157"}},
        {"workspace", {contentOf(fixturePath("format-1/workspace.whorl"))}},
    };
    for (const auto& [parser, inputs] : seeds) {
        QDir().mkpath(folder + u'/' + parser);
        for (qsizetype i = 0; i < inputs.size(); ++i)
            writeFileAtomically(QString("%1/%2/seed%3").arg(folder, parser).arg(i), inputs[i]);
    }
}

} // namespace whorl::test
