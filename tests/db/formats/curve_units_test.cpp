#include "db/formats/curve_reader.h"
#include "tests/support/checks.h"

namespace auricle::test {

TEST(CurveUnits, VoltsAndPascalsBecomeDecibelsAndOhmsAreRefused) {
    const auto lastLevel = [](const std::string& headings) {
        return parseCurve(headings + "\n100,1\n1000,2\n", "c.csv").ears.at(0).back().y;
    };
    EXPECT_NEAR(lastLevel("X,Y\nHz,Vrms"), 6.0206, 1e-4);
    EXPECT_NEAR(lastLevel("Frequency [Hz],Pressure [Pa]"), 100, 1e-9);
    EXPECT_EQ(lastLevel("Hz,dB (V)"), 2);
    EXPECT_EQ(lastLevel("Hz,Phones 80 ohm"), 2);
    EXPECT_THAT(errorOf([] {
                    parseCurve("* Freq(Hz) Z(Ohms) Phase(degrees)\n100 32 0\n1000 33 1\n", "z.txt");
                }),
                mentions("z.txt:2", "impedance"));
    EXPECT_THAT(errorOf([] { parseCurve("Hz,V\n100,1\n1000,-1\n", "c.csv"); }),
                mentions("c.csv:3"));
}

TEST(CurveUnits, EachEarMayHaveItsOwnColumnOfFrequencies) {
    const auto levels = [](const std::string& headings) {
        const CurveFile file =
            parseCurve(headings + "\n100.0,1,100.0,2\n1000.0,3,1000.0,4\n", "c.csv");
        return std::pair(file.ears.at(0).back().y, file.ears.at(1).back().y);
    };
    EXPECT_EQ(levels("X,Y,X,Y"), std::pair(3.0, 4.0));
    EXPECT_EQ(levels("Right,,Left,\nHz,dB,Hz,dB"), std::pair(4.0, 3.0));
    EXPECT_EQ(levels("Freq right,SPL right,Freq left,SPL left"), std::pair(4.0, 3.0));
    EXPECT_THAT(errorOf([] { parseCurve("100.0,1,100.0,2\n1000.0,3,1100.0,4\n", "c.csv"); }),
                mentions("c.csv:2", "different frequencies"));
}

} // namespace auricle::test
