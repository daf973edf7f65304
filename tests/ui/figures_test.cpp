#include "core/report/compose.h"
#include "tests/support/panels.h"
#include "ui/plot/figures.h"
#include "ui/plot/xy_chart.h"
#include "ui/report/page_layout.h"

#include <gmock/gmock.h>

namespace auricle::test {
namespace {

constexpr double kColumnPt = 249;

template <typename Shape>
std::vector<Shape> shapesOf(const Drawing& drawing) {
    std::vector<Shape> found;
    for (const Drawing::Shape& shape : drawing.shapes()) {
        if (const auto* match = std::get_if<Shape>(&shape)) {
            found.push_back(*match);
        }
    }
    return found;
}

void expectNothingOverlapsOrIsCut(const Drawing& drawing) {
    const QRectF paper = QRectF({}, drawing.size).adjusted(-0.01, -0.01, 0.01, 0.01);
    const auto texts = shapesOf<Drawing::Text>(drawing);
    for (std::size_t first = 0; first < texts.size(); ++first) {
        ASSERT_TRUE(paper.contains(texts[first].rect)) << texts[first].text.toStdString();
        for (std::size_t second = 0; second < first; ++second) {
            ASSERT_FALSE(
                texts[first].rect.adjusted(0.01, 0.01, -0.01, -0.01).intersects(texts[second].rect))
                << texts[first].text.toStdString() << " / " << texts[second].text.toStdString();
        }
    }
    for (const Drawing::Line& line : shapesOf<Drawing::Line>(drawing)) {
        ASSERT_TRUE(paper.contains(line.line.p1()) && paper.contains(line.line.p2()));
    }
}

std::vector<Analysis> awkwardAnalyses() {
    std::vector<std::string> names = mushraConditions(30);
    names[1] = "갤럭시 버즈 프로 2세대 노이즈 캔슬링 켬";
    names[2] = "A very long codec name with many settings at 24 kbit/s";
    names[27] = std::string(70, 'W');
    StudyRatings crowded = noisyPanel(6, 3, names);
    crowded.simulated = true;
    crowded.parts[0].ratings[0].comment = std::string(9000, 'x');
    const auto difference = [](int listener, int item, int condition) {
        return std::min(4.0, listener * 3 + item * 0.1 - condition * 3.9);
    };
    const auto answer = [](int listener, int item, int) {
        return (listener + item) % 3 == 0 ? 0 : 1;
    };

    std::vector<Analysis> analyses;
    for (const StudyRatings& study :
         {crowded, noisyPanel(90, 1, {"x"}), noisyPanel(1, 1, mushraConditions(4)),
          makePanel(methods::bs1116(), 2, 2, {names[2], "y"}, difference),
          makePanel(methods::abx(), 3, 4, {"x", "y"}, answer)}) {
        analyses.push_back(analyzeRatings(study, {.resampling = {50}}, {}));
    }
    return analyses;
}

} // namespace

TEST(Axis, TicksAreRoundAndWithinTheRange) {
    EXPECT_THAT(roundTicks({0, 100}, 6), testing::ElementsAre(0, 20, 40, 60, 80, 100));
    EXPECT_THAT(roundTicks({-4, 0.5}, 3), testing::ElementsAre(-4, -2, 0));
    EXPECT_EQ(tickLabel(-3 * 0.1), "−0.3");
}

TEST(Figures, NothingOverlapsOrIsCutAtAnyWidth) {
    for (const Analysis& analysis : awkwardAnalyses()) {
        for (const auto& [name, kind] : kFigureKinds) {
            for (const double widthPt : {199.0, kColumnPt, 510.0}) {
                SCOPED_TRACE(testing::Message()
                             << name << " of " << translated(analysis.parts[0].source.method->title)
                             << " at " << widthPt);
                if (whyNoFigure(analysis.parts[0], kind).empty()) {
                    expectNothingOverlapsOrIsCut(
                        stacked(Figures(analysis, 0).draw(kind, {widthPt})));
                }
            }
        }
    }
}

TEST(Figures, AMeanStandsAtItsPlaceOnTheScale) {
    const Analysis analysis =
        analyzeRatings(makePanel(methods::mushr(), 2, 1, {"x"},
                                 [](int listener, int, int) { return 69 + 2 * listener; }),
                       {}, {});
    const Drawing figure = stacked(Figures(analysis, 0).draw(FigureKind::Means, {kColumnPt}));
    std::map<QString, double> middles;
    for (const Drawing::Text& text : shapesOf<Drawing::Text>(figure)) {
        middles[text.text] = text.rect.center().x();
    }
    const double x = shapesOf<Drawing::Dot>(figure).at(0).centre.x();
    EXPECT_NEAR(x, (middles.at("60") + middles.at("80")) / 2, 1e-9);
    EXPECT_NEAR(x, middles.at("Good"), 1e-9);
}

TEST(Charts, NothingOverlapsOrIsCutAndAValueStandsAtItsPlace) {
    Chart chart{std::string(200, 'W'),
                "x",
                "y",
                {{"갤럭시 버즈", {{20, -0.00003}, {20'000, 1e6}}}, {std::string(300, 'n')}}};
    for (int index = 0; index < 12; ++index) {
        chart.spots.push_back({{1000, 600'000}, Interval{1, 700'000}, "A long name", true});
    }
    for (const bool logarithmic : {false, true}) {
        chart.logarithmicX = logarithmic;
        for (const double widthPt : {199.0, 510.0}) {
            expectNothingOverlapsOrIsCut(drawCharts(std::array{chart, Chart{}}, widthPt));
        }
    }
    const Drawing figure = drawChart(chart, kColumnPt, 140);
    std::map<QString, QPointF> middles;
    for (const Drawing::Text& text : shapesOf<Drawing::Text>(figure)) {
        middles[text.text] = text.rect.center();
    }
    EXPECT_EQ(shapesOf<Drawing::Dot>(figure).at(0).centre,
              QPointF(middles.at("1k").x(), middles.at("600000").y()));
}

TEST(ReportPages, NothingOverlapsOrIsCut) {
    for (const Analysis& analysis : awkwardAnalyses()) {
        const std::vector<Drawing> pages =
            layOutPages(composeReport(analysis, nullptr, "2026-01-01"), analysis);
        EXPECT_GE(pages.size(), 2U);
        std::ranges::for_each(pages, expectNothingOverlapsOrIsCut);
    }
}

} // namespace auricle::test
