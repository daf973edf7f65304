#include "core/job.h"
#include "core/text.h"
#include "tests/support/checks.h"

namespace auricle::test {
namespace {

Catalogue smallCatalogue() {
    Catalogue catalogue("ko");
    catalogue.add("{} sample", "{}샘플");
    catalogue.add("{} ({:.2f} ms)", "{0} = {1:.2f} ms");
    catalogue.add("delay of {} removed", "지연 {} 제거");
    catalogue.add("{} of {}", "{1} 중 {0}");
    catalogue.add("{}: no item '{}'", "{}: '{}' 없음");
    return catalogue;
}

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

TEST(Language, AStoredRecordKeepsItsValues) {
    const Catalogue catalogue = smallCatalogue();
    const LanguageScope korean(&catalogue);
    EXPECT_EQ(translatedRecord("delay of 1105 samples (23.02 ms) removed\nunknown {words}"),
              "지연 1105샘플 = 23.02 ms 제거 unknown {words}");
}

TEST(Language, NamesInARecordAreNotTranslated) {
    const Catalogue catalogue = smallCatalogue();
    const LanguageScope korean(&catalogue);
    EXPECT_EQ(translatedRecord("best of rock.yaml: no item '2 samples'"),
              "best of rock.yaml: '2 samples' 없음");
    EXPECT_EQ(translatedRecord("2 of 3"), "3 중 2");
}

} // namespace auricle::test
