auricle_find_sources(sources .)
add_library(auricle-core STATIC ${sources})

# Highway compiles each of these once per vector target by including it again.
set(narrow_vector_sources
    dsp/band_power_bank.cpp
    dsp/biquad_pair.cpp
    metrics/loudness/main_loudness.cpp
    metrics/peaq/filter_bank_ear.cpp)
# These also work with the 16 floats of an AVX-512 vector.
set(wide_vector_sources
    dsp/centred_filters.cpp
    dsp/sample_kernels.cpp
    dsp/tile_matrix.cpp
    metrics/loudness/excitation.cpp
    metrics/peaq/error_harmonics.cpp
    metrics/peaq/fft_ear.cpp
    metrics/peaq/patterns.cpp
    metrics/peaq/spectral_differences.cpp
    metrics/roughness/band_envelopes.cpp)
set_source_files_properties(${narrow_vector_sources} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS AURICLE_MOST_LANES=8)
set_source_files_properties(${wide_vector_sources} PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS AURICLE_MOST_LANES=16)
# Only targets that the tests have run on are offered.
target_compile_definitions(auricle-core PUBLIC
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_AVX3_DL|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")

target_link_libraries(auricle-core
    PUBLIC fmt::fmt Threads::Threads
    PRIVATE Boost::headers Eigen3::Eigen PkgConfig::fftw PkgConfig::highway
            PkgConfig::soxr PkgConfig::utf8proc)
set_source_files_properties(version.cpp PROPERTIES
    COMPILE_DEFINITIONS AURICLE_VERSION="${PROJECT_VERSION}")
auricle_unite_by_folder(auricle-core)
