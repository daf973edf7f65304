add_library(auricle-core STATIC
    job.cpp
    random.cpp
    text.cpp
    version.cpp
    demo/excerpts.cpp
    demo/instruments.cpp
    demo/simulated_grades.cpp
    dsp/alignment.cpp
    dsp/convolution.cpp
    dsp/fft.cpp
    dsp/low_pass.cpp
    dsp/resample.cpp
    dsp/sound.cpp
    dsp/waveform.cpp
    experiment/answer.cpp
    experiment/folder_layout.cpp
    experiment/level_trim.cpp
    experiment/method.cpp
    experiment/plan.cpp
    experiment/ratings.cpp
    experiment/study.cpp
    experiment/trial_order.cpp
    stats/distributions.cpp
    stats/summary.cpp
    stimuli/anchors.cpp
    stimuli/reconcile.cpp)
target_link_libraries(auricle-core
    PUBLIC fmt::fmt Threads::Threads
    PRIVATE Boost::headers PkgConfig::fftw PkgConfig::soxr PkgConfig::utf8proc)
set_source_files_properties(version.cpp PROPERTIES
    COMPILE_DEFINITIONS AURICLE_VERSION="${PROJECT_VERSION}")
