#include "app/workflows/output/sound_result.h"

#include "audio/sound_writer.h"
#include "core/text.h"

namespace auricle {

void SoundResult::write(const Sound& sound, const DistortionCurves& distortion) {
    const bool isFlac = asciiLower(m_file.target().extension().string()) == ".flac";
    SoundWriter writer(m_file.temporaryPath(), SoundInMemory(sound).shape(),
                       isFlac ? SoundFormat::Flac24 : SoundFormat::FloatWav, 0.5, m_file.target());
    writer.write(sound.samples());
    writer.close();
    if (!isFlac) {
        appendDistortion(m_file.temporaryPath(), distortion);
    }
    m_file.commit();
}

} // namespace auricle
