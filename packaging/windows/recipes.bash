# How each of Debian's source packages is built for Windows. A recipe starts in the unpacked
# source. All libraries are static but Qt, which loads its plug-ins.
# shellcheck disable=SC2034,SC2154
packages=(zlib libzstd xxhash sqlite3 libxml2 libzip uchardet utf8proc yaml-cpp fmtlib fftw3 highway
    libsoxr libebur128 libogg libvorbis flac opus mpg123 lame libsndfile portaudio19 googletest
    qt6-base)

host=x86_64-w64-mingw32
jobs=$(getconf _NPROCESSORS_ONLN)

with_cmake() {
    local source=$1 build=../build${variant:-}
    shift
    cmake -S "$source" -B "$build" -G Ninja --toolchain "$here/../../cmake/mingw.cmake" \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR=lib \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O2 -DNDEBUG" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF "$@"
    cmake --build "$build" --parallel "$jobs"
    cmake --install "$build"
}

with_configure() {
    local source=$PWD
    mkdir -p ../build
    (
        cd ../build || exit
        "$source/configure" --host=$host --prefix="$prefix" --enable-static --disable-shared \
            --disable-maintainer-mode CC=$host-gcc-posix "$@"
        # Debian's patches leave the generated files older than their sources.
        make -j "$jobs" install ACLOCAL=: AUTOCONF=: AUTOHEADER=: AUTOMAKE=:
    )
}

# For a library whose own build does not cross-compile. Usage: by_hand NAME OPTIONS-AND-SOURCES...
by_hand() {
    local name=$1
    shift
    $host-gcc-posix -O2 -c "$@"
    $host-ar rcs "$prefix/lib/lib$name.a" ./*.o
}

# Usage: describe MODULE VERSION LIBRARIES [FLAGS]
describe() {
    printf 'Name: %s\nDescription: %s\nVersion: %s\nLibs: -L%s %s\nCflags: -I%s %s\n' \
        "$1" "$1" "$2" "$prefix/lib" "$3" "$prefix/include" "${4:-}" >"$prefix/lib/pkgconfig/$1.pc"
}

version() { dpkg-parsechangelog -S Version | grep -oE '[0-9]+(\.[0-9]+)+' | head -n 1; }

build_zlib() {
    by_hand z adler32.c compress.c crc32.c deflate.c inf*.c trees.c uncompr.c zutil.c
    cp zlib.h zconf.h "$prefix/include"
    describe zlib "$(version)" -lz
}

build_libzstd() {
    with_cmake build/cmake -DZSTD_BUILD_{PROGRAMS,SHARED}=OFF -DZSTD_{LEGACY,MULTITHREAD}_SUPPORT=OFF
}

build_xxhash() {
    by_hand xxhash xxhash.c
    cp xxhash.h "$prefix/include"
    describe libxxhash "$(version)" -lxxhash
}

build_sqlite3() {
    make -f Makefile.linux-gcc TOP="$PWD" sqlite3.c
    by_hand sqlite3 -DSQLITE_OMIT_LOAD_EXTENSION -DSQLITE_SECURE_DELETE sqlite3.c
    cp sqlite3.h "$prefix/include"
}

build_libxml2() {
    with_cmake . -DLIBXML2_WITH_{FTP,HTTP,ICONV,LZMA,MODULES,PROGRAMS,PYTHON,TESTS,ZLIB}=OFF
}

build_libzip() {
    with_cmake . -DBUILD_{DOC,EXAMPLES,REGRESS,TOOLS}=OFF \
        -DENABLE_{BZIP2,GNUTLS,LZMA,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
    describe libzip "$(version)" "-lzip -lz" -DZIP_STATIC
}

build_uchardet() {
    with_cmake . -DBUILD_BINARY=OFF
}

build_utf8proc() {
    by_hand utf8proc -DUTF8PROC_STATIC utf8proc.c
    cp utf8proc.h "$prefix/include"
    describe libutf8proc "$(version)" -lutf8proc -DUTF8PROC_STATIC
}

build_yaml_cpp() {
    with_cmake . -DYAML_CPP_BUILD_{CONTRIB,TESTS,TOOLS}=OFF
}

build_fmtlib() {
    with_cmake . -DFMT_{DOC,TEST}=OFF
}

# Without AVX: MinGW's compiler does not align the stack for it.
build_fftw3() {
    # Its generated code is scheduled already, so it is optimised lightly.
    local options=(-DBUILD_TESTS=OFF -DDISABLE_FORTRAN=ON -DENABLE_SSE2=ON
        -DCMAKE_C_FLAGS=-DWITH_OUR_MALLOC -DCMAKE_C_FLAGS_RELEASE=-O1)
    variant=-double with_cmake . "${options[@]}"
    variant=-float with_cmake . "${options[@]}" -DENABLE_FLOAT=ON
}

build_highway() {
    with_cmake . -DHWY_ENABLE_{CONTRIB,EXAMPLES,TESTS}=OFF
}

build_libsoxr() {
    with_cmake . -DBUILD_TESTS=OFF -DWITH_{CR64S,LSR_BINDINGS,OPENMP}=OFF
    describe soxr "$(version)" -lsoxr
}

build_libebur128() {
    with_cmake .
}

build_libogg() {
    with_cmake . -DINSTALL_DOCS=OFF
}

build_libvorbis() {
    with_cmake .
}

build_flac() {
    with_cmake . -DBUILD_{CXXLIBS,DOCS,EXAMPLES,PROGRAMS}=OFF -DINSTALL_MANPAGES=OFF \
        -DWITH_{AVX,FORTIFY_SOURCE,STACK_PROTECTOR}=OFF
}

build_opus() {
    with_configure --disable-doc --disable-extra-programs --disable-stack-protector \
        CPPFLAGS=-D_FORTIFY_SOURCE=0
}

build_mpg123() {
    with_configure --with-audio=dummy --with-cpu=generic_fpu --disable-modules --disable-network
}

build_lame() {
    with_configure --disable-frontend --disable-decoder
}

build_libsndfile() {
    with_cmake . -DBUILD_{EXAMPLES,PROGRAMS}=OFF -DINSTALL_MANPAGES=OFF -DCMAKE_C_FLAGS=-DFLAC__NO_DLL
    describe sndfile "$(version)" \
        "-lsndfile -lFLAC -lvorbisenc -lvorbis -lopus -logg -lmpg123 -lmp3lame -lshlwapi"
}

build_portaudio19() {
    # It takes the system's WASAPI headers only from Microsoft's compiler, though MinGW has them.
    sed -i -e 's/^#if defined(_MSC_VER) && (_MSC_VER >= 1400)$/#if 1/' \
        -e 's/<Avrt.h>/<avrt.h>/; s/<Audioclient.h>/<audioclient.h>/' \
        -e 's/<functiondiscoverykeys.h>/<functiondiscoverykeys_devpkey.h>/' \
        -e 's/^\t#define INITGUID .*/#include <initguid.h>/' src/hostapi/wasapi/pa_win_wasapi.c
    # It puts 24 bits into words of 32, which many USB devices refuse. A flag of our own packs them.
    sed -i 's/\(wBitsPerSample = bitsPerSample) > 16\))/\1 \&\& !(streamInfo \&\& streamInfo->flags \& paWinWasapiPacked))/' \
        src/hostapi/wasapi/pa_win_wasapi.c
    sed -i 's/^    paWinWasapiExclusive  /    paWinWasapiPacked = (1 << 16), paWinWasapiExclusive  /' \
        include/pa_win_wasapi.h
    by_hand portaudio -DPA_USE_WASAPI=1 -DPA_LITTLE_ENDIAN -Iinclude -Isrc/common -Isrc/os/win \
        src/common/*.c src/os/win/pa_win_{coinitialize,hostapis,util,waveformat}.c \
        src/hostapi/wasapi/pa_win_wasapi.c
    cp include/{portaudio,pa_win_wasapi,pa_win_waveformat}.h "$prefix/include"
    describe portaudio-2.0 19 "-lportaudio -lole32 -luuid -lwinmm"
}

build_googletest() {
    with_cmake .
}

build_qt6_base() {
    # It only draws, so it is optimised lightly, and without what Auricle never uses. Its fonts need
    # the feature direct2d, and only a second platform plug-in needs direct2d1_1.
    with_cmake . -DBUILD_SHARED_LIBS=ON -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DINPUT_opengl=no \
        -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" \
        -DQT_BUILD_{EXAMPLES,TESTS}=OFF \
        -DFEATURE_{concurrent,dbus,direct2d1_1,jpeg,gif,network,pkg_config,printsupport,sql}=OFF \
        -DFEATURE_{system_zlib,tabletevent,vulkan,xml,zstd}=OFF \
        -DFEATURE_{calendarwidget,datetimeedit,graphicsview,mdiarea,style_windowsvista,wizard}=OFF
}

# These are headers alone, the same for every system, so Debian's installed copies serve.
link_header_libraries() {
    mkdir -p "$prefix/share/cmake"
    ln -sfn /usr/include/{boost,CLI,eigen3,nlohmann} "$prefix/include"
    cp -r /usr/share/cmake/{CLI11,nlohmann_json} "$prefix/share/cmake"
    cp -r /usr/share/eigen3 "$prefix/share"
}

# The licences of what is taken ready-made from Debian's packages, and the texts that they refer to.
gather_licences() {
    local package
    for package in libboost1.74-dev libcli11-dev libeigen3-dev nlohmann-json3-dev fonts-inter \
        fonts-liberation fonts-nanum qt6-translations-l10n gcc-mingw-w64-base mingw-w64-common; do
        cp "/usr/share/doc/$package/copyright" "$prefix/licences/$package.txt"
        dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package" >"$cache/built/$package.version"
    done
    cp -rL /usr/share/common-licenses "$prefix/licences"
    {
        echo "Auricle for Windows is built and tested with these Debian 12 source packages. 'apt-get source"
        echo "NAME=VERSION' fetches one, and Auricle's packaging/windows/recipes.bash builds it."
        echo
        sort "$cache"/built/*.version
    } >"$prefix/licences/SOURCES.txt"
}
