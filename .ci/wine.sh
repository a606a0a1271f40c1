# Sets up Wine, for the steps that run Windows programs. Read it after common.sh.

install_packages wine wine64 binutils-mingw-w64-x86-64

export WINEPREFIX=$work/wine WINEDEBUG=-all
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' # no downloads, and no entries in this desktop's menu
export LC_ALL=C.UTF-8                                           # Wine takes the encoding of file names from it
unset DISPLAY WAYLAND_DISPLAY

# A program that hangs, as on a dialog that no one sees, fails the step and does not stall it.
wine() { timeout 600 wine "$@" </dev/null; }

mkdir "$WINEPREFIX"
trap 'wineserver --kill || true; timeout 60 wineserver --wait || true; rm -rf "$work"' EXIT
# Wine's own processes would otherwise start with each program, and hold its output open.
wineserver --persistent </dev/null &>/dev/null
wine wineboot --init &>"$work/wine.log" && wine winecfg -v win10 &>>"$work/wine.log" || fail "Wine does not start: $(<"$work/wine.log")"

# Go's runtime takes its random numbers from a library that Wine 8 lacks.
if [[ ! -e $WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll ]]; then
  printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$work/random.def"
  x86_64-w64-mingw32-ld --shared --entry 0 "$work/random.def" -o "$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll"
fi
