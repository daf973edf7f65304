include_directories(${PROJECT_SOURCE_DIR})

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual)
    # In every build, as this is what keeps a method or a meter from lacking a part.
    add_compile_options(-Werror=missing-field-initializers)
    # -O3 doubles the build time; a file that gains from it asks for it by itself.
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
endif()

if(WIN32)
    add_compile_options("SHELL:-include \"${PROJECT_SOURCE_DIR}/packaging/windows/utf8_paths.h\"")
    # MinGW's compiler keeps AVX registers on a stack that it does not align for them.
    add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    # As on Linux. Windows gives each thread 2 MB.
    add_link_options(-Wl,--stack,8388608)
endif()

# Before LLVM 20 and Xcode 26, libc++ has jthread and stop_token only as an experiment.
if(APPLE)
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

if(AURICLE_SANITIZERS)
    add_compile_options(-fsanitize=${AURICLE_SANITIZERS} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${AURICLE_SANITIZERS})
endif()

# Marks a target that declares QObjects. The lint preset turns moc off, as its output is not ours.
function(auricle_uses_qt target)
    if(NOT DEFINED CMAKE_AUTOMOC)
        set_target_properties(${target} PROPERTIES AUTOMOC ON)
    endif()
endfunction()

# Compiles each folder of a target as one unit, so that a new file rebuilds only its neighbours.
function(auricle_unite_by_folder target)
    if(CMAKE_UNITY_BUILD_BATCH_SIZE STREQUAL "0")
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "in_${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Every .cpp file in the given folders and below, so that a new file needs no entry in a list.
# A folder that is named after another operating system is left out.
function(auricle_find_sources variable)
    list(TRANSFORM ARGN APPEND /*.cpp)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
    list(TRANSFORM sources REPLACE "^\\./" "")
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX "(^|/)(posix|linux|unknown)/")
    elseif(LINUX)
        list(FILTER sources EXCLUDE REGEX "(^|/)(windows|unknown)/")
    else()
        list(FILTER sources EXCLUDE REGEX "(^|/)(windows|linux)/")
    endif()
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()
