; The Windows installer. installer.go defines VERSION, NUMBERS and OUTPUT, and writes the two lists of files.
; It installs for one user, and so needs no administrator.

Unicode true
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
ManifestSupportedOS Win10
SetCompressor zlib ; LZMA would save a few megabytes, and take a minute

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\fgspubl"
!define DESKTOP_PROGRAM "$INSTDIR\fgspubl-desktop.exe"

Name fgspubl
OutFile "${OUTPUT}"
BrandingText "fgspubl ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\fgspubl"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${NUMBERS}.0"
VIAddVersionKey /LANG=0 ProductName fgspubl
VIAddVersionKey /LANG=0 FileDescription "fgspubl setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""

!define MUI_ICON icon.ico
!define MUI_UNICON icon.ico
!define MUI_WELCOMEPAGE_TEXT "$(welcome)"
!define MUI_FINISHPAGE_TEXT "$(installed)"
!define MUI_FINISHPAGE_TEXT_LARGE
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION StartDesktopProgram
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(settingsStay)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; Windows's language decides. The first is for all others.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Swedish
LangString welcome ${LANG_ENGLISH} "fgspubl makes packages for legal deposit and donations to the National Library of Sweden.$\n$\nIt is installed for you alone, and needs no administrator. An earlier version is replaced, and your history and settings are kept."
LangString welcome ${LANG_SWEDISH} "fgspubl gör paket för e-plikt och donationer till Kungliga biblioteket.$\n$\nProgrammet installeras bara för dig och kräver ingen administratör. En tidigare version ersätts, och din historik och dina inställningar finns kvar."
LangString installed ${LANG_ENGLISH} "fgspubl is in the Start menu. You can also right-click a folder and choose Send to, fgspubl.$\n$\nThe command fgspubl works in terminals that you open from now on."
LangString installed ${LANG_SWEDISH} "fgspubl finns i Start-menyn. Du kan också högerklicka på en mapp och välja Skicka till, fgspubl.$\n$\nKommandot fgspubl fungerar i terminaler som du öppnar från och med nu."
LangString settingsStay ${LANG_ENGLISH} "fgspubl will be removed. Your history of deliveries, your settings and your packages are kept."
LangString settingsStay ${LANG_SWEDISH} "fgspubl tas bort. Din leveranshistorik, dina inställningar och dina paket finns kvar."
LangString stillRunning ${LANG_ENGLISH} "fgspubl is running. Close it, or let it finish, and try again."
LangString stillRunning ${LANG_SWEDISH} "fgspubl är igång. Stäng programmet, eller låt det bli klart, och försök igen."
LangString pathUnchanged ${LANG_ENGLISH} "PATH could not be changed. To use the command fgspubl, add this folder to it yourself:$\n$INSTDIR"
LangString pathUnchanged ${LANG_SWEDISH} "Det gick inte att ändra PATH. Lägg själv till den här mappen om du vill använda kommandot fgspubl:$\n$INSTDIR"

; A running program cannot be opened for writing. This comes before any change, so that giving up leaves all as it was.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(stillRunning)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

; ChangePath leaves the command's exit code in $0.
!macro ChangePath COMMAND
  nsExec::ExecToLog '"$INSTDIR\fgspubl.exe" ${COMMAND} "$INSTDIR"'
  Pop $0
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

Section Install
  !insertmacro WaitUntilClosed fgspubl.exe
  !insertmacro WaitUntilClosed fgspubl-desktop.exe
  ; Only the earlier version knows which files it has.
  ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ExecWait '"$INSTDIR\uninstall.exe" /S /UPGRADE _?=$INSTDIR'
  ${EndIf}

  !include install-files.nsh
  WriteUninstaller "$INSTDIR\uninstall.exe"

  SetOutPath $DOCUMENTS ; where the shortcuts start
  CreateShortcut "$SMPROGRAMS\fgspubl.lnk" "${DESKTOP_PROGRAM}"
  CreateShortcut "$SENDTO\fgspubl.lnk" "${DESKTOP_PROGRAM}"

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName fgspubl
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${DESKTOP_PROGRAM}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  SectionGetSize 0 $0
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize $0

  !insertmacro ChangePath add-to-path
  ${If} $0 != 0
    MessageBox MB_ICONEXCLAMATION "$(pathUnchanged)" /SD IDOK
  ${EndIf}
SectionEnd

Function StartDesktopProgram
  SetOutPath $DOCUMENTS
  Exec '"${DESKTOP_PROGRAM}"'
FunctionEnd

; The history and the settings lie in %APPDATA%\fgspubl, which is never touched.
; Files are removed by name, so that those of the user's in the same folder stay too.
Section Uninstall
  !insertmacro WaitUntilClosed fgspubl.exe
  !insertmacro WaitUntilClosed fgspubl-desktop.exe

  ; An upgrade leaves the order of PATH, and what is pinned to the Start menu, as they are.
  ${GetParameters} $1
  ClearErrors
  ${GetOptions} $1 /UPGRADE $0
  ${If} ${Errors}
    !insertmacro ChangePath remove-from-path
    Delete "$SMPROGRAMS\fgspubl.lnk"
    Delete "$SENDTO\fgspubl.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
  ${EndIf}

  !include uninstall-files.nsh
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
SectionEnd
