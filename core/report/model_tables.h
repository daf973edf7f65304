#pragma once

#include "core/report/document.h"
#include "core/stats/analysis.h"

/// The mixed model and the tests of transparency. A table has only its headings, and a sentence is
/// empty, where the part has no such result.
namespace auricle {

TextTable marginalMeanTable(const PartAnalysis& part);
TextTable marginalPairTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable varianceTable(const PartAnalysis& part);
/// What it was fitted to, and its F test.
std::string modelSentence(const PartAnalysis& part);
/// Which question the plain figures answer, and which the model.
std::string scopeSentence(const PartAnalysis& part);
/// For a paper's methods.
std::string describeModel(const PartAnalysis& part, const AnalysisOptions& options);

TextTable equivalenceTable(const PartAnalysis& part, const AnalysisOptions& options);
TextTable detectabilityTable(const PartAnalysis& part, const AnalysisOptions& options);
/// How to read whichever of those two the part has.
std::string transparencySentence(const PartAnalysis& part, const AnalysisOptions& options);
/// What the other side of a row of equivalence is called.
std::string counterpartOf(const Equivalence& row, const PartAnalysis& part);

} // namespace auricle
