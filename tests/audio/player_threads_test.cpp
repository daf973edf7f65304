#include "tests/audio/player_rig.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

#include <thread>

namespace auricle::test {

TEST(PlayerThreads, TakesCommandsAndFreesMaterialWhileRendering) {
    Player player(8000, 2);
    std::atomic<float> loudest = 0;
    const std::jthread audioThread([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            loudest = std::max(loudest.load(), rendered(player, 16).peak());
        }
    });

    Random random(1);
    std::weak_ptr<const Sound> firstMaterial;
    for (int round = 0; round < 200; ++round) {
        const Material material =
            materialOf({constant(8000, 2, 500, 0.5F), constant(8000, 1, 500, 0.5F)});
        firstMaterial = round == 0 ? material.front() : firstMaterial;
        player.load(material);
        for (int action = 0; action < 50; ++action) {
            doSomething(player, random.below(1'000'000), material);
            ASSERT_LE(player.position().value(), 500);
        }
        player.load(material);
        player.play(1);
        while (player.listened(1) == Seconds::zero()) {
            player.tidyUp();
            std::this_thread::yield();
        }
    }
    EXPECT_EQ(loudest, 0.5F);
    EXPECT_TRUE(firstMaterial.expired());
}

} // namespace auricle::test
