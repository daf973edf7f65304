#include "app/workflows/sounds/calibrate.h"

#include "audio/sound_reader.h"

namespace auricle {

Calibration calibrate(const CalibrationRequest& request) {
    Calibration calibration = request.assumed;
    calibration.state(request.fullScaleSplDb);
    if (request.samplesArePascals) {
        calibration.state(fullScaleSplOfPascals());
    } else if (!request.calibrator.empty()) {
        SoundReader recording(request.calibrator);
        calibration.state(
            fullScaleSplFromTone(recording, request.calibratorSplDb, request.calibrator.string()));
    }
    return calibration;
}

} // namespace auricle
