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
    experiment/departures.cpp
    experiment/folder_layout.cpp
    experiment/level_trim.cpp
    experiment/method.cpp
    experiment/plan.cpp
    experiment/ratings.cpp
    experiment/study.cpp
    experiment/trial_order.cpp
    report/compose.cpp
    report/method_text.cpp
    report/phrases.cpp
    report/result_tables.cpp
    report/setup_tables.cpp
    stats/analysis.cpp
    stats/anova.cpp
    stats/contrasts.cpp
    stats/descriptions.cpp
    stats/distributions.cpp
    stats/multiple_comparisons.cpp
    stats/omnibus.cpp
    stats/panel.cpp
    stats/rank_tests.cpp
    stats/reliability.cpp
    stats/resampling.cpp
    stats/screening.cpp
    stats/summary.cpp
    stimuli/anchors.cpp
    stimuli/reconcile.cpp)
target_link_libraries(auricle-core
    PUBLIC fmt::fmt Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen PkgConfig::fftw PkgConfig::soxr PkgConfig::utf8proc)
set_source_files_properties(version.cpp PROPERTIES
    COMPILE_DEFINITIONS AURICLE_VERSION="${PROJECT_VERSION}")
