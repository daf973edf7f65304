#include "tests/audio/player_rig.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace {

thread_local std::size_t heapCalls = 0;

} // namespace

// The other forms of new and delete, over-aligned ones aside, end up in these.
[[gnu::noinline]] void* operator new(std::size_t size) {
    ++heapCalls;
    void* const memory = std::malloc(size);
    return memory ? memory : throw std::bad_alloc();
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
    ++heapCalls;
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    operator delete(memory);
}

namespace auricle::test {

TEST(PlayerAllocation, RenderNeitherAllocatesNorFrees) {
    Player player(8000, 2);
    Random random(1);
    std::vector<float> block(1024);
    bool hasPlayed = false;
    for (int step = 0; step < 5000; ++step) {
        // The player becomes the only owner of whatever it loads.
        const std::size_t beforeCommand = heapCalls;
        doSomething(player, random.below(1'000'000),
                    materialOf({constant(8000, 2, 700, 1), constant(8000, 1, 700, 1)}));
        ASSERT_GT(heapCalls, beforeCommand) << "the counter must be working";

        const std::size_t beforeRender = heapCalls;
        hasPlayed |= player.render(std::span(block).first(2 * random.below(512)));
        ASSERT_EQ(heapCalls, beforeRender);
    }
    EXPECT_TRUE(hasPlayed);
}

} // namespace auricle::test
