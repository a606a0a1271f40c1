# Sets up Wine, for the steps that run Windows programs. Read it after common.sh.

install_packages wine wine64 binutils-mingw-w64-x86-64

export WINEPREFIX=$work/wine WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' # no downloads, and no entries in this desktop's menu
export LC_ALL=C.UTF-8                                           # Wine takes the encoding of file names from it
unset DISPLAY WAYLAND_DISPLAY

mkdir "$WINEPREFIX"
trap 'wineserver --kill || true; wineserver --wait; rm -rf "$work"' EXIT
# Wine's own processes would otherwise start with each program, and hold its output open.
wineserver --persistent </dev/null &>/dev/null
wine wineboot --init </dev/null &>/dev/null
wine winecfg -v win10 </dev/null &>/dev/null

# Go's runtime takes its random numbers from a library that Wine 8 lacks.
if [[ ! -e $WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll ]]; then
  printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$work/random.def"
  x86_64-w64-mingw32-ld --shared --entry 0 "$work/random.def" -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
fi
