#include "core/experiment/design.h"
#include "core/facts.h"
#include "core/job.h"
#include "core/text.h"
#include "tests/support/checks.h"
#include "tests/support/panels.h"

#include <map>
#include <set>

namespace auricle::test {
namespace {

Catalogue smallCatalogue() {
    return {"ko", [](const char* english) {
                static const std::map<std::string, std::string> texts{
                    {"{} sample", "{}샘플"},
                    {"{} ({:.2f} ms)", "{0} = {1:.2f} ms"},
                    {"delay of {} removed", "지연 {} 제거"},
                    {"{} of {}", "{1} 중 {0}"},
                    {"the reference, filtered by {}", "{} 필터"},
                    {"the end", "끝"},
                    {"Close", "닫기"},
                    {"Wider", "넓음"}};
                return texts.contains(english) ? texts.at(english) : "";
            }};
}

static_assert(!std::is_convertible_v<std::string, Text> &&
                  !std::is_convertible_v<std::string_view, Text>,
              "users' text must not reach a catalogue");

} // namespace

TEST(Language, HoldsForItsScopeAndForHelperThreads) {
    const Catalogue catalogue = smallCatalogue();
    {
        const LanguageScope korean(&catalogue);
        std::vector<std::string> texts(8);
        forEachInParallel(texts.size(), {.threads = 4}, {}, [&](std::size_t index) {
            texts[index] = phrase("{} of {}", 1, counted("{} sample", 2));
        });
        EXPECT_THAT(texts, testing::Each("2샘플 중 1"));
    }
    EXPECT_EQ(phrase("{} of {}", 1, counted("{} sample", 2)), "1 of 2 samples");
}

TEST(Language, AFactIsWordedWhenItIsShown) {
    const Fact delay = facts().delayRemoved(facts().stretch(facts().samples(1105), 23.0208));
    EXPECT_EQ(delay.text(), "delay of 1105 samples (23.02 ms) removed");
    const Catalogue catalogue = smallCatalogue();
    const LanguageScope korean(&catalogue);
    EXPECT_EQ(delay.text(), "지연 1105샘플 = 23.02 ms 제거");
    EXPECT_EQ(Fact("unknown {words}").text(), "unknown {words}");
}

TEST(Language, NamesInAFactAreNotTranslated) {
    const Catalogue catalogue = smallCatalogue();
    const LanguageScope korean(&catalogue);
    EXPECT_EQ(facts().filtered("2 samples").text(), "2 samples 필터");
    EXPECT_EQ(facts().delayRemoved("the end").text(), "지연 the end 제거");
    EXPECT_EQ(facts().delayRemoved(facts().theEnd()).text(), "지연 끝 제거");
}

TEST(Language, OwnLabelsStayAsTypedAndAPresetIsTranslated) {
    const Catalogue catalogue = smallCatalogue();
    const LanguageScope korean(&catalogue);
    PartSettings settings{.method = methods::paired(), .ownScale = {.labels = {"Wider", "Close"}}};
    EXPECT_THAT(settings.grading().labels, testing::ElementsAre("Wider", "Close"));
    settings.ownScale = {.preset = "width"};
    EXPECT_EQ(settings.grading().labels.at(1), "넓음");
}

TEST(Language, EveryKindOfFactHasItsOwnKeyAndUsesAllItsArguments) {
    std::set<std::string_view> keys;
    for (const auto& [kind, arguments] : facts().all()) {
        EXPECT_TRUE(keys.insert(kind.key).second) << kind.key;
        EXPECT_EQ(std::ranges::count(std::string_view(kind.english), '{'), arguments.size())
            << kind.key;
        EXPECT_NO_THROW(Fact(kind, arguments).text()) << kind.key;
    }
}

} // namespace auricle::test
