#include "ui/workbench/calibration_dialog.h"

#include "ui/layouts.h"
#include "ui/widgets.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace auricle {

std::optional<Decibels> askForCalibration(QWidget& parent, std::optional<Decibels> fullScaleSplDb,
                                          const std::function<void(bool)>& playTone) {
    QPushButton* const tone = makeCommand(toQString(phrase("Play the tone")), &parent, playTone);
    tone->setCheckable(true);
    QDoubleSpinBox* const reading =
        makeNumber({}, {20, 140},
                   (fullScaleSplDb.value_or(kDefaultFullScaleSplDb) + kCalibrationToneDbfs).value(),
                   "dB SPL", 1);
    QFormLayout* const form = makeForm();
    addField(*form, toQString(phrase("The meter reads")), makeRow({reading, kSpace, tone}));
    const std::string advice = phrase("Take the headphone off and put it on the artificial ear, or "
                                      "hold a sound level meter at the listener's place. "
                                      "Set the amplifier as it will stay, play the 1 kHz tone at "
                                      "{} dB full scale, and enter the reading.",
                                      kCalibrationToneDbfs.value());
    std::optional<Decibels> result;
    askWith(parent, toQString(phrase("Calibrate the playback level")),
            makeColumn({makeLabel("plain", toQString(advice)), form}), toQString(phrase("Save")),
            [&] {
                reading->interpretText();
                result = Decibels(reading->value()) - kCalibrationToneDbfs;
            });
    playTone(false);
    return result;
}

} // namespace auricle
