add_library(auricle-core STATIC
    chart.cpp
    job.cpp
    language.cpp
    random.cpp
    text.cpp
    version.cpp
    demo/excerpts.cpp
    demo/instruments.cpp
    demo/simulated_grades.cpp
    demo/synthetic_rig.cpp
    dsp/alignment.cpp
    dsp/convolution.cpp
    dsp/fft.cpp
    dsp/filter_sound.cpp
    dsp/float_fft.cpp
    dsp/halver.cpp
    dsp/interpolation.cpp
    dsp/low_pass.cpp
    dsp/resample.cpp
    dsp/shaping.cpp
    dsp/sound.cpp
    dsp/stream_alignment.cpp
    dsp/waveform.cpp
    earphones/deconvolution.cpp
    earphones/earphone_stimuli.cpp
    earphones/excerpt_finder.cpp
    earphones/inverse_filter.cpp
    earphones/response.cpp
    earphones/sweep.cpp
    earphones/sweep_division.cpp
    experiment/answer.cpp
    experiment/departures.cpp
    experiment/design.cpp
    experiment/folder_layout.cpp
    experiment/level_trim.cpp
    experiment/method.cpp
    experiment/plan.cpp
    experiment/plan_editing.cpp
    experiment/qualification.cpp
    experiment/ratings.cpp
    experiment/score_stimuli.cpp
    experiment/study.cpp
    experiment/trial_order.cpp
    metrics/calibration.cpp
    metrics/level_check.cpp
    metrics/loudness/bs1770.cpp
    metrics/loudness/glasberg_moore.cpp
    metrics/loudness/iso532.cpp
    metrics/loudness/running_spectrum.cpp
    metrics/loudness/transient47.cpp
    metrics/loudness/upper_slopes.cpp
    metrics/loudness/zwicker_summary.cpp
    metrics/measure.cpp
    metrics/models.cpp
    metrics/peaq/averages.cpp
    metrics/peaq/bands.cpp
    metrics/peaq/comparison.cpp
    metrics/peaq/grade.cpp
    metrics/peaq/hearing.cpp
    metrics/peaq/network.cpp
    metrics/percentiles.cpp
    metrics/roughness/partial_roughness.cpp
    metrics/roughness/roughness_meter.cpp
    report/compose.cpp
    report/earphone_text.cpp
    report/meter_charts.cpp
    report/method_text.cpp
    report/objective_tables.cpp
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
    stats/pairs.cpp
    stats/panel.cpp
    stats/prediction.cpp
    stats/rank_tests.cpp
    stats/reliability.cpp
    stats/resampling.cpp
    stats/screening.cpp
    stats/summary.cpp
    stimuli/anchors.cpp
    stimuli/loudness_match.cpp
    stimuli/match_versions.cpp
    stimuli/reconcile.cpp
    stimuli/widening.cpp)

# Highway compiles each of these once per vector target by including it again.
set(vector_sources
    dsp/band_power_bank.cpp
    dsp/centred_filters.cpp
    dsp/sample_kernels.cpp
    dsp/tile_matrix.cpp
    metrics/loudness/excitation.cpp
    metrics/loudness/main_loudness.cpp
    metrics/peaq/fft_ear.cpp
    metrics/peaq/filter_bank_ear.cpp
    metrics/peaq/patterns.cpp
    metrics/peaq/spectral_differences.cpp
    metrics/roughness/band_envelopes.cpp)
target_sources(auricle-core PRIVATE ${vector_sources})
set_source_files_properties(${vector_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Only targets that the tests have run on are offered.
target_compile_definitions(auricle-core PUBLIC
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_AVX3|HWY_AVX3_DL|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

target_link_libraries(auricle-core
    PUBLIC fmt::fmt Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen PkgConfig::ebur128 PkgConfig::fftw PkgConfig::highway
            PkgConfig::soxr PkgConfig::utf8proc)
set_source_files_properties(version.cpp PROPERTIES
    COMPILE_DEFINITIONS AURICLE_VERSION="${PROJECT_VERSION}")
auricle_unite_by_folder(auricle-core)
